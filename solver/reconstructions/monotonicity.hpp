// Limiters that tell a smooth extremum from a jump by the curvatures around it.
#pragma once

#include "solver/kernels/reconstruction_kernel.hpp"

namespace fluxlab::monotonicity {

/// The argument nearest to zero if all have one sign, else zero.
template <class T, class... Others>
T least(const T& first, const Others&... others) {
  T low = first;
  T high = first;
  ((low = min(low, others), high = max(high, others)), ...);
  return max(low, min(high, 0.0));
}

/// The sum of `factors` times the jumps, held between the bounds of Suresh and Huynh (1997), with α = 4.
template <class T>
T preserved(const Vec<T, 4>& jumps, const std::array<double, 4>& factors) {
  T value = factors[0] * jumps[0];
  for (int k = 1; k < 4; ++k) value = fma(T(factors[k]), jumps[k], value);
  const T upper_limit = 4.0 * jumps[1];
  // The bounds always hold this narrower interval.
  if (all(least(value, jumps[2], upper_limit) == value)) return value;

  const auto curvature = generate<3>([&](int k) { return jumps[k + 1] - jumps[k]; });
  const auto at_face = [](const T& a, const T& b) {
    return least(a, b, fma(T(4.0), a, -b), fma(T(4.0), b, -a));
  };
  const T median = 0.5 * (jumps[2] - at_face(curvature[1], curvature[2]));
  const T large_curvature = fma(T(4.0 / 3), at_face(curvature[0], curvature[1]), 0.5 * jumps[1]);
  const T low = min(max(min(jumps[2], median), min(upper_limit, large_curvature)), 0.0);
  const T high = max(min(max(jumps[2], median), max(upper_limit, large_curvature)), 0.0);
  return min(max(value, low), high);
}

}  // namespace fluxlab::monotonicity
