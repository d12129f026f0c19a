#include "solver/fluxes/middle_wave.hpp"

namespace fluxlab::schemes {
namespace {

/// u* (ρ, ρu, ρv, ρ|u|²/2) from upwind of u*, plus (0, p*, 0, γu*p*/(γ - 1)), with u* and p* from the
/// linearised Riemann problem of the pressure system.
struct ToroVazquez {
  template <int D, class T>
  Vec<T, D + 2> operator()(const Euler<D>& eq, const Face<Euler<D>, T>& face) const {
    constexpr int last = Euler<D>::last;
    const auto swept = [](const State<T, D + 2>& state, double outward) -> SweptGas<T> {
      const auto& W = state.primitive;
      const T half_u = 0.5 * outward * W[1];
      return {W[0] * (sqrt(fma(half_u, half_u, state.celerity * state.celerity)) + half_u), W[1], W[last]};
    };
    const auto [u, p] = middle_wave(swept(face.left, -1), swept(face.right, 1));

    const auto rightward = u >= T(0.0);
    const auto U = select(rightward, face.left.conserved, face.right.conserved);
    const T kinetic = 0.5 * velocity_product(U, select(rightward, face.left.primitive, face.right.primitive));
    auto flux = u * U;
    flux[1] += p;
    flux[last] = u * fma(eq.gamma * eq.heat_capacity, p, kinetic);
    return flux;
  }
};

}  // namespace

void tv(Registry& registry) {
  add_flux<ToroVazquez>(registry, {.name = "tv",
                                   .description = "Toro-Vázquez splitting into advection and pressure",
                                   .source = "Toro and Vázquez-Cendón (2012)",
                                   .promises = {.symmetry = true,
                                                .stationary_contact = true,
                                                .stationary_shear = true,
                                                .overshoot = true,
                                                .entropy = true}});
}

}  // namespace fluxlab::schemes
