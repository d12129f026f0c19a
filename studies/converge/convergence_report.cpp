#include "studies/converge/convergence_report.hpp"

#include <fmt/format.h>

#include <cmath>
#include <map>

#include "studies/output/document.hpp"
#include "studies/output/line_plot.hpp"
#include "studies/output/text.hpp"

namespace fluxlab::report {
namespace {

using studies::Convergence;
using studies::ConvergenceRequest;
using studies::ConvergenceRow;

bool failed(const ConvergenceRow& row) { return row.outcome.status != detail::Status::finished; }

std::string method_of(const Convergence& result) {
  switch (result.method) {
    case Convergence::Method::truth:
      return fmt::format(
          "Errors are against {}: its cell averages for finite volumes, and its point values for A-WENO.",
          result.truth);
    case Convergence::Method::differences:
      return "There is no exact solution, so these are three-mesh differences: each row holds the difference "
             "between its mesh's solution and the previous one's, and an order comes from two such rows.";
    default:
      return "Each row holds the difference between the Cesàro mean of the solutions up to its mesh and the "
             "mean before it, after minmod projection. A new member moves a mean of m by 1/m of its "
             "distance, so these fall even if the solutions do not converge.";
  }
}

Table variable_table(const Convergence& result, std::size_t variable) {
  Table table{{"scheme", "cells", "CFL", "L1", "order", "L2", "order", "Linf", "order"}};
  for (const auto& [scheme, rows] : result.series) {
    for (const ConvergenceRow& row : rows) {
      auto& cells = table.rows.emplace_back(std::vector{scheme.name(), row.mesh.label(), brief(row.cfl)});
      if (failed(row)) cells.emplace_back("failed");
      if (row.errors.empty()) continue;
      const auto [l1, l2, linf] = row.errors[variable].error;
      const auto& order = row.orders[variable];
      cells.insert(cells.end(), {scientific(l1), two_decimals(order[0]), scientific(l2),
                                 two_decimals(order[1]), scientific(linf), two_decimals(order[2])});
    }
  }
  return table;
}

Table results(const Convergence& result, const std::vector<std::string>& variables) {
  Table table{{"scheme", "cells", "variable", "l1", "l2", "linf", "order_l1", "order_l2", "order_linf",
               "cells_y", "cfl", "status"}};
  for (const auto& [scheme, rows] : result.series) {
    for (const ConvergenceRow& row : rows) {
      for (std::size_t v = 0; v < variables.size(); ++v) {
        auto& cells = table.rows.emplace_back(
            std::vector{scheme.name(), std::to_string(row.mesh.x.cells), variables[v]});
        if (!row.errors.empty()) {
          const auto [l1, l2, linf] = row.errors[v].error;
          cells.insert(cells.end(), {exact(l1), exact(l2), exact(linf), exact(row.orders[v][0]),
                                     exact(row.orders[v][1]), exact(row.orders[v][2])});
        }
        cells.resize(9);
        cells.insert(cells.end(), {row.mesh.dimensions == 2 ? std::to_string(row.mesh.y.cells) : "",
                                   exact(row.cfl), failed(row) ? "failed" : "finished"});
      }
    }
  }
  return table;
}

LinePanel error_panel(const ConvergenceRequest& request, const Convergence& result,
                      const std::string& norm_name, double verification::Norms::*norm) {
  const std::string quantity = result.method == Convergence::Method::truth ? "error" : "difference";
  LinePanel panel{
      "",
      {.label = "cells in x", .logarithmic = true},
      {.label = fmt::format("{} {} of {}", norm_name, quantity, request.problem.equation.primitive_names[0]),
       .logarithmic = true}};
  for (const Cells cells : request.ladder) panel.x.ticks.emplace_back(cells.x, std::to_string(cells.x));
  std::map<int, Curve> lowest;  // For each slope, the curve that its guide goes under.
  for (const auto& [scheme, rows] : result.series) {
    Curve curve{scheme.name()};
    std::optional<double> last_order;
    for (const ConvergenceRow& row : rows) {
      if (row.errors.empty()) continue;
      curve.add(row.mesh.x.cells, row.errors[0].error.*norm);
      last_order = row.orders[0][0];
    }
    if (last_order) {
      const int slope =
          std::clamp(static_cast<int>(std::lround(*last_order)), 1, scheme.reconstruction().order);
      if (!lowest.contains(slope) || curve.y.back() < lowest[slope].y.back()) lowest[slope] = curve;
    }
    panel.curves.push_back(std::move(curve));
  }
  for (const auto& [slope, curve] : lowest) {
    const double from = curve.x[curve.x.size() - 2];
    const double y = curve.y.back() / 2;
    panel.curves.push_back({fmt::format("order {}", slope),
                            {from, curve.x.back()},
                            {y * std::pow(curve.x.back() / from, slope), y},
                            Curve::Style::guide});
  }
  return panel;
}

void add_yardstick(Document& document, const ConvergenceRequest& request, const Convergence& result) {
  if (request.problem.text != load_problem("sound-wave").text ||
      request.settings.end_time(request.problem) != request.problem.t_end ||
      result.method != Convergence::Method::truth)
    return;
  const std::map<std::string, double> athena = {
      {"32x16", 1.4e-7}, {"64x32", 4.6e-8}, {"128x64", 1.1e-8}, {"256x128", 2.5e-9}};
  Table table{{"scheme", "cells", "combined error", "Athena++'s bound"}};
  for (const auto& [scheme, rows] : result.series) {
    for (const ConvergenceRow& row : rows) {
      const auto bound = athena.find(row.mesh.label());
      table.rows.push_back(
          {scheme.name(), row.mesh.label(),
           failed(row) ? "failed" : scientific(combined_error(row.errors, request.problem.equation)),
           bound == athena.end() ? "" : scientific(bound->second)});
    }
  }
  document.section("Beside Athena++");
  document.paragraph(
      "The combined error is the root sum of squares of the conserved variables' L1 errors. The bounds are "
      "those that Athena++'s regression test sets for its own second-order scheme: a yardstick, not a "
      "requirement.");
  document.table(table);
}

}  // namespace

void write_convergence(const ConvergenceRequest& request, const Convergence& result, const Path& folder,
                       const std::string& command) {
  const Problem& problem = request.problem;
  const auto variables = verification::error_variables(problem.equation);
  Document document("Convergence: " + problem.title, command);
  document.paragraph(
      fmt::format("At t = {}. {} L1 is the mean magnitude and L2 the root mean square. Orders use the true "
                  "ratio of the x counts, and are blank at rounding level.",
                  request.settings.end_time(problem), method_of(result)));
  for (const auto& [scheme, rows] : result.series) {
    const std::string name = for_markdown(scheme.name());
    if (rows.back().cfl < rows.front().cfl) {
      document.paragraph(
          fmt::format("For {}, the time step shrinks faster than the mesh, as the CFL column shows, so that "
                      "an integrator of order {} does not hide a spatial order of {}.",
                      name, scheme.integrator().order, scheme.reconstruction().order));
    }
    for (const ConvergenceRow& row : rows) {
      if (failed(row))
        document.paragraph(
            fmt::format("**Failed on {} cells:** {}.", row.mesh.label(), for_markdown(row.outcome.failure)));
    }
  }
  if (draw_lines(folder, "convergence",
                 {error_panel(request, result, "L1", &verification::Norms::l1),
                  error_panel(request, result, "L∞", &verification::Norms::linf)})) {
    document.figure("convergence", problem.title + ". The grey lines are slope guides.");
  }
  add_yardstick(document, request, result);
  std::string latex;
  for (std::size_t v = 0; v < variables.size(); ++v) {
    const Table table = variable_table(result, v);
    document.section(variables[v]);
    document.table(table);
    latex += table.latex(problem.title + ": " + variables[v]);
    if (v == 0) fmt::print("{}\n\n{}:\n{}\n", method_of(result), variables[0], table.plain());
  }
  detail::write_file(folder / "tables.tex", latex);
  document.save(folder, results(result, variables));
}

}  // namespace fluxlab::report
