#include "studies/store/run_notes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "studies/output/text.hpp"
#include "studies/store/job_warnings.hpp"
#include "studies/store/truth.hpp"

namespace fluxlab::report {
namespace {

using studies::Run;
using studies::RunLog;
using studies::Stored;

/// More lines or names than this would bury the results.
constexpr std::size_t longest_list = 16;

/// Such as "sod lcd on 100, 200; sod cu on 100".
std::string list_of(const std::vector<const Run*>& runs) {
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

std::vector<std::string> guard_cells(const Progress& progress) {
  return {std::to_string(progress.guarded_faces), std::to_string(progress.guarded_cells),
          std::to_string(progress.halved_steps)};
}

void say(Document& document, const std::string& text) {
  document.paragraph(for_markdown(text));
  fmt::print("{}\n", one_line(text));
}

}  // namespace

std::string compared_with(const Scheme& scheme) {
  return verification::meaning_of_unknowns(scheme) == Sampling::averages ? "averages" : "points";
}

const std::vector<std::string>& note_columns() {
  static const std::vector<std::string> names = {"against", "guarded_faces", "guarded_cells", "halved_steps",
                                                 "warnings"};
  return names;
}

std::vector<std::string> note_cells(const Run& run, bool has_error) {
  std::vector<std::string> cells = guard_cells(run.outcome.progress);
  cells.insert(cells.begin(), has_error ? compared_with(run.job.settings.scheme) : "");
  cells.push_back(fmt::format("{}", fmt::join(studies::job_warnings(run.job), "; ")));
  return cells;
}

void note_lost_exact_solution(Document& document, const Problem& problem, const Settings& settings) {
  if (const std::string why = studies::lost_exact_solution(problem, settings); !why.empty())
    say(document, why);
}

void note_warnings(Document& document, const RunLog& log) {
  std::map<std::string, std::vector<const Run*>> concerned;
  for (const auto& [run, found] : log) {
    for (const std::string& warning : studies::job_warnings(run.job)) concerned[warning].push_back(&run);
  }
  for (const auto& [warning, runs] : concerned) {
    const std::string which =
        runs.size() > longest_list ? fmt::format("{} of {} runs", runs.size(), log.size()) : list_of(runs);
    document.paragraph("**Warning:** " + for_markdown(fmt::format("{} ({}).", warning, which)));
  }
}

void note_guard(Document& document, const RunLog& log) {
  Table table{{"run", "steps", "guarded faces", "guarded cells", "halved steps"}};
  for (const auto& [run, found] : log) {
    const Progress& progress = run.outcome.progress;
    if (progress.guarded_faces + progress.guarded_cells + progress.halved_steps == 0) continue;
    auto& cells =
        table.rows.emplace_back(std::vector{studies::label_of(run.job), std::to_string(progress.steps)});
    std::ranges::copy(guard_cells(progress), std::back_inserter(cells));
  }
  if (table.rows.empty()) {
    say(document, "The positivity guard never acted.");
    return;
  }
  const std::string lead = "The positivity guard acted in these runs, at first order where it did:";
  document.paragraph(lead);
  document.table(table);
  if (table.rows.size() > longest_list) {
    fmt::print("The positivity guard acted in {} of {} runs, which the report lists.\n", table.rows.size(),
               log.size());
  } else {
    fmt::print("{}\n{}\n", lead, table.plain());
  }
}

void note_stored_runs(Document& document, const RunLog& log) {
  for (const Stored share : {Stored::all, Stored::part}) {
    std::vector<const Run*> runs;
    for (const auto& [run, found] : log) {
      if (found == share) runs.push_back(&run);
    }
    if (runs.empty()) continue;
    say(document,
        fmt::format("{} from the store, {} of {} runs: {}.", share == Stored::all ? "Taken" : "Carried on",
                    runs.size(), log.size(), list_of(runs)));
  }
}

void note_runs(Document& document, const RunLog& log) {
  document.section("About the runs");
  note_guard(document, log);
  note_stored_runs(document, log);
}

}  // namespace fluxlab::report
