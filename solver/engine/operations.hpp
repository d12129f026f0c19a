// The operators and functions of problem files.
#pragma once

#include <string>

namespace fluxlab::detail {

/// It ignores the operands that it does not take.
struct Operation {
  double (*on_numbers)(double a, double b, double c);
  void (*on_runs)(const double* a, const double* b, const double* c, double* result, int count);
  bool is_costly;  ///< It calls the mathematical library, one number at a time.
};

/// By its name in problem files.
const Operation& operation_named(const std::string& name);

}  // namespace fluxlab::detail
