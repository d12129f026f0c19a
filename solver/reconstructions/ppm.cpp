#include "solver/kernels/reconstruction_kernel.hpp"

namespace fluxlab::schemes {
namespace {

/// The edge value of the limited parabola. There is no flattening, steepening or characteristic tracing.
struct Ppm {
  static constexpr int radius = 3;
  /// How far a parabola's curvature may pass that of the cells around it.
  static constexpr double allowance = 1.25;

  template <class T>
  T operator()(const Vec<T, 4>& jumps, double per_scale) const {
    if (all(jumps[2] == T(0.0)) && all(jumps[1] == T(0.0))) return 0.0;
    const auto around = generate<3>([&](int k) { return jumps[k + 1] - jumps[k]; });
    // At the cell's back and front: the fourth-order value less the mean of the face's two cells, and the
    // lesser of their curvatures.
    auto bulge = generate<2>([&](int k) { return 1.0 / 12 * (jumps[k] - jumps[k + 2]); });
    const auto outside = [&](int k) { return abs(bulge[k]) > 0.5 * abs(jumps[k + 1]); };
    const auto behind = [&] { return fma(T(0.5), jumps[1], -bulge[0]); };
    const auto ahead = [&] { return fma(T(0.5), jumps[2], bulge[1]); };
    const auto extremum = [&] { return min(behind() * ahead(), jumps[1] * jumps[2]) <= T(0.0); };
    if (!any(outside(0) || outside(1) || extremum())) return minmod(ahead(), 2.0 * behind());

    const auto allowed = generate<2>([&](int k) { return allowance / 6 * minmod(around[k], around[k + 1]); });
    bulge = generate<2>([&](int k) { return select(outside(k), minmod(bulge[k], -allowed[k]), bulge[k]); });
    const T curvature = ahead() - behind();  // Over 6, as `allowed` is.
    const T limited = minmod(curvature, minmod(allowed[0], allowed[1]));
    const auto above_rounding = abs(curvature) * per_scale > T(1e-12 / 6);
    const T kept = select(above_rounding, abs(limited) * safe_reciprocal(abs(curvature)), T(0.0));
    return select(extremum(), kept * ahead(), minmod(ahead(), 2.0 * behind()));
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
