// CPU times of jobs that are to be compared.
#pragma once

#include "studies/run_store.hpp"

namespace fluxlab::studies {

inline constexpr double longest_repeated_seconds = 2;

/// The median of repeated timings, and their lower and upper quartiles.
struct Quartiles {
  double median = 0;
  double low = 0;
  double high = 0;

  static Quartiles of(std::vector<double> samples);
  /// Whether the spreads cover the difference.
  [[nodiscard]] bool ties_with(const Quartiles& other) const {
    return low <= other.high && other.low <= high;
  }
};

struct TimedRun {
  Run run;
  Quartiles cpu = {};
  int repeats = 0;  ///< Of the whole run. With 1, the spread is that of repeated short starts.
};

/// Warms up, then runs the jobs in turn, so that the machine's moods fall on all alike: short runs many times
/// over, and long ones once, a slice at a time. No time comes from the store.
std::vector<TimedRun> race(const std::vector<Job>& jobs, const RunStore& store);

/// The CPU seconds of the whole job, from a short start.
double estimate_seconds(const Job& job);

}  // namespace fluxlab::studies
