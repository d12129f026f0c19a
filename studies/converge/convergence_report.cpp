#include "studies/converge/convergence_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "studies/converge/convergence_figures.hpp"
#include "studies/output/progress.hpp"
#include "studies/output/text.hpp"
#include "studies/store/run_notes.hpp"

namespace fluxlab::report {
namespace {

using studies::Convergence;
using studies::ConvergenceRequest;
using studies::ConvergenceRow;

bool failed(const ConvergenceRow& row) { return !row.run.finished(); }

std::string method_of(const Convergence& result) {
  switch (result.method) {
    case Convergence::Method::truth:
      return fmt::format(
          "Errors are against {}: its cell averages for finite volumes, and its point values for A-WENO.",
          result.truth ? result.truth->description() : "");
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
  Table table{{"scheme", "cells", "CFL", "L1", "order", "L2", "order", "Linf", "order", "against"}};
  const bool is_uncertain = result.truth && !result.truth->remarks().empty();
  if (is_uncertain) table.header.emplace_back("L1 uncertainty");
  for (const auto& [scheme, rows] : result.series) {
    for (const ConvergenceRow& row : rows) {
      auto& cells = table.rows.emplace_back(std::vector{scheme.name(), row.mesh().label(), brief(row.cfl())});
      if (failed(row)) cells.emplace_back("failed");
      if (row.errors.empty()) continue;
      const auto [l1, l2, linf] = row.errors[variable].error;
      const auto& order = row.orders[variable];
      cells.insert(cells.end(),
                   {scientific(l1), two_decimals(order[0]), scientific(l2), two_decimals(order[1]),
                    scientific(linf), two_decimals(order[2]), compared_with(scheme)});
      if (is_uncertain) cells.push_back(scientific(l1_uncertainty(row.errors, variable)));
    }
  }
  return table;
}

std::vector<std::string> uncertain_rows(const Convergence& result, std::size_t variable) {
  std::vector<std::string> names;
  for (const auto& [scheme, rows] : result.series) {
    for (const ConvergenceRow& row : rows) {
      if (!row.errors.empty() && row.errors[variable].is_within_uncertainty())
        names.push_back(scheme.name() + " on " + row.mesh().label());
    }
  }
  return names;
}

Table results(const Convergence& result, const std::vector<std::string>& variables) {
  Table table{{"scheme", "cells", "variable", "l1", "l2", "linf", "order_l1", "order_l2", "order_linf",
               "cells_y", "cfl", "status"}};
  std::ranges::copy(note_columns(), std::back_inserter(table.header));
  for (const auto& [scheme, rows] : result.series) {
    for (const ConvergenceRow& row : rows) {
      for (std::size_t v = 0; v < variables.size(); ++v) {
        auto& cells = table.rows.emplace_back(
            std::vector{scheme.name(), std::to_string(row.mesh().x.cells), variables[v]});
        if (!row.errors.empty()) {
          const auto [l1, l2, linf] = row.errors[v].error;
          cells.insert(cells.end(), {exact(l1), exact(l2), exact(linf), exact(row.orders[v][0]),
                                     exact(row.orders[v][1]), exact(row.orders[v][2])});
        }
        cells.resize(9);
        cells.insert(cells.end(), {row.mesh().dimensions == 2 ? std::to_string(row.mesh().y.cells) : "",
                                   exact(row.cfl()), failed(row) ? "failed" : "finished"});
        std::ranges::copy(note_cells(row.run, !row.errors.empty(), l1_uncertainty(row.errors, v)),
                          std::back_inserter(cells));
      }
    }
  }
  return table;
}

void add_yardstick(Document& document, const ConvergenceRequest& request, const Convergence& result) {
  if (request.problem.text != load_problem("sound-wave").text ||
      request.settings.end_time(request.problem) != request.problem.t_end ||
      result.method != Convergence::Method::truth)
    return;
  const std::map<std::string, double> athena = {
      {"32x16", 1.4e-7}, {"64x32", 4.6e-8}, {"128x64", 1.1e-8}, {"256x128", 2.5e-9}};
  Table table{{"scheme", "cells", "combined error", "Athena++'s bound", "against"}};
  for (const auto& [scheme, rows] : result.series) {
    for (const ConvergenceRow& row : rows) {
      const auto bound = athena.find(row.mesh().label());
      table.rows.push_back(
          {scheme.name(), row.mesh().label(),
           failed(row) ? "failed" : scientific(combined_error(row.errors, request.problem.equation)),
           bound == athena.end() ? "" : scientific(bound->second), compared_with(scheme)});
    }
  }
  document.section("Beside Athena++");
  document.paragraph(
      "The combined error is the root sum of squares of the conserved variables' L1 errors. The bounds are "
      "those that Athena++'s regression test sets for its own second-order scheme: a yardstick, not a "
      "requirement.");
  document.table(table);
}

/// Where a source or a boundary sets the step, it does not shrink with the mesh.
void note_lagging_steps(Document& document, const Scheme& scheme, const std::vector<ConvergenceRow>& rows) {
  const auto steps = [](const ConvergenceRow& row) {
    return static_cast<double>(row.run.outcome.progress.steps);
  };
  const auto per_cell = [&](const ConvergenceRow& row) {
    return steps(row) * row.cfl() / row.mesh().x.cells;
  };
  const auto has_order = [](const ConvergenceRow& row) {
    return std::ranges::any_of(row.orders, [](const auto& by_norm) { return by_norm[0].has_value(); });
  };
  const auto lagging = std::ranges::adjacent_find(rows, [&](const auto& coarse, const auto& fine) {
    return !failed(coarse) && !failed(fine) && steps(coarse) >= 20 && has_order(fine) &&
           per_cell(fine) < 0.75 * per_cell(coarse);
  });
  if (lagging == rows.end()) return;
  const std::string text = fmt::format(
      "{} took {} steps on {} cells and {} on {}, so its time error does not fall as the orders assume. If "
      "they are low, try a smaller --cfl.",
      scheme.name(), steps(*lagging), lagging->mesh().label(), steps(lagging[1]), lagging[1].mesh().label());
  document.paragraph("**Warning:** " + for_markdown(text));
  announce("Warning: " + text);
}

}  // namespace

void write_convergence(const ConvergenceRequest& request, const Convergence& result,
                       const studies::RunLog& log, const Path& folder, const std::string& command) {
  const Problem& problem = request.problem;
  const auto variables = verification::error_variables(problem.equation);
  Document document("Convergence: " + problem.title, command);
  note_warnings(document, log);
  note_truth(document, problem, request.settings, result.truth);
  document.paragraph(
      fmt::format("At t = {}. {} L1 is the mean magnitude and L2 the root mean square. Orders use the true "
                  "ratio of the x counts, and are blank where an error is at rounding level, or under twice "
                  "the uncertainty of what it is measured against.",
                  request.settings.end_time(problem), method_of(result)));
  for (const auto& [scheme, rows] : result.series) {
    const std::string name = for_markdown(scheme.name());
    if (rows.back().cfl() < rows.front().cfl()) {
      document.paragraph(
          fmt::format("For {}, the time step shrinks faster than the mesh, as the CFL column shows, so that "
                      "an integrator of order {} does not hide a spatial order of {}.",
                      name, scheme.integrator().order, scheme.reconstruction().order));
    }
    note_lagging_steps(document, scheme, rows);
    for (const ConvergenceRow& row : rows) {
      if (failed(row))
        document.paragraph(fmt::format("**Failed on {} cells:** {}.", row.mesh().label(),
                                       for_markdown(row.run.outcome.failure)));
    }
  }
  show_convergence(document, request, result, folder);
  add_yardstick(document, request, result);
  std::string latex;
  for (std::size_t v = 0; v < variables.size(); ++v) {
    const Table table = variable_table(result, v);
    document.section(variables[v]);
    document.table(table);
    latex += table.latex(problem.title + ": " + variables[v]);
    if (std::cmp_not_equal(v, request.variable)) continue;
    fmt::print("{}\n\n{}:\n{}\n", method_of(result), variables[v], table.plain());
    note_uncertain(document, uncertain_rows(result, v), "give no order");
  }
  note_runs(document, log);
  detail::write_file(folder / "tables.tex", latex_file(latex));
  document.save(folder, results(result, variables));
}

}  // namespace fluxlab::report
