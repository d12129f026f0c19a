// Whether a mesh keeps the dikes and the plates of a problem.
#pragma once

#include "solver/setup/settings.hpp"

namespace fluxlab::detail {

/// Throws InputError, with a count of cells that would do, if the cells lose a crest of the bed, leave a gap
/// in a thin wall, or hold nothing of `solid`. The settings must be valid.
void require_barriers(const Setup& setup, const Settings& settings);

}  // namespace fluxlab::detail
