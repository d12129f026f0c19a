#include "studies/converge/convergence_figures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "studies/figures/line_plot.hpp"

namespace fluxlab::report {
namespace {

using studies::Convergence;
using studies::ConvergenceRequest;
using studies::ConvergenceRow;
using verification::Norms;

/// `lowest` holds, for each slope, the curve that its guide goes under.
void add_guides(LinePanel& panel, const std::map<int, Curve>& lowest) {
  for (const auto& [slope, curve] : lowest) {
    const double from = curve.x[curve.x.size() - 2];
    const double y = curve.y.back() / 2;
    panel.curves.push_back({fmt::format("order {}", slope),
                            {from, curve.x.back()},
                            {y * std::pow(curve.x.back() / from, slope), y},
                            Curve::Style::guide});
  }
}

LinePanel error_panel(const ConvergenceRequest& request, const Convergence& result, std::size_t variable,
                      const std::string& norm_name, double Norms::*norm) {
  const std::string quantity = result.method == Convergence::Method::truth ? "error" : "difference";
  const std::string name = verification::error_variables(request.problem.equation)[variable];
  LinePanel panel{"",
                  {.label = "cells in x", .logarithmic = true},
                  {.label = fmt::format("{} {} of {}", norm_name, quantity, name), .logarithmic = true}};
  for (const Cells cells : request.ladder) panel.x.ticks.emplace_back(cells.x, std::to_string(cells.x));
  std::map<int, Curve> lowest;
  bool only_rounding = true;
  for (const auto& [scheme, rows] : result.series) {
    Curve curve{scheme.name()};
    std::optional<double> last_order;
    for (const ConvergenceRow& row : rows) {
      if (row.errors.empty()) continue;
      curve.add(row.mesh().x.cells, row.errors[variable].error.*norm);
      last_order = row.orders[variable][0];
      only_rounding = only_rounding && curve.y.back() <= row.errors[variable].rounding_level;
    }
    if (last_order) {
      const int slope = std::max(static_cast<int>(std::lround(*last_order)), 1);
      if (!lowest.contains(slope) || curve.y.back() < lowest[slope].y.back()) lowest[slope] = curve;
    }
    panel.curves.push_back(std::move(curve));
  }
  if (only_rounding) panel.title = "rounding only";
  add_guides(panel, lowest);
  return panel;
}

}  // namespace

void show_convergence(Document& document, const ConvergenceRequest& request, const Convergence& result,
                      const Path& folder) {
  if (draw_lines(folder, "convergence",
                 {error_panel(request, result, request.variable, "L1", &Norms::l1),
                  error_panel(request, result, request.variable, "L∞", &Norms::linf)})) {
    document.figure("convergence",
                    "The mean and the largest " +
                        std::string(result.method == Convergence::Method::truth ? "error" : "difference") +
                        " against the mesh. The grey lines are slope guides.");
  }
  std::vector<LinePanel> panels(verification::error_variables(request.problem.equation).size());
  for (std::size_t v = 0; v < panels.size(); ++v)
    panels[v] = error_panel(request, result, v, "L1", &Norms::l1);
  if (panels.size() > 1 && draw_lines(folder, "variables", panels, 3))
    document.figure("variables", "Every variable. One whose errors are all zero has no panel.");
}

}  // namespace fluxlab::report
