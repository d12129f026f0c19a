#include "studies/converge/convergence.hpp"

#include <algorithm>

#include "solver/base/errors.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::studies {
namespace {

using Method = Convergence::Method;

Job job_for(const ConvergenceRequest& request, const Scheme& scheme, Cells cells) {
  Settings settings = request.settings;
  // At jumps no scheme is better than first order, so a Riemann problem needs no shorter step.
  if (!request.problem.riemann && !request.cesaro) {
    settings.cfl = verification::cfl_for_order(scheme, settings.cfl,
                                               static_cast<double>(cells.x) / request.ladder.front().x);
  }
  return accuracy_job(request.problem, settings, scheme, cells);
}

bool uses_differences(const ConvergenceRequest& request) {
  return !request.cesaro && !request.reference && !has_exact_solution(request.problem, request.settings) &&
         request.problem.mesh.dimensions == 2;
}

/// Between the last of `solutions` and the one before, by the method's rule.
std::vector<verification::VariableError> latest_change(const std::vector<Solution>& solutions, Method method,
                                                       const Problem& problem) {
  if (solutions.size() < 2) return {};
  const Solution& coarse = solutions[solutions.size() - 2];
  const Solution& fine = solutions.back();
  if (method == Method::differences)
    return errors(coarse, restricted(fine, coarse.mesh.cells(), coarse.sampling), problem.equation);
  const std::array periodic = {problem.periodic(0), problem.periodic(1)};
  const Solution before = verification::cesaro_mean({solutions.begin(), solutions.end() - 1}, periodic);
  return errors(projected(before, fine.mesh.cells(), periodic), cesaro_mean(solutions, periodic),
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
      if (!before.errors[v].tells_of_scheme(norms[n]) || !row.errors[v].tells_of_scheme(norms[n])) continue;
      row.orders[v][n] =
          method == Method::differences
              ? verification::order_from_differences(coarse, fine,
                                                     {1.0 * rows[rows.size() - 3]->mesh().x.cells,
                                                      1.0 * before.mesh().x.cells, 1.0 * row.mesh().x.cells})
              : verification::observed_order(coarse, fine, 1.0 * row.mesh().x.cells / before.mesh().x.cells);
    }
  }
}

std::vector<ConvergenceRow> measure_scheme(const ConvergenceRequest& request, const Scheme& scheme,
                                           Method method, const std::optional<Truth>& truth,
                                           const RunStore& store) {
  std::vector<ConvergenceRow> rows;
  rows.reserve(request.ladder.size());
  std::vector<ConvergenceRow*> finished;
  std::vector<Solution> solutions;
  for (const Cells cells : request.ladder) {
    const Run run = store.get(job_for(request, scheme, cells));
    rows.push_back({run});
    if (!run.finished()) continue;
    solutions.push_back(run.solution());
    finished.push_back(&rows.back());
    rows.back().errors = truth ? truth->errors(run) : latest_change(solutions, method, request.problem);
    find_orders(finished, method);
  }
  return rows;
}

}  // namespace

void validate(const ConvergenceRequest& request) {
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
    truth = Truth::find({request.problem, request.settings, request.schemes, request.reference,
                         Cells{8 * request.ladder.back().x}},
                        store);
  }
  if (truth) result.method = Method::truth;
  for (const Scheme& scheme : request.schemes)
    result.series.emplace_back(scheme, measure_scheme(request, scheme, result.method, truth, store));
  return result;
}

}  // namespace fluxlab::studies
