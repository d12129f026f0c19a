// The measurement behind `fluxlab score`.
#pragma once

#include "studies/store/truth.hpp"

namespace fluxlab::studies {

/// The results of one code, or of one variant of it.
struct Code {
  std::string name;
  std::vector<SolutionFile> files = {};  ///< From coarse to fine.
};

struct ScoreRequest {
  Problem problem;
  Settings settings;
  std::vector<Code> codes;
  std::vector<Scheme> schemes;
  std::optional<Reference> reference = {};

  /// The meshes of all the files, from coarse to fine.
  [[nodiscard]] std::vector<Cells> ladder() const;
};

/// A file or a run, on one mesh.
struct Scored {
  Mesh mesh;
  std::optional<Run> run;            ///< Empty for a file.
  std::optional<Solution> solution;  ///< Empty for a run that failed, as is all that follows.
  std::vector<verification::VariableError> errors = {};
  std::vector<std::array<std::optional<double>, 3>> orders = {};  ///< For each variable, in L1, L2 and L∞.
  Unknowns totals = {};
  std::optional<SolutionFile> file = {};  ///< As it was read in the end, with all its warnings.

  /// Whether it gives this one of verification::error_variables.
  [[nodiscard]] bool has(std::size_t variable) const { return !file || file->known[variable]; }
};

struct ScoredSeries {
  std::string label;
  std::vector<Scored> meshes = {};
};

struct Score {
  Truth truth;
  Unknowns initial_totals;
  Unknowns true_totals;
  std::vector<ScoredSeries> series = {};  ///< The codes' first.

  [[nodiscard]] bool any_failed() const;
};

/// Throws InputError, before any work, if the request cannot be met.
void validate(const ScoreRequest& request);
/// Throws RunError if nothing can be had to measure against, and InputError if columns cannot be told apart.
Score measure_score(const ScoreRequest& request, const RunStore& store);

}  // namespace fluxlab::studies
