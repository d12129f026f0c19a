#include "solver/reconstructions/monotonicity.hpp"

namespace fluxlab::schemes {
namespace {

/// The edge value of the limited parabola. There is no flattening, steepening or characteristic tracing.
struct Ppm {
  static constexpr int radius = 3;
  /// How far a parabola's curvature may pass that of the cells around it.
  static constexpr double allowance = 1.25;

  /// The fourth-order value at the face that `own` crosses, less the mean of its two cells.
  template <class T>
  static T bulge(const T& before, const T& own, const T& after) {
    const T unlimited = 1.0 / 12 * (before - after);
    const auto outside = abs(unlimited) > 0.5 * abs(own);
    if (!any(outside)) return unlimited;
    return select(
        outside,
        monotonicity::least(unlimited, allowance / 6 * (before - own), allowance / 6 * (own - after)),
        unlimited);
  }

  template <class T>
  T operator()(const Vec<T, 4>& jumps, double per_scale) const {
    const T behind = fma(T(0.5), jumps[1], -bulge(jumps[0], jumps[1], jumps[2]));
    const T ahead = fma(T(0.5), jumps[2], bulge(jumps[1], jumps[2], jumps[3]));
    const T monotone = minmod(ahead, 2.0 * behind);
    const auto extremum = min(behind * ahead, jumps[1] * jumps[2]) <= T(0.0);
    if (!any(extremum)) return monotone;

    const T curvature = 6.0 * (ahead - behind);
    const auto around = generate<3>([&](int k) { return allowance * (jumps[k + 1] - jumps[k]); });
    const T limited = monotonicity::least(curvature, around[0], around[1], around[2]);
    const auto above_rounding = abs(curvature) * per_scale > T(1e-12);
    const T kept = select(above_rounding, abs(limited) * safe_reciprocal(abs(curvature)), T(0.0));
    return select(extremum, kept * ahead, monotone);
  }
};

}  // namespace

void ppm(Registry& registry) {
  add_reconstruction<Ppm>(registry,
                          {.name = "ppm",
                           .description = "Piecewise parabolic, with a limiter that keeps smooth extrema",
                           .source = "Colella and Woodward (1984); Colella and Sekora (2008), as in Athena++",
                           .order = 4});
}

}  // namespace fluxlab::schemes
