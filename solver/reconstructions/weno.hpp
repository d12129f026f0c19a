// Fifth-order WENO interpolation of point values (a, b, c, d, e) at the face between c and d,
// written in the jumps (b - a, c - b, d - c, e - d).
#pragma once

#include "solver/kernels/reconstruction_kernel.hpp"

namespace fluxlab::weno {

/// The smoothness indicators β of Jiang and Shu (1996) of the jumps over their scale, plus ε.
template <class T>
Vec<T, 3> smoothness(const Vec<T, 4>& unscaled, double per_scale, double epsilon) {
  const auto jumps = per_scale * unscaled;
  const auto indicator = [&](const T& curvature, const T& slope) {
    return fma(13.0 / 12 * curvature, curvature, fma(slope, slope, T(epsilon)));
  };
  const auto curvature = generate<3>([&](int k) { return jumps[k + 1] - jumps[k]; });
  return {{indicator(curvature[0], fma(T(0.5), curvature[0], jumps[1])),
           indicator(curvature[1], fma(T(0.5), curvature[1], jumps[1])),
           indicator(curvature[2], fnma(T(0.5), curvature[2], jumps[2]))}};
}

/// 1/β² for each stencil, times the product of all three β², which spares three divisions.
template <class T>
Vec<T, 3> inverse_squares(const Vec<T, 3>& beta) {
  const auto square = generate<3>([&](int k) { return beta[k] * beta[k]; });
  return {{square[1] * square[2], square[0] * square[2], square[0] * square[1]}};
}

/// The candidates (3a - 10b + 15c)/8, (-b + 6c + 3d)/8 and (3c + 6d - e)/8, less c, blended with weights in
/// proportion to (1, 10, 5) · emphasis.
template <class T>
T blend(const Vec<T, 4>& jumps, const Vec<T, 3>& emphasis) {
  const T behind = fnma(T(3.0 / 8), jumps[0], 7.0 / 8 * jumps[1]);
  const T middle = fma(T(10.0 / 8), jumps[1], 30.0 / 8 * jumps[2]);
  const T ahead = fnma(T(5.0 / 8), jumps[3], 25.0 / 8 * jumps[2]);
  return fma(emphasis[0], behind, fma(emphasis[1], middle, emphasis[2] * ahead)) /
         fma(T(10.0), emphasis[1], fma(T(5.0), emphasis[2], emphasis[0]));
}

}  // namespace fluxlab::weno
