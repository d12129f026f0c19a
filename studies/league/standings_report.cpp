#include "studies/league/standings_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "studies/output/text.hpp"

namespace fluxlab::report {
namespace {

using studies::Contest;
using studies::TimeRatio;

std::string text_of(const TimeRatio& found) {
  return (found.lower_bound ? "over " : "") + brief(found.ratio);
}

std::string flux_cell(const Contest& race, const Flux& flux) {
  if (!flux.supports(race.request.cost.problem.equation) || race.finalists.empty()) return "";
  const auto k = race.place_of(studies::with_flux(race.finalists[0].scheme, flux));
  if (!k) return "breaks down";
  if (*k > 0 && race.same_output(*k, 0)) return "same";
  const auto found = time_ratio(race, 0, *k, 0);
  return found ? text_of(*found) : "not ranked";
}

void add_fluxes(Document& document, const std::vector<Contest>& races, const Path& folder) {
  Table table{{"flux"}};
  for (const Contest& race : races) table.header.push_back(race.request.cost.problem.name);
  for (const Flux& flux : registry().fluxes()) {
    std::vector row = {flux.name};
    for (const Contest& race : races) row.push_back(flux_cell(race, flux));
    if (std::ranges::count(row, "") < std::ssize(races)) table.rows.push_back(row);
  }
  document.section("The fluxes alone");
  document.paragraph(
      fmt::format("Each flux's time to the loose error, over the baseline's, with the baseline's "
                  "reconstruction, variables and "
                  "integrator, and a CFL number of {}. \"Same\" means that its output is the baseline's. "
                  "\"Over\" gives the time on "
                  "the finest mesh, where even that misses the error.",
                  races[0].request.cost.settings.cfl));
  document.table(table);
  fmt::print("The fluxes alone, in time to the loose error over the baseline's:\n{}\n", table.plain());
  detail::write_file(folder / "fluxes.csv", table.csv());
}

void add_all_round(Document& document, const std::vector<studies::AllRounder>& records, const Path& folder) {
  Table table{{"equation", "rank", "scheme", "worst ratio", "on", "mean ratio", "fastest on"}};
  std::map<std::string, int> ranks;
  for (const studies::AllRounder& record : records) {
    const bool ranked = record.breaks_down_on.empty();
    table.rows.push_back(
        {record.equation, ranked ? std::to_string(++ranks[record.equation]) : "", record.scheme,
         ranked ? text_of(record.worst) : "does not finish",
         ranked ? record.worst_problem : fmt::format("{}", fmt::join(record.breaks_down_on, ", ")),
         ranked ? text_of(record.mean) : "", fmt::format("{}", fmt::join(record.wins, ", "))});
  }
  document.section("All round");
  document.paragraph(
      "The winners and the seeded schemes meet on every problem of their equation. A ratio is a scheme's "
      "time to an "
      "error over the fastest one's, so the worst ratio is what a winner pays elsewhere. The mean is "
      "geometric, over both "
      "errors of each problem. A scheme that misses an error on the finest mesh ranks after those that reach "
      "them all.");
  document.table(table);
  fmt::print("All round, in time over the fastest scheme's:\n{}\n", table.plain());
  detail::write_file(folder / "all-round.csv", table.csv());
}

}  // namespace

void add_standings(Document& document, const studies::Standings& standings, const Path& folder) {
  if (!standings.fluxes.empty()) add_fluxes(document, standings.fluxes, folder);
  if (!standings.all_round.empty()) add_all_round(document, standings.all_round, folder);
}

}  // namespace fluxlab::report
