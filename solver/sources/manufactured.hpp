// The source that makes a given smooth flow a solution.
#pragma once

#include "solver/expressions/run_evaluator.hpp"
#include "solver/setup/setup.hpp"

namespace fluxlab::detail {

/// The values of a function and its derivatives by x, y and t. Those of expressions are exact. Differences
/// stand in for a C++ function, and wherever the chain rule gives no number, as for sqrt(x^2)^2 at 0.
class Derivatives {
 public:
  /// `steps` are those of the differences. The function must outlive this.
  Derivatives(const StateFunction& function, const std::vector<Variable::Role>& roles, int dimensions,
              std::array<double, 3> steps);

  /// The function throws where its values are not allowed.
  std::array<const double*, 4> at(const RunPoints& points);

 private:
  /// Returns the points at which that gave a number for each, and a positive one where the role demands it.
  std::uint64_t by_chain_rule(RunEvaluator& evaluator, const RunPoints& points);
  void by_differences(const RunPoints& points, int k);

  const StateFunction& function_;
  std::vector<Variable::Role> roles_;
  int dimensions_;
  std::array<double, 3> steps_;
  std::optional<RunEvaluator> evaluator_;
  std::array<RunStates, 4> found_ = {};
};

/// One thread's. The setup must outlive this.
class ManufacturedSource {
 public:
  ManufacturedSource(const Setup& setup, const Mesh& mesh, const Scales& scales);

  /// Gives the flow's conserved variables too. A problem's own `source` is left out of the rates.
  void find(const RunPoints& points, RunStates& rates, RunStates& conserved);

 private:
  const Setup& setup_;
  std::array<double, 3> steps_;
  Derivatives flow_;
  std::optional<Derivatives> fields_;
  std::array<RunStates, 2> standard_fields_ = {};  ///< Their values, and their slopes, which are zero.
};

}  // namespace fluxlab::detail
