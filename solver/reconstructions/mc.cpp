#include "solver/kernels/reconstruction_kernel.hpp"

namespace fluxlab::schemes {
namespace {

/// Half of minmod(θΔ₋, (Δ₋ + Δ₊)/2, θΔ₊): the central slope, held between zero and the lesser one-sided one.
struct MonotonisedCentral {
  static constexpr int radius = 2;
  double theta;
  double half_theta = theta / 2;

  template <class T>
  T operator()(const Vec<T, 2>& jumps) const {
    const T a = half_theta * jumps[0];
    const T b = half_theta * jumps[1];
    const T central = fma(T(0.25), jumps[0], 0.25 * jumps[1]);
    return min(max(central, min(max(a, b), 0.0)), max(min(a, b), 0.0));
  }
};

}  // namespace

void mc(Registry& registry) {
  add_reconstruction<MonotonisedCentral>(
      registry, {.name = "mc",
                 .description = "Piecewise linear, monotonised central (generalised minmod)",
                 .source = "van Leer (1977); Chertock et al. (2023), (2.5)",
                 .parameter = Parameter{.name = "theta", .standard = 2, .lowest = 1, .highest = 2},
                 .tvd = true});
}

}  // namespace fluxlab::schemes
