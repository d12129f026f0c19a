// The state on a side of the domain that has some given values, and differs from the state inside by incoming
// waves only. It is the solution of a Riemann problem of which one half is known, sampled on the side.
#pragma once

#include <optional>

#include "solver/setup/progress.hpp"
#include "solver/setup/setup.hpp"

namespace fluxlab::detail {

/// Each unknown times its sign.
inline Unknowns mirrored(Unknowns state, const Unknowns& signs) {
  std::ranges::transform(state, signs, state.begin(), std::multiplies());
  return state;
}

double largest_in(const Unknowns& values);
/// The largest change of an unknown over its scale.
double relative_size(const Unknowns& change, const Unknowns& scales);

struct SideState {
  Unknowns conserved;
  std::optional<SideEvent> event = {};
};

class IncomingWaves {
 public:
  /// `values` are those of `given`, in its order. The equation must have eigenvectors, and outlive this.
  IncomingWaves(const Equation& equation, int side, const std::vector<BoundaryCondition::Given>& given,
                const Unknowns& values);

  [[nodiscard]] SideState state_beside(const Unknowns& inside) const;

  /// A slope of the primitive variables at a conserved state, without the waves that enter and carry no given
  /// value. Nothing holds those, so their slopes would carry them off without end.
  [[nodiscard]] Unknowns without_loose_waves(const Unknowns& state, Unknowns slope) const;

 private:
  struct Datum : BoundaryCondition::Given {
    double value = 0;
  };
  struct Split;

  [[nodiscard]] Unknowns inward_speeds(const Unknowns& state) const;
  [[nodiscard]] Unknowns scales_at(const Unknowns& state, const Unknowns& least = {}) const;
  [[nodiscard]] Unknowns eigenvector(const Unknowns& primitive, int wave, const Unknowns& scales) const;
  [[nodiscard]] Unknowns values_at(const Unknowns& state) const;
  [[nodiscard]] Unknowns shortfall_at(const Unknowns& state) const;
  [[nodiscard]] Split split_at(const Unknowns& state, const Unknowns& scales) const;
  [[nodiscard]] double steepening(const Unknowns& state, int wave) const;
  [[nodiscard]] double safe_share(const Unknowns& state, const Unknowns& change) const;
  [[nodiscard]] Unknowns change_along(const Unknowns& state, int wave, double amount,
                                      const Unknowns& scales) const;

  [[nodiscard]] SideState wave_by_wave(Unknowns state) const;
  [[nodiscard]] std::optional<SideEvent> send_in(Unknowns& state, int wave, const Unknowns& scales) const;
  [[nodiscard]] std::optional<SideEvent> follow(Unknowns& state, int wave, const Unknowns& scales) const;
  [[nodiscard]] std::optional<Unknowns> behind_standing_shock(const Unknowns& ahead, int wave) const;
  [[nodiscard]] std::optional<int> loose_sound(const Unknowns& state, const Split& split) const;
  [[nodiscard]] std::optional<Unknowns> made_critical(Unknowns state, int wave) const;

  const Equation& equation_;
  int direction_;
  double inward_;
  int count_ = 0;
  std::array<Datum, Unknowns::capacity> data_ = {};
  bool has_primitive_data_ = false;
};

/// The conserved state that a condition with these values makes of the conserved state `inside`.
Unknowns completed_state(const Equation& equation, int side, const BoundaryCondition& condition,
                         const Unknowns& inside, const Unknowns& values);

}  // namespace fluxlab::detail
