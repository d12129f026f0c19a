// Which totals a problem keeps.
#pragma once

#include "solver/setup/setup.hpp"

namespace fluxlab::verification {

/// For each unknown, whether its total changes only by what crosses the boundary: no product, source or
/// gravity acts on it. Nobody declares this, so the terms are tried on some states.
std::vector<bool> conserved_totals(const Setup& setup);

}  // namespace fluxlab::verification
