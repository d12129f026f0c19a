// From repeated timings to a time and its spread.
#pragma once

#include <cstdint>
#include <vector>

namespace fluxlab::studies {

/// Schemes of equal cost differ by up to this share in every round, so no repeat reveals it as noise.
inline constexpr double timing_resolution = 0.02;

/// The median of repeated timings, and their lower and upper quartiles.
struct Quartiles {
  double median = 0;
  double low = 0;
  double high = 0;

  static Quartiles of(std::vector<double> samples);
  [[nodiscard]] Quartiles times(double factor) const {
    return {median * factor, low * factor, high * factor};
  }
  /// Whether the spreads cover the difference, or it is below the resolution.
  [[nodiscard]] bool ties_with(const Quartiles& other) const;
};

/// One job's turn in one round: a whole run, or a slice of one.
struct Lap {
  double seconds = 0;
  std::int64_t steps = 0;
};

/// One for each round.
using Laps = std::vector<Lap>;

Lap total(const Laps& laps);

/// Zero if no step was taken.
Quartiles seconds_per_step(const Laps& laps);

/// Scales each round to the machine's mean pace. Ratios within a round stay as they are, so a slow spell that
/// falls on all jobs alike no longer hides the differences between them.
std::vector<Laps> at_even_pace(std::vector<Laps> jobs);

}  // namespace fluxlab::studies
