#include "studies/cost/cost_figures.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/figures/flow_curves.hpp"
#include "studies/figures/map_plot.hpp"
#include "studies/figures/water_figures.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {

using studies::Cost;
using studies::CostRequest;
using studies::CostRow;

namespace {

/// Profiles and maps show a solution's first component.
studies::Solution with_first(const std::string& variable, studies::Solution solution,
                             const Equation& equation) {
  const bool is_conserved = std::ranges::count(equation.conserved_names, variable) > 0;
  const auto& names = is_conserved ? equation.conserved_names : equation.primitive_names;
  const auto component = std::ranges::find(names, variable) - names.begin();
  solution.row = [component, read = (is_conserved ? solution : as_primitive(solution, equation)).row](int j) {
    verification::Row row = read(j);
    for (auto& cell : row) cell[0] = cell[component];
    return row;
  };
  return solution;
}

}  // namespace

LinePanel work_precision_panel(const CostRequest& request, const Cost& cost) {
  LinePanel panel{"",
                  {.label = "CPU seconds", .logarithmic = true},
                  {.label = "L1 error of " + request.variable_name(), .logarithmic = true}};
  const auto curves = cost.curves();
  for (std::size_t s = 0; s < curves.size(); ++s) {
    Curve& curve = panel.curves.emplace_back(Curve{request.schemes[s].name()});
    for (const auto& [error, cpu, steps] : curves[s]) {
      curve.add(cpu.median, error);
      curve.x_spread.emplace_back(cpu.low, cpu.high);
    }
  }
  return panel;
}

std::vector<LinePanel> feature_panels(const Cost& cost) {
  std::vector<LinePanel> panels;
  for (const std::string& name : cost.feature_names()) {
    LinePanel panel{"", {.label = "CPU seconds", .logarithmic = true}, {name}};
    for (const auto& series : cost.series) {
      Curve& curve = panel.curves.emplace_back(Curve{series[0].scheme()});
      for (const CostRow& row : series) {
        if (!row.features.empty()) curve.add(row.timed.cpu.median, row.features[panels.size()].value);
      }
    }
    panels.push_back(std::move(panel));
  }
  return panels;
}

void show_solutions(Document& document, const CostRequest& request, const Cost& cost, const Path& folder) {
  const Problem& problem = request.problem;
  const std::string quantity = request.variable_name();
  const auto shown = [&](const studies::Solution& solution) {
    return with_first(quantity, solution, problem.equation);
  };
  std::vector<MapPanel> maps;
  std::vector<Water> waters;
  LinePanel profiles{"", {"x"}, {quantity}};
  LinePanel spectra = spectrum_panel("");
  if (cost.truth && problem.mesh.dimensions == 1) {
    const Mesh fine = problem.mesh.with_cells({std::min(2000, 2 * cost.truth->finest_mesh())});
    const auto reference = cost.truth->on(fine, Sampling::averages);
    profiles.curves.push_back(profile("reference", shown(reference), Curve::Style::reference));
    waters.push_back({"reference", reference, Curve::Style::reference});
  }
  for (const auto& series : cost.series) {
    const CostRow& row = series.back();
    if (!row.timed.run.finished()) continue;
    const auto solution = row.timed.run.solution();
    const std::string label =
        fmt::format("{}, {} cells, {}", row.scheme(), row.mesh().label(), duration(row.timed.cpu.median));
    waters.push_back({label, solution, Curve::Style::line});
    if (problem.mesh.dimensions == 2) maps.push_back({label, shown(solution)});
    if (problem.mesh.dimensions == 1)
      profiles.curves.push_back(profile(label, shown(solution), Curve::Style::line));
    if (const auto spectrum = studies::measure_spectrum(problem, solution))
      spectra.curves.push_back({label, spectrum->wavenumber, spectrum->energy, Curve::Style::line});
  }
  if (!maps.empty()) draw_maps(folder, "solutions", maps, quantity, 0, {.pdf = true});
  if (!maps.empty() || draw_lines(folder, "solutions", {profiles}))
    document.figure("solutions", "The solutions, with each run's CPU time.");
  if (!waters.empty()) WaterFigures(problem, waters.back().flow).show(document, folder, waters);
  if (draw_lines(folder, "spectrum", {spectra}))
    document.figure("spectrum", "Kinetic-energy spectra along x.");
}

}  // namespace fluxlab::report
