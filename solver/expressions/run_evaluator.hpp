// A program on a run of points at once, in vector code.
#pragma once

#include <bit>

#include "solver/catalogue/kernel_types.hpp"
#include "solver/expressions/row_program.hpp"

namespace fluxlab::detail {

/// A value at each point of a run, and the same for each component of a state.
struct alignas(64) RunValues : std::array<double, run_length> {};
using RunStates = std::array<RunValues, Unknowns::capacity>;

/// Points at one time. Those after `count` only fill up a vector.
struct RunPoints {
  RunValues x = {};
  RunValues y = {};
  double t = 0;
  int count = 0;
  std::uint64_t wanted = 0;  ///< Bit k is clear if the value at point k does not matter.
  bool is_row = false;       ///< They all have the first y.

  [[nodiscard]] double y_at(int k) const { return y[is_row ? 0 : k]; }
};

/// Calls visit(k) for each bit k that is set.
void each_bit(std::uint64_t bits, const auto& visit) {
  for (; bits != 0; bits &= bits - 1) visit(std::countr_zero(bits));
}

/// One thread's working memory.
class RunEvaluator {
 public:
  explicit RunEvaluator(const RowProgram& program);

  /// Works out the terms that need no state.
  void move_to(const RunPoints& points);
  /// Works out the others, from the primitive variables that have been put in `variables`.
  void take_state();
  /// Each is `run_length` after the one before.
  [[nodiscard]] double* variables() { return values_[Term::first_variable].data(); }
  [[nodiscard]] const RunValues& result(int index) const { return values_[program_.results()[index]]; }

 private:
  void compute(Term::Id id, int count);

  RowProgram program_;
  /// The operations that are the same all along a row, those that need x, and those that need the state.
  std::vector<Term::Id> uniform_, along_row_, of_state_;
  std::vector<Term::Id> spread_;  ///< Those of the first kind that the others, or the results, read.
  std::vector<RunValues> values_;
  int count_ = 0;
};

}  // namespace fluxlab::detail
