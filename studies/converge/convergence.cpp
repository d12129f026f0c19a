#include "studies/converge/convergence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "solver/base/errors.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::studies {
namespace {

using Method = Convergence::Method;

Job job_for(const ConvergenceRequest& request, const Scheme& scheme, Cells cells, double step_factor = 1) {
  Settings settings = request.settings;
  const double refinement = static_cast<double>(cells.x) / request.ladder.front().x;
  settings.cfl = step_factor * settings.cfl / std::pow(refinement, request.dt_power.value_or(1) - 1);
  return accuracy_job(request.problem, settings, scheme, cells);
}

bool uses_differences(const ConvergenceRequest& request) {
  return !request.cesaro && !request.reference && !has_exact_solution(request.problem, request.settings) &&
         request.problem.mesh.dimensions == 2;
}

/// Between the Cesàro means with and without the last of `solutions`.
std::vector<verification::VariableError> change_of_mean(const std::vector<Solution>& solutions,
                                                        const Problem& problem) {
  if (solutions.size() < 2) return {};
  const std::array periodic = {problem.periodic(0), problem.periodic(1)};
  const Solution before = verification::cesaro_mean({solutions.begin(), solutions.end() - 1}, periodic);
  return errors(projected(before, solutions.back().mesh.cells(), periodic), cesaro_mean(solutions, periodic),
                problem.equation);
}

/// `rows` are the finished ones so far.
void find_orders(const std::vector<ConvergenceRow*>& rows, Method method) {
  ConvergenceRow& row = *rows.back();
  row.orders.resize(row.errors.size());
  if (rows.size() < 2 || rows[rows.size() - 2]->errors.empty()) return;
  const ConvergenceRow& before = *rows[rows.size() - 2];
  const auto& norms = verification::every_norm;
  for (std::size_t v = 0; v < row.errors.size(); ++v) {
    for (std::size_t n = 0; n < norms.size(); ++n) {
      const double coarse = before.errors[v].error.*norms[n];
      const double fine = row.errors[v].error.*norms[n];
      if (!before.errors[v].tells_of_scheme(norms[n]) || !row.errors[v].tells_of_scheme(norms[n]) ||
          before.hides(v) || row.hides(v))
        continue;
      row.orders[v][n] =
          method == Method::differences
              ? verification::order_from_differences(coarse, fine,
                                                     {1.0 * rows[rows.size() - 3]->mesh().x.cells,
                                                      1.0 * before.mesh().x.cells, 1.0 * row.mesh().x.cells})
              : verification::observed_order(coarse, fine, 1.0 * row.mesh().x.cells / before.mesh().x.cells);
    }
  }
}

/// The rows of one scheme.
class Series {
 public:
  Series(const ConvergenceRequest& request, const Scheme& scheme, const Convergence& study,
         const RunStore& store)
      : request_(request), scheme_(scheme), study_(study), store_(store) {}

  std::vector<ConvergenceRow> measure() {
    std::vector<ConvergenceRow> rows;
    rows.reserve(request_.ladder.size());
    std::vector<ConvergenceRow*> finished;
    std::vector<Solution> solutions;
    for (const Cells cells : request_.ladder) {
      ConvergenceRow& row = rows.emplace_back(ConvergenceRow{{}, run_on(cells, 1)});
      if (!row.run.finished()) continue;
      solutions.push_back(row.run.solution());
      if (study_.method == Method::cesaro) {
        row.errors = change_of_mean(solutions, request_.problem);
        row.shares.resize(row.errors.size());
      } else if (study_.truth || !finished.empty()) {
        const auto choice =
            choose_step(trial_of(row, study_.truth ? row : *finished.back()), !request_.dt_power);
        row = {choice, run_on(cells, choice.factor)};
      }
      finished.push_back(&row);
      find_orders(finished, study_.method);
    }
    for (const auto& [key, run] : runs_) {
      const auto folder = [](const ConvergenceRow& row) { return row.run.folder.path; };
      if (std::ranges::count(rows, run.folder.path, folder) == 0) store_.observer().run_dismissed(run);
    }
    return rows;
  }

 private:
  const Run& run_on(Cells cells, double step_factor) {
    const std::pair key(cells.x, step_factor);
    if (!runs_.contains(key)) runs_.emplace(key, store_.get(job_for(request_, scheme_, cells, step_factor)));
    return runs_.at(key);
  }

  /// The steps of `probed` are tried. Without a truth that is the row before, whose steps are the longer of
  /// the two that make up a difference.
  verification::StepTrial trial_of(const ConvergenceRow& row, const ConvergenceRow& probed) {
    const Cells coarse = probed.mesh().cells();
    const auto solve = [this, coarse](double factor) -> std::optional<verification::SteppedSolution> {
      const Run& run = run_on(coarse, factor);
      if (!run.finished()) return std::nullopt;
      return {{run.solution(), run.outcome.progress}};
    };
    const auto judge = [this, coarse, fine = row.mesh().cells()](double factor) {
      const Run& run = run_on(fine, factor);
      if (!run.finished()) return std::vector<verification::VariableError>();
      if (study_.truth) return study_.truth->errors(run);
      const Solution before = run_on(coarse, factor).solution();
      return errors(before, restricted(run.solution(), coarse, before.sampling), request_.problem.equation);
    };
    return {request_.problem.equation, scheme_, row.cfl(), solve, judge};
  }

  const ConvergenceRequest& request_;
  const Scheme& scheme_;
  const Convergence& study_;
  const RunStore& store_;
  std::map<std::pair<int, double>, Run> runs_;  ///< By the x count and the factor on the step.
};

}  // namespace

void validate(const ConvergenceRequest& request) {
  if (const double power = request.dt_power.value_or(1); !(power >= 1 && power <= 10))
    throw InputError(
        fmt::format("--dt-power must be from 1, which keeps the CFL number, to 10, not {}", power));
  for (const Scheme& scheme : request.schemes) {
    for (const Cells cells : request.ladder) job_for(request, scheme, cells);
  }
  if (uses_differences(request) && request.ladder.size() < 3) {
    const std::string why = lost_exact_solution(request.problem, request.settings);
    throw InputError(
        "this problem has no exact solution, so an order needs three meshes in --cells, or a finer run from "
        "--reference" +
        (why.empty() ? "" : ". " + why));
  }
  if (request.cesaro && request.ladder.size() < 2) throw InputError("--cesaro needs at least two meshes");
}

Convergence measure_convergence(const ConvergenceRequest& request, const RunStore& store) {
  Convergence result;
  std::optional<Truth>& truth = result.truth;
  if (request.cesaro) {
    result.method = Method::cesaro;
  } else if (!uses_differences(request)) {
    truth = Truth::find(
        {request.problem, request.settings, request.reference, Cells{8 * request.ladder.back().x}}, store);
  }
  if (truth) result.method = Method::truth;
  for (const Scheme& scheme : request.schemes)
    result.series.emplace_back(scheme, Series(request, scheme, result, store).measure());
  return result;
}

}  // namespace fluxlab::studies
