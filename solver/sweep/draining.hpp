// No cell loses more water in a stage than it holds (Bollermann, Noelle and Lukáčová-Medviďová 2011). A cell
// that would has a share θ of its outflow that it can afford, and the flux through each face where it loses
// water is scaled by θ, for both cells. So mass is conserved, and the step is no shorter.
#pragma once

#include "solver/sweep/stage_task.hpp"

namespace fluxlab::detail {

/// For the cells of `row`, which starts at `first`. Some of the cuts belong to their neighbours.
void find_cuts(const SweepPlan& plan, const RowUpdate& row, CellIndex first, Findings& findings);

/// Takes them off the outflow that the task's first pass has left. Their order does not matter.
void apply_cuts(std::vector<Cut> cuts, const StageTask& task);

}  // namespace fluxlab::detail
