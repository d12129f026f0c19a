// The operators and functions of problem files.
#pragma once

#include <string>
#include <vector>

#include "solver/expressions/bounds.hpp"

namespace fluxlab::detail {

/// It ignores the operands that it does not take.
struct Operation {
  std::string_view name;
  int operands;
  double (*on_numbers)(double a, double b, double c);
  /// On `count` values, and on more up to a whole number of vectors. Functions such as sin may differ from
  /// `on_numbers`, which is the C library's, in their last digits. No value depends on its neighbours.
  void (*on_runs)(const double* a, const double* b, const double* c, double* result, int count);
  /// The derivatives by its first two operands, as expressions in those (a and b) and in its value (f). An
  /// empty one is zero.
  std::array<std::string_view, 2> slopes;
  BoundRule bound = bound_rule(name);
};

/// By its name in problem files. "?" is the choice, and "^2" the square.
const Operation& operation_named(std::string_view name);
const std::vector<std::string>& function_names();

}  // namespace fluxlab::detail
