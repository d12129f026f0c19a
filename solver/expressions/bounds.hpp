// Interval arithmetic: what each operation makes of the bounds on its operands.
#pragma once

#include <algorithm>
#include <string_view>

#include "solver/expressions/variation.hpp"

namespace fluxlab::detail {

/// What is known of a term over a region.
struct Bound : Span {
  Variation variation = Variation::none;
  bool has_unknown = false;  ///< Its value is an unknown number plus one within the span.

  [[nodiscard]] bool is_zero() const { return !has_unknown && lower == 0 && upper == 0; }
  [[nodiscard]] bool is_nonzero() const { return !has_unknown && (lower > 0 || upper < 0); }
  [[nodiscard]] bool is_number() const { return !has_unknown && lower == upper; }
  [[nodiscard]] bool crosses(double value) const { return !has_unknown && lower < value && value < upper; }
  [[nodiscard]] double nearest_zero() const { return std::max({lower, -upper, 0.0}); }
  [[nodiscard]] double farthest() const { return std::max(-lower, upper); }
};

inline Bound exactly(double value) { return {{value, value}}; }
inline Bound unknown(Variation variation) { return {{}, variation, true}; }

struct BoundOperands {
  const Bound& a;
  const Bound& b;
  const Bound& c;
  double resolution;  ///< As in Region.
};

using BoundRule = Bound (*)(const BoundOperands&);
BoundRule bound_rule(std::string_view operation);

}  // namespace fluxlab::detail
