#pragma once

#include "studies/compare/comparison.hpp"
#include "studies/compare/flow_figures.hpp"
#include "studies/notes/narrator.hpp"

namespace fluxlab::report {

void write_comparison(const studies::ComparisonRequest& request,
                      const std::vector<studies::Comparison>& comparisons, const FlowView& view,
                      const studies::RunLog& log, const Path& folder, const std::string& command);

}  // namespace fluxlab::report
