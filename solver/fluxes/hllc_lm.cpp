#include <numbers>

#include "solver/base/series.hpp"
#include "solver/fluxes/fan.hpp"
#include "solver/fluxes/middle_wave.hpp"

namespace fluxlab::schemes {
namespace {

/// F̄ + (φS⁻(U*⁻ - U⁻) + |S*|(U*⁻ - U*⁺) + φS⁺(U*⁺ - U⁺))/2, which is HLLC where φ = 1.
struct LowMachHllc {
  static constexpr double mach_limit = 0.1;

  /// φ = sin(π/2 · min(1, M/0.1)), with M the larger normal Mach number.
  template <class Eq, class T>
  static T acoustic_share(const Face<Eq, T>& face) {
    const T speed = max(abs(face.left.primitive[1]) * face.right.celerity,
                        abs(face.right.primitive[1]) * face.left.celerity);
    const T limit = mach_limit * (face.left.celerity * face.right.celerity);
    if (!any(speed < limit)) return 1.0;
    const T angle = std::numbers::pi / 2 * min(speed / limit, 1.0);
    return select(speed < limit, angle * detail::factorial_series<1>(-angle * angle), T(1.0));
  }

  /// Toro (2009), (10.38): U* - U = ((S* - u) U + (0, p* - p, 0, p*S* - pu))/(S - S*).
  template <class T, int N>
  static Vec<T, N> jump_to_star(const State<T, N>& state, const MiddleWave<T>& middle, const T& per_gap) {
    const auto& W = state.primitive;
    auto jump = (middle.speed - W[1]) * state.conserved;
    jump[1] += middle.pressure - W[N - 1];
    jump[N - 1] += fnma(W[N - 1], W[1], middle.pressure * middle.speed);
    return per_gap * jump;
  }

  template <int D, class T>
  Vec<T, D + 2> operator()(const Euler<D>& eq, const Face<Euler<D>, T>& face) const {
    const auto [slow, fast] = einfeldt_speeds(eq, face);
    const auto& left = face.left.primitive;
    const auto& right = face.right.primitive;
    const auto middle = middle_wave<T>({left[0] * (left[1] - slow), left[1], left.back()},
                                       {right[0] * (fast - right[1]), right[1], right.back()});
    const auto left_jump = jump_to_star(face.left, middle, -safe_reciprocal(middle.speed - slow));
    const auto right_jump = jump_to_star(face.right, middle, safe_reciprocal(fast - middle.speed));

    const T share = acoustic_share(face);
    const auto left_flux = physical_flux(eq, face.left);
    const auto right_flux = physical_flux(eq, face.right);
    const auto inside = 0.5 * fnma(abs(middle.speed), face.jump() + (right_jump - left_jump),
                                   fma(share, slow * left_jump + fast * right_jump, left_flux + right_flux));
    return select(slow >= T(0.0), left_flux, select(fast <= T(0.0), right_flux, inside));
  }
};

}  // namespace

void hllc_lm(Registry& registry) {
  add_flux<LowMachHllc>(registry, {.name = "hllc-lm",
                                   .description = "HLLC with less acoustic dissipation below Mach 0.1",
                                   .source = "Fleischmann, Adami and Adams (2020), (18)-(25)",
                                   .promises = {.symmetry = true,
                                                .stationary_contact = true,
                                                .stationary_shear = true,
                                                .overshoot = true,
                                                .entropy = true,
                                                .odd_even = true}});
}

}  // namespace fluxlab::schemes
