// One timing each of several short runs, all made at the same pace of the machine.
#pragma once

#include "studies/cost/spread.hpp"
#include "studies/store/run_store.hpp"

namespace fluxlab::studies {

/// A run that is known to finish in so many steps. With none, it sits out.
struct Entrant {
  Job job = {};
  std::int64_t steps = 0;
  double expected_seconds = 0;
};

/// A shared machine changes pace within a second, so the runs are held in memory and take turns every few
/// milliseconds. One that is large, or spread over ranks, runs alone.
/// The order moves on with `round`, since the first to run finds the caches cold.
std::vector<Lap> time_side_by_side(const std::vector<Entrant>& entrants, std::size_t round);

}  // namespace fluxlab::studies
