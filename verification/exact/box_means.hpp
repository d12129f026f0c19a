// Means over boxes in space and time, each with an estimate of its own error.
#pragma once

#include "solver/engine/variation.hpp"
#include "verification/exact/arithmetic.hpp"

namespace fluxlab::verification {

/// x, y and t. A span may be a single value.
using Box = std::array<detail::Span, 3>;
using Place = std::array<double, 3>;

struct Mean {
  Unknowns value = {};
  double error = 0;  ///< Of the worst component.
  double jump = 0;   ///< The largest that was found.
};

struct Effort {
  double tolerance = 0;
  int least_halvings = 0;  ///< Of each span, so that a thin feature is met.
  int most_halvings = 0;
};

/// By Boole's rule, on pieces that close in on jumps.
Mean mean_over(const Box& box, const std::function<Unknowns(const Place&)>& f, const Effort& effort);

}  // namespace fluxlab::verification
