// Riemann problems between the conserved states inside and outside a side, sampled on it.
#pragma once

#include "solver/catalogue/equation.hpp"

namespace fluxlab::detail {

class SideRiemann {
 public:
  /// The equation must outlive this.
  SideRiemann(const Equation& equation, int side);

  /// `inside`, with the waves that enter where the flow leaves into `outside`. None enter behind a single
  /// shock or a fan, so a scheme's own flux, which may not be exact for those, sees no jump.
  [[nodiscard]] Unknowns state(const Unknowns& inside, const Unknowns& outside) const;
  /// Godunov's, or HLL's without an exact fan. It holds the products that act on the inside.
  [[nodiscard]] Unknowns flux(const Unknowns& inside, const Unknowns& outside, const Unknowns& fields) const;
  /// The same, given the state on the side.
  [[nodiscard]] Unknowns flux_of(const Unknowns& inside, const Unknowns& on_side,
                                 const Unknowns& fields) const;

 private:
  [[nodiscard]] Unknowns exact(const Unknowns& inside, const Unknowns& outside) const;
  [[nodiscard]] std::optional<Unknowns> behind_shock(const Unknowns& inside, const Unknowns& outside) const;
  [[nodiscard]] Unknowns with_incoming(const Unknowns& inside, const Unknowns& primitive, Unknowns waves,
                                       const Unknowns& speeds) const;

  const Equation& equation_;
  int direction_;
  double outward_;
  Unknowns mirror_;
};

}  // namespace fluxlab::detail
