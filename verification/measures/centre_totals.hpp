// Whether the values at a mesh's centres have the totals of the initial data.
#pragma once

#include "solver/setup/setup.hpp"

namespace fluxlab::verification {

/// They do for smooth data that are periodic or die away, even where the mesh hardly resolves them. Such
/// centres are a better start for point values than any correction of the averages.
bool centres_have_totals(const Setup& setup, const Mesh& mesh);

}  // namespace fluxlab::verification
