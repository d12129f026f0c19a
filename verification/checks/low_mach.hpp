// The Gresho vortex at Mach 0.1 and 0.01. The three checks share their runs, and throw Breakdown if one does.
#pragma once

#include "verification/checks/check.hpp"

namespace fluxlab::verification {

Measurement low_mach_gain(const Trial& trial);
Measurement low_mach_loss(const Trial& trial);
Measurement low_mach_pressure(const Trial& trial);

}  // namespace fluxlab::verification
