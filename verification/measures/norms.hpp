#pragma once

#include <optional>

#include "verification/measures/grid.hpp"

namespace fluxlab::verification {

/// The mean magnitude, the root mean square and the largest magnitude.
struct Norms {
  double l1 = 0;
  double l2 = 0;
  double linf = 0;
};

struct VariableError {
  std::string variable;
  Norms error;
  double rounding_level = 0;  ///< Errors below this say nothing of the scheme.
  double scale = 0;           ///< The size against which the variable counts as small.
  /// The same norms of what the truth itself may be off by, if that is known.
  std::optional<Norms> uncertainty = {};
  std::optional<double> l1_against_second_reference = {};

  /// An error below twice the uncertainty may be as much the truth's as the scheme's.
  [[nodiscard]] bool is_within_uncertainty(double Norms::*norm = &Norms::l1) const {
    return uncertainty && error.*norm > rounding_level && error.*norm < 2 * (*uncertainty).*norm;
  }
  [[nodiscard]] bool tells_of_scheme(double Norms::*norm) const {
    return error.*norm > rounding_level && !is_within_uncertainty() && !is_within_uncertainty(norm);
  }
};

inline constexpr std::array every_norm = {&Norms::l1, &Norms::l2, &Norms::linf};

/// Of the L1 error of one variable, if there is one.
inline std::optional<double> l1_uncertainty(const std::vector<VariableError>& errors, std::size_t variable) {
  const auto uncertainty = variable < errors.size() ? errors[variable].uncertainty : std::nullopt;
  return uncertainty ? std::optional(uncertainty->l1) : std::nullopt;
}

/// The primitive variables, then the other conserved ones.
std::vector<std::string> error_variables(const Equation& equation);

/// The error in each of those. Both solutions are on one mesh, or on `grid`, whose places count by their
/// size. Velocities do not count where `truth` is a vacuum, or no deeper than its `dry_depth`. A place that
/// is solid in either does not count at all.
std::vector<VariableError> errors(const Solution& computed, const Solution& truth, const Equation& equation,
                                  const Grid* grid = nullptr);

/// The root sum of squares of the conserved variables' L1 errors.
double combined_error(const std::vector<VariableError>& errors, const Equation& equation);

/// The integral of each component.
Unknowns totals(const Solution& solution);
double total_variation(const std::vector<double>& values);

/// The p of error ∝ cells^-p.
double observed_order(double coarse_error, double fine_error, double mesh_ratio);
/// The same from the differences between solutions on meshes 1 and 2, and on 2 and 3, if any p fits.
std::optional<double> order_from_differences(double first, double second, std::array<double, 3> cells);

}  // namespace fluxlab::verification
