// A source may switch on the state, as cooling does at a floor and dry friction does at rest.
#pragma once

#include <optional>

#include "solver/catalogue/equation.hpp"

namespace fluxlab::detail {

/// Of a variable's size: the error that a stage may make by taking the source as linear in the state.
inline constexpr double source_error_allowed = 3e-4;

struct Crossing {
  int halvings = 0;                        ///< Of the step, so that it follows a source which bends sharply.
  std::optional<Unknowns> mean_rate = {};  ///< Before and after the switches, if the cell meets any.
};

using RateOfState = std::function<Unknowns(const Unknowns& conserved)>;

/// Follows a cell along a forward Euler step of the source alone, which starts at `rate`.
Crossing follow_source(const RateOfState& source, const Unknowns& cell, const Unknowns& rate, double dt,
                       const Equation& equation, const Scales& scales);

}  // namespace fluxlab::detail
