// What is made from a run's snapshots for people and other tools.
#pragma once

#include "solver/runs/run_folder.hpp"
#include "studies/documents/document.hpp"

namespace fluxlab::report {

/// series.xdmf, and a CSV file for each state if the job asks for them or is 1-D.
void write_data_files(const detail::Job& job, const detail::RunFolder& folder);
/// A PNG for each state, and the animation if the job asks for it.
void draw_run(Document& document, const detail::Job& job, const detail::RunFolder& folder);

}  // namespace fluxlab::report
