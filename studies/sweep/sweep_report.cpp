#include "studies/sweep/sweep_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "studies/figures/line_plot.hpp"
#include "studies/notes/failures.hpp"
#include "studies/notes/run_notes.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

using studies::Sweep;
using studies::SweepRequest;
using studies::SweepRow;
using Texts = std::vector<std::string>;

/// Calls visit(label, value, row), scheme by scheme.
void for_each_row(const SweepRequest& request, const Sweep& sweep, const auto& visit) {
  for (std::size_t s = 0; s < sweep.series.size(); ++s) {
    for (std::size_t p = 0; p < request.points.size(); ++p)
      visit(request.labels[s], request.points[p].value, sweep.series[s][p]);
  }
}

Table error_table(const SweepRequest& request, const Sweep& sweep, std::size_t variable) {
  Table table{{"scheme", request.name, "L1", "L2", "Linf", "steps", "CPU seconds", "against"}};
  for_each_row(request, sweep, [&](const std::string& label, double value, const SweepRow& row) {
    const studies::Run& run = row.timed.run;
    Texts& cells = table.rows.emplace_back(Texts{label, fmt::format("{:.6g}", value)});
    if (row.errors.empty()) {
      cells.emplace_back(run.finished() ? "no reference" : "failed");
      return;
    }
    const auto [l1, l2, linf] = row.errors[variable].error;
    cells.insert(cells.end(), {scientific(l1), scientific(l2), scientific(linf),
                               std::to_string(run.outcome.progress.steps), brief(row.timed.cpu.median),
                               compared_with(run.job.settings.scheme)});
  });
  return table;
}

/// The columns of `converge`, whose orders stay empty, and then the cost and the value.
Table results(const SweepRequest& request, const Sweep& sweep, const Texts& variables) {
  Table table{{"scheme", "cells", "variable", "l1", "l2", "linf", "order_l1", "order_l2", "order_linf",
               "cells_y", "cfl", "status"}};
  std::ranges::copy(note_columns(), std::back_inserter(table.header));
  table.header.insert(table.header.end(), {"cpu_seconds", "cpu_low", "cpu_high", "steps"});
  const bool is_taken = std::ranges::count(table.header, request.name) > 0;
  if (request.name != "cfl" || request.meaning != "the CFL number")
    table.header.push_back((is_taken ? "varied_" : "") + request.name);
  for_each_row(request, sweep, [&](const std::string& label, double value, const SweepRow& row) {
    const auto& [run, cpu, repeats] = row.timed;
    const Mesh mesh = run.job.mesh();
    for (std::size_t v = 0; v < variables.size(); ++v) {
      Texts& cells = table.rows.emplace_back(Texts{label, std::to_string(mesh.x.cells), variables[v]});
      if (!row.errors.empty()) {
        const auto [l1, l2, linf] = row.errors[v].error;
        cells.insert(cells.end(), {exact(l1), exact(l2), exact(linf)});
      }
      cells.resize(9);
      cells.insert(cells.end(), {mesh.dimensions == 2 ? std::to_string(mesh.y.cells) : "",
                                 exact(run.job.settings.cfl), run.finished() ? "finished" : "failed"});
      std::ranges::copy(note_cells(run, !row.errors.empty(), l1_uncertainty(row.errors, v)),
                        std::back_inserter(cells));
      for (const double seconds : {cpu.median, cpu.low, cpu.high})
        cells.push_back(run.finished() ? exact(seconds) : "");
      cells.insert(cells.end(), {std::to_string(run.outcome.progress.steps), exact(value)});
    }
  });
  return table;
}

void show_sweep(Document& document, const SweepRequest& request, const Sweep& sweep,
                const std::string& variable, const Path& folder) {
  const double least = request.points.front().value;
  const PlotAxis along{request.name, least > 0 && request.points.back().value > 30 * least};
  std::vector<LinePanel> panels = {{"", along, {"L1 error of " + variable, true}},
                                   {"", along, {"CPU seconds", true}}};
  for_each_row(request, sweep, [&](const std::string& label, double value, const SweepRow& row) {
    for (LinePanel& panel : panels) {
      if (value == least) panel.curves.push_back({label});
    }
    if (!row.errors.empty()) panels[0].curves.back().add(value, row.errors[request.variable].error.l1);
    if (row.timed.run.finished()) panels[1].curves.back().add(value, row.timed.cpu.median);
  });
  if (draw_lines(folder, "sweep", panels))
    document.figure("sweep", fmt::format("The error and the cost against {}. A run that failed has no point.",
                                         request.meaning));
}

}  // namespace

void write_sweep(const SweepRequest& request, const Sweep& sweep, const studies::RunLog& log,
                 const Path& folder, const std::string& command) {
  const Problem& problem = request.points[0].problem;
  const Texts variables = verification::error_variables(problem.equation);
  Document document("Sweep: " + problem.title, command);
  note_warnings(document, log);
  Texts truths;
  for (std::size_t p = 0; p < request.points.size(); ++p) {
    const auto& point = request.points[p];
    if (p == 0 || point.problem.text != problem.text)
      note_truth(document, point.problem, point.settings, sweep.truths[p]);
    const auto& truth = sweep.truths[p];
    if (truth && std::ranges::count(truths, truth->description()) == 0)
      truths.push_back(truth->description());
  }
  const std::string lead =
      fmt::format("Varying {} on {} cells. Errors are against {}.", request.meaning,
                  problem.mesh.with_cells(request.cells).label(),
                  truths.empty() ? "nothing" : fmt::format("{}", fmt::join(truths, ", or else ")));
  document.paragraph(for_markdown(lead) +
                     " L1 is the mean magnitude and L2 the root mean square. CPU times are medians of runs "
                     "that were timed in turn, as `cost` times them.");
  fmt::print("{}\n\n{}:\n{}\n", one_line(lead), variables[request.variable],
             error_table(request, sweep, request.variable).plain());
  Texts uncertain;
  for_each_row(request, sweep, [&](const std::string& label, double value, const SweepRow& row) {
    if (!row.errors.empty() && row.errors[request.variable].is_within_uncertainty())
      uncertain.push_back(fmt::format("{} at {}", label, value));
  });
  note_uncertain(document, uncertain, "say little of their schemes");
  note_failures(document, log);
  show_sweep(document, request, sweep, variables[request.variable], folder);
  for (std::size_t v = 0; v < variables.size(); ++v) {
    document.section(variables[v]);
    document.table(error_table(request, sweep, v), "Errors of " + variables[v] + ".");
  }
  note_runs(document, log);
  document.save(folder, results(request, sweep, variables));
}

}  // namespace fluxlab::report
