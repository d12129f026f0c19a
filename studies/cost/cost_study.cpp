#include "studies/cost/cost_study.hpp"

#include <algorithm>
#include <cmath>

#include "solver/base/errors.hpp"
#include "studies/notes/guard_notes.hpp"
#include "studies/timing/equal_time.hpp"

namespace fluxlab::studies {
namespace {

/// At equal time, a 2-D reference costs some 40 times the run that it judges.
constexpr double most_cells_with_own_reference = 200 * 200;

/// The mesh of the finer run that stands in for an exact solution, if one is worth making.
std::optional<Cells> fallback_mesh(const CostRequest& request) {
  const Cells finest = request.ladder.back();
  if (request.problem.mesh.dimensions == 1) return Cells{(request.equal_time ? 16 : 8) * finest.x};
  if (request.problem.features.unstable) return std::nullopt;
  if (request.equal_time && 1.0 * finest.x * finest.y > most_cells_with_own_reference) return std::nullopt;
  const int factor = least_reference_factor(request.equal_time);
  return Cells{factor * finest.x, factor * finest.y};
}

std::optional<Truth> find_truth(const CostRequest& request, const RunStore& store) {
  Settings settings = request.settings;
  settings.threads = request.reference_threads;
  return Truth::find({request.problem, settings, request.reference, fallback_mesh(request)}, store);
}

std::vector<Job> jobs_on(const CostRequest& request, Cells cells, bool for_errors) {
  std::vector<Job> jobs;
  for (const Scheme& scheme : request.schemes) {
    Job& job = jobs.emplace_back(accuracy_job(request.problem, request.settings_for(scheme), scheme, cells));
    // Features are those of the problem as it is posed, which for the paper's is at the centres.
    if (!for_errors && job.problem.sampling != Sampling::automatic)
      job.settings.sampling = job.problem.sampling;
  }
  return jobs;
}

CostRow assess(const TimedRun& timed, const std::optional<Truth>& truth, int variable) {
  CostRow row{timed};
  if (!timed.run.finished()) return row;
  if (truth && row.mesh().x.cells <= truth->finest_mesh()) {
    row.take_error(truth->errors(timed.run)[variable]);
  }
  row.features = measure_features(timed.run.job.problem, timed.run.solution());
  return row;
}

/// Follows the rival's own rate of convergence to the mesh on which its error is `target`.
std::optional<EqualError> match_error(const TimedRun& first, const CostRow& rival, double error,
                                      double target, const Truth& truth, int variable,
                                      const RunStore& store) {
  const Job& job = rival.timed.run.job;
  const Mesh start = job.mesh();
  const auto error_on = [&](const Job& other) {
    const Run run = store.get(other);
    return run.finished() ? truth.errors(run)[variable].error.l1 : NAN;
  };
  const Job coarser = accuracy_job_on(job, start.x.cells / 2.0, start);
  const double order =
      verification::observed_order(error_on(coarser), error, 1.0 * start.x.cells / coarser.mesh().x.cells);
  if (!(order > 0.2) || !std::isfinite(order)) return std::nullopt;

  Job best = job;
  double best_error = error;
  Job next = job;
  for (int attempt = 0; attempt < 5 && std::abs(best_error / target - 1) > equal_error_tolerance; ++attempt) {
    next = on_mesh(job, next.mesh().x.cells * std::pow(error / target, 1 / order), start);
    const double seconds =
        rival.timed.cpu.median * std::pow(1.0 * next.mesh().x.cells / start.x.cells, start.dimensions + 1);
    if (next.mesh().x.cells > truth.finest_mesh() || seconds > std::max(20.0, 10 * rival.timed.cpu.median))
      return EqualError{next.mesh(), seconds, {}};
    next = accuracy_job_on(job, next.mesh().x.cells, start);
    error = error_on(next);
    if (!(error > 0)) return std::nullopt;
    if (std::abs(std::log(error / target)) >= std::abs(std::log(best_error / target))) continue;
    best = next;
    best_error = error;
  }
  if (best.mesh().cells() == start.cells()) return EqualError{start, rival.timed.cpu.median, best_error};
  // Only times taken in turn can be compared, so the first scheme runs again as the yardstick.
  const auto pair = race({first.run.job, best}, store);
  return EqualError{best.mesh(), first.cpu.median * pair[1].cpu.median / pair[0].cpu.median, best_error};
}

/// Mesh by mesh, then scheme by scheme. All take turns together, so that the meshes too are comparable.
std::vector<TimedRun> time_ladder(const CostRequest& request, bool for_errors, const RunStore& store) {
  std::vector<Job> jobs;
  for (const Cells cells : request.ladder)
    std::ranges::copy(jobs_on(request, cells, for_errors), std::back_inserter(jobs));
  if (!request.equal_time) return race(jobs, store);
  return match_times(jobs, store, for_errors ? Remesh(accuracy_job_on) : Remesh(on_mesh));
}

/// The share by which the row's error may be off against its rivals'. What the reference's error does to all
/// schemes on a mesh alike changes no rank.
double doubt_about(const CostRow& row, const std::vector<CostRow>& all) {
  if (!row.shift) return row.error ? row.uncertainty.value_or(0) / row.error->l1 : 0;
  double sum = 0;
  int count = 0;
  for (const CostRow& other : all) {
    if (!other.shift || other.within_uncertainty || other.mesh().cells() != row.mesh().cells()) continue;
    sum += *other.shift;
    ++count;
  }
  return std::abs(*row.shift - sum / count);
}

}  // namespace

void CostRow::take_error(const verification::VariableError& found) {
  error = found.error;
  at_rounding_level = found.error.l1 <= found.rounding_level;
  // A second reference shows how far the ranks move, and the ties allow for that. So less margin is needed.
  const bool is_above =
      found.l1_against_second_reference && found.uncertainty && found.error.l1 > found.uncertainty->l1;
  within_uncertainty = found.is_within_uncertainty() && !is_above;
  uncertainty = verification::l1_uncertainty({found}, 0);
  if (const auto other = found.l1_against_second_reference; other && *other > 0 && !at_rounding_level)
    shift = std::log(*other / found.error.l1);
}

std::vector<std::string> Cost::uncertain_rows() const {
  std::vector<std::string> names;
  for (const CostRow& row : rows()) {
    if (row.within_uncertainty) names.push_back(row.scheme() + " on " + row.mesh().label());
  }
  return names;
}

std::vector<CostRow> Cost::rows() const {
  std::vector<CostRow> all;
  for (const auto& part : series) all.insert(all.end(), part.begin(), part.end());
  return all;
}

std::vector<std::string> Cost::feature_names() const {
  std::vector<std::string> names;
  for (const CostRow& row : rows()) {
    for (std::size_t f = names.size(); f < row.features.size(); ++f) names.push_back(row.features[f].name);
  }
  return names;
}

std::vector<WorkCurve> Cost::curves() const {
  const std::vector<CostRow> all = rows();
  std::vector<WorkCurve> result(series.size());
  for (std::size_t s = 0; s < series.size(); ++s) {
    for (const CostRow& row : series[s]) {
      if (!row.error || row.at_rounding_level || row.within_uncertainty) continue;
      // At first order, which is the worst case, the time goes as the error to the power -(d + 1).
      const double factor = std::exp((row.mesh().dimensions + 1) * doubt_about(row, all));
      const Quartiles& cpu = row.timed.cpu;
      result[s].push_back({row.error->l1, {cpu.median, cpu.low / factor, cpu.high * factor}});
    }
  }
  return result;
}

bool Cost::any_failed() const {
  return std::ranges::any_of(rows(), [](const CostRow& row) { return counts_as_failure(row.timed.run); });
}

void validate(const CostRequest& request) {
  for (const Cells cells : request.ladder) jobs_on(request, cells, true);
  if (request.settings.end_time(request.problem) == 0)
    throw InputError("a run that ends at t = 0 has no cost to measure");
  if (request.equal_time && request.ladder.size() != 1)
    throw InputError("--equal-time takes one mesh in --cells: the first scheme's");
  if (request.equal_time && request.schemes.size() < 2)
    throw InputError("--equal-time needs at least two schemes");
  if (request.target_error && !(*request.target_error > 0)) throw InputError("--error must be positive");
  if (request.target_error && !request.reference && request.problem.features.unstable) {
    throw InputError("this flow does not converge, so it has no error for --error to refer to");
  }
}

Cost measure_cost(const CostRequest& request, const RunStore& store) {
  Cost cost{find_truth(request, store), std::vector<std::vector<CostRow>>(request.schemes.size())};
  const auto runs = time_ladder(request, cost.truth.has_value(), store);
  for (std::size_t k = 0; k < runs.size(); ++k)
    cost.series[k % cost.series.size()].push_back(assess(runs[k], cost.truth, request.variable));
  const auto target = cost.series[0][0].error;
  for (std::size_t s = 1; s < cost.series.size() && request.equal_time; ++s) {
    CostRow& rival = cost.series[s][0];
    if (cost.truth && target && !cost.series[0][0].at_rounding_level &&
        !cost.series[0][0].within_uncertainty && rival.error)
      rival.equal_error =
          match_error(runs[0], rival, rival.error->l1, target->l1, *cost.truth, request.variable, store);
  }
  return cost;
}

}  // namespace fluxlab::studies
