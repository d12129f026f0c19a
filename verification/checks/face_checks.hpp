// The checks that need one face and no run. docs/verification.md defines each, with the reason for its limit.
#pragma once

#include "verification/checks/check.hpp"

namespace fluxlab::verification {

// face_invariance.cpp, with `consistency`
Measurement mirror(const Trial& trial);
Measurement units(const Trial& trial);
Measurement extreme_units(const Trial& trial);
Measurement sliding(const Trial& trial);
Measurement continuity(const Trial& trial);

// single_waves.cpp
Measurement supersonic(const Trial& trial);
Measurement moving_contact(const Trial& trial);
Measurement moving_shear(const Trial& trial);
Measurement upwind_contact(const Trial& trial);
Measurement upwind_shear(const Trial& trial);
Measurement upwind_slip_line(const Trial& trial);
Measurement isolated_shock(const Trial& trial);
Measurement shock_damping(const Trial& trial);
Measurement sonic_fix(const Trial& trial);
Measurement sonic_excess(const Trial& trial);

// face_bounds.cpp
Measurement passive_shear(const Trial& trial);
Measurement entropy_stable(const Trial& trial);
Measurement face_positivity(const Trial& trial);
Measurement scalar_entropy(const Trial& trial);

// linear_damping.cpp and linear_stability.cpp
Measurement any_gamma(const Trial& trial);
Measurement even_damping(const Trial& trial);
Measurement upwind_sound(const Trial& trial);
Measurement enough_damping(const Trial& trial);
Measurement finite_damping(const Trial& trial);
Measurement wave_coupling(const Trial& trial);
Measurement stability_1d(const Trial& trial);
Measurement stability_2d(const Trial& trial);

// face_values.cpp
Measurement face_order(const Trial& trial);
Measurement extremum_order(const Trial& trial);
Measurement even_slopes(const Trial& trial);
Measurement tvd(const Trial& trial);
Measurement sweby(const Trial& trial);
Measurement beside_jump(const Trial& trial);

}  // namespace fluxlab::verification
