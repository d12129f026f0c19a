// The measurement behind `fluxlab score`.
#pragma once

#include "studies/score/doubts.hpp"
#include "verification/checks/verdict.hpp"

namespace fluxlab::studies {

/// The results of one code, or of one variant of it.
struct Code {
  std::string name;
  FileReading reading;
  std::optional<double> expected_order = {};
  std::vector<SolutionFile> files = {};  ///< From coarse to fine.

  void sort_files();
};

struct ScoreRequest {
  Problem problem;
  Settings settings;
  std::vector<Code> codes;
  std::vector<Scheme> schemes;
  std::optional<Reference> reference = {};
  std::optional<int> variable = {};  ///< Among verification::error_variables, if the user names one.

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
  // These are for a file too.
  Solution truth = {};  ///< On its grid.
  Unknowns initial_totals = {};
  Unknowns true_totals = {};
  bool is_against_exact = false;
  Doubts doubts = {};
  std::vector<std::optional<double>> time_shares = {};  ///< For a run, by variable.

  /// Whether it gives this one of verification::error_variables.
  [[nodiscard]] bool has(std::size_t variable) const { return !file || file->known[variable]; }
};

struct ScoredSeries {
  std::string label;
  std::vector<Scored> meshes = {};
};

struct CodeVerdict {
  std::string name;
  verification::Verdict verdict;
  std::vector<std::string> reasons = {};  ///< The gravest first. For a sound code, what was tested.
};

struct Score {
  Truth truth;
  Unknowns initial_totals;
  Unknowns true_totals;
  std::vector<ScoredSeries> series = {};  ///< The codes' first.
  std::vector<CodeVerdict> verdicts = {};
};

/// Throws InputError, before any work, if the request cannot be met.
void validate(const ScoreRequest& request);
/// Throws RunError if nothing can be had to measure against, and InputError if a file has two readings.
/// Leaves the request with the one that was taken.
Score score_codes(ScoreRequest& request, const RunStore& store);
/// Sets the request's schemes beside the codes, in place of any that are there.
void score_schemes(Score& score, const ScoreRequest& request, const RunStore& store);

}  // namespace fluxlab::studies
