// Fluxes for a gas as plain functions, all behind one registered flux, so that many cost one compilation.
#pragma once

#include "verification/tests/plain_schemes.hpp"

namespace fluxlab::tests {

using Four = Vec<double, 4>;

struct Gas {
  double rho, u, v, p, gamma;

  static Gas from_conserved(const Four& U, double gamma) {
    return {U[0], U[1] / U[0], U[2] / U[0], (gamma - 1) * (U[3] - (U[1] * U[1] + U[2] * U[2]) / (2 * U[0])),
            gamma};
  }
  [[nodiscard]] double c() const { return std::sqrt(gamma * p / rho); }
  [[nodiscard]] double energy() const { return p / (gamma - 1) + rho * (u * u + v * v) / 2; }
  [[nodiscard]] double enthalpy() const { return (energy() + p) / rho; }
  [[nodiscard]] Four conserved() const { return {{rho, rho * u, rho * v, energy()}}; }
  [[nodiscard]] Four flux() const { return {{rho * u, rho * u * u + p, rho * u * v, u * (energy() + p)}}; }
};

struct GasFace {
  Gas left, right;
  double step;  ///< Δt/Δx times the number of dimensions.
};

using GasFormula = std::function<Four(const GasFace&)>;

struct PlainGasFlux {
  static constexpr bool lane_by_lane = true;
  static inline std::deque<GasFormula> formulas;
  double number;

  template <int D>
  Vec<double, D + 2> operator()(const Euler<D>& eq, const Face<Euler<D>, double>& face) const {
    const auto gas = [&](const auto& W) { return Gas{W[0], W[1], D == 2 ? W[2] : 0, W[D + 1], eq.gamma}; };
    const Four F = formulas[static_cast<std::size_t>(number)](
        {gas(face.left.primitive), gas(face.right.primitive), D * face.dt_over_dx()});
    return generate<D + 2>([&](int c) { return F[c == D + 1 ? 3 : c]; });
  }
};

/// A flux that promises nothing. CTest gives each suite its own process, so it reaches no other suite.
inline Scheme scheme_of(GasFormula formula) {
  if (PlainGasFlux::formulas.empty())
    add_flux<PlainGasFlux>(registry(), {.name = "plain-gas", .parameters = {{"number", 0, 0, 1e6}}});
  PlainGasFlux::formulas.push_back(std::move(formula));
  return Scheme(fmt::format("plain-gas:{}", PlainGasFlux::formulas.size() - 1));
}

}  // namespace fluxlab::tests
