#include "solver/engine/subdomain.hpp"

#include <algorithm>
#include <utility>

#include "solver/base/threads.hpp"

namespace fluxlab::detail {
namespace {

/// With less to do than this, a thread costs more to wake than it saves.
constexpr std::int64_t least_cells_per_thread = 2048;

int useful_threads(int available, int columns, int rows) {
  return static_cast<int>(
      std::clamp<std::int64_t>(std::int64_t{columns} * rows / least_cells_per_thread, 1, available));
}

}  // namespace

Subdomain::Subdomain(const Setup& setup, const Settings& settings, Team& team)
    : equation_(setup.equation),
      mesh_(settings.mesh(setup)),
      team_(&team),
      rows_(team.rows(mesh_)),
      depth_(settings.scheme.reconstruction().radius),
      boundaries_(setup, mesh_, rows_, depth_) {
  const int ranks = team.size();
  if (ranks > 1) {
    if (rows_.begin > 0 || setup.periodic(1)) neighbours_[0] = (team.rank() + ranks - 1) % ranks;
    if (rows_.end < mesh_.y.cells || setup.periodic(1)) neighbours_[1] = (team.rank() + 1) % ranks;
  }
  const int count =
      start_threads(useful_threads(available_threads(settings.threads), mesh_.x.cells, rows_.size()));
  queues_ = std::vector<TileQueue>(count);
  workers_.reserve(count);
  for (int thread = 0; thread < count; ++thread) {
    workers_.push_back({Sweep(setup, mesh_, settings.scheme, settings.guard), {}});
  }
}

Field Subdomain::make_field() const {
  const int ghosts = mesh_.dimensions == 2 ? depth_ : 0;
  return {mesh_.x.cells,
          {rows_.begin - ghosts, rows_.end + ghosts},
          equation_.size(),
          equation_.to_conserved({1, 1, 1, 1}),
          threads()};
}

Findings Subdomain::sweep(Field& from, const StageTask& task) {
  boundaries_.fill(from, threads());
  if (team_->size() == 1) {
    sweep_rows(rows_, task);
    return collect_findings();
  }
  const auto [first, end] = rows_;
  team_->begin_exchange(
      {neighbours_[0], from.block({first, first + depth_}), from.block({first - depth_, first})},
      {neighbours_[1], from.block({end - depth_, end}), from.block({end, end + depth_})});
  Range inner = {neighbours_[0] < 0 ? first : first + depth_, neighbours_[1] < 0 ? end : end - depth_};
  inner.end = std::max(inner.begin, inner.end);
  sweep_rows(inner, task);
  team_->finish_exchange();
  sweep_rows({first, inner.begin}, task);
  sweep_rows({inner.end, end}, task);
  return collect_findings();
}

Findings Subdomain::sweep_again(Range rows, const StageTask& task) {
  sweep_rows({std::max(rows.begin, rows_.begin), std::min(rows.end, rows_.end)}, task);
  return collect_findings();
}

void Subdomain::sweep_rows(Range rows, const StageTask& task) {
  if (rows.size() <= 0) return;
  const int count = useful_threads(threads(), mesh_.x.cells, rows.size());
  for (int thread = 0; thread < count; ++thread)
    queues_[thread].reset(share_of(mesh_.x.cells, rows, thread, count));
  in_parallel(count, [&](int thread) {
    Worker& worker = workers_[thread];
    while (const auto tile = queues_[thread].take_first()) {
      worker.sweep.run(task, *tile, worker.findings);
      if (thread == 0) team_->poll();
    }
    // Cores differ in speed from moment to moment, so a thread that is done helps the next ones.
    for (int other = 1; other < std::min(count, 3); ++other) {
      while (const auto tile = queues_[(thread + other) % count].take_last())
        worker.sweep.run(task, *tile, worker.findings);
    }
  });
}

Findings Subdomain::collect_findings() {
  Findings all;
  for (Worker& worker : workers_) {
    const Findings found = std::exchange(worker.findings, {});
    all.speeds = {std::max(all.speeds[0], found.speeds[0]), std::max(all.speeds[1], found.speeds[1])};
    all.guarded_faces += found.guarded_faces;
    all.faults.insert(all.faults.end(), found.faults.begin(), found.faults.end());
  }
  return all;
}

void Subdomain::blend(const StageTask& task) const {
  const int count = std::min(threads(), rows_.size());
  const std::ptrdiff_t length = task.from->stride() * equation_.size();
  const double weight = task.weight;
  in_parallel(count, [&](int thread) {
    const Range mine = rows_.part(thread, count);
    for (int j = mine.begin; j < mine.end; ++j) {
      const double* from = task.from->row(j) - line_length;
      const double* base = task.base->row(j) - line_length;
      double* into = task.into->row(j) - line_length;
      for (std::ptrdiff_t k = 0; k < length; ++k) into[k] = base[k] + weight * (from[k] - base[k]);
    }
  });
}

Speeds Subdomain::speeds(const Field& field) const {
  Speeds largest{};
  for (int j = rows_.begin; j < rows_.end; ++j) {
    cell_kernels(equation_).raise_speeds(equation_, field.row(j), field.stride(), mesh_.x.cells, largest);
  }
  return largest;
}

}  // namespace fluxlab::detail
