#include "studies/score/scoring.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/errors.hpp"

namespace fluxlab::studies {
namespace {

using verification::Row;
using verification::VariableError;

/// As in `converge`, the step of a smooth problem shrinks so that time errors do not hide the spatial order.
Job job_beside(const SolutionFile& file, const Scheme& scheme, const ScoreRequest& request) {
  const Cells cells = file.solution.mesh.cells();
  const double refinement =
      request.problem.riemann ? 1 : 1.0 * cells.x / request.files[0].solution.mesh.x.cells;
  Settings settings = request.settings;
  settings.cfl = verification::cfl_for_order(scheme, settings.cfl, refinement);
  return accuracy_job(request.problem, settings, scheme, cells);
}

/// A velocity cannot be had from a density of exactly zero, so such a cell is measured as at rest.
Solution with_dry_cells_at_rest(const Solution& solution, const Equation& equation) {
  const auto row = [=](int j) {
    Row cells = solution.row(j);
    for (Unknowns& cell : cells) {
      if (equation.has_density() && cell[0] == 0) {
        std::fill_n(cell.begin(), 1 + equation.dimensions, 0);
        cell[0] = 1e-300;
      }
    }
    return cells;
  };
  return {solution.mesh, row, solution.sampling};
}

std::vector<VariableError> errors_of(const Solution& solution, const Truth& truth, const Equation& equation) {
  return errors(with_dry_cells_at_rest(solution, equation), truth.on(solution.mesh, solution.sampling),
                equation);
}

/// Errors that the file's few digits could cause say nothing of its scheme.
void allow_for_digits(std::vector<VariableError>& found, const SolutionFile& file, const Equation& equation) {
  const auto nothing = [&](int /*j*/) { return Row(file.solution.mesh.x.cells, Unknowns{}); };
  const auto sizes =
      errors(with_dry_cells_at_rest(file.solution, equation), {file.solution.mesh, nothing}, equation);
  for (std::size_t v = 0; v < found.size(); ++v)
    found[v].rounding_level =
        std::max(found[v].rounding_level, 2.5 * std::pow(10.0, -file.digits) * sizes[v].error.linf);
}

void add_orders(ScoredSeries& series) {
  const Scored* before = nullptr;
  for (Scored& scored : series.meshes) {
    scored.orders.resize(scored.errors.size());
    for (std::size_t v = 0; before != nullptr && v < scored.errors.size(); ++v) {
      const double floor = std::max(before->errors[v].rounding_level, scored.errors[v].rounding_level);
      const auto order = [&](double coarse, double fine) -> std::optional<double> {
        if (std::min(coarse, fine) <= floor) return std::nullopt;
        return verification::observed_order(coarse, fine, 1.0 * scored.mesh.x.cells / before->mesh.x.cells);
      };
      const verification::Norms& coarse = before->errors[v].error;
      const verification::Norms& fine = scored.errors[v].error;
      scored.orders[v] = {order(coarse.l1, fine.l1), order(coarse.l2, fine.l2),
                          order(coarse.linf, fine.linf)};
    }
    if (scored.solution) before = &scored;
  }
}

Truth find_truth(const ScoreRequest& request, const RunStore& store) {
  const Mesh& finest = request.files.back().solution.mesh;
  const Cells fallback =
      finest.dimensions == 1 ? Cells{8 * finest.x.cells} : Cells{2 * finest.x.cells, 2 * finest.y.cells};
  // No scheme is named, so that none is judged by a finer run of its own, which the files cannot have.
  const auto truth = Truth::find({request.problem, request.settings, {}, request.reference, fallback}, store);
  if (!truth)
    throw RunError(
        "there is nothing to measure against; give a finer solution of your own as --reference FILE");
  return *truth;
}

}  // namespace

bool Score::any_failed() const {
  return std::ranges::any_of(series, [](const ScoredSeries& one) {
    return std::ranges::any_of(one.meshes, [](const Scored& scored) { return !scored.solution; });
  });
}

void validate(const ScoreRequest& request) {
  const auto x_cells = [](const SolutionFile& file) { return file.solution.mesh.x.cells; };
  if (const auto twin = std::ranges::adjacent_find(request.files, {}, x_cells); twin != request.files.end()) {
    throw InputError(fmt::format("{} and {} both have {} cells in x; give one file for each mesh", twin->name,
                                 (twin + 1)->name, x_cells(*twin)));
  }
  for (const Scheme& scheme : request.schemes) {
    for (const SolutionFile& file : request.files) job_beside(file, scheme, request);
  }
}

Score measure_score(const ScoreRequest& request, const RunStore& store) {
  const Problem& problem = request.problem;
  const Equation& equation = problem.equation;
  const Truth truth = find_truth(request, store);
  Solution finest = request.files.back().solution;
  Score score{truth,
              totals(verification::sampled(equation, problem.initial, finest.mesh, 0, Sampling::averages)),
              totals(truth.on(finest.mesh, Sampling::averages))};
  finest.sampling = finest.sampling == Sampling::averages ? Sampling::centres : Sampling::averages;
  score.error_if_taken_otherwise = errors_of(finest, truth, equation)[0].error.l1;

  const auto judge = [&](const Mesh& mesh, const std::optional<Run>& run,
                         const std::optional<Solution>& solution) {
    return solution
               ? Scored{mesh, run, solution, errors_of(*solution, truth, equation), {}, totals(*solution)}
               : Scored{mesh, run, solution};
  };
  score.series.push_back({"yours"});
  for (const SolutionFile& file : request.files) {
    Scored& scored = score.series[0].meshes.emplace_back(judge(file.solution.mesh, {}, file.solution));
    allow_for_digits(scored.errors, file, equation);
  }
  for (const Scheme& scheme : request.schemes) {
    score.series.push_back({scheme.name()});
    for (const SolutionFile& file : request.files) {
      const Run run = store.get(job_beside(file, scheme, request));
      score.series.back().meshes.push_back(
          judge(run.job.mesh(), run, run.finished() ? std::optional(run.solution()) : std::nullopt));
    }
  }
  std::ranges::for_each(score.series, add_orders);
  return score;
}

}  // namespace fluxlab::studies
