// The errors of another code's file, measured where its own values stand.
#pragma once

#include "studies/truth/truth.hpp"

namespace fluxlab::studies {

using Errors = std::vector<verification::VariableError>;

/// The truth on one file's grid.
class Yardstick {
 public:
  Yardstick(const Truth& truth, const Problem& problem, double t, const verification::Grid& grid,
            Sampling sampling);

  [[nodiscard]] Errors errors(const Solution& solution) const;
  [[nodiscard]] Unknowns totals(const Solution& solution) const;
  [[nodiscard]] const Solution& truth() const { return truth_; }
  /// Errors that the file's few digits could cause say nothing of its scheme.
  void allow_for_digits(Errors& found, const SolutionFile& file) const;

 private:
  Equation equation_;
  verification::Grid grid_;
  Solution truth_;
};

}  // namespace fluxlab::studies
