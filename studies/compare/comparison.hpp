// The measurement behind `fluxlab compare`.
#pragma once

#include "studies/compare/history.hpp"
#include "studies/truth/truth.hpp"

namespace fluxlab::studies {

struct ComparisonRequest {
  Problem problem;
  Settings settings;
  std::vector<Scheme> schemes;
  Cells cells;
  std::optional<Reference> reference = {};
};

struct ComparedRun : History {
  /// Empty for a failed run, and without a truth that is fine enough.
  std::vector<verification::VariableError> errors = {};
};

struct Comparison {
  std::optional<Truth> truth;
  std::vector<ComparedRun> runs = {};
};

/// Throws InputError, before any work, if the request cannot be met.
void validate(const ComparisonRequest& request);
Comparison measure_comparison(const ComparisonRequest& request, const RunStore& store);

}  // namespace fluxlab::studies
