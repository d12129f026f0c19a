#include "solver/fluxes/middle_wave.hpp"

namespace fluxlab::schemes {
namespace {

/// Ranocha's entropy-conservative flux, less R |Λ| T Rᵀ [w]/2, where w are the entropy variables.
struct EntropyStable {
  /// (ln b - ln a)/(b - a), by the series of Ismail and Roe (2009) where the two are close.
  template <class T>
  static T per_log_mean(const T& a, const T& b) {
    const T per_sum = 1.0 / (a + b);
    const T gap = abs(b - a) * per_sum;
    T series = 0.0;
#pragma GCC unroll 8
    for (int k = 7; k >= 0; --k) series = fma(series, gap * gap, T(2.0 / (2 * k + 1)));
    const auto close = gap < T(0.1);
    if (all(close)) return series * per_sum;
    return select(close, series * per_sum, log(max(a, b) / min(a, b)) * safe_reciprocal(abs(b - a)));
  }

  template <int D, class T>
  Vec<T, D + 2> operator()(const Euler<D>& eq, const Face<Euler<D>, T>& face) const {
    constexpr int last = Euler<D>::last;
    const auto& left = face.left.primitive;
    const auto& right = face.right.primitive;
    const auto W = mean(left, right);
    const T u = W[1];
    const T left_beta = left[0] / left[last];
    const T right_beta = right[0] / right[last];
    const T beta = 0.5 * (left_beta + right_beta);
    const T volume = per_log_mean(left[0], right[0]);
    const T rho = 1.0 / volume;
    const T temperature = per_log_mean(left_beta, right_beta);
    const T c = sqrt(eq.gamma * volume * W[0] / beta);
    const T kinetic = 0.5 * velocity_product(left, right);

    // With β = ρ/p, Rᵀ [w] is [ln p] ∓ c β̄ [u] in sound, [ln ρ] + [ln β]/(γ - 1) in entropy, and β̄ [v] in
    // shear.
    const T log_rho_jump = (right[0] - left[0]) * volume;
    const T log_beta_jump = (right_beta - left_beta) * temperature;
    const T log_p_jump = log_rho_jump - log_beta_jump;
    const T push = c * beta * (right[1] - left[1]);
    const T weight = 0.25 / eq.gamma * rho;
    const T slow = abs(u - c) * (log_p_jump - push);
    const T fast = abs(u + c) * (log_p_jump + push);
    const T even = weight * (fast + slow);
    const T odd = weight * c * (fast - slow);
    const T entropy = 2.0 * weight * abs(u) * fma(T(eq.gamma_minus_1), log_rho_jump, log_beta_jump);

    Vec<T, D + 2> flux;
    flux[0] = rho * u - (even + entropy);
    flux[1] = fma(flux[0], u, W[last] - odd);
    const T heat = eq.heat_capacity * temperature * fnma(T(eq.gamma), even, rho * u);
    const T work = fnma(u, odd, 0.5 * (left[last] * right[1] + right[last] * left[1]));
    flux[last] = fma(flux[0], kinetic, heat + work);
    if constexpr (Euler<D>::has_shear) {
      const T shear = 0.5 * abs(u) * W[0] * (right[2] - left[2]);
      flux[2] = flux[0] * W[2] - shear;
      flux[last] = fnma(shear, W[2], flux[last]);
    }
    return flux;
  }
};

}  // namespace

void entropy_stable(Registry& registry) {
  add_flux<EntropyStable>(registry, {.name = "entropy-stable",
                                     .description = "Entropy-conservative, with matrix dissipation",
                                     .source = "Ranocha (2018); Winters, Derigs, Gassner and Walch (2017)",
                                     .promises = {.symmetry = true,
                                                  .stationary_contact = true,
                                                  .stationary_shear = true,
                                                  .overshoot = true,
                                                  .entropy = true}});
}

}  // namespace fluxlab::schemes
