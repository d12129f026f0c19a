// The measurements behind `fluxlab cost` and `fluxlab league`.
#pragma once

#include "studies/cost/flow_features.hpp"
#include "studies/cost/ranking.hpp"
#include "studies/timing/race.hpp"
#include "studies/truth/truth.hpp"

namespace fluxlab::studies {

struct CostRequest {
  Problem problem;
  Settings settings;
  std::vector<Scheme> schemes;
  std::vector<Cells> ladder;  ///< From coarse to fine; one mesh for equal time.
  std::optional<Reference> reference = {};
  std::optional<double> target_error = {};
  bool equal_time = false;
  int variable = 0;           ///< Among verification::error_variables.
  int reference_threads = 0;  ///< A reference is not timed, so by default it takes all.
  bool scales_cfl = false;    ///< By each integrator's SSP coefficient.

  [[nodiscard]] Settings settings_for(const Scheme& scheme) const {
    return scales_cfl ? at_own_cfl(settings, scheme) : settings;
  }
  [[nodiscard]] std::string variable_name() const {
    return verification::error_variables(problem.equation)[variable];
  }
};

/// A reference is at least this much finer than the ladder. At equal time, rivals get finer meshes than that.
constexpr int least_reference_factor(bool equal_time) { return equal_time ? 3 : 2; }

inline constexpr double equal_error_tolerance = 0.02;

/// What a rival needs to be as accurate as the first scheme.
struct EqualError {
  Mesh mesh;
  double cpu_seconds;
  std::optional<double>
      error;  ///< Empty if the run would be too long or too fine, so that both are estimates.
};

struct CostRow {
  TimedRun timed;
  std::optional<verification::Norms> error = {};
  /// These two errors say nothing of the scheme, and are not ranked.
  bool at_rounding_level = false;
  bool within_uncertainty = false;
  std::optional<double> uncertainty = {};
  /// The logarithm of the factor by which the error changes against the second reference.
  std::optional<double> shift = {};
  std::vector<Feature> features = {};
  std::optional<EqualError> equal_error = {};

  void take_error(const verification::VariableError& found);
  [[nodiscard]] std::string scheme() const { return timed.run.job.settings.scheme.name(); }
  [[nodiscard]] Mesh mesh() const { return timed.run.job.mesh(); }
};

struct Cost {
  std::optional<Truth> truth;
  std::vector<std::vector<CostRow>> series;  ///< For each scheme, from coarse to fine.

  /// Scheme by scheme.
  [[nodiscard]] std::vector<CostRow> rows() const;
  [[nodiscard]] std::vector<std::string> feature_names() const;
  /// The row's time over the first row's.
  [[nodiscard]] double time_ratio(const CostRow& row) const {
    return row.timed.cpu.median / series[0][0].timed.cpu.median;
  }
  /// Each time's range is widened by what the uncertainty of its error is worth, so that ranks within it are
  /// tied.
  [[nodiscard]] std::vector<WorkCurve> curves() const;
  /// Such as "lcd on 400".
  [[nodiscard]] std::vector<std::string> uncertain_rows() const;
  [[nodiscard]] bool any_failed() const;
};

/// Throws InputError, before any work, if the request cannot be met.
void validate(const CostRequest& request);
Cost measure_cost(const CostRequest& request, const RunStore& store);

}  // namespace fluxlab::studies
