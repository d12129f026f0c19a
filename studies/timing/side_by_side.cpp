#include "studies/timing/side_by_side.hpp"

#include <algorithm>

#include "studies/timing/rounds.hpp"
#include "verification/measures/continued.hpp"

namespace fluxlab::studies {
namespace {

constexpr std::int64_t most_turns = 64;
/// Long enough for the cold caches at the start of a turn not to count.
constexpr double shortest_turn_seconds = 0.005;
constexpr std::int64_t most_cells_held = 250'000;

/// The step at which the entrant pauses in the given turn, counted from 1.
std::int64_t last_step_of(std::int64_t turn, const Entrant& entrant) {
  const auto own_turns = static_cast<std::int64_t>(
      std::clamp(entrant.expected_seconds / shortest_turn_seconds, 1.0, static_cast<double>(most_turns)));
  return entrant.steps * (turn * own_turns / most_turns) / own_turns;
}

}  // namespace

SideBySide::SideBySide(std::vector<Entrant> entrants, const std::function<Simulation(const Job&)>& start)
    : entrants_(std::move(entrants)) {
  for (const auto& [job, steps, seconds] : entrants_) {
    auto& held = held_.emplace_back();
    if (steps == 0 || ranks_for(job) > 1 || job.mesh().cell_count() > most_cells_held) continue;
    Simulation first = start ? start(job) : Simulation(job.problem, job.settings);
    Simulation running = verification::continued(first, job.problem, job.settings);
    held.emplace(Held{std::move(first), std::move(running)});
  }
}

std::vector<Lap> SideBySide::time(std::size_t round, Observer& observer) {
  std::vector<std::pair<std::size_t, Simulation&>> in_turn;
  std::vector<Lap> laps(entrants_.size());
  for (std::size_t place = 0; place < entrants_.size(); ++place) {
    const std::size_t k = (place + round) % entrants_.size();
    const Job& job = entrants_[k].job;
    laps[k].steps = entrants_[k].steps;
    if (laps[k].steps == 0) continue;
    if (auto& held = held_[k]) {
      held->running.rewind(verification::state_of(held->start));
      in_turn.emplace_back(k, held->running);
    } else {
      laps[k].seconds = execute_unstored(job, observer).cpu_seconds;
    }
  }
  for (std::int64_t turn = 1; turn <= most_turns; ++turn) {
    for (auto& [k, simulation] : in_turn) {
      const std::int64_t last = last_step_of(turn, entrants_[k]);
      const auto goes_on = [&](const Progress& progress) { return progress.steps < last; };
      if (goes_on(simulation.progress()))
        laps[k].seconds += timed_steps(simulation, entrants_[k].job.end_time(), goes_on).seconds;
    }
  }
  return laps;
}

}  // namespace fluxlab::studies
