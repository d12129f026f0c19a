// The checks on runs of balance laws: what must stay steady, dry land, and interfaces between materials.
#pragma once

#include "verification/checks/check.hpp"

namespace fluxlab::verification {

Measurement rest(const Trial& trial);
Measurement moving_equilibrium(const Trial& trial);
Measurement dry_land(const Trial& trial);
Measurement material_interface(const Trial& trial);

}  // namespace fluxlab::verification
