// The measurement behind `fluxlab sweep`.
#pragma once

#include "studies/timing/race.hpp"
#include "studies/truth/truth.hpp"

namespace fluxlab::studies {

/// What is run at one value of the varied quantity.
struct SweepPoint {
  double value;
  Problem problem;
  Settings settings;
  std::vector<Scheme> schemes;
  bool scales_cfl;  ///< By each integrator's SSP coefficient.
};

struct SweepRequest {
  std::string name;
  std::string meaning;              ///< Such as "the CFL number".
  std::vector<std::string> labels;  ///< Of the schemes, as they were named.
  std::vector<SweepPoint> points;   ///< Ascending.
  Cells cells;
  std::optional<Reference> reference = {};
  int variable = 0;           ///< Among verification::error_variables.
  int reference_threads = 0;  ///< A reference is not timed, so by default it takes all.
};

struct SweepRow {
  TimedRun timed;
  std::vector<verification::VariableError> errors = {};  ///< Empty if the run or its reference failed.
};

struct Sweep {
  std::vector<std::optional<Truth>> truths;   ///< For each point.
  std::vector<std::vector<SweepRow>> series;  ///< For each scheme, and then each point.

  [[nodiscard]] bool any_failed() const;
};

/// Throws InputError, before any work, if the request cannot be met.
void validate(const SweepRequest& request);
Sweep measure_sweep(const SweepRequest& request, const RunStore& store);

}  // namespace fluxlab::studies
