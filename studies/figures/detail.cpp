#include "studies/figures/detail.hpp"

#include <algorithm>

namespace fluxlab::report {
namespace {

constexpr int samples = 2000;

double value_at(const Curve& curve, double x) {
  const auto after = std::ranges::lower_bound(curve.x, x) - curve.x.begin();
  if (after == 0 || after == std::ssize(curve.x)) return after == 0 ? curve.y.front() : curve.y.back();
  return std::lerp(curve.y[after - 1], curve.y[after],
                   (x - curve.x[after - 1]) / (curve.x[after] - curve.x[after - 1]));
}

double gap_of(const Extent& values) { return std::max(0.0, values.high - values.low); }

/// The curves' values at evenly spaced points of the range.
std::vector<Extent> spreads_over(const std::vector<Curve>& curves, Interval range) {
  std::vector<Extent> spreads(samples);
  for (int k = 0; k < samples; ++k) {
    for (const Curve& curve : curves) {
      if (!curve.x.empty())
        spreads[k].add(value_at(curve, std::lerp(range.first, range.second, (k + 0.5) / samples)));
    }
  }
  return spreads;
}

}  // namespace

std::optional<Interval> where_curves_differ(const std::vector<Curve>& curves, Interval range) {
  constexpr int window = samples / 8;
  const auto at = [&](double sample) { return std::lerp(range.first, range.second, sample / samples); };
  const std::vector<Extent> spreads = spreads_over(curves, range);
  double most = 0;
  int best = 0;
  for (int start = 0; start + window <= samples; ++start) {
    double sum = 0;  // Weighted towards the middle, so that a feature comes to stand there.
    for (int k = 0; k < window; ++k) sum += gap_of(spreads[start + k]) * (k + 1) * (window - k);
    if (sum > most) std::tie(most, best) = std::pair(sum, start);
  }
  return most > 0 ? std::optional<Interval>({at(best), at(best + window)}) : std::nullopt;
}

std::optional<Interval> heights_that_differ(const std::vector<Curve>& curves, Interval window) {
  Extent all;
  for (const Curve& curve : curves) {
    for (const double y : curve.y) all.add(y);
  }
  const std::vector<Extent> spreads = spreads_over(curves, window);
  Extent inside;
  for (const Extent& values : spreads)
    inside = {std::min(inside.low, values.low), std::max(inside.high, values.high)};
  const double height = gap_of(all) / 2;
  if (gap_of(inside) <= 1.2 * height) return std::nullopt;
  const auto difference_within = [&](double low, double high) {
    double sum = 0;
    for (const Extent& values : spreads)
      sum += gap_of({std::max(values.low, low), std::min(values.high, high)});
    return sum;
  };
  double most = 0.75 * difference_within(inside.low, inside.high);
  std::optional<Interval> best;
  constexpr int tries = 40;
  for (int k = 0; k <= tries; ++k) {
    const double low = std::lerp(inside.low, inside.high - height, 1.0 * k / tries);
    if (const double held = difference_within(low, low + height); held > most) {
      most = held;
      best = Extent{low, low + height}.padded(0.05);
    }
  }
  return best;
}

}  // namespace fluxlab::report
