// The approximate dispersion relation of Pirozzoli (2006), measured on the running scheme.
#pragma once

#include "verification/checks/check.hpp"

namespace fluxlab::verification {

struct WaveResponse {
  std::vector<double> wavenumber;   ///< k Δx, between 0 and π.
  std::vector<double> dispersion;   ///< The wavenumber at which the wave moves; exact if it equals k Δx.
  std::vector<double> dissipation;  ///< The decay of its amplitude's logarithm while it crosses one cell.
};

/// For density waves carried by a flow at Mach 1/2. Throws Breakdown.
WaveResponse wave_response(const Trial& trial);

}  // namespace fluxlab::verification
