// The measurement behind `fluxlab score`.
#pragma once

#include "studies/store/truth.hpp"

namespace fluxlab::studies {

struct ScoreRequest {
  Problem problem;
  Settings settings;
  std::vector<SolutionFile> files;  ///< From coarse to fine.
  std::vector<Scheme> schemes;
  std::optional<Reference> reference = {};
};

/// A file or a run, on one mesh.
struct Scored {
  Mesh mesh;
  std::optional<Run> run;            ///< Empty for a file.
  std::optional<Solution> solution;  ///< Empty for a run that failed, as is all that follows.
  std::vector<verification::VariableError> errors = {};
  std::vector<std::array<std::optional<double>, 3>> orders = {};  ///< For each variable, in L1, L2 and L∞.
  Unknowns totals = {};
};

struct ScoredSeries {
  std::string label;
  std::vector<Scored> meshes = {};
};

struct Score {
  Truth truth;
  Unknowns initial_totals;
  Unknowns true_totals;
  std::vector<ScoredSeries> series = {};  ///< The files' first.
  /// The finest file's L1 error in the first variable, had it been taken the other way: as points, or
  /// averages.
  double error_if_taken_otherwise = 0;

  [[nodiscard]] bool any_failed() const;
};

/// Throws InputError, before any work, if the request cannot be met.
void validate(const ScoreRequest& request);
/// Throws RunError if nothing can be had to measure against.
Score measure_score(const ScoreRequest& request, const RunStore& store);

}  // namespace fluxlab::studies
