#include "studies/cost/timing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "studies/cost/side_by_side.hpp"
#include "studies/cost/timing_memo.hpp"
#include "studies/output/progress.hpp"

namespace fluxlab::studies {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Lap, seconds, steps)

namespace {

constexpr double longest_repeated_seconds = 2;
/// The quartile ranges of two equal schemes miss each other one time in 60 with 13 rounds, and in 5 with 5.
constexpr double least_rounds = 13;

struct Race {
  std::size_t rounds = 0;
  std::vector<bool> sliced = {};
  std::vector<Laps> laps = {};

  [[nodiscard]] std::size_t rounds_done() const { return laps.front().size(); }
  [[nodiscard]] double share(double of_rounds) const { return of_rounds / static_cast<double>(rounds); }
};
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Race, rounds, sliced, laps)

Race start_afresh(const std::vector<Job>& jobs, std::vector<double> estimates, const RunStore& store) {
  // A flow can speed up after its start, so only a whole run shows that a job is short.
  for (std::size_t k = 0; k < jobs.size(); ++k) {
    if (estimates[k] <= longest_repeated_seconds) estimates[k] = store.get(jobs[k]).outcome.cpu_seconds;
    if (estimates[k] > longest_repeated_seconds) store.forget(jobs[k]);
  }
  const double longest = std::max(1e-6, std::ranges::max(estimates));
  const double wanted = std::max(std::min(0.4 / longest, 25.0), std::min(longest / 4, 40.0));
  Race race{.rounds = static_cast<std::size_t>(std::max(least_rounds, wanted)),
            .laps = std::vector<Laps>(estimates.size())};
  for (const double seconds : estimates) race.sliced.push_back(seconds > longest_repeated_seconds);
  return race;
}

/// Not if a sliced run has since been deleted, or carried on out of turn by another study.
bool can_go_on(const Race& race, const std::vector<Job>& jobs, const RunStore& store) {
  if (race.laps.size() != jobs.size() || race.sliced.size() != jobs.size()) return false;
  for (std::size_t k = 0; k < jobs.size(); ++k) {
    if (race.laps[k].size() != race.rounds_done()) return false;
    if (!race.sliced[k]) continue;
    const Progress stored = store.stored_outcome(jobs[k]).value_or(detail::Outcome()).progress;
    if (stored.steps < total(race.laps[k]).steps ||
        stored.t > jobs[k].end_time() * race.share(static_cast<double>(race.rounds_done()) + 1.5))
      return false;
  }
  return true;
}

Lap next_slice(const Job& job, const Laps& laps, const Race& race, const RunStore& store) {
  std::optional<double> pause_after;
  if (laps.size() + 1 < race.rounds)
    pause_after = job.end_time() * race.share(static_cast<double>(laps.size() + 1));
  const detail::Outcome outcome = store.get(job, pause_after).outcome;
  const Lap before = total(laps);
  return {outcome.cpu_seconds - before.seconds, outcome.progress.steps - before.steps};
}

std::vector<TimedRun> results_of(const Race& race, const std::vector<Job>& jobs, const RunStore& store) {
  // A lone scheme has no rival by which to tell the machine's pace from its own.
  const bool has_rivals = std::ranges::any_of(
      jobs, [&](const Job& job) { return job.settings.scheme.name() != jobs[0].settings.scheme.name(); });
  const std::vector<Laps> laps = has_rivals ? at_even_pace(race.laps) : race.laps;
  std::vector<TimedRun> results;
  results.reserve(jobs.size());
  for (std::size_t k = 0; k < jobs.size(); ++k) {
    const Run run = store.get(jobs[k]);
    Quartiles cpu = seconds_per_step(laps[k]).times(static_cast<double>(run.outcome.progress.steps));
    if (race.sliced[k] && cpu.median > 0) cpu = cpu.times(run.outcome.cpu_seconds / cpu.median);
    results.push_back({run, cpu, race.sliced[k] ? 1 : static_cast<int>(race.rounds)});
  }
  return results;
}

}  // namespace

double estimate_seconds(const Job& job) {
  double share = 1e-4;
  while (true) {
    const detail::Outcome start = execute_unstored(job, share * job.end_time());
    if (start.progress.t == 0) return 0;
    if (start.cpu_seconds > 0.03 || share > 0.05 || start.status == detail::Status::failed)
      return start.cpu_seconds * job.end_time() / start.progress.t;
    share *= 10;
  }
}

std::vector<TimedRun> race(const std::vector<Job>& jobs, const RunStore& store) {
  std::vector<double> estimates(jobs.size());
  std::ranges::transform(jobs, estimates.begin(), estimate_seconds);  // This is the warm-up too.
  const TimingMemo<Race> memo("race", jobs, store);
  Race race;
  if (const auto earlier = memo.recall(); earlier && can_go_on(*earlier, jobs, store)) {
    race = *earlier;
    report::announce(fmt::format("Carrying on an interrupted timing, after {} of its {} rounds",
                                 race.rounds_done(), race.rounds));
  } else {
    memo.forget();
    race = start_afresh(jobs, estimates, store);
  }

  // A short job is stored once, for its solution, and timed apart from that.
  std::vector<Entrant> entrants(jobs.size());
  for (std::size_t k = 0; k < jobs.size(); ++k) {
    if (race.sliced[k]) continue;
    if (const Run run = store.get(jobs[k]); run.finished())
      entrants[k] = {jobs[k], run.outcome.progress.steps, estimates[k]};
  }
  report::ProgressBar bar("Timing " + jobs[0].problem.name, report::ProgressBar::Style::lines_only);
  for (std::size_t round = race.rounds_done(); round < race.rounds; ++round) {
    memo.keep(race);
    bar.show(race.share(static_cast<double>(round)));
    const std::vector<Lap> whole_runs = time_side_by_side(entrants, round);
    for (std::size_t k = 0; k < jobs.size(); ++k)
      race.laps[k].push_back(race.sliced[k] ? next_slice(jobs[k], race.laps[k], race, store) : whole_runs[k]);
  }
  memo.forget();
  return results_of(race, jobs, store);
}

}  // namespace fluxlab::studies
