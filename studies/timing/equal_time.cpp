#include "studies/timing/equal_time.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "solver/base/errors.hpp"
#include "studies/cli/shared_options.hpp"
#include "studies/timing/timing_memo.hpp"
#include "studies/truth/truth.hpp"

namespace fluxlab::studies {
namespace {

/// The first scheme's time over each one's; 1 for a run that failed.
std::vector<double> time_ratios(const std::vector<TimedRun>& runs) {
  if (!runs[0].run.finished())
    throw Breakdown("the first scheme, whose time the others must match, failed: " +
                    runs[0].run.outcome.failure);
  std::vector<double> ratios;
  ratios.reserve(runs.size());
  for (const TimedRun& timed : runs)
    ratios.push_back(timed.run.finished() ? runs[0].cpu.median / timed.cpu.median : 1);
  return ratios;
}

double mismatch(double ratio) { return std::abs(1 / ratio - 1); }

/// The model is cost = c N^(d + 1).
double refinement_for(double cost_factor, const Mesh& mesh) {
  return std::pow(cost_factor, 1.0 / (mesh.dimensions + 1));
}

Cells cells_near(double x, const Mesh& shape) {
  return cells_with_x(static_cast<int>(std::clamp(std::round(x), 1.0, 1.0 * max_cells_per_side)), shape);
}

/// Each job's cells in x.
using Counts = std::vector<double>;

std::vector<Job> on_meshes(std::vector<Job> jobs, const Counts& counts, const Remesh& remesh) {
  for (std::size_t k = 0; k < jobs.size(); ++k) jobs[k] = remesh(jobs[k], counts[k], jobs[k].mesh());
  return jobs;
}

/// Whole runs on a coarser mesh give each scheme's c, over all phases of the flow.
Counts modelled_counts(const std::vector<Job>& jobs, double expected_seconds, const RunStore& store,
                       const Remesh& remesh) {
  const Mesh mesh = jobs[0].mesh();
  const double coarsening = std::clamp(refinement_for(expected_seconds / 0.2, mesh), 1.0, 3.0);
  Counts counts(jobs.size(), mesh.x.cells / coarsening);
  std::ranges::transform(time_ratios(race(on_meshes(jobs, counts, remesh), store)), counts.begin(),
                         [&](double ratio) { return mesh.x.cells * refinement_for(ratio, mesh); });
  return counts;
}

}  // namespace

Job on_mesh(Job job, double x, const Mesh& shape) {
  job.settings.cells = cells_near(x, shape);
  return job;
}

Job accuracy_job_on(const Job& job, double x, const Mesh& shape) {
  return accuracy_job(job.problem, job.settings, job.settings.scheme, cells_near(x, shape));
}

std::vector<TimedRun> match_times(const std::vector<Job>& jobs, const RunStore& store, const Remesh& remesh) {
  const Mesh mesh = jobs[0].mesh();
  const double expected = estimate(jobs[0], store.observer()).seconds;
  store.observer().time_matching_starts(expected * static_cast<double>(jobs.size()));
  // The model would give other meshes each time, so an interrupted attempt must remember its own.
  const TimingMemo<Counts> memo("attempt", jobs, store);
  Counts counts = memo.recall().value_or(Counts());
  if (counts.size() != jobs.size()) counts = modelled_counts(jobs, expected, store, remesh);

  std::vector<TimedRun> best;
  double best_mismatch = HUGE_VAL;
  const int attempts = expected < 10 ? 8 : 3;
  std::set<std::vector<long>> tried;
  for (int attempt = 0; attempt < attempts && best_mismatch > equal_time_tolerance; ++attempt) {
    // On coarse meshes one cell more costs more than the tolerance, and the same meshes come round again.
    std::vector<long> meshes(counts.size());
    std::ranges::transform(counts, meshes.begin(), [](double count) { return std::lround(count); });
    if (!tried.insert(meshes).second) break;
    memo.keep(counts);
    auto runs = race(on_meshes(jobs, counts, remesh), store);
    const std::vector<double> ratios = time_ratios(runs);
    for (std::size_t k = 1; k < jobs.size(); ++k) {
      if (mismatch(ratios[k]) > equal_time_tolerance / 2)
        counts[k] = std::round(counts[k]) * refinement_for(ratios[k], mesh);
    }
    const double worst = mismatch(std::ranges::max(ratios, {}, mismatch));
    if (worst < best_mismatch) best = std::move(runs);
    best_mismatch = std::min(best_mismatch, worst);
  }
  memo.forget();
  return best;
}

}  // namespace fluxlab::studies
