#include <fmt/format.h>

#include <algorithm>

#include "studies/cost/cost_figures.hpp"
#include "studies/league/league_report.hpp"
#include "studies/output/document.hpp"
#include "studies/output/text.hpp"

namespace fluxlab::report {
namespace {

std::string title_of(const Division& division) {
  return division.request.problem.name + ", " + division.request.schemes[0].reconstruction().name;
}

std::string truth_of(const studies::Cost& cost) {
  const auto& truth = cost.truth;
  return truth ? truth->description() : "nothing: the flow does not converge";
}

/// Adds the division's column: each flux's rank, and its time to the common error over lcd's.
void add_column(Table& standings, const Division& division) {
  const auto& schemes = division.request.schemes;
  const auto curves = division.cost.curves();
  const auto targets = studies::target_errors(curves);
  std::vector<std::optional<studies::TimeToError>> times;
  std::optional<studies::TimeToError> baseline;
  for (std::size_t s = 0; s < schemes.size() && !targets.empty(); ++s) {
    times.push_back(time_to_reach(curves[s], targets[0]));
    if (schemes[s].flux().name == "lcd") baseline = times.back();
  }
  standings.header.push_back(title_of(division));
  for (auto& row : standings.rows) row.resize(standings.header.size());
  standings.rows[standings.rows.size() - 3].back() = compared_with(schemes[0]);
  if (!baseline || baseline->upper_bound) return;
  const auto ranks = studies::ranks(times);
  for (std::size_t s = 0; s < schemes.size(); ++s) {
    const auto& time = times[s];
    const std::string& flux = schemes[s].flux().name;
    std::string cell = "not reached";
    if (time) cell = two_decimals(time->cpu.median / baseline->cpu.median);
    if (time && time->upper_bound) cell.insert(0, "at most ");
    if (const auto rank = ranks[s]; rank && time)
      cell +=
          fmt::format("{} ({})", flux != "lcd" && time->cpu.ties_with(baseline->cpu) ? " tied" : "", *rank);
    std::ranges::find(standings.rows, flux, [](const auto& row) { return row[0]; })->back() = cell;
  }
  standings.rows[standings.rows.size() - 2].back() = fmt::format("{:.2g}", targets[0]);
  standings.rows.back().back() = brief(baseline->cpu.median);
}

}  // namespace

void write_league(const std::vector<Division>& divisions, int problems, const studies::RunLog& log,
                  const Path& folder, const std::string& command) {
  Table standings{{"flux"}};
  for (const Flux& flux : registry().fluxes()) standings.rows.push_back({flux.name});
  standings.rows.insert(standings.rows.end(), {{"against"}, {"L1 error"}, {"lcd's seconds"}});
  Table truths{{"problem", "meshes", "errors are against"}};
  Table results;
  std::vector<LinePanel> panels;
  for (const Division& division : divisions) {
    const studies::CostRequest& request = division.request;
    const studies::Cost& cost = division.cost;
    add_column(standings, division);
    LinePanel& panel = panels.emplace_back(work_precision_panel(request, cost));
    panel.title = title_of(division);
    for (std::size_t s = 0; s < panel.curves.size(); ++s)
      panel.curves[s].label = request.schemes[s].flux().name;
    if (std::ssize(truths.rows) < problems) {
      truths.rows.push_back(
          {request.problem.name,
           cost.series[0].front().mesh().label() + " to " + cost.series[0].back().mesh().label(),
           truth_of(cost)});
    }
    Table part = cost_results(request, cost);
    const auto columns = std::ranges::find(part.header, "status") - part.header.begin() + 1;
    results.header.assign(part.header.begin(), part.header.begin() + columns);
    results.header.emplace_back("problem");
    std::ranges::copy(note_columns(), std::back_inserter(results.header));
    for (auto& row : part.rows) {
      row.erase(row.begin() + columns, row.end() - std::ssize(note_columns()));
      row.insert(row.begin() + columns, request.problem.name);
      results.rows.push_back(row);
    }
  }
  Document document("League table", command);
  note_warnings(document, log);
  for (int p = 0; p < problems; ++p)
    note_lost_exact_solution(document, divisions[p].request.problem, divisions[p].request.settings);
  document.paragraph(
      "Each cell is the CPU time that a flux needs to reach the column's density error, over the time that "
      "`lcd` needs, with its rank in brackets. Below 1 beats `lcd`, and \"tied\" means that the timings "
      "cannot tell the two apart. The error is the smallest that lies within the most fluxes' curves, and "
      "times are interpolated between meshes.");
  document.table(standings);
  if (draw_lines(folder, "league", panels, std::min(problems, 3)))
    document.figure("league", "Error against CPU time. The bars span the quartiles.");
  document.section("Method");
  document.paragraph(fmt::format("All schemes run at a CFL number of {}. {}",
                                 divisions[0].request.settings.cfl, timing_method(divisions[0].cost)));
  document.table(truths);
  fmt::print("Time to a common error, over lcd's (rank):\n{}\n", standings.plain());
  note_runs(document, log);
  document.save(folder, results);
}

}  // namespace fluxlab::report
