#include "studies/league/league_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "studies/figures/line_plot.hpp"
#include "studies/league/standings_report.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

using studies::Contender;
using studies::Contest;
using Time = std::optional<studies::TimeToError>;

constexpr std::array target_names = {"loose", "tight"};

std::string title_of(const Contest& contest) {
  const std::string& problem = contest.request.cost.problem.name;
  return contest.request.kind.empty() ? problem : contest.request.kind + ": " + problem;
}

std::string seconds_of(const Time& time) {
  return time ? (time->upper_bound ? "at most " : "") + with_spread(time->cpu) : "not reached";
}

std::string share_of(const Time& time, const Time& baseline) {
  if (!time || !baseline || baseline->upper_bound) return "";
  return (time->upper_bound ? "at most " : "") + brief(time->cpu.median / baseline->cpu.median);
}

bool counts_for(const std::string& scheme, const verification::Grade& grade) {
  return grade.scheme == scheme && grade.measurement.applies() &&
         !verification::check_named(grade.check).is_trait;
}

std::vector<std::string> missed_checks(const std::vector<verification::Grade>& grades,
                                       const std::string& scheme) {
  std::vector<std::string> missed;
  for (const verification::Grade& grade : grades) {
    if (counts_for(scheme, grade) && !grade.measurement.holds()) missed.push_back(grade.check);
  }
  return missed;
}

std::string missed_share(const std::vector<verification::Grade>& grades, const std::string& scheme) {
  const auto taken = std::ranges::count_if(
      grades, [&](const verification::Grade& grade) { return counts_for(scheme, grade); });
  return taken == 0 ? "not graded" : fmt::format("{} of {}", missed_checks(grades, scheme).size(), taken);
}

/// No scheme passes every check, so those that `lcd` misses too are set apart.
void add_objections(Document& document, const Table& winners,
                    const std::vector<verification::Grade>& grades) {
  const std::vector<std::string> usual = missed_checks(grades, "lcd");
  const auto listed = [](const auto& checks) {
    return checks.empty() ? "none" : fmt::format("{}", fmt::join(checks, ", "));
  };
  Table table{{"scheme", "checks that it misses and lcd does not", "checks that both miss"}};
  for (const auto& winner : winners.rows) {
    const std::string& scheme = winner[2];
    if (std::ranges::count(grades, scheme, &verification::Grade::scheme) == 0 ||
        std::ranges::any_of(table.rows, [&](const auto& row) { return row[0] == scheme; }))
      continue;
    std::array<std::vector<std::string>, 2> missed;
    for (const std::string& check : missed_checks(grades, scheme))
      missed[std::ranges::count(usual, check)].push_back(check);
    table.rows.push_back({scheme, listed(missed[0]), listed(missed[1])});
    fmt::print("Checks that {} misses and lcd does not: {}.\n", scheme, listed(missed[0]));
  }
  if (table.rows.empty()) return;
  document.section("The winners on the card");
  document.paragraph(
      "Every scheme misses some checks, since they describe trade-offs. A miss is no fault unless the scheme "
      "promised that check.");
  document.table(table);
}

Table winners_table(const std::vector<Contest>& contests, const std::vector<verification::Grade>& grades) {
  Table table{{"problem", "L1 error", "cheapest scheme", "CFL", "seconds (range)", "over the baseline's",
               "checks missed", "tied with it"}};
  for (const Contest& contest : contests) {
    for (int target = 0; target < 2; ++target) {
      const auto winner = contest.winner(target);
      if (!winner) continue;
      const double error = contest.targets.value_or(studies::Targets{})[target];
      const auto times = contest.times(target);
      const Time& best = times[*winner];
      std::vector<std::string> tied;
      for (const std::size_t s : contest.tied_with_winner(target))
        tied.push_back(contest.finalists[s].scheme.name());
      const Contender& contender = contest.finalists[*winner];
      table.rows.push_back({title_of(contest), fmt::format("{}, {:.2g}", target_names[target], error),
                            contender.scheme.name(), exact(contender.cfl), seconds_of(best),
                            share_of(best, times[0]), missed_share(grades, contender.scheme.name()),
                            fmt::format("{}", fmt::join(tied, ", "))});
    }
  }
  return table;
}

/// In the order of the times to the tight error.
Table final_table(const Contest& contest) {
  Table table{{"scheme", "CFL", "against"}};
  for (const Contender& contender : contest.finalists)
    table.rows.push_back({contender.scheme.name(), exact(contender.cfl), compared_with(contender.scheme)});
  if (!contest.targets) return table;
  std::map<std::string, double> order;
  for (int target = 0; target < 2; ++target) {
    table.header.insert(table.header.end(), {fmt::format("seconds to {:.2g}", (*contest.targets)[target]),
                                             "over the baseline's", "rank"});
    const auto times = contest.times(target);
    const auto ranks = contest.ranks_by(times);
    for (std::size_t s = 0; s < times.size(); ++s) {
      const Time& time = times[s];
      const auto& rank = ranks[s];
      auto& row = table.rows[s];
      row.insert(row.end(), {seconds_of(time), share_of(time, times[0]), rank ? std::to_string(*rank) : ""});
      order[row[0]] = time ? time->cpu.median : HUGE_VAL;
    }
  }
  std::ranges::stable_sort(table.rows, {}, [&](const auto& row) { return order[row[0]]; });
  return table;
}

void add_contest(Document& document, const Contest& contest) {
  const studies::CostRequest& request = contest.request.cost;
  const auto& meshes = contest.cost.series[0];
  const auto& truth = contest.cost.truth;
  document.section(title_of(contest));
  note_truth(document, request.problem, request.settings, truth);
  note_uncertain(document, contest.cost.uncertain_rows(), "are not ranked");
  std::string text = fmt::format(
      "Errors are in {}, on {} to {} cells, against {}. The baseline is {}.", request.variable_name(),
      meshes.front().mesh().label(), meshes.back().mesh().label(),
      truth ? truth->description() : "nothing: the flow does not converge", request.schemes[0].name());
  std::size_t tried = request.schemes.size();
  for (const studies::Round& round : contest.rounds) tried += round.contenders.size();
  if (!contest.rounds.empty()) text += fmt::format(" These are the finalists among {} schemes.", tried);
  if (!contest.targets) {
    const std::string why =
        " Nothing is ranked, since that needs errors of the baseline that fall from mesh to mesh.";
    text += why;
    fmt::print("{}:{}\n", one_line(title_of(contest)), why);
  }
  document.paragraph(for_markdown(text));
  document.table(final_table(contest));
  if (!contest.request.search)
    fmt::print("{}\n{}\n", one_line(title_of(contest)), final_table(contest).plain());
}

/// Each finalist's time over the baseline's, at the errors that both reach. The winners come last, on top.
LinePanel relative_cost_panel(const Contest& contest) {
  constexpr int points = 12;
  LinePanel panel{title_of(contest),
                  {"L1 error of " + contest.request.cost.variable_name(), true},
                  {"CPU time over the baseline's", true}};
  if (!contest.targets) return panel;
  const auto curves = contest.cost.curves();
  const auto [loose, tight] = *contest.targets;
  for (std::size_t s = 0; s < curves.size(); ++s) {
    Curve curve{.label = "other finalists", .style = Curve::Style::guide};
    if (s == 0) curve = {.label = "baseline", .style = Curve::Style::reference};
    if (s == contest.winner(0) || s == contest.winner(1))
      curve = {.label = contest.finalists[s].scheme.name()};
    for (int k = 0; k < points; ++k) {
      const double error = tight * std::pow(loose / tight, k / (points - 1.0));
      const Time own = time_to_reach(curves[s], error);
      const Time baseline = time_to_reach(curves[0], error);
      if (own && baseline && !own->upper_bound && !baseline->upper_bound)
        curve.add(error, own->cpu.median / baseline->cpu.median);
    }
    panel.curves.push_back(curve);
  }
  std::ranges::stable_partition(panel.curves,
                                [](const Curve& curve) { return curve.style != Curve::Style::marked; });
  return panel;
}

/// The columns of a cost study, with the problem before its notes, and the CFL number after them.
Table league_results(const std::vector<Contest>& contests) {
  Table results;
  const auto add = [](std::vector<std::string> row, const std::string& problem) {
    row.insert(row.end() - std::ssize(note_columns()), problem);
    return row;
  };
  for (const Contest& contest : contests) {
    const Table part = cost_results(contest.request.cost, contest.cost);
    results.header = add(part.header, "problem");
    for (const auto& row : part.rows) results.rows.push_back(add(row, contest.request.cost.problem.name));
  }
  return results;
}

Table rounds_table(const std::vector<Contest>& contests) {
  Table table{{"problem", "round", "scheme", "cfl", "status", "seconds_to_loose", "seconds_to_tight"}};
  for (const Contest& contest : contests) {
    for (const auto& [varied, contenders] : contest.rounds) {
      for (const Contender& contender : contenders) {
        auto& row = table.rows.emplace_back(
            std::vector<std::string>{contest.request.cost.problem.name, varied, contender.scheme.name(),
                                     exact(contender.cfl), contender.curve.empty() ? "failed" : "finished"});
        for (const double error : contest.targets.value_or(studies::Targets{})) {
          const Time time = time_to_reach(contender.curve, error);
          row.push_back(time ? brief(time->cpu.median) : "");
        }
      }
    }
  }
  return table;
}

void add_method(Document& document, const Contest& contest) {
  document.section("Method");
  document.paragraph(
      "The loose error is the baseline's on the middle mesh, and the tight one its error on the finest. "
      "Times are interpolated between meshes. The checks are those of `fluxlab verify`, at its own CFL "
      "number.");
  document.paragraph(
      fmt::format("A time's range is that between the quartiles of its timings. It is widened by the "
                  "uncertainty of the reference, by how far the curve of time against error bends between "
                  "the meshes, and by {:.0f} % for the drift from one run of the league to the next. Schemes "
                  "are tied if their ranges overlap, or their output is the same.",
                  100 * (studies::drift_between_runs - 1)));
  if (contest.request.measure_cfl) {
    document.paragraph(
        fmt::format("Each scheme's CFL number is measured on each problem, and holds for that problem alone. "
                    "Among {} times the integrator's SSP coefficient, bisection finds the largest that "
                    "passes two tests. Noise on the fastest initial state does not double in 100 steps. A "
                    "run on a coarse mesh halves no step, and has at most {} times the error that it has at "
                    "the lowest number. It is lowered further if another mesh shows an instability.",
                    fmt::join(studies::cfl_shares, ", "), studies::most_error_growth));
  }
  if (contest.request.search) {
    const std::string search =
        contest.request.tries_all
            ? "Every combination of parts was tried."
            : "The first round pairs each reconstruction with each integrator. Later rounds change one part "
              "of the leaders at a time, for as long as that brings new leaders, so a scheme that is far "
              "from all of them can be missed.";
    document.paragraph(
        search +
        " Rounds time each run roughly, and rounds.csv lists them. The schemes near the lead are then timed "
        "again side by side. The final has those that stay near it, and the best with the baseline's flux.");
  }
  document.paragraph(timing_method(contest.cost));
}

}  // namespace

void write_league(const std::vector<Contest>& contests, const studies::Standings& standings,
                  const std::vector<verification::Grade>& grades, const studies::RunLog& log,
                  const Path& folder, const std::string& command) {
  Document document("League table", command);
  const Table winners = winners_table(contests, grades);
  if (!winners.rows.empty()) {
    document.paragraph(
        "The scheme that needs the least CPU time to reach each error, at its own CFL number. Those that are "
        "tied with it are as much the winners, and another run may put any of them first.");
    document.table(winners);
  }
  std::vector<LinePanel> panels(contests.size());
  std::ranges::transform(contests, panels.begin(), relative_cost_panel);
  if (draw_lines(folder, "league", panels))
    document.figure("league",
                    "The cost of each error, from the tight one to the loose one. Lower is better.");
  if (!winners.rows.empty()) fmt::print("The cheapest schemes:\n{}\n", winners.plain());
  add_standings(document, standings, folder);
  add_objections(document, winners, grades);
  for (const Contest& contest : contests) add_contest(document, contest);
  add_method(document, contests[0]);
  note_runs(document, log);
  note_warnings(document, log);
  detail::write_file(folder / "rounds.csv", rounds_table(contests).csv());
  document.save(folder, league_results(contests));
}

}  // namespace fluxlab::report
