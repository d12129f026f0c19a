#include "studies/score/score_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "studies/compare/flow_figures.hpp"
#include "studies/notes/failures.hpp"
#include "studies/notes/run_notes.hpp"
#include "studies/text/progress.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

using studies::Score;
using studies::Scored;
using studies::ScoreRequest;
using studies::SolutionFile;
using Texts = std::vector<std::string>;

std::array<double, 3> norms_of(const Scored& scored, std::size_t variable) {
  const verification::Norms& error = scored.errors[variable].error;
  return {error.l1, error.l2, error.linf};
}

std::string against(Sampling sampling) { return sampling == Sampling::averages ? "averages" : "points"; }

Texts warnings_of(const SolutionFile& file) {
  Texts warnings = file.warnings;
  for (std::string& warning : warnings) warning.insert(0, file.name + ": ");
  return warnings;
}

bool any_file_has(const Score& score, std::size_t variable) {
  return std::ranges::any_of(score.series, [&](const studies::ScoredSeries& series) {
    return std::ranges::any_of(series.meshes,
                               [&](const Scored& scored) { return scored.file && scored.has(variable); });
  });
}

Table error_table(const Score& score, std::size_t variable) {
  Table table{{"scheme", "cells", "L1", "order", "L2", "order", "Linf", "order", "against"}};
  for (const auto& [label, meshes] : score.series) {
    for (const Scored& scored : meshes) {
      if (!scored.has(variable)) continue;
      Texts& cells = table.rows.emplace_back(Texts{label, scored.mesh.label()});
      for (int n = 0; n < 3 && scored.solution; ++n) {
        cells.push_back(scientific(norms_of(scored, variable)[n]));
        cells.push_back(two_decimals(scored.orders[variable][n]));
      }
      const std::optional<studies::Solution>& solution = scored.solution;
      cells.push_back(solution ? against(solution->sampling) : "failed");
    }
  }
  return table;
}

Texts result_row(const std::string& label, const Scored& scored, std::size_t variable,
                 const std::string& name) {
  Texts cells = {label, std::to_string(scored.mesh.x.cells), name, "", "", "", "", "", ""};
  for (int n = 0; n < 3 && scored.solution; ++n) {
    cells[3 + n] = exact(norms_of(scored, variable)[n]);
    cells[6 + n] = exact(scored.orders[variable][n]);
  }
  cells.push_back(scored.mesh.dimensions == 2 ? std::to_string(scored.mesh.y.cells) : "");
  cells.push_back(scored.run ? exact(scored.run->job.settings.cfl) : "");
  cells.emplace_back(scored.solution ? "finished" : "failed");
  return cells;
}

Texts notes_of(const Scored& scored, std::size_t variable) {
  const auto uncertainty = l1_uncertainty(scored.errors, variable);
  if (const auto& run = scored.run)
    return note_cells(*run, run->finished(), uncertainty,
                      run->finished() ? scored.time_shares[variable] : std::nullopt);
  Texts notes(note_columns().size());
  notes.back() = exact(uncertainty);
  if (const auto& file = scored.file) {
    notes.front() = against(file->solution.sampling);
    notes[std::ranges::find(note_columns(), "warnings") - note_columns().begin()] =
        fmt::format("{}", fmt::join(warnings_of(*file), "; "));
  }
  return notes;
}

Table results(const Score& score, const Texts& variables) {
  Table table{{"scheme", "cells", "variable", "l1", "l2", "linf", "order_l1", "order_l2", "order_linf",
               "cells_y", "cfl", "status"}};
  table.header.insert(table.header.end(), note_columns().begin(), note_columns().end());
  for (const auto& [label, meshes] : score.series) {
    for (const Scored& scored : meshes) {
      for (std::size_t v = 0; v < variables.size(); ++v) {
        if (!scored.has(v)) continue;
        Texts& cells = table.rows.emplace_back(result_row(label, scored, v, variables[v]));
        std::ranges::copy(notes_of(scored, v), std::back_inserter(cells));
      }
    }
  }
  return table;
}

void describe_files(Document& document, const Score& score) {
  Table table{{"file", "name", "cells", "taken as", "columns"}};
  std::vector<const SolutionFile*> files;
  for (const auto& [label, meshes] : score.series) {
    for (const Scored& scored : meshes) {
      const auto& file = scored.file;
      if (!file) continue;
      files.push_back(&*file);
      table.rows.push_back({file->name, label, scored.mesh.label(), file->taken_as(), file->columns});
    }
  }
  document.table(table);
  fmt::print("{}\n", table.plain());
  for (const SolutionFile* file : files) {
    for (const std::string& assumption : file->assumptions) {
      const std::string text = fmt::format("Assumed of {}: {}.", file->name, assumption);
      document.paragraph(for_markdown(text));
      fmt::print("{}\n", one_line(text));
    }
  }
  std::fflush(stdout);
  for (const SolutionFile* file : files) {
    for (const std::string& warning : warnings_of(*file)) {
      document.paragraph("**Warning:** " + for_markdown(warning) + ".");
      announce("Warning: " + warning);
    }
  }
}

Flow flow_of(const std::string& label, const Scored& scored, const studies::Solution& solution) {
  const auto& file = scored.file;
  if (!file) return {label, solution};
  if (file->grid.is_plain()) return {label, solution, file->known};
  if (scored.mesh.dimensions == 1) return {label, solution, file->known, file->grid.x.at};
  return {label, on_equal_cells(solution, file->grid, file->grid.cells()), file->known};
}

void show_errors(Document& document, const Score& score, const std::vector<Cells>& ladder,
                 const Texts& variables, const Path& folder) {
  std::vector<LinePanel> panels;
  for (std::size_t v = 0; v < variables.size(); ++v) {
    if (!any_file_has(score, v)) continue;
    LinePanel& panel =
        panels.emplace_back(LinePanel{"", {"cells in x", true}, {"L1 error of " + variables[v], true}});
    for (const Cells cells : ladder) panel.x.ticks.emplace_back(cells.x, std::to_string(cells.x));
    for (const auto& [label, meshes] : score.series) {
      panel.curves.push_back({label});
      for (const Scored& scored : meshes) {
        if (scored.solution && scored.has(v))
          panel.curves.back().add(scored.mesh.x.cells, norms_of(scored, v)[0]);
      }
    }
  }
  if (draw_lines(folder, "convergence", panels))
    document.figure("convergence", "A variable whose errors are all zero has no panel.");
}

void show_conservation(Document& document, const Score& score, const Problem& problem, const Path& folder) {
  const Equation& equation = problem.equation;
  const Texts variables = verification::error_variables(equation);
  Table shown{{"scheme", "cells"}};
  shown.header.insert(shown.header.end(), equation.conserved_names.begin(), equation.conserved_names.end());
  for (const auto& [label, totals] :
       {std::pair("initial total", score.initial_totals), {"true total", score.true_totals}}) {
    Texts& cells = shown.rows.emplace_back(Texts{label, ""});
    for (int c = 0; c < equation.size(); ++c) cells.push_back(fmt::format("{:.9g}", totals[c]));
  }
  Table listed{{"scheme", "cells", "variable", "total", "true_total", "initial_total", "excess"}};
  for (const auto& [label, meshes] : score.series) {
    for (const Scored& scored : meshes) {
      if (!scored.solution) continue;
      Texts& cells = shown.rows.emplace_back(Texts{label, scored.mesh.label()});
      for (int c = 0; c < equation.size(); ++c) {
        if (!scored.has(std::ranges::find(variables, equation.conserved_names[c]) - variables.begin())) {
          cells.emplace_back();
          continue;
        }
        const double excess = scored.totals[c] - score.true_totals[c];
        cells.push_back(fmt::format("{:+.2e}", excess));
        listed.rows.push_back({label, std::to_string(scored.mesh.x.cells), equation.conserved_names[c],
                               exact(scored.totals[c]), exact(score.true_totals[c]),
                               exact(score.initial_totals[c]), exact(excess)});
      }
    }
  }
  const std::string lead =
      "The integrals over the domain, and then how far each solution's lie above the true ones";
  document.section("Conservation");
  document.paragraph(
      lead +
      ". Where nothing crosses the boundary and there is no source, a conservative scheme that "
      "starts from the true totals keeps them to rounding, or to the digits of its file.");
  document.table(shown);
  fmt::print("Conservation. {}:\n{}\n", lead, shown.plain());
  if (const std::string remark = unconserved_totals(problem); !remark.empty())
    say(document, remark + " A gap there is an error of accuracy, and none of conservation.");
  detail::write_file(folder / "conservation.csv", listed.csv());
}

Table verdict_table(const Score& score) {
  Table table{{"scheme", "verdict", "reasons"}};
  for (const auto& [name, verdict, reasons] : score.verdicts)
    table.rows.push_back({name, name_of(verdict), fmt::format("{}", fmt::join(reasons, " | "))});
  return table;
}

void print_verdicts(const Score& score) {
  for (const auto& [name, verdict, reasons] : score.verdicts) {
    fmt::print("Verdict on {}: {}.\n", one_line(name), name_of(verdict));
    for (const std::string& reason : reasons) fmt::print("  - {}\n", one_line(reason));
  }
}

int chosen_variable(const Score& score, std::optional<int> asked, const Texts& variables) {
  int variable = asked.value_or(0);
  while (!asked && !any_file_has(score, variable)) ++variable;
  if (!any_file_has(score, variable))
    throw InputError(fmt::format("--variable is {}, which none of the files gives", variables[variable]));
  return variable;
}

}  // namespace

void write_score(const ScoreRequest& request, const Score& score, const studies::RunLog& log,
                 const Path& folder, const std::string& command) {
  const Problem& problem = request.problem;
  const Texts variables = verification::error_variables(problem.equation);
  Document document("Score: " + problem.title, command);
  document.table(verdict_table(score));
  describe_files(document, score);
  const int variable = chosen_variable(score, request.variable, variables);
  note_warnings(document, log);
  note_truth(document, problem, request.settings, score.truth);
  const std::string lead = fmt::format("Errors at t = {} are against {}", request.settings.end_time(problem),
                                       score.truth.description());
  document.paragraph(for_markdown(lead) +
                     ": its cell averages or its point values, as each row says. L1 is the mean "
                     "magnitude and L2 the root mean square. An order is blank where rounding, or a file's "
                     "digits, could cause the error.");
  fmt::print("{}.\n\n{}:\n{}\n", one_line(lead), variables[variable], error_table(score, variable).plain());
  std::vector<std::string> uncertain;
  for (const auto& [label, meshes] : score.series) {
    for (const Scored& scored : meshes) {
      if (scored.solution && scored.has(variable) && scored.errors[variable].is_within_uncertainty())
        uncertain.push_back(label + " on " + scored.mesh.label());
    }
  }
  note_uncertain(document, uncertain, "give no order");
  note_failures(document, log);
  show_errors(document, score, request.ladder(), variables, folder);

  std::vector<Flow> finest;
  for (const auto& [label, meshes] : score.series) {
    const Scored& last = meshes.back();
    if (!last.solution) continue;
    const bool is_coarser = last.mesh.x.cells != request.ladder().back().x;
    finest.push_back(flow_of(is_coarser ? fmt::format("{}, {} cells", label, last.mesh.label()) : label, last,
                             *last.solution));
  }
  document.section(fmt::format("On {} cells", problem.mesh.with_cells(request.ladder().back()).label()));
  show_flows(document, folder, problem, finest, score.truth, {.variable = variable});
  show_conservation(document, score, problem, folder);
  for (std::size_t v = 0; v < variables.size(); ++v) {
    if (!any_file_has(score, v)) continue;
    document.section(variables[v]);
    document.table(error_table(score, v));
  }
  if (!request.schemes.empty() || score.truth.computed()) note_runs(document, log);
  print_verdicts(score);
  detail::write_file(folder / "verdicts.csv", verdict_table(score).csv());
  document.save(folder, results(score, variables));
}

}  // namespace fluxlab::report
