#include "verification/checks/time_error.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "verification/checks/face_checks.hpp"
#include "verification/checks/face_flux.hpp"
#include "verification/checks/tableau.hpp"

namespace fluxlab::verification {
namespace {

/// Shortened steps aim for this share. Between two meshes it moves an order by 0.03 at most.
constexpr double aimed_time_share = 0.02;
/// Halving the steps halves even a first-order error. Amplified rounding and chaos do not fall so.
constexpr double least_fall = 1.4;
/// A shortened run may take this many cell-steps, which are some seconds, or this many times the first run's.
constexpr double affordable_cell_steps = 4e8;
constexpr double affordable_cost_factor = 32;
constexpr double cells_worth_of_overhead = 100;  ///< No step costs less.
constexpr double least_cfl_number = 1e-6;

struct StepLevel : SteppedSolution {
  double factor;
  /// By variable, the L1 difference from the level before.
  std::vector<double> change = {};
  double refinement = 1;  ///< Its steps over those of the level before.
};

/// Sources, boundary data and a near final time can hold the steps below the CFL number's. That number then
/// falls until it does shorten them.
std::optional<StepLevel> with_shorter_steps(const StepTrial& trial, const StepLevel& before) {
  double factor = before.factor;
  while (factor / 2 * trial.cfl >= least_cfl_number) {
    factor /= 2;
    const auto run = trial.run(factor);
    if (!run) break;
    StepLevel level{*run,
                    factor,
                    {},
                    static_cast<double>(run->progress.steps) / static_cast<double>(before.progress.steps)};
    if (level.refinement < 1.5) continue;
    for (const VariableError& gap : errors(before.solution, level.solution, trial.equation))
      level.change.push_back(gap.error.l1);
    return level;
  }
  return std::nullopt;
}

/// Up to second order, an error in time that falls as fast as the one in space hides nothing, and the scheme
/// runs as printed: MUSCL-Hancock is another scheme at another CFL number. So is any formula that reads Δt.
bool keeps_its_step(const Scheme& scheme, int order_in_time, const Progress& progress) {
  const Trial trial{scheme};
  const bool follows_mesh =
      2 * (progress.steps_bounded_by(StepBound::source) + progress.steps_bounded_by(StepBound::boundary)) <=
      progress.steps;
  const bool is_low_order = scheme.flux().reach.across <= 1 &&
                            face_order(trial).value.value_or(0) < std::min(order_in_time, 2) + 0.5;
  return (is_low_order && follows_mesh) || (order_in_time == 1 && scheme.reconstruction().sees_step) ||
         reads_step(trial);
}

/// `time_error` gives the L1 norm of the steps' error in a variable.
StepChoice choice_at(double factor, const std::vector<VariableError>& errors,
                     const std::function<double(std::size_t)>& time_error) {
  StepChoice choice{factor, errors, std::vector<std::optional<double>>(errors.size())};
  for (std::size_t v = 0; v < errors.size(); ++v) {
    if (errors[v].error.l1 > errors[v].rounding_level) choice.shares[v] = time_error(v) / errors[v].error.l1;
  }
  return choice;
}

/// Those of the variables whose share is above the limit by more than rounding could make it.
std::vector<std::size_t> above(double limit, const StepChoice& choice, std::vector<std::size_t> variables) {
  std::erase_if(variables, [&](std::size_t v) {
    const double share = choice.shares[v].value_or(0);
    return share <= limit || share * choice.errors[v].error.l1 <= choice.errors[v].rounding_level / 10;
  });
  return variables;
}

/// Goes on halving the steps, from the `level` after the first, for as long as that helps these variables.
StepChoice shortened(const StepTrial& trial, StepChoice choice, StepLevel level, int order,
                     std::vector<std::size_t> variables) {
  const auto cells = std::max(static_cast<double>(level.solution.mesh.cell_count()), cells_worth_of_overhead);
  const double most_steps =
      std::max(affordable_cell_steps / cells,
               affordable_cost_factor * static_cast<double>(level.progress.steps) / level.refinement);
  while (const auto next = with_shorter_steps(trial, level)) {
    const auto fall = [&](std::size_t v) { return level.change[v] / next->change[v]; };
    std::erase_if(variables, [&](std::size_t v) { return !(fall(v) > least_fall); });
    const auto errors = variables.empty() ? std::vector<VariableError>() : trial.errors(next->factor);
    if (errors.empty()) return choice;
    // What is left is the sum of all further changes. They fall no faster than the stages' order allows.
    choice = choice_at(next->factor, errors, [&](std::size_t v) {
      return fall(v) > least_fall
                 ? next->change[v] / (std::min(fall(v), std::pow(next->refinement, order)) - 1)
                 : next->change[v];
    });
    variables = above(aimed_time_share, choice, variables);
    if (variables.empty()) return choice;
    const auto steps_needed = [&](std::size_t v) {
      const double excess = choice.shares[v].value_or(0) / largest_time_share;
      return static_cast<double>(next->progress.steps) * std::max(2.0, std::pow(excess, 1.0 / order));
    };
    if (steps_needed(std::ranges::max(variables, {}, steps_needed)) > most_steps) break;
    level = *next;
  }
  choice.reason = StepChoice::Reason::too_costly;
  return choice;
}

}  // namespace

StepChoice choose_step(const StepTrial& trial, bool may_shorten) {
  const auto first = trial.run(1);
  if (!first) return {};
  const std::vector<VariableError> errors = trial.errors(1);
  const auto is_rounding = [](const VariableError& found) { return found.error.l1 <= found.rounding_level; };
  const auto second = first->progress.steps == 0 || std::ranges::all_of(errors, is_rounding)
                          ? std::nullopt
                          : with_shorter_steps(trial, {*first, 1});
  if (!second) return {1, errors, std::vector<std::optional<double>>(errors.size())};

  const int order = std::max(1, order_of_stages(trial.scheme.integrator()));
  StepChoice choice = choice_at(1, errors, [&](std::size_t v) {
    return second->change[v] / (1 - std::pow(second->refinement, -order));
  });
  std::vector<std::size_t> variables(errors.size());
  std::iota(variables.begin(), variables.end(), 0);
  variables = above(largest_time_share, choice, variables);
  if (variables.empty()) return choice;
  if (may_shorten && !keeps_its_step(trial.scheme, order, first->progress))
    return shortened(trial, choice, *second, order, variables);
  choice.reason = StepChoice::Reason::as_given;
  return choice;
}

}  // namespace fluxlab::verification
