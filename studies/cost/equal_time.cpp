#include "studies/cost/equal_time.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "solver/errors.hpp"
#include "studies/report/progress.hpp"
#include "studies/report/text.hpp"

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

}  // namespace

Job on_mesh(Job job, double x, const Mesh& shape) {
  job.settings.cells =
      cells_with_x(static_cast<int>(std::clamp(std::round(x), 1.0, 1.0 * max_cells_per_side)), shape);
  return job;
}

std::vector<TimedRun> match_times(const std::vector<Job>& jobs, const RunStore& store) {
  const Mesh mesh = jobs[0].mesh();
  // The model: cost = c N^(d + 1). Whole runs on a coarser mesh give each c, over all phases of the flow.
  const double root = 1.0 / (mesh.dimensions + 1);
  const double expected = estimate_seconds(jobs[0]);
  report::announce(fmt::format("Matching CPU times: each attempt takes about {} of CPU time",
                               report::duration(expected * static_cast<double>(jobs.size()))));
  const double coarsening = std::clamp(std::pow(expected / 0.2, root), 1.0, 3.0);
  std::vector<Job> trial = jobs;
  for (Job& job : trial) job = on_mesh(job, mesh.x.cells / coarsening, mesh);
  std::vector<double> ratios = time_ratios(race(trial, store));

  trial = jobs;
  std::vector<TimedRun> best;
  double best_mismatch = HUGE_VAL;
  const int attempts = expected < 10 ? 8 : 3;
  for (int attempt = 0; attempt < attempts && best_mismatch > equal_time_tolerance; ++attempt) {
    for (std::size_t k = 1; k < trial.size(); ++k) {
      if (attempt > 0 && mismatch(ratios[k]) <= equal_time_tolerance / 2) continue;
      trial[k] = on_mesh(trial[k], trial[k].mesh().x.cells * std::pow(ratios[k], root), mesh);
    }
    auto runs = race(trial, store);
    ratios = time_ratios(runs);
    const double worst = mismatch(std::ranges::max(ratios, {}, mismatch));
    if (worst < best_mismatch) best = std::move(runs);
    best_mismatch = std::min(best_mismatch, worst);
  }
  return best;
}

}  // namespace fluxlab::studies
