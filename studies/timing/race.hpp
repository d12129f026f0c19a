// CPU times of jobs that are to be compared.
#pragma once

#include "studies/store/run_store.hpp"
#include "studies/timing/spread.hpp"

namespace fluxlab::studies {

struct TimedRun {
  Run run;
  Quartiles cpu = {};
  int repeats = 0;  ///< Of the whole run. With 1, the spread is that of its slices.
};

/// Warms up, then runs the jobs in rounds, so that the machine's moods fall on all alike. In each round a
/// short job runs whole, and a long one goes a slice further. Only an interrupted race of the same jobs is
/// carried on: no other time comes from the store.
std::vector<TimedRun> race(const std::vector<Job>& jobs, const RunStore& store);

/// What a short start tells of the whole job.
struct Estimate {
  double seconds;  ///< Of CPU time.
  int threads;
  int ranks;
};
Estimate estimate(const Job& job, Observer& observer);

}  // namespace fluxlab::studies
