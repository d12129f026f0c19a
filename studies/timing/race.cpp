#include "studies/timing/race.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "studies/timing/rounds.hpp"
#include "studies/timing/side_by_side.hpp"
#include "studies/timing/timing_memo.hpp"

namespace fluxlab::studies {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Lap, seconds, steps)

namespace {

constexpr double longest_repeated_seconds = 2;
/// The quartile ranges of two equal schemes miss each other one time in 60 with 13 rounds, and in 5 with 5.
constexpr double least_rounds = 13;

struct Race {
  std::size_t rounds = 0;
  std::vector<bool> sliced = {};
  std::vector<bool> repeated = {};  ///< Sliced in a copy, as the run itself is whole and may be in use.
  std::vector<Laps> laps = {};

  [[nodiscard]] std::size_t rounds_done() const { return laps.front().size(); }
  [[nodiscard]] double share(double of_rounds) const { return of_rounds / static_cast<double>(rounds); }
};
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Race, rounds, sliced, repeated, laps)

RunStore store_of_copies(const RunStore& store) { return {store.root() / "timed-again", store.observer()}; }

/// Where job k's slices go.
RunStore slices_store(const Race& race, std::size_t k, const RunStore& store) {
  return race.repeated[k] ? store_of_copies(store) : store;
}

Race start_afresh(const std::vector<Job>& jobs, std::vector<double> estimates, const RunStore& store) {
  // A flow can speed up after its start, so only a whole run shows that a job is short.
  for (std::size_t k = 0; k < jobs.size(); ++k) {
    if (estimates[k] <= longest_repeated_seconds) estimates[k] = store.get(jobs[k]).outcome.cpu_seconds;
  }
  const double longest = std::max(1e-6, std::ranges::max(estimates));
  const double wanted = std::max(std::min(0.4 / longest, 25.0), std::min(longest / 4, 40.0));
  Race race{.rounds = static_cast<std::size_t>(std::max(least_rounds, wanted)),
            .laps = std::vector<Laps>(estimates.size())};
  for (std::size_t k = 0; k < jobs.size(); ++k) {
    race.sliced.push_back(estimates[k] > longest_repeated_seconds);
    if (race.sliced[k]) store.restart(jobs[k]);
    race.repeated.push_back(race.sliced[k] && store.stored_outcome(jobs[k]));
    if (race.repeated[k]) store_of_copies(store).remove(jobs[k]);
  }
  return race;
}

/// Not if a sliced run has since been deleted, or carried on out of turn by another study.
bool can_go_on(const Race& race, const std::vector<Job>& jobs, const RunStore& store) {
  if (race.laps.size() != jobs.size() || race.sliced.size() != jobs.size() ||
      race.repeated.size() != jobs.size())
    return false;
  for (std::size_t k = 0; k < jobs.size(); ++k) {
    if (race.laps[k].size() != race.rounds_done()) return false;
    if (!race.sliced[k]) continue;
    const Progress stored = slices_store(race, k, store).stored_outcome(jobs[k]).value_or(Outcome()).progress;
    if (stored.steps < total(race.laps[k]).steps ||
        stored.t > jobs[k].end_time() * race.share(static_cast<double>(race.rounds_done()) + 1.5))
      return false;
  }
  return true;
}

Lap next_slice(const Job& job, std::size_t k, const Race& race, const RunStore& store) {
  const Laps& laps = race.laps[k];
  std::optional<double> pause_after;
  if (laps.size() + 1 < race.rounds)
    pause_after = job.end_time() * race.share(static_cast<double>(laps.size() + 1));
  const Outcome outcome = slices_store(race, k, store).get(job, pause_after).outcome;
  const Lap before = total(laps);
  return {outcome.cpu_seconds - before.seconds, outcome.progress.steps - before.steps};
}

std::vector<TimedRun> results_of(const Race& race, const std::vector<Job>& jobs,
                                 const std::vector<Estimate>& starts, const RunStore& store) {
  // A lone scheme has no rival by which to tell the machine's pace from its own.
  const bool has_rivals = std::ranges::any_of(
      jobs, [&](const Job& job) { return job.settings.scheme.name() != jobs[0].settings.scheme.name(); });
  const std::vector<Laps> laps = has_rivals ? at_even_pace(race.laps) : race.laps;
  std::vector<TimedRun> results;
  results.reserve(jobs.size());
  for (std::size_t k = 0; k < jobs.size(); ++k) {
    Run run = store.get(jobs[k]);
    if (race.repeated[k]) {
      run.outcome = store_of_copies(store).stored_outcome(jobs[k]).value_or(run.outcome);
      store_of_copies(store).remove(jobs[k]);
    }
    // The stored solution may come from a study on other threads or ranks than were timed.
    run.outcome.threads = starts[k].threads;
    run.outcome.ranks = starts[k].ranks;
    Quartiles cpu = seconds_per_step(laps[k]).times(static_cast<double>(run.outcome.progress.steps));
    if (race.sliced[k] && cpu.median > 0) cpu = cpu.times(run.outcome.cpu_seconds / cpu.median);
    results.push_back({run, cpu, race.sliced[k] ? 1 : static_cast<int>(race.rounds)});
  }
  return results;
}

}  // namespace

Estimate estimate(const Job& job, Observer& observer) {
  const Outcome start = execute_observed(
      job, {.ranks = ranks_for(job), .pause_after = 0.1 * job.end_time(), .pause_after_seconds = 0.1},
      observer);
  const double t = start.progress.t;
  return {t > 0 ? start.cpu_seconds * job.end_time() / t : 0, start.threads, start.ranks};
}

std::vector<TimedRun> race(const std::vector<Job>& jobs, const RunStore& store) {
  const RunStore::Claim claim = store.claim(jobs);
  Observer& observer = store.observer();
  std::vector<Estimate> starts(jobs.size());
  // This is the warm-up too.
  std::ranges::transform(jobs, starts.begin(), [&](const Job& job) { return estimate(job, observer); });
  std::vector<double> estimates(jobs.size());
  std::ranges::transform(starts, estimates.begin(), &Estimate::seconds);
  const TimingMemo<Race> memo("race", jobs, store);
  Race race;
  if (const auto earlier = memo.recall(); earlier && can_go_on(*earlier, jobs, store)) {
    race = *earlier;
    observer.timing_resumes(race.rounds_done(), race.rounds);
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
  SideBySide short_runs(std::move(entrants));
  const auto goes_on = [&](std::size_t done) { return done < race.rounds; };
  hold_rounds(race.laps, goes_on, [&](std::size_t round) {
    memo.keep(race);
    observer.timing_reached(jobs[0].problem, race.share(static_cast<double>(round)));
    std::vector<Lap> laps = short_runs.time(round, observer);
    for (std::size_t k = 0; k < jobs.size(); ++k) {
      if (race.sliced[k]) laps[k] = next_slice(jobs[k], k, race, store);
    }
    return laps;
  });
  observer.timing_reached(jobs[0].problem, 1);
  memo.forget();
  return results_of(race, jobs, starts, store);
}

}  // namespace fluxlab::studies
