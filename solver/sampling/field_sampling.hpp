#pragma once

#include "solver/sampling/sampling.hpp"

namespace fluxlab::detail {

/// The fields of cell (i, j), which may be a ghost. Averages of a bed are such that still water in the
/// initial data has a level surface, also in a cell that it only partly covers. A solid cell gets
/// `solid_cell`.
Unknowns sample_fields(const Setup& setup, const Mesh& mesh, int i, int j, Sampling sampling);

}  // namespace fluxlab::detail
