// A statement of the paper, the number that tests it, and the rule that turns the number into a verdict.
#pragma once

#include <cmath>
#include <string>

namespace fluxlab::studies {

struct Interval {
  double low = -HUGE_VAL;
  double high = HUGE_VAL;

  [[nodiscard]] bool contains(double value) const { return value >= low && value <= high; }
};

enum class Verdict { holds, does_not_hold, cannot_be_told };

struct Claim {
  std::string statement;
  std::string measure;
  double value;
  Interval holds;
  Interval not_refuted;   ///< Contains `holds`.
  bool decidable = true;  ///< False if the run does not show the thing that is claimed of.

  /// A claim is about the paper's own runs, so other runs can support it but cannot refute it.
  [[nodiscard]] Verdict verdict(bool as_in_paper) const {
    if (!decidable || !std::isfinite(value)) return Verdict::cannot_be_told;
    if (holds.contains(value)) return Verdict::holds;
    return as_in_paper && !not_refuted.contains(value) ? Verdict::does_not_hold : Verdict::cannot_be_told;
  }
};

/// That a ratio is above 1, or below it, by more than a margin.
inline Claim above_one(std::string statement, std::string measure, double ratio, double margin) {
  return {std::move(statement), std::move(measure), ratio, {.low = 1 + margin}, {.low = 1 - margin}};
}

inline Claim below_one(std::string statement, std::string measure, double ratio, double margin) {
  return {std::move(statement), std::move(measure), ratio, {.high = 1 - margin}, {.high = 1 + margin}};
}

}  // namespace fluxlab::studies
