// Schemes as plain functions, all behind one struct of each kind, so that many cost one compilation.
#pragma once

#include <fmt/format.h>

#include "solver/kernels/flux_kernel.hpp"
#include "solver/kernels/reconstruction_kernel.hpp"
#include "verification/tests/card_support.hpp"

namespace fluxlab::tests {

template <class Eq>
struct PlainFlux {
  using Formula = std::function<Vector<Eq, double>(const Eq&, const Face<Eq, double>&)>;
  static constexpr bool lane_by_lane = true;
  static inline std::deque<Formula> formulas;
  double number;

  Vector<Eq, double> operator()(const Eq& eq, const Face<Eq, double>& face) const {
    return formulas[static_cast<std::size_t>(number)](eq, face);
  }
};

/// Each call registers a flux. CTest gives each suite its own process, so it reaches no other suite.
template <class Eq>
Scheme flux_of(typename PlainFlux<Eq>::Formula formula, FluxInfo info = {}) {
  const auto number = static_cast<double>(PlainFlux<Eq>::formulas.size());
  PlainFlux<Eq>::formulas.push_back(std::move(formula));
  info.name = fmt::format("plain-{}-{}", Eq::name, number);
  info.parameters = {{"number", number, number, number}};
  add_flux<PlainFlux<Eq>>(registry(), info);
  return Scheme(info.name);
}

/// It takes four jumps, of which the middle two are behind and ahead of the cell. With a radius of 2 the
/// outer ones are zero.
using SlopeFormula = std::function<double(const Vec<double, 4>&)>;

template <int Radius>
struct PlainSlope {
  static constexpr int radius = Radius;
  static constexpr bool lane_by_lane = true;
  static inline std::deque<SlopeFormula> formulas;
  double number;

  double operator()(const Vec<double, 2 * Radius - 2>& jumps) const {
    Vec<double, 4> four = {};
    for (int k = 0; k < 2 * Radius - 2; ++k) four[k + 3 - Radius] = jumps[k];
    return formulas[static_cast<std::size_t>(number)](four);
  }
};

template <int Radius>
Scheme reconstruction_of(SlopeFormula formula, ReconstructionInfo info = {}) {
  const auto number = static_cast<double>(PlainSlope<Radius>::formulas.size());
  PlainSlope<Radius>::formulas.push_back(std::move(formula));
  info.name = fmt::format("slope-{}-{}", Radius, number);
  info.parameter = Parameter{"number", number, number, number};
  add_reconstruction<PlainSlope<Radius>>(registry(), info);
  return Scheme("lcd/" + info.name);
}

}  // namespace fluxlab::tests
