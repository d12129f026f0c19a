#include "solver/reconstructions/weno.hpp"

namespace fluxlab::schemes {
namespace {

/// Weights in proportion to d_k (1 + τ²/(β_k + ε)²), with τ = β₀ - β₂.
struct WenoZ {
  static constexpr int radius = 3;

  template <class T>
  T operator()(const Vec<T, 4>& jumps, double per_scale) const {
    const auto beta = weno::smoothness(jumps, per_scale, 1e-12);
    const auto inverse = weno::inverse_squares(beta);
    const T minus_tau_squared = (beta[0] - beta[2]) * (beta[2] - beta[0]);  // Alike for both faces of a cell.
    const T one = inverse[1] * (beta[1] * beta[1]);
    return weno::blend(jumps, generate<3>([&](int k) { return fnma(minus_tau_squared, inverse[k], one); }));
  }
};

}  // namespace

void aweno_z(Registry& registry) {
  add_reconstruction<WenoZ>(registry, {.name = "aweno-z",
                                       .description = "Fifth-order A-WENO with Z weights",
                                       .source = "Jiang, Shu and Zhang (2013); Borges et al. (2008)",
                                       .order = 5,
                                       .point_values = true});
}

}  // namespace fluxlab::schemes
