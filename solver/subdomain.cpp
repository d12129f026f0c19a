#include "solver/subdomain.hpp"

#include <algorithm>
#include <utility>

#include "solver/parallel/threads.hpp"

namespace fluxlab::detail {
namespace {

/// With less to do than this, a thread costs more to wake than it saves.
constexpr std::int64_t least_cells_per_thread = 2048;
/// Each band starts with a row of fluxes that the band below also finds.
constexpr int least_rows_per_band = 8;

int useful_threads(int available, int columns, int rows) {
  return static_cast<int>(
      std::clamp<std::int64_t>(std::int64_t{columns} * rows / least_cells_per_thread, 1, available));
}

int ceiling_ratio(int a, int b) { return (a + b - 1) / b; }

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
  const int count = useful_threads(available_threads(settings.threads), mesh_.x.cells, rows_.size());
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
  // Each thread takes a band of rows, or a share of one where rows are few, and goes through it strip by
  // strip.
  const int count = useful_threads(threads(), mesh_.x.cells, rows.size());
  int bands = std::clamp(rows.size() / least_rows_per_band, 1, count);
  while (count % bands != 0) --bands;
  const int shares = count / bands;
  const Range lines = {0, ceiling_ratio(mesh_.x.cells, line_length)};
  in_parallel(count, [&](int thread) {
    const Range share = lines.part(thread % shares, shares);
    const int strips = ceiling_ratio(share.size(), Sweep::widest_tile / line_length);
    for (int s = 0; s < strips; ++s) {
      const Range strip = share.part(s, strips);
      const Range columns = {strip.begin * line_length, std::min(strip.end * line_length, mesh_.x.cells)};
      workers_[thread].sweep.run(task, {columns, rows.part(thread / shares, bands)},
                                 workers_[thread].findings);
      if (thread == 0) team_->poll();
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
