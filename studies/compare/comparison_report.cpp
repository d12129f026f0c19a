#include "studies/compare/comparison_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/figures/water_figures.hpp"
#include "studies/notes/failures.hpp"
#include "studies/notes/run_notes.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

using studies::ComparedRun;
using studies::Comparison;

std::string scheme_of(const ComparedRun& compared) { return compared.run.job.settings.scheme.name(); }

Table error_table(const Comparison& result, int variable) {
  Table table{{"scheme", "L1", "L2", "Linf", "against"}};
  const bool is_uncertain = result.truth && !result.truth->remarks().empty();
  if (is_uncertain) table.header.emplace_back("L1 uncertainty");
  for (const ComparedRun& compared : result.runs) {
    if (compared.errors.empty()) continue;
    const verification::Norms& error = compared.errors[variable].error;
    table.rows.push_back({scheme_of(compared), scientific(error.l1), scientific(error.l2),
                          scientific(error.linf), compared_with(compared.run.job.settings.scheme)});
    if (is_uncertain) table.rows.back().push_back(scientific(l1_uncertainty(compared.errors, variable)));
  }
  return table;
}

Table results(const Comparison& result, const std::vector<std::string>& variables) {
  Table table{{"scheme", "cells", "cells_y", "status", "variable", "l1", "l2", "linf"}};
  const std::size_t own_columns = table.header.size();
  std::ranges::copy(note_columns(), std::back_inserter(table.header));
  for (const ComparedRun& compared : result.runs) {
    const Mesh mesh = compared.run.job.mesh();
    for (std::size_t v = 0; v < variables.size(); ++v) {
      std::vector<std::string> cells = {scheme_of(compared), std::to_string(mesh.x.cells),
                                        mesh.dimensions == 2 ? std::to_string(mesh.y.cells) : "",
                                        compared.run.finished() ? "finished" : "failed", variables[v]};
      if (!compared.errors.empty()) {
        const verification::Norms& error = compared.errors[v].error;
        for (const double norm : {error.l1, error.l2, error.linf}) cells.push_back(exact(norm));
      }
      cells.resize(own_columns);
      std::ranges::copy(
          note_cells(compared.run, !compared.errors.empty(), l1_uncertainty(compared.errors, v)),
          std::back_inserter(cells));
      table.rows.push_back(cells);
    }
  }
  return table;
}

void show_history(Document& document, const Comparison& result, const Problem& problem, const Path& folder) {
  const Equation& equation = problem.equation;
  const auto names = studies::history_names(equation);
  Table table{{"scheme", "t"}};
  std::vector<LinePanel> panels;
  for (std::string name : names) {
    panels.push_back({"", {"t"}, {name == "kinetic energy" ? name : "change of total " + name}});
    std::ranges::replace(name, ' ', '_');
    table.header.push_back(name);
  }
  for (const ComparedRun& compared : result.runs) {
    for (LinePanel& panel : panels)
      panel.curves.push_back({.label = scheme_of(compared), .style = Curve::Style::line});
    for (const auto& sample : compared.samples) {
      auto& cells = table.rows.emplace_back(std::vector{scheme_of(compared)});
      for (const double value : sample) cells.push_back(exact(value));
      for (std::size_t k = 0; k < names.size(); ++k) {
        const double start = names[k] == "kinetic energy" ? 0 : compared.samples.front()[k + 1];
        panels[k].curves.back().add(sample[0], sample[k + 1] - start);
      }
    }
  }
  detail::write_file(folder / "history.csv", table.csv());
  if (!draw_lines(folder, "history", panels)) return;
  document.section("History");
  std::string caption =
      "Integrals over the domain; history.csv has their values. Totals change by what crosses the boundary, "
      "by "
      "sources, and by rounding.";
  if (equation.has_entropy())
    caption += " The entropy is the convex one, which shocks and dissipation lower.";
  if (equation.has_entropy() && has_bed(problem))
    caption += " It leaves out the potential energy over the bed, so it rises too as water runs downhill.";
  if (const std::string remark = unconserved_totals(problem); !remark.empty()) caption += " " + remark;
  document.figure("history", caption);
}

}  // namespace

void write_comparison(const studies::ComparisonRequest& request, const Comparison& result,
                      const FlowView& view, const studies::RunLog& log, const Path& folder,
                      const std::string& command) {
  const Problem& problem = request.problem;
  Document document("Comparison: " + problem.title, command);
  note_warnings(document, log);
  note_failures(document, log);
  note_truth(document, problem, request.settings, result.truth);
  document.paragraph(fmt::format("On {} cells, at t = {}.", problem.mesh.with_cells(request.cells).label(),
                                 request.settings.end_time(problem)));
  std::vector<Flow> flows;
  for (const ComparedRun& compared : result.runs) {
    if (compared.run.finished()) flows.push_back({scheme_of(compared), compared.run.solution()});
  }
  show_flows(document, folder, problem, flows, result.truth, view);
  const auto variables = verification::error_variables(problem.equation);
  if (const Table errors = error_table(result, view.variable); result.truth && !errors.rows.empty()) {
    const std::string lead =
        fmt::format("Errors in {}, against {}:", variables[view.variable], result.truth->description());
    document.paragraph(for_markdown(lead));
    document.table(errors);
    fmt::print("{}\n{}\n", one_line(lead), errors.plain());
    std::vector<std::string> uncertain;
    for (const ComparedRun& compared : result.runs) {
      if (!compared.errors.empty() && compared.errors[view.variable].is_within_uncertainty())
        uncertain.push_back(scheme_of(compared));
    }
    note_uncertain(document, uncertain, "say little of their schemes");
  } else if (result.truth && !flows.empty()) {
    document.paragraph("No errors are given, since the reference is not twice as fine as the runs.");
  }
  show_history(document, result, problem, folder);
  note_runs(document, log);
  document.save(folder, results(result, variables));
}

}  // namespace fluxlab::report
