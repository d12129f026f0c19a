#pragma once

#include "solver/sampling/sampling.hpp"

namespace fluxlab::detail {

/// The fields of cell (i, j), which may be a ghost. Averages of a bed are such that still water in the
/// initial data has a level surface, also in a cell that it only partly covers. A solid cell gets
/// `solid_cell`.
/// Where the domain `goes_on`, a ghost has water over its bed as the cells do.
Unknowns sample_fields(const Setup& setup, const Mesh& mesh, int i, int j, Sampling sampling,
                       bool goes_on = false);

}  // namespace fluxlab::detail
