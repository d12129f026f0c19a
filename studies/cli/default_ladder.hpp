// The meshes of a study for which the user has named neither meshes nor schemes.
#pragma once

#include "studies/cli/shared_options.hpp"

namespace fluxlab::studies {

/// That of `read_ladder`, moved to coarser meshes if the study would take over a minute, which is announced.
/// `runs` is what the study spends on a mesh, in runs of one scheme on one core. The choice does not depend
/// on the machine.
std::vector<Cells> affordable_ladder(const Arguments& arguments, const Problem& problem, double runs);

}  // namespace fluxlab::studies
