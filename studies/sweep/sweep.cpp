#include "studies/sweep/sweep.hpp"

#include <algorithm>

#include "studies/notes/guard_notes.hpp"

namespace fluxlab::studies {
namespace {

/// Point by point.
std::vector<Job> jobs_of(const SweepRequest& request) {
  std::vector<Job> jobs;
  for (const SweepPoint& point : request.points) {
    for (const Scheme& scheme : point.schemes) {
      const Settings settings = point.scales_cfl ? at_own_cfl(point.settings, scheme) : point.settings;
      jobs.push_back(accuracy_job(point.problem, settings, scheme, request.cells));
    }
  }
  return jobs;
}

std::optional<Truth> truth_at(const SweepPoint& point, const SweepRequest& request, const RunStore& store) {
  const Cells cells = request.cells;
  Settings settings = point.settings;
  settings.threads = request.reference_threads;
  return Truth::find(
      {point.problem, settings, request.reference,
       point.problem.mesh.dimensions == 1 ? Cells{8 * cells.x} : Cells{2 * cells.x, 2 * cells.y}},
      store);
}

}  // namespace

bool Sweep::any_failed() const {
  return std::ranges::any_of(series, [](const std::vector<SweepRow>& rows) {
    return std::ranges::any_of(rows, [](const SweepRow& row) {
      return row.errors.empty() && !broke_for_want_of_guards(row.timed.run);
    });
  });
}

void validate(const SweepRequest& request) { jobs_of(request); }

Sweep measure_sweep(const SweepRequest& request, const RunStore& store) {
  Sweep sweep{{}, std::vector<std::vector<SweepRow>>(request.labels.size())};
  for (const SweepPoint& point : request.points) {
    const bool is_as_first = !sweep.truths.empty() && point.problem.text == request.points[0].problem.text;
    sweep.truths.push_back(is_as_first ? sweep.truths[0] : truth_at(point, request, store));
  }
  const std::vector<TimedRun> timed = race(jobs_of(request), store);
  for (std::size_t k = 0; k < timed.size(); ++k) {
    SweepRow& row = sweep.series[k % sweep.series.size()].emplace_back(SweepRow{timed[k]});
    const auto& truth = sweep.truths[k / sweep.series.size()];
    if (truth && row.timed.run.finished()) row.errors = truth->errors(row.timed.run);
  }
  return sweep;
}

}  // namespace fluxlab::studies
