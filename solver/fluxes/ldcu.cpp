#include "solver/fluxes/fan.hpp"

namespace fluxlab::schemes {
namespace {

/// F_CU + α (q, u* q, q_n, q_E): anti-diffusion that acts across the contact alone.
struct LowDissipation {
  template <int D, class T>
  Vec<T, D + 2> operator()(const Euler<D>& eq, const Face<Euler<D>, T>& face) const {
    constexpr int energy = Euler<D>::last;
    const auto fan = local_fan(eq, face);
    const auto star = fan_average(eq, face, fan);
    const T u = star[1] / star[0];
    const T minus = fan.slowest - u;
    const T plus = fan.fastest - u;
    const auto across_contact = [&](int c) {
      return minmod(minus * (face.left.conserved[c] - star[c]), plus * (face.right.conserved[c] - star[c]));
    };

    Vec<T, D + 2> q;
    q[0] = across_contact(0);
    q[1] = u * q[0];
    q[energy] = 0.5 * u * q[1];
    if constexpr (Euler<D>::has_shear) {
      q[2] = across_contact(2);
      // 2 s K(s), where K(s) = (n* + q_n/s)²/(2 (ρ* + q/s)) is the shear's kinetic energy beside the contact.
      const auto scaled_kinetic = [&](const T& s) {
        const T momentum = fma(s, star[2], q[2]);
        return momentum * momentum / fma(s, star[0], q[0]);
      };
      q[energy] =
          fma(0.5 * fan.per_width(), plus * scaled_kinetic(minus) - minus * scaled_kinetic(plus), q[energy]);
    }
    const auto leftward = u < T(0.0);
    const T alpha = select(leftward, fan.fastest, fan.slowest) / select(leftward, plus, minus);
    return fma(alpha, q, hll_flux(eq, face, fan, face.jump()));
  }
};

}  // namespace

void ldcu(Registry& registry) {
  add_flux<LowDissipation>(registry, {.name = "ldcu",
                                      .description = "Low-dissipation central-upwind",
                                      .source = "Chu, Kurganov and Xin, arXiv:2405.07620",
                                      .promises = {.symmetry = true,
                                                   .stationary_contact = true,
                                                   .stationary_shear = true,
                                                   .overshoot = true,
                                                   .entropy = true}});
}

}  // namespace fluxlab::schemes
