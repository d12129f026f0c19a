#include "solver/stepping/subdomain.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>

#ifdef __SSE2__
#include <pmmintrin.h>
#endif

#include "solver/guards/shore.hpp"
#include "solver/parallel/threads.hpp"
#include "solver/sampling/solids.hpp"
#include "solver/sources/stiffness.hpp"
#include "solver/sweep/draining.hpp"

namespace fluxlab::detail {
namespace {

/// With less to do than this, a thread costs more to wake than it saves.
constexpr std::int64_t least_cells_per_thread = 2048;
constexpr int least_tiles_per_thread = 8;

int useful_threads(int available, int columns, int rows) {
  return static_cast<int>(
      std::clamp<std::int64_t>(std::int64_t{columns} * rows / least_cells_per_thread, 1, available));
}

Unknowns some_initial_cell(const Setup& setup, const Mesh& mesh, Range rows) {
  const auto fluid = setup.solid ? first_fluid_cell(setup, mesh) : std::nullopt;
  const auto [i, j] = fluid.value_or(std::array{0, rows.begin});
  return sample_cell(setup.equation, checked(setup.equation, setup.initial, "the initial state"), mesh, i, j,
                     0, Sampling::centres);
}

/// The tails ahead of a wave decay into denormal numbers, which many CPUs handle a hundred times more slowly.
/// While this lives, the thread treats magnitudes below 2.3e-308 as zero.
class FlushDenormals {
#ifdef __SSE2__
 public:
  FlushDenormals() { _mm_setcsr(saved_ | _MM_FLUSH_ZERO_ON | _MM_DENORMALS_ZERO_ON); }
  FlushDenormals(const FlushDenormals&) = delete;
  FlushDenormals& operator=(const FlushDenormals&) = delete;
  ~FlushDenormals() { _mm_setcsr(saved_); }

 private:
  unsigned saved_ = _mm_getcsr();
#endif
};

/// What a user's formula throws is kept, so that the other ranks can be told of it.
template <class Kind, class Task>
void run_sweep(Kind& sweep, const Task& task, const Tile& tile, Findings& findings) try {
  [[maybe_unused]] const FlushDenormals flush;
  if (!findings.thrown) sweep.run(task, tile, findings);
} catch (...) {
  findings.thrown = std::current_exception();
}

}  // namespace

void Subdomain::Worker::run(const StageTask& task, const Tile& tile) {
  run_sweep(sweep, task, tile, findings);
}

void Subdomain::Worker::run(const HancockTask& task, const Tile& tile) {
  if (hancock) run_sweep(*hancock, task, tile, findings);
}

void Subdomain::Worker::run(const MarkTask& task, const Tile& tile) {
  if (marker) run_sweep(*marker, task, tile, findings);
}

Subdomain::Subdomain(const Setup& setup, const Settings& settings, Team& team)
    : setup_(setup),
      equation_(setup.equation),
      mesh_(settings.mesh(setup)),
      team_(&team),
      rows_(team.rows(mesh_)),
      depth_(settings.scheme.depth()),
      boundaries_(setup, mesh_, rows_, settings),
      filler_(some_initial_cell(setup, mesh_, rows_)) {
  const int ranks = team.size();
  if (ranks > 1) {
    if (rows_.begin > 0 || setup.periodic(1)) neighbours_[0] = (team.rank() + ranks - 1) % ranks;
    if (rows_.end < mesh_.y.cells || setup.periodic(1)) neighbours_[1] = (team.rank() + 1) % ranks;
  }
  threads_ =
      permitted_threads(useful_threads(available_threads(settings.threads), mesh_.x.cells, rows_.size()));
}

void Subdomain::start(const Settings& settings, const Progress& progress) {
  if (!needs_balance(setup_, settings.scheme, progress)) {
    background_.reset();
  } else if (!background_) {
    start_background(settings, progress);
  }
  if (setup_.steady) {
    steady_rates_.emplace([this](const StageTask& task) { find_steady_outflow(task); },
                          [this] { return make_field(); }, rows_, mesh_.x.cells, *team_);
  }
  workers_.clear();
  plan_ = std::make_unique<SweepPlan>(SweepPlan{setup_, mesh_, rows_, solid(), settings.scheme,
                                                progress.guards, progress.scales, filler_, background_.get(),
                                                stand_ins_of(settings.scheme, equation_, progress.guards),
                                                boundaries_.have_parts() ? &boundaries_ : nullptr});
  if (background_ && background_->ground().dries) {
    plan_->stand_ins.insert(plan_->stand_ins.begin(),
                            shore_stand_in(settings.scheme, equation_, progress.scales));
  }
  team_->together([&] {
    workers_.reserve(threads());
    for (int thread = 0; thread < threads(); ++thread) {
      workers_.push_back({Sweep(*plan_), {}, {}, {}});
      if (!settings.scheme.switches().empty()) workers_.back().marker.emplace(*plan_);
      if (HancockSweep::serves(*plan_)) workers_.back().hancock.emplace(*plan_);
    }
  });
}

void Subdomain::start_background(const Settings& settings, const Progress& progress) {
  team_->together([&] {
    background_ = std::make_unique<Background>(setup_, settings, progress, rows_, boundaries_,
                                               [this] { return make_field(); });
    if (setup_.steady)
      Boundaries(with_steady_boundaries(setup_), mesh_, rows_, settings).fill(*background_->steady(), 1);
  });
  if (setup_.steady) exchange(*background_->steady());
  background_->survey(*team_);
}

void Subdomain::set_steady_source(const Field& rates) {
  Field& kept = steady_source_.emplace(make_field());
  for (int j = rows_.begin; j < rows_.end; ++j)
    std::copy_n(rates.row(j), (equation_.size() - 1) * rates.stride() + mesh_.x.cells, kept.row(j));
}

void Subdomain::find_steady_outflow(StageTask task) {
  task.from = task.base = background_->steady();
  task.source = steady_source_ ? &*steady_source_ : nullptr;
  task.pass = StageTask::Pass::outflow;
  task.of_steady_state = true;
  sweep_rows(rows_, task);
  collect_findings();
}

Field Subdomain::make_field(int components, const Unknowns& filler) const {
  const int ghosts = mesh_.dimensions == 2 ? depth_ : 0;
  return {mesh_.x.cells, {rows_.begin - ghosts, rows_.end + ghosts}, components, filler, threads()};
}

void Subdomain::begin_exchange(Field& field) {
  const auto [first, end] = rows_;
  team_->begin_exchange(
      {neighbours_[0], field.block({first, first + depth_}), field.block({first - depth_, first})},
      {neighbours_[1], field.block({end - depth_, end}), field.block({end, end + depth_})});
}

void Subdomain::exchange(Field& field) {
  if (team_->size() == 1) return;
  begin_exchange(field);
  team_->finish_exchange();
}

void Subdomain::fill_ghosts(Field& field) {
  boundaries_.fill(field, threads());
  exchange(field);
}

void Subdomain::follow_boundaries() {
  if (background_ && boundaries_.vary_in_time()) team_->together([&] { background_->follow_boundaries(); });
}

Findings Subdomain::sweep(Field& from, const StageTask& task) {
  if (steady_rates_) steady_outflow_ = &steady_rates_->like(task, equation_.along[0].cleaning_speed);
  follow_boundaries();
  const StageTask first = first_pass_of(task);
  sweep_all_rows(from, first);
  return finish(first);
}

/// A cell's step must wait until its neighbours know how much they can give it. A predictor from one-sided
/// fluxes conserves nothing anyway.
StageTask Subdomain::first_pass_of(StageTask task) const {
  task.steady_outflow = steady_outflow_;
  if (background_ && background_->ground().dries && plan_->guards.contains(Guard::positivity) &&
      task.faces != Stage::Faces::one_sided)
    task.pass = StageTask::Pass::outflow;
  return task;
}

void Subdomain::sweep_all_rows(Field& from, const StageTask& task) {
  boundaries_.fill(from, threads());
  if (team_->size() == 1) return sweep_rows(rows_, task);
  const auto [first, end] = rows_;
  begin_exchange(from);
  Range inner = {neighbours_[0] < 0 ? first : first + depth_, neighbours_[1] < 0 ? end : end - depth_};
  inner.end = std::max(inner.begin, inner.end);
  sweep_rows(inner, task);
  team_->finish_exchange();
  sweep_rows({first, inner.begin}, task);
  sweep_rows({inner.end, end}, task);
}

Findings Subdomain::sweep_again(std::span<const Range> bands, const StageTask& task) {
  const StageTask first = first_pass_of(task);
  for (const Range rows : first.pass == StageTask::Pass::whole ? bands : std::span(&rows_, 1))
    sweep_rows({std::max(rows.begin, rows_.begin), std::min(rows.end, rows_.end)}, first);
  return finish(first);
}

bool Subdomain::has_independent_tiles(const StageTask& task) const {
  return !steady_rates_ && plan_->guards.contains(Guard::positivity) &&
         first_pass_of(task).pass == StageTask::Pass::whole;
}

Findings Subdomain::sweep_again(std::span<const Tile> tiles, const StageTask& task) {
  sweep_tiles(tiles, task);
  return collect_findings();
}

Findings Subdomain::mark(const MarkTask& task, const std::vector<Tile>* tiles) {
  follow_boundaries();
  tiles != nullptr ? sweep_tiles(*tiles, task) : sweep_rows(rows_, task);
  return collect_findings();
}

Findings Subdomain::finish(StageTask task) {
  if (task.pass == StageTask::Pass::whole) return collect_findings();
  std::vector<Cut> cuts;
  std::vector<Cut> for_others;
  for (Worker& worker : workers_) {
    for (const Cut& cut : worker.findings.cuts)
      (rows_.contains(cut.cell.j) ? cuts : for_others).push_back(cut);
    worker.findings.cuts.clear();
  }
  std::ranges::copy_if(gathered(for_others, *team_), std::back_inserter(cuts),
                       [&](const Cut& cut) { return rows_.contains(cut.cell.j); });
  apply_cuts(std::move(cuts), task);
  task.pass = StageTask::Pass::step;
  sweep_rows(rows_, task);
  return collect_findings();
}

Findings Subdomain::sweep_rim(Field& from, const StageTask& task) {
  fill_ghosts(from);
  const int columns = mesh_.x.cells;
  const int count = std::min(threads(), rows_.size());
  in_parallel(count, [&](int thread) {
    for (const int i : {0, columns - 1}) workers_[thread].run(task, {{i, i + 1}, rows_.part(thread, count)});
  });
  if (mesh_.dimensions == 2) {
    for (const int j : {rows_.begin, rows_.end - 1}) sweep_rows({j, j + 1}, task);
  }
  return collect_findings();
}

Findings Subdomain::sweep(const HancockTask& task) {
  fill_ghosts(*task.predictor.into);
  sweep_rows(rows_, task);
  return collect_findings();
}

template <class Task>
void Subdomain::sweep_rows(Range rows, const Task& task) {
  if (rows.size() <= 0) return;
  const int count = useful_threads(threads(), mesh_.x.cells, rows.size());
  in_parallel(count, [&](int thread) {
    each_tile(mesh_.x.cells, rows, thread, count, [&](const Tile& tile) {
      workers_[thread].run(task, tile);
      if (thread == 0) team_->poll();
    });
  });
}

template <class Task>
void Subdomain::sweep_tiles(std::span<const Tile> tiles, const Task& task) {
  const int count = std::clamp(static_cast<int>(tiles.size()) / least_tiles_per_thread, 1, threads());
  in_parallel(count, [&](int thread) {
    for (std::size_t k = thread; k < tiles.size(); k += count) workers_[thread].run(task, tiles[k]);
  });
}

Findings Subdomain::collect_findings() {
  Findings all;
  for (Worker& worker : workers_) {
    const Findings found = std::exchange(worker.findings, {});
    all.speeds = larger(all.speeds, found.speeds);
    all.misuse = std::max(all.misuse, found.misuse);
    all.faces += found.faces;
    add(all.shore, found.shore);
    if (!all.thrown) all.thrown = found.thrown;
    all.faults.insert(all.faults.end(), found.faults.begin(), found.faults.end());
    all.rejected.insert(all.rejected.end(), found.rejected.begin(), found.rejected.end());
  }
  return all;
}

void Subdomain::blend(const StageTask& task) const {
  const int count = std::min(threads(), rows_.size());
  in_parallel(count, [&](int thread) { blend(task, {{0, mesh_.x.cells}, rows_.part(thread, count)}); });
}

void Subdomain::blend(const StageTask& task, const Tile& tile) const {
  const double weight = task.weight;
  for (int j = tile.rows.begin; j < tile.rows.end; ++j) {
    for (int c = 0; c < equation_.size(); ++c) {
      const std::ptrdiff_t first = c * task.from->stride() + tile.columns.begin;
      const double* from = task.from->row(j) + first;
      const double* base = task.base->row(j) + first;
      double* into = task.into->row(j) + first;
      for (int i = 0, count = tile.columns.size(); i < count; ++i)
        into[i] = base[i] + weight * (from[i] - base[i]);
    }
  }
}

void Subdomain::multiply(Field& field, int component, double factor) const {
  in_parallel(std::min(threads(), rows_.size()), rows_, [&](int j, int /*thread*/) {
    for (double& value : std::span(field.row(j) + component * field.stride(), mesh_.x.cells)) value *= factor;
  });
}

Speeds Subdomain::speeds(const Field& field) const {
  Speeds largest{};
  for (int j = rows_.begin; j < rows_.end; ++j) {
    for (const Range fluid : solid().fluid_in(j))
      equation_.model->stages.raise_speeds(plan_->cells_of(field, j, fluid), largest);
  }
  return largest;
}

double Subdomain::stiffness(const Field& field) const {
  if (!background_ || !equation_.has_explicit_source()) return 0;
  std::vector<int> components(equation_.size());
  std::iota(components.begin(), components.end(), 0);
  Stiffness estimate(components, plan_->scales.conserved);
  RunStates states = {};
  double fastest = 0;
  for (int j = rows_.begin; j < rows_.end; ++j) {
    for (int i = 0; i < mesh_.x.cells; i += run_length) {
      const RowUpdate row = plan_->cells_of(field, j, {i, std::min(i + run_length, mesh_.x.cells)});
      for (const int c : components)
        std::copy_n(row.from + c * row.field_stride, row.count, states[c].begin());
      FaceMask wet = solid().fluid_from(i, j, row.count);
      for (int k = 0; k < row.count && row.ground.dries; ++k) wet &= ~(FaceMask{row.from[k] == 0} << k);
      estimate.raise(fastest, row.count, wet, states, [&](const RunStates& conserved, RunStates& rates) {
        equation_.model->stages.explicit_source(row, conserved[0].data(), rates[0].data());
      });
    }
  }
  return fastest;
}

/// The left or lower face of cell (i, j). Behind a wall stands the image of the fluid.
std::array<Unknowns, 2> Subdomain::cells_beside_face(const Field& field, int direction, int i, int j) const {
  std::array cells = {field.get(i - 1 + direction, j - direction), field.get(i, j)};
  const std::array covered = {solid().covers(i - 1 + direction, j - direction), solid().covers(i, j)};
  if (covered[0] && covered[1]) return {solid_cell, solid_cell};
  for (const int side : {0, 1}) {
    if (covered[side])
      std::ranges::transform(cells[1 - side], solid().wall_signs(2 * direction + side), cells[side].begin(),
                             std::multiplies());
  }
  return cells;
}

Speeds Subdomain::speeds_between_cells(Field& field) {
  fill_ghosts(field);
  Speeds largest{};
  for (int direction = 0; direction < mesh_.dimensions; ++direction) {
    for (int j = rows_.begin; j < rows_.end + direction; ++j) {
      for (int i = 0; i < mesh_.x.cells + 1 - direction; ++i) {
        const auto [left, right] = cells_beside_face(field, direction, i, j);
        if (is_solid(left)) continue;
        const auto [slowest, fastest] = equation_.speeds_between(left, right, direction);
        largest[direction] = std::max({largest[direction], -slowest[0], fastest[equation_.size() - 1]});
      }
    }
  }
  return largest;
}

std::vector<Fault> share_faults(const std::vector<Fault>& mine, Team& team) {
  std::vector<Fault> all = gathered(mine, team);
  // Face states first: they are the cause of any bad cells beside them.
  std::ranges::stable_sort(all, {}, [](const Fault& fault) { return std::pair(!fault.at_face, fault.cell); });
  return all;
}

}  // namespace fluxlab::detail
