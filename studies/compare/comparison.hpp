// The measurement behind `fluxlab compare`.
#pragma once

#include "studies/compare/history.hpp"
#include "studies/truth/truth.hpp"

namespace fluxlab::studies {

struct ComparisonRequest {
  Problem problem;
  Settings settings;
  std::vector<Scheme> schemes;
  std::vector<Cells> meshes;  ///< From coarse to fine.
  std::vector<double> times;  ///< Ascending. Each has runs of its own, whose last steps end there.
  std::optional<Reference> reference = {};
};

struct ComparedRun : History {
  /// Empty for a failed run, and without a truth that is fine enough.
  std::vector<verification::VariableError> errors = {};
};

/// At one time.
struct Comparison {
  Settings settings;
  std::optional<Truth> truth;
  std::vector<ComparedRun> runs = {};  ///< Scheme by scheme, and for each mesh by mesh.
};

/// Throws InputError, before any work, if the request cannot be met.
void validate(const ComparisonRequest& request);
std::vector<Comparison> measure_comparison(const ComparisonRequest& request, const RunStore& store);

}  // namespace fluxlab::studies
