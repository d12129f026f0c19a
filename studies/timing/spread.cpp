#include "studies/timing/spread.hpp"

#include <algorithm>
#include <cmath>

namespace fluxlab::studies {

Quartiles Quartiles::of(std::vector<double> samples) {
  std::ranges::sort(samples);
  const auto quantile = [&](double share) {
    const double position = share * static_cast<double>(samples.size() - 1);
    const auto below = static_cast<std::size_t>(position);
    return std::lerp(samples[below], samples[std::min(below + 1, samples.size() - 1)],
                     position - static_cast<double>(below));
  };
  return {quantile(0.5), quantile(0.25), quantile(0.75)};
}

bool Quartiles::ties_with(const Quartiles& other) const {
  return (low <= other.high && other.low <= high) ||
         std::abs(median - other.median) <= timing_resolution * std::min(median, other.median);
}

Lap total(const Laps& laps) {
  Lap sum;
  for (const Lap& lap : laps) sum = {sum.seconds + lap.seconds, sum.steps + lap.steps};
  return sum;
}

Quartiles seconds_per_step(const Laps& laps) {
  std::vector<double> samples;
  for (const Lap& lap : laps) {
    if (lap.steps > 0) samples.push_back(lap.seconds / static_cast<double>(lap.steps));
  }
  return samples.empty() ? Quartiles() : Quartiles::of(samples);
}

std::vector<Laps> at_even_pace(std::vector<Laps> jobs) {
  std::vector<Lap> totals(jobs.size());
  std::ranges::transform(jobs, totals.begin(), total);
  for (std::size_t round = 0; round < jobs.front().size(); ++round) {
    double taken = 0;
    double at_mean_pace = 0;
    for (std::size_t k = 0; k < jobs.size(); ++k) {
      const Lap& lap = jobs[k][round];
      if (lap.steps == 0) continue;
      taken += lap.seconds;
      at_mean_pace +=
          totals[k].seconds * static_cast<double>(lap.steps) / static_cast<double>(totals[k].steps);
    }
    for (Laps& laps : jobs) laps[round].seconds *= taken > 0 ? at_mean_pace / taken : 1;
  }
  return jobs;
}

}  // namespace fluxlab::studies
