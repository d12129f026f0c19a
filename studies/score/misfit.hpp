// How far one reading of a file lies from the truth, in two numbers that readings can be compared by.
#pragma once

#include "studies/score/file_errors.hpp"
#include "verification/measures/conserved_totals.hpp"

namespace fluxlab::studies {

/// What a file is judged against.
struct Hearing {
  const Problem& problem;
  double t;
  const Truth& truth;
  Unknowns true_totals;
  const Yardstick& yardstick;
  bool may_run;  ///< Whether a scheme of ours may run, to try other times.
  /// Only a total that every conservative scheme gets right tells how a file is to be read.
  std::vector<bool> conserved = verification::conserved_totals(problem);
};

/// The mean of the L1 errors in the known variables, as shares of their natural scales.
double mean_relative_error(const Errors& errors, const std::vector<bool>& known);

/// Both are shares of the variables' natural scales.
struct Misfit {
  /// Below this, there is nothing that another reading could explain.
  static constexpr double slight = 1e-3;
  /// Above this, a reading explains nothing, even if it is better than another.
  static constexpr double hopeless = 0.25;

  double values = 0;  ///< The `mean_relative_error`.
  double totals = 0;  ///< The largest error of a conserved variable's total.

  static Misfit of(const Errors& errors, const Unknowns& totals, const std::vector<bool>& known,
                   const Hearing& hearing);
  [[nodiscard]] bool has_much_better_values_than(const Misfit& other) const {
    return values < 0.4 * other.values;
  }
  /// A conservative scheme gets the totals right however large its errors, so they tell readings apart best.
  [[nodiscard]] bool has_much_better_totals_than(const Misfit& other) const {
    return other.totals > slight && totals < 0.25 * other.totals &&
           values < std::min(other.values, hopeless / 2);
  }
};

/// The time that the file fits clearly better than the study's, if there is one.
std::optional<double> better_time(const SolutionFile& file, const Errors& errors, const Hearing& hearing);

}  // namespace fluxlab::studies
