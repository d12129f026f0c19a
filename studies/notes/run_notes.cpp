#include "studies/notes/run_notes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "studies/notes/side_notes.hpp"
#include "studies/store/job_warnings.hpp"
#include "studies/text/text.hpp"
#include "verification/measures/conserved_totals.hpp"

namespace fluxlab::report {

using studies::Run;
using studies::RunLog;
using studies::Stored;

std::string list_of(const std::vector<const Run*>& runs, std::size_t all_runs) {
  if (runs.size() > longest_list && all_runs > 0) return fmt::format("{} of {} runs", runs.size(), all_runs);
  std::vector<std::pair<std::string, std::string>> groups;
  for (const Run* run : runs) {
    const std::string name = run->job.problem.name + " " + run->job.settings.scheme.name();
    const auto group = std::ranges::find(groups, name, [](const auto& entry) { return entry.first; });
    if (group == groups.end()) {
      groups.emplace_back(name, run->job.mesh().label());
    } else {
      group->second += ", " + run->job.mesh().label();
    }
  }
  std::string text;
  for (const auto& [name, meshes] : groups)
    text += fmt::format("{}{} on {}", text.empty() ? "" : "; ", name, meshes);
  return text;
}

void say(Document& document, const std::string& text) {
  document.paragraph(for_markdown(text));
  fmt::print("{}\n", one_line(text));
}

std::string compared_with(const Scheme& scheme) {
  return verification::meaning_of_unknowns(scheme) == Sampling::averages ? "averages" : "points";
}

const std::vector<std::string>& note_columns() {
  static const std::vector<std::string> names = {"against",  "guarded_faces", "guarded_cells", "halved_steps",
                                                 "warnings", "guards",        "time_share",    "uncertainty"};
  return names;
}

std::vector<std::string> note_cells(const Run& run, bool has_error, std::optional<double> uncertainty,
                                    std::optional<double> time_share) {
  const Progress& progress = run.outcome.progress;
  return {has_error ? compared_with(run.job.settings.scheme) : "",
          std::to_string(progress.guarded_faces),
          std::to_string(progress.guarded_cells),
          std::to_string(progress.halved_steps),
          fmt::format("{}", fmt::join(studies::run_warnings(run.job, progress), "; ")),
          guard_counts(progress),
          exact(time_share),
          exact(uncertainty)};
}

void note_truth(Document& document, const Problem& problem, const Settings& settings,
                const std::optional<studies::Truth>& truth) {
  if (const std::string why = studies::lost_exact_solution(problem, settings); !why.empty())
    say(document, why);
  if (problem.solid) {
    say(document,
        "Solid cells count in no error or total. Each mesh makes its own staircase of the obstacle, so "
        "unless its walls lie on the faces of every mesh, expect an order of 1 or less.");
  }
  if (truth && !truth->remarks().empty()) say(document, fmt::format("{}", fmt::join(truth->remarks(), " ")));
}

std::string unconserved_totals(const Problem& problem) {
  const std::vector<bool> kept = verification::conserved_totals(problem);
  std::vector<std::string> names;
  for (std::size_t c = 0; c < kept.size(); ++c) {
    if (!kept[c]) names.push_back(problem.equation.conserved_names[c]);
  }
  if (names.empty()) return "";
  return fmt::format(
      "This problem does not conserve {}, on which a source or a non-conservative product acts.",
      fmt::join(names, ", "));
}

void note_uncertain(Document& document, const std::vector<std::string>& errors, const std::string& lose) {
  if (errors.empty()) return;
  const std::size_t shown = std::min(errors.size(), longest_list);
  say(document,
      fmt::format("These errors are under twice the uncertainty of the reference, and so {}: {}{}. Only a "
                  "better reference could resolve them.",
                  lose, fmt::join(std::span(errors).first(shown), "; "),
                  shown < errors.size() ? "; and more" : ""));
}

void note_warnings(Document& document, const RunLog& log) {
  std::map<std::string, std::vector<const Run*>> concerned;
  for (const auto& [run, found] : log) {
    for (const std::string& warning : studies::run_warnings(run.job, run.outcome.progress))
      concerned[warning].push_back(&run);
  }
  for (const auto& [warning, runs] : concerned) {
    document.paragraph("**Warning:** " +
                       for_markdown(fmt::format("{} ({}).", warning, list_of(runs, log.size()))));
  }
}

void note_stored_runs(Document& document, const RunLog& log) {
  for (const Stored share : {Stored::all, Stored::part}) {
    std::vector<const Run*> runs;
    for (const auto& [run, found] : log) {
      if (found == share) runs.push_back(&run);
    }
    const auto sentence = [&] {
      return fmt::format("{} from the store, {} of {} runs: {}.",
                         share == Stored::all ? "Taken" : "Carried on", runs.size(), log.size(),
                         list_of(runs));
    };
    if (!runs.empty()) fmt::print("{}\n", one_line(sentence()));
    // A command that is given again, or was interrupted, writes the report of an unbroken one.
    std::erase_if(runs, [](const Run* run) { return !run->is_borrowed; });
    if (!runs.empty()) document.paragraph(for_markdown(sentence()));
  }
}

void note_runs(Document& document, const RunLog& log) {
  document.section("About the runs");
  note_guard(document, log);
  note_sides(document, log);
  note_stored_runs(document, log);
}

}  // namespace fluxlab::report
