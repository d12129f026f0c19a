#pragma once

#include "solver/catalogue/kernel_types.hpp"

namespace fluxlab::detail {

/// Adds the A-WENO terms that make a flux of point values fifth order.
void add_central_terms(const FaceRun& run);

}  // namespace fluxlab::detail
