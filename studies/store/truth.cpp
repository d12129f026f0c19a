#include "studies/store/truth.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "studies/output/progress.hpp"
#include "verification/exact/exact_solution.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::studies {

Job accuracy_job(const Problem& problem, Settings settings, const Scheme& scheme, Cells cells) {
  settings.scheme = scheme;
  settings.cells = cells;
  settings.sampling = verification::meaning_of_unknowns(scheme);
  Job job{problem, settings};
  job.validate(ranks_for(job));
  return job;
}

std::optional<Truth> Truth::exact(const Problem& problem, const Settings& settings) {
  const double t = settings.end_time(problem);
  const StateFunction solution = verification::exact_solution(problem, t);
  if (!solution) return std::nullopt;
  Truth truth;
  truth.description_ = "the exact solution";
  truth.on_ = [equation = problem.equation, solution, t](const Mesh& mesh, Sampling sampling) {
    return verification::sampled(equation, solution, mesh, t, sampling);
  };
  return truth;
}

std::optional<Truth> Truth::finer_run(const Problem& problem, const Settings& settings, Cells cells,
                                      const RunStore& store) {
  const Scheme scheme("hlle/aweno-z/characteristic/ssprk104");
  // Each of its stages takes a sixth of the step.
  const Job job =
      accuracy_job(problem, {.t_end = settings.t_end, .cfl = std::min(2.0, 5 * settings.cfl)}, scheme, cells);
  Truth truth;
  truth.description_ = fmt::format("a finer run ({} on {} cells)", scheme.name(), job.mesh().label());
  if (store.share_left(job) > 0) report::announce("Computing " + truth.description_ + " as the reference");
  const Run run = store.get(job);
  if (!run.finished()) {
    report::announce("Warning: the study goes on without a reference, since " + run.outcome.failure);
    return std::nullopt;
  }
  truth.finest_mesh_ = cells.x / 2;
  truth.on_ = [fine = run.solution()](const Mesh& mesh, Sampling sampling) {
    return verification::restricted(fine, mesh.cells(), sampling);
  };
  return truth;
}

std::vector<verification::VariableError> Truth::errors(const Run& run) const {
  const Solution computed = run.solution();
  return verification::errors(computed, on(computed.mesh, computed.sampling), run.job.problem.equation);
}

std::optional<Cells> read_reference(const Arguments& arguments, const Mesh& mesh, Cells finest, int factor) {
  const auto count = arguments.count("--reference", max_cells_per_side);
  if (!count) return std::nullopt;
  if (*count < factor * finest.x)
    throw InputError(fmt::format("--reference must be at least {} times the finest mesh: {} or more", factor,
                                 factor * finest.x));
  return cells_with_x(*count, mesh.with_cells(finest));
}

}  // namespace fluxlab::studies
