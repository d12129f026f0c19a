#pragma once

#include "studies/cost/cost_study.hpp"
#include "studies/documents/document.hpp"
#include "studies/figures/line_plot.hpp"

namespace fluxlab::report {

LinePanel work_precision_panel(const studies::CostRequest& request, const studies::Cost& cost);
/// Each feature of the flow against CPU time.
std::vector<LinePanel> feature_panels(const studies::Cost& cost);
/// Each scheme's finest solution, side by side, and its spectrum.
void show_solutions(Document& document, const studies::CostRequest& request, const studies::Cost& cost,
                    const Path& folder);

}  // namespace fluxlab::report
