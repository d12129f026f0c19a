#include "studies/cost/timing.hpp"

#include <algorithm>
#include <cmath>

namespace fluxlab::studies {
namespace {

constexpr int least_repeats = 5;

detail::Outcome time_only(const Job& job, std::optional<double> share) {
  return execute_unstored(job, share ? std::optional(*share * job.end_time()) : std::nullopt);
}

/// For each job, its times over `rounds` turns.
std::vector<std::vector<double>> take_turns(const std::vector<Job>& jobs, int rounds,
                                            std::optional<double> share) {
  std::vector<std::vector<double>> samples(jobs.size());
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t k = 0; k < jobs.size(); ++k) samples[k].push_back(time_only(jobs[k], share).cpu_seconds);
  }
  return samples;
}

}  // namespace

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

double estimate_seconds(const Job& job) {
  double share = 1e-4;
  while (true) {
    const detail::Outcome start = time_only(job, share);
    if (start.progress.t == 0) return 0;
    if (start.cpu_seconds > 0.03 || share > 0.05 || start.status == detail::Status::failed)
      return start.cpu_seconds * job.end_time() / start.progress.t;
    share *= 10;
  }
}

std::vector<TimedRun> race(const std::vector<Job>& jobs, const RunStore& store) {
  double longest = 1e-6;
  for (const Job& job : jobs) {
    longest = std::max(longest, estimate_seconds(job));  // This is the warm-up too.
    store.forget(job);
  }
  const bool repeated = longest <= longest_repeated_seconds;
  const int slices = repeated ? 1 : static_cast<int>(std::min(40.0, 2 + longest));
  for (int slice = 1; slice < slices; ++slice) {
    for (const Job& job : jobs) static_cast<void>(store.get(job, job.end_time() * slice / slices));
  }
  std::vector<TimedRun> results;
  results.reserve(jobs.size());
  for (const Job& job : jobs) results.push_back({store.get(job)});

  const int repeats = repeated ? static_cast<int>(std::clamp(0.4 / longest, 1.0 * least_repeats, 25.0)) : 1;
  auto samples =
      repeated ? take_turns(jobs, repeats - 1, {}) : take_turns(jobs, least_repeats, 0.2 / longest);
  for (std::size_t k = 0; k < jobs.size(); ++k) {
    const double whole = results[k].run.outcome.cpu_seconds;
    if (repeated) samples[k].push_back(whole);
    const Quartiles spread = Quartiles::of(samples[k]);
    results[k].cpu =
        repeated ? spread
                 : Quartiles{whole, whole * spread.low / spread.median, whole * spread.high / spread.median};
    results[k].repeats = repeats;
  }
  return results;
}

}  // namespace fluxlab::studies
