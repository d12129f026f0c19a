// Why a run stopped, in words: the cell, the cause, and something to try.
#pragma once

#include "solver/guards/positivity.hpp"
#include "solver/parallel/team.hpp"
#include "solver/stepping/simulation.hpp"

namespace fluxlab::detail {

/// "cell 12 (x = 0.3) has rho = 1, u = 0, p = -1"
std::string describe(const Fault& fault, const Equation& equation, const Mesh& mesh);

/// Where a run stood at the start of the step that it could not take.
struct LastGoodState {
  const Setup& setup;
  const Settings& settings;
  const Progress& progress;
  const Field& solution;
  Team& team;
  std::optional<Fault> last_fault;  ///< The latest for which a step was halved.
};

/// For a fault that the positivity guard could not cure, or was not asked to.
std::string explain_fault(const Fault& fault, const LastGoodState& run);

/// The bound, the cell and the steps that are left. All ranks call this together.
std::string explain_short_step(double dt, StepBound bound, const LastGoodState& run);

std::string describe(Misuse misuse, const Scheme& scheme, const Equation& equation);

}  // namespace fluxlab::detail
