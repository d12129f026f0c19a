#include "studies/compare/comparison.hpp"

namespace fluxlab::studies {

void validate(const ComparisonRequest& request) {
  for (const Scheme& scheme : request.schemes)
    accuracy_job(request.problem, request.settings, scheme, request.cells);
}

Comparison measure_comparison(const ComparisonRequest& request, const RunStore& store) {
  // In 2-D a finer run would cost far more than the runs beside it, so it must be asked for.
  const auto fallback =
      request.problem.mesh.dimensions == 1 ? std::optional(Cells{8 * request.cells.x}) : std::nullopt;
  // One figure has one reference, so no scheme is named that could get its own.
  Comparison result{Truth::find({request.problem, request.settings, {}, request.reference, fallback}, store)};
  for (const Scheme& scheme : request.schemes) {
    const Job job = accuracy_job(request.problem, request.settings, scheme, request.cells);
    ComparedRun& compared = result.runs.emplace_back(ComparedRun{run_with_history(job, store)});
    if (compared.run.finished() && result.truth && request.cells.x <= result.truth->finest_mesh())
      compared.errors = result.truth->errors(compared.run);
  }
  return result;
}

}  // namespace fluxlab::studies
