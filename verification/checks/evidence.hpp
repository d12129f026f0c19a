// The worst of many cases, with the words that let a user repeat it.
#pragma once

#include "verification/checks/check.hpp"
#include "verification/exact/arithmetic.hpp"
#include "verification/measures/random_states.hpp"

namespace fluxlab::verification {

class Worst {
 public:
  /// `describe` is called only for a case that is worse than all before it.
  template <class Describe>
  void include(double value, const Describe& describe) {
    const double gap = worse(0, value);
    if (value_ && gap <= *value_) return;
    value_ = gap;
    witness_ = describe();
  }
  /// Without any case the check does not apply. The note names the worst case, if that misses the limit.
  [[nodiscard]] Measurement against(double limit) const {
    return {.value = value_, .limit = limit, .note = value_.value_or(0) > limit ? witness_ : ""};
  }

 private:
  std::optional<double> value_;
  std::string witness_;
};

/// "euler 2-D (gamma = 1.4)"
std::string label_of(const Equation& equation);
/// "{rho = 1, u = 0.5, p = 1}", with every digit.
std::string state_text(const Equation& equation, const Unknowns& primitive);
/// "u - c", "entropy", "shear" or "u + c", where the wave is one of those; else its number from the slowest.
std::string wave_name(const Equation& equation, int wave);

Unknowns times(const Unknowns& factors, const Unknowns& values);
double dot(const Unknowns& a, const Unknowns& b);
/// The place of the largest magnitude, or of an entry that is not a number.
int largest_place(const Unknowns& values);
/// Infinite if an entry is not a number.
double largest_magnitude(const Unknowns& values);

/// To five digits, which are short to print.
double rounded(double value);
/// As Random::state, but admissible, and rounded.
Unknowns short_state(Random& random, const Equation& equation, double spread, double speed);

/// The schemes and equations that come with fluxlab.
const Registry& built_ins();
bool is_built_in(const Flux& flux);
bool is_built_in(const Reconstruction& reconstruction);
bool is_built_in(const EquationFamily& family);

}  // namespace fluxlab::verification
