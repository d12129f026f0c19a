// One timing each of several short runs, all made at the same pace of the machine.
#pragma once

#include <cstdint>

#include "studies/store/run_store.hpp"
#include "studies/timing/spread.hpp"

namespace fluxlab::studies {

/// A run that is known to finish in so many steps. With none, it sits out.
struct Entrant {
  Job job = {};
  std::int64_t steps = 0;
  double expected_seconds = 0;
};

/// A shared machine changes pace within a second, so the runs are held in memory and take turns every few
/// milliseconds. One that is large, or spread over ranks, runs alone.
class SideBySide {
 public:
  /// `start` may give a job's simulation at t = 0 more cheaply than its constructor does.
  explicit SideBySide(std::vector<Entrant> entrants, const std::function<Simulation(const Job&)>& start = {});

  /// The order moves on with `round`, since the first to run finds the caches cold.
  [[nodiscard]] std::vector<Lap> time(std::size_t round, Observer& observer);

 private:
  /// Sampling the problem anew in each round could take longer than the runs, so `running` is rewound.
  struct Held {
    Simulation start;
    Simulation running;
  };

  std::vector<Entrant> entrants_;
  std::vector<std::optional<Held>> held_;
};

}  // namespace fluxlab::studies
