// Solutions carried from one mesh to another on the same domain.
#pragma once

#include "verification/measures/grid.hpp"

namespace fluxlab::verification {

/// The cell averages or point values of `fine` on a coarser mesh. The meshes need not nest. Averages over
/// whole fine cells are exact; all else is interpolated to sixth order. Stencils stop at an obstacle as they
/// do at a side. A coarse cell that is partly solid on the fine mesh gets the mean of its fluid part.
Solution restricted(const Solution& fine, Cells cells, Sampling sampling);
Solution restricted(const Solution& fine, const Grid& grid, Sampling sampling);

/// The minmod piecewise linear reconstruction of `coarse`, at the centres of a finer mesh.
Solution projected(const Solution& coarse, Cells cells, std::array<bool, 2> periodic);

/// The mean of solutions on ever finer meshes, each projected onto the last one's.
Solution cesaro_mean(const std::vector<Solution>& solutions, std::array<bool, 2> periodic);

}  // namespace fluxlab::verification
