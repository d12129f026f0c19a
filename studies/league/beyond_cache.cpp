#include "studies/league/beyond_cache.hpp"

#include <algorithm>

#include "solver/parallel/threads.hpp"
#include "studies/timing/rounds.hpp"
#include "verification/measures/continued.hpp"

namespace fluxlab::studies {
namespace {

/// 32 MiB, and a step holds two or three copies.
constexpr double doubles_in_a_field = 1 << 22;
constexpr std::size_t most_runs = 6;
constexpr std::size_t least_large_rounds = 2;
constexpr std::size_t most_large_rounds = 7;
constexpr double seconds_for_large_rounds = 6;

Mesh large_mesh(const Problem& problem) {
  const int dimensions = problem.mesh.dimensions;
  const auto side =
      static_cast<int>(std::pow(doubles_in_a_field / problem.equation.size(), 1.0 / dimensions));
  return problem.mesh.with_cells({side, dimensions == 2 ? side : 1});
}

Simulation tiled_with_copies(const Job& job, const Mesh& large) {
  Simulation small(job.problem, job.settings);
  small.advance_to(job.end_time() / 2);
  Settings settings = job.settings;
  settings.cells = large.cells();
  return verification::continued(small, job.problem, settings);
}

double cell_steps(const CostRow& row) {
  return static_cast<double>(row.mesh().cell_count() * row.timed.run.outcome.progress.steps);
}

std::vector<std::size_t> fastest_finalists(const Contest& contest) {
  std::vector<std::pair<double, std::size_t>> order;
  const auto times = contest.times(1);
  for (std::size_t k = 0; k < times.size(); ++k) {
    if (const auto& time = times[k]; time && contest.cost.series[k].back().timed.run.finished())
      order.emplace_back(time->cpu.median, k);
  }
  std::ranges::sort(order);
  std::vector<std::size_t> finalists(std::min(order.size(), most_runs));
  std::ranges::generate(finalists, [next = order.begin()]() mutable { return next++->second; });
  return finalists;
}

/// Each one's steps, taken in turns. The first, which touches fresh memory, does not count.
std::vector<Laps> time_steps(std::vector<Simulation>& simulations) {
  const double deadline = detail::work_seconds() + seconds_for_large_rounds;
  for (Simulation& simulation : simulations) simulation.step(HUGE_VAL);
  const auto goes_on = [&](std::size_t done) {
    return done < least_large_rounds || (done < most_large_rounds && detail::work_seconds() < deadline);
  };
  std::vector<Laps> laps(simulations.size());
  hold_rounds(laps, goes_on, [&](std::size_t /*round*/) {
    std::vector<Lap> round(simulations.size());
    std::ranges::transform(simulations, round.begin(), [](Simulation& simulation) {
      const std::int64_t first = simulation.progress().steps;
      return timed_steps(simulation, HUGE_VAL, [&](const Progress& now) { return now.steps == first; });
    });
    return round;
  });
  return at_even_pace(laps);
}

}  // namespace

BeyondCache time_beyond_cache(const Contest& contest) {
  BeyondCache result{&contest, large_mesh(contest.request.cost.problem), {}};
  const std::vector<std::size_t> finalists = fastest_finalists(contest);
  if (!contest.targets || finalists.size() < 2) return result;
  std::vector<Simulation> simulations;
  simulations.reserve(finalists.size());
  for (const std::size_t k : finalists)
    simulations.push_back(tiled_with_copies(contest.cost.series[k].back().timed.run.job, result.mesh));
  const std::vector<Laps> laps = time_steps(simulations);

  Cost priced = contest.cost;
  for (std::size_t k = 0; k < finalists.size(); ++k) {
    std::vector<CostRow>& rows = priced.series[finalists[k]];
    const double in_contest = rows.back().timed.cpu.median / cell_steps(rows.back());
    const Quartiles price =
        seconds_per_step(laps[k]).times(1 / static_cast<double>(result.mesh.cell_count()));
    for (CostRow& row : rows) row.timed.cpu = price.times(cell_steps(row));
    if (const auto time = time_to_reach(priced.curves()[finalists[k]], contest.targets->back()))
      result.runs.push_back({finalists[k], in_contest, price, *time});
  }
  return result;
}

}  // namespace fluxlab::studies
