#include <numbers>

#include "solver/base/series.hpp"
#include "solver/fluxes/fan.hpp"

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
    return select(speed < limit, angle * detail::factorial_series<1, -1>(angle * angle), T(1.0));
  }

  /// Toro (2009), (10.39): U* - U is (S* - u)/(S - S*) times this, for the wave of speed S.
  template <class T, int N>
  static Vec<T, N> towards_star(const State<T, N>& state, const T& wave, const T& contact) {
    const auto& W = state.primitive;
    auto jump = state.conserved;
    jump[1] = W[0] * wave;
    jump[N - 1] = fma(W[0] * (wave - W[1]), contact, jump[N - 1] + W[N - 1]);
    return jump;
  }

  template <int D, class T>
  Vec<T, D + 2> operator()(const Euler<D>& eq, const Face<Euler<D>, T>& face) const {
    const T share = acoustic_share(face);
    const auto [slow, fast] = einfeldt_speeds(eq, face);
    const auto& left = face.left.primitive;
    const auto& right = face.right.primitive;
    const T left_mass = left[0] * (left[1] - slow);
    const T right_mass = right[0] * (fast - right[1]);
    // S* is push/mass. Written in those two, no division waits for another.
    const T mass = left_mass + right_mass;
    const T push = fma(left_mass, left[1], left.back()) - fnma(right_mass, right[1], right.back());
    const T contact = push / mass;
    const T left_size = fma(mass, left[1], -push) * safe_reciprocal(fnma(mass, slow, push));
    const T right_size = fnma(mass, right[1], push) * safe_reciprocal(fma(mass, fast, -push));
    const auto waves = fma(share, slow, abs(contact)) * left_size * towards_star(face.left, slow, contact) +
                       fma(share, fast, -abs(contact)) * right_size * towards_star(face.right, fast, contact);

    const auto left_flux = physical_flux(eq, face.left);
    const auto right_flux = physical_flux(eq, face.right);
    const auto inside = 0.5 * (fnma(abs(contact), face.jump(), left_flux + right_flux) + waves);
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
