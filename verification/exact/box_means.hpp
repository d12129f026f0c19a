// Means over boxes in space and time, each with an estimate of its own error.
#pragma once

#include "solver/catalogue/equation.hpp"
#include "solver/expressions/variation.hpp"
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

/// The integral of a term such as C(U) dU, from its values between neighbouring states. A jump counts in
/// full.
struct PathIntegral {
  std::function<LocalState(const Place&)> state;
  std::function<Unknowns(const LocalState&, const LocalState&)> between;
  Effort effort;
  /// Whether a jump that adds nothing can be several waves that do, as in the first instants of a tube.
  bool jumps_may_hide_terms = false;
};

/// The integral across the box along one axis, by Romberg's rule, and its mean over the other axes.
Mean mean_over(const Box& box, int axis, const PathIntegral& integral, const Effort& effort);

}  // namespace fluxlab::verification
