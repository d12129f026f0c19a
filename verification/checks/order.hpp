#pragma once

#include "verification/checks/check.hpp"

namespace fluxlab::verification {

/// Whether a result of `order` has an order that is well below the declared one, even if it holds its limit.
bool is_below_declared(const Measurement& order);

}  // namespace fluxlab::verification
