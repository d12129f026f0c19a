// The part of a run's error that its time steps cause, measured by halving them, and a step short enough for
// that part not to hide the error in space.
#pragma once

#include "verification/measures/norms.hpp"

namespace fluxlab::verification {

/// Above this share of the L1 error, the steps are shortened.
inline constexpr double largest_time_share = 0.05;

struct SteppedSolution {
  Solution solution;
  Progress progress;
};

/// One scheme on one mesh. Each function takes the factor by which the CFL number is multiplied.
struct StepTrial {
  Equation equation;
  Scheme scheme;
  double cfl;
  /// Empty if the run breaks down.
  std::function<std::optional<SteppedSolution>(double factor)> run;
  /// Of the first few of error_variables, or all; empty if they cannot be told. Called after `run`.
  std::function<std::vector<VariableError>(double factor)> errors;
};

struct StepChoice {
  enum class Reason {
    small_error,  ///< The shares are small, or shorter steps would not lower them.
    as_given,     ///< The step was to be kept, or is part of the scheme.
    too_costly,   ///< A step that is short enough would take too long, so the error in space stays hidden.
  };

  double factor = 1;
  std::vector<VariableError> errors = {};
  /// By variable: the L1 norm of the steps' error over that of the whole error. Empty where that is rounding.
  std::vector<std::optional<double>> shares = {};
  Reason reason = Reason::small_error;

  [[nodiscard]] bool has_large_share(std::size_t variable) const {
    return shares[variable].value_or(0) > largest_time_share;
  }
  /// Whether the steps, or the rounding that they add up, leave the error in space unknown.
  [[nodiscard]] bool hides(std::size_t variable) const {
    const bool is_near_rounding = errors[variable].error.l1 < 100 * errors[variable].rounding_level;
    return has_large_share(variable) && (reason == Reason::too_costly || is_near_rounding);
  }
};

/// It has no errors if the run at the factor 1 breaks down. No declared order plays a part.
StepChoice choose_step(const StepTrial& trial, bool may_shorten = true);

}  // namespace fluxlab::verification
