#include "studies/paper/paper_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/names.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

std::string inside(const studies::Interval& interval) {
  if (!std::isfinite(interval.low)) return "≤ " + brief(interval.high);
  return std::isfinite(interval.high) ? brief(interval.low) + " to " + brief(interval.high)
                                      : "≥ " + brief(interval.low);
}

std::string outside(const studies::Interval& interval) {
  if (!std::isfinite(interval.low)) return "> " + brief(interval.high);
  return "< " + brief(interval.low) + (std::isfinite(interval.high) ? " or > " + brief(interval.high) : "");
}

/// A row for each run and time, and a column for each quantity.
Table quantity_table(const std::vector<studies::Quantity>& quantities) {
  Table table{{"scheme", "cells", "t"}};
  const bool has_points = std::ranges::any_of(quantities, [](const studies::Quantity& quantity) {
    return quantity.is_error && quantity.run.job.settings.scheme.reconstruction().point_values;
  });
  if (has_points) table.header.emplace_back("against");
  for (const auto& quantity : quantities) {
    const detail::Job& job = quantity.run.job;
    std::vector key = {job.settings.scheme.name(), job.mesh().label(), brief(quantity.t)};
    if (has_points) key.push_back(compared_with(job.settings.scheme));
    auto row = std::ranges::find_if(
        table.rows, [&](const auto& cells) { return std::equal(key.begin(), key.end(), cells.begin()); });
    if (row == table.rows.end()) row = table.rows.insert(row, key);
    const auto column =
        static_cast<std::size_t>(std::ranges::find(table.header, quantity.name) - table.header.begin());
    if (column == table.header.size()) table.header.push_back(quantity.name);
    row->resize(std::max(row->size(), column + 1));
    (*row)[column] = brief(quantity.value);
  }
  return table;
}

const Table slips = {
    {"where", "printed", "used here"},
    {{"2-D diffusion in y", "a minus before the M term", "a plus, as in x"},
     {"(3.10) and (3.11)", "M = min(sign λ, 0), then subtracted",
      "M from (3.8), which is +1 for λ < 0; the result (3.12) stands"},
     {"Cesàro mean", "the last term has index n", "index m"},
     {"Example 2", "Mach 1.1, with ρ = 1.51695", "the printed state, whose u and p are those of Mach 1.3"}}};

}  // namespace

PaperReport::PaperReport(studies::PaperOptions options, const studies::Claim& lemma, Path folder,
                         std::string command)
    : options_(std::move(options)), folder_(std::move(folder)), command_(std::move(command)) {
  std::ranges::copy(note_columns(), std::back_inserter(results_.header));
  add_claim("Lemma 3.1", lemma, true);
}

void PaperReport::add_claim(const std::string& place, const studies::Claim& claim, bool as_in_paper) {
  const std::array<std::string, 3> verdicts = {"holds", "does not hold", "cannot be told at this mesh"};
  const bool defined = std::isfinite(claim.value);
  const std::string& verdict = verdicts[static_cast<int>(claim.verdict(as_in_paper))];
  claims_.rows.push_back({place, claim.statement, claim.measure, defined ? brief(claim.value) : "undefined",
                          inside(claim.holds), outside(claim.not_refuted), verdict});
  results_.rows.push_back({place.substr(place.starts_with("Example") ? place.size() - 1 : 0), "", "", "",
                           claim.measure, defined ? exact(claim.value) : "", verdict});
}

void PaperReport::add(const studies::Example& example, const studies::ExampleResult& result) {
  const detail::Job& job = example.jobs[0];
  const std::string number = std::to_string(example.number);
  sections_.section(fmt::format("Example {}: {}", number, job.problem.title));
  if (!result.failure.empty()) {
    sections_.paragraph("**Failed:** " + for_markdown(result.failure));
    return;
  }
  for (const studies::Figure& figure : result.figures) {
    if (!figure.maps.empty()) draw_maps(folder_, figure.stem, figure.maps, "density", figure.columns);
    if (!figure.maps.empty() || draw_lines(folder_, figure.stem, figure.lines, figure.columns))
      sections_.figure(figure.stem, figure.caption);
  }
  for (const auto& quantities : result.tables) {
    sections_.table(quantity_table(quantities));
    for (const auto& q : quantities) {
      auto& cells = results_.rows.emplace_back(std::vector<std::string>{
          number, q.run.job.settings.scheme.name(), std::to_string(q.run.job.mesh().x.cells), exact(q.t),
          q.name, exact(q.value), ""});
      std::ranges::copy(note_cells(q.run, q.is_error), std::back_inserter(cells));
    }
  }
  if (!result.remark.empty()) sections_.paragraph(std::string(detail::trimmed(result.remark)));

  const bool as_in_paper = (job.mesh().dimensions == 1 || options_.scale == 1) &&
                           job.end_time() == job.problem.t_end && job.settings.cfl == Settings().cfl;
  for (const studies::Claim& claim : result.claims) add_claim("Example " + number, claim, as_in_paper);
  for (const studies::Run& run : result.runs) {
    const Progress& p = run.outcome.progress;
    guard_counts_.rows.push_back({number, run.job.settings.scheme.name(), run.job.mesh().label(),
                                  std::to_string(p.steps), std::to_string(p.guarded_faces),
                                  std::to_string(p.guarded_cells), std::to_string(p.halved_steps)});
  }
}

void PaperReport::save(const studies::RunLog& log) const {
  Document document("The LCD-based central-upwind scheme: figures and claims", command_);
  note_warnings(document, log);
  if (!options_.has_papers_schemes()) {
    document.paragraph(fmt::format(
        "Here the Old scheme is `{}` and the New scheme `{}`, in place of the paper's. The verdicts "
        "say whether its claims carry over to this pair.",
        options_.old_scheme.name(), options_.new_scheme.name()));
  }
  document.section("The paper's claims");
  document.table(claims_);
  document.paragraph(fmt::format(
      "The paper is Chertock, Chu, Herty, Kurganov and Lukáčová-Medviďová, J. Comput. Phys. 473 (2023) "
      "111718. Its Old scheme is `cu` and its New scheme `lcd`. The claims are in our words, and the paper "
      "judges most of them by eye, so the measures are ours too. Each verdict is computed from the value and "
      "the two rules beside it. The 1-D examples ran on the paper's meshes, and the 2-D ones on {}, at a CFL "
      "number of {}. A run that differs from the paper's can support a claim, but cannot refute it.",
      options_.scale == 1 ? "the paper's too" : fmt::format("{} of its cell counts per side", options_.scale),
      options_.settings.cfl));
  document.append(sections_);
  document.section("Where we differ from the text");
  document.table(slips);
  document.paragraph(
      "As printed, both schemes break down on Examples 3 and 4, where a reconstructed pressure turns "
      "negative. A positivity guard replaces such a face state by its cell's value, gives a cell that still "
      "turns bad first-order fluxes, and as a last resort halves the step. The counts are over all stages of "
      "a run; where they are zero, the run is the printed scheme.");
  document.table(guard_counts_, "How often the positivity guard acted.");
  Table verdicts{{"where", "verdict", "value", "claim"}};
  for (const auto& row : claims_.rows) verdicts.rows.push_back({row[0], row.back(), row[3], row[1]});
  fmt::print("{}\n", verdicts.plain());
  Document terminal_only;  // The report has the table above.
  note_guard(terminal_only, log);
  note_stored_runs(document, log);
  document.save(folder_, results_);
}

}  // namespace fluxlab::report
