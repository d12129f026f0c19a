// The measurement behind `fluxlab converge`.
#pragma once

#include "studies/truth/truth.hpp"
#include "verification/checks/time_error.hpp"

namespace fluxlab::studies {

struct ConvergenceRequest {
  Problem problem;
  Settings settings;
  std::vector<Scheme> schemes;
  std::vector<Cells> ladder;  ///< From coarse to fine.
  std::optional<Reference> reference = {};
  bool cesaro = false;
  int variable = 0;  ///< Among verification::error_variables: the one that the report leads with.
  /// Δt falls as Δx to this power from the first mesh. Without it, each row's step is chosen by measurement.
  std::optional<double> dt_power = {};
};

/// It has no errors for a failed run, nor for a first mesh that has nothing to be compared with.
struct ConvergenceRow : verification::StepChoice {
  Run run;
  /// For each variable, in L1, L2 and L∞.
  std::vector<std::array<std::optional<double>, 3>> orders = {};

  [[nodiscard]] Mesh mesh() const { return run.job.mesh(); }
  [[nodiscard]] double cfl() const { return run.job.settings.cfl; }
};

struct Convergence {
  enum class Method { truth, differences, cesaro };

  Method method = Method::differences;
  std::optional<Truth> truth = {};
  std::vector<std::pair<Scheme, std::vector<ConvergenceRow>>> series = {};
};

/// Throws InputError, before any work, if the request cannot be met.
void validate(const ConvergenceRequest& request);
Convergence measure_convergence(const ConvergenceRequest& request, const RunStore& store);

}  // namespace fluxlab::studies
