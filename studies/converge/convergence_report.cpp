#include "studies/converge/convergence_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <utility>

#include "studies/converge/convergence_figures.hpp"
#include "studies/notes/run_notes.hpp"
#include "studies/text/progress.hpp"
#include "studies/text/text.hpp"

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
  Table table{
      {"scheme", "cells", "CFL", "L1", "order", "L2", "order", "Linf", "order", "against", "time share"}};
  const bool is_uncertain = result.truth && !result.truth->remarks().empty();
  if (is_uncertain) table.header.emplace_back("L1 uncertainty");
  for (const auto& [scheme, rows] : result.series) {
    for (const ConvergenceRow& row : rows) {
      auto& cells = table.rows.emplace_back(std::vector{scheme.name(), row.mesh().label(), brief(row.cfl())});
      if (failed(row)) cells.emplace_back("failed");
      if (row.errors.empty()) continue;
      const auto [l1, l2, linf] = row.errors[variable].error;
      const auto& order = row.orders[variable];
      cells.insert(cells.end(), {scientific(l1), two_decimals(order[0]), scientific(l2),
                                 two_decimals(order[1]), scientific(linf), two_decimals(order[2]),
                                 compared_with(scheme), two_decimals(row.shares[variable])});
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
        std::ranges::copy(note_cells(row.run, !row.errors.empty(), l1_uncertainty(row.errors, v),
                                     row.errors.empty() ? std::nullopt : row.shares[v]),
                          std::back_inserter(cells));
      }
    }
  }
  return table;
}

void add_yardstick(Document& document, const ConvergenceRequest& request, const Convergence& result) {
  const auto& published = request.problem.published;
  if (!published || request.settings.end_time(request.problem) != request.problem.t_end ||
      result.method != Convergence::Method::truth)
    return;
  Table table{{"scheme", "cells", "combined error", "published", "against"}};
  for (const auto& [scheme, rows] : result.series) {
    for (const ConvergenceRow& row : rows) {
      const auto bound = published->by_mesh.find(row.mesh().label());
      table.rows.push_back(
          {scheme.name(), row.mesh().label(),
           failed(row) ? "failed" : scientific(combined_error(row.errors, request.problem.equation)),
           bound == published->by_mesh.end() ? "" : scientific(bound->second), compared_with(scheme)});
    }
  }
  document.section("Beside published errors");
  document.paragraph(
      fmt::format("The combined error is the root sum of squares of the conserved variables' L1 errors. The "
                  "published ones "
                  "are a yardstick, not a requirement. Their source: {}.",
                  for_markdown(published->source)));
  document.table(table);
}

std::string step_rule(const ConvergenceRequest& request) {
  if (request.cesaro) return "The error of the time steps is not measured.";
  return "The time share is the part of L1 that the time steps cause, measured by halving them. " +
         (request.dt_power
              ? fmt::format("The step falls as Δx^{:.4g} from the first mesh.", *request.dt_power)
              : "Where it would hide the error in space, the time step shrinks, as the CFL column shows.");
}

/// The rows whose errors in the leading variable owe much to their steps, by the reason for that.
void note_time_errors(Document& document, const ConvergenceRequest& request, const Scheme& scheme,
                      const std::vector<ConvergenceRow>& rows) {
  using Reason = ConvergenceRow::Reason;
  std::map<Reason, std::vector<std::string>> meshes;
  for (const ConvergenceRow& row : rows) {
    if (!row.errors.empty() && row.has_large_share(request.variable))
      meshes[row.reason].push_back(row.mesh().label());
  }
  for (const auto& [reason, labels] : meshes) {
    const std::string fact =
        fmt::format("the time steps cause over {:.0f} % of the error of {} on {} cells",
                    100 * verification::largest_time_share, scheme.name(), fmt::join(labels, ", "));
    if (reason == Reason::too_costly) {
      const std::string text =
          fact +
          ", and shorter ones would take too long. They hide the error in space, so no order is given. "
          "Try an integrator of higher order, such as ssprk104.";
      document.paragraph("**Warning:** " + for_markdown(text));
      announce("Warning: " + text);
    } else if (reason == Reason::small_error) {
      say(document,
          fmt::format("Shorter steps do not help, although {}: rounding or an instability is at work.",
                      fact));
    } else {
      say(document, fmt::format("Although {}, they are kept: {}.", fact,
                                request.dt_power ? "--dt-power sets them"
                                                 : "they are part of this scheme, and hide no order"));
    }
  }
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
  document.paragraph(step_rule(request));
  for (const auto& [scheme, rows] : result.series) {
    note_time_errors(document, request, scheme, rows);
    for (const ConvergenceRow& row : rows) {
      if (failed(row))
        document.paragraph(fmt::format("**Failed on {} cells:** {}.", row.mesh().label(),
                                       for_markdown(row.run.outcome.failure)));
    }
  }
  show_convergence(document, request, result, folder);
  add_yardstick(document, request, result);
  for (std::size_t v = 0; v < variables.size(); ++v) {
    const Table table = variable_table(result, v);
    document.section(variables[v]);
    document.table(
        table,
        fmt::format("{} of {} at t = {}, and their orders.",
                    result.method == Convergence::Method::truth ? "Errors" : "Differences between meshes",
                    variables[v], request.settings.end_time(problem)));
    if (std::cmp_not_equal(v, request.variable)) continue;
    fmt::print("{}\n\n{}:\n{}\n", method_of(result), variables[v], table.plain());
    note_uncertain(document, uncertain_rows(result, v), "give no order");
  }
  note_runs(document, log);
  document.save(folder, results(result, variables));
}

}  // namespace fluxlab::report
