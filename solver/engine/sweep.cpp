#include "solver/engine/sweep.hpp"

#include <bit>

namespace fluxlab::detail {

Sweep::Sweep(const SweepPlan& plan)
    : equation_(&plan.setup.equation),
      planar_(plan.mesh.dimensions == 2),
      periodic_{plan.setup.periodic(0), plan.setup.periodic(1)},
      keeps_positivity_(plan.guards.contains(Guard::positivity)),
      depth_(plan.scheme.depth()),
      window_(plan),
      first_order_(*equation_),
      fluxes_(window_.make_flux_rows(one_sided_shift + spare_flux_row)),
      buffer_(std::make_unique<RunBuffer>(*equation_->model)),
      balanced_(plan.balance != nullptr ? std::make_unique<BalancedRows>(plan) : nullptr) {
  for (const Stage& stage : plan.scheme.integrator().stages)
    kernels_by_stage_.try_emplace(stage.faces, plan, stage.faces);
  if (plan.solid.exists())
    walls_ = std::make_unique<SolidWalls>(plan, fluxes_.stride(), window_.has_celerities());
}

void Sweep::run(const StageTask& task, const Tile& tile, Findings& findings) {
  task_ = &task;
  kernels_ = &kernels_by_stage_.at(task.faces);
  tile_ = tile;
  findings_ = &findings;
  const int first = tile.rows.begin;
  const int reach = planar_ ? window_.reach() : 0;
  if (!tile.continues) {
    window_.start(task.faces == Stage::Faces::advanced ? *task.base : *task.from, tile.columns);
    for (int j = first - reach; j < first + reach; ++j) window_.find_primitives(j);
    if (planar_) find_fluxes(1, first, first % 2);
  }
  // If they can do without it, the x fluxes go before the next row of primitives, since they call it up from
  // memory.
  const bool x_goes_first = window_.along() < reach;
  for (int j = first; j < tile.rows.end; ++j) {
    if (x_goes_first) find_fluxes(0, j, x_flux_row);
    window_.find_primitives(j + reach);
    if (!x_goes_first) find_fluxes(0, j, x_flux_row);
    if (planar_) find_fluxes(1, j + 1, (j + 1) % 2);
    update_row(j);
  }
  findings.misuse = std::max(findings.misuse, buffer_->misuse);
}

GuardedRun& Sweep::faces_of_row(int direction, int j, int flux_row) {
  const StageTask& task = *task_;
  const int first = tile_.columns.begin;
  GuardedRun& run = window_.faces_of_row(direction, j, task.dt);
  run.buffer = buffer_.get();
  run.flux = fluxes_.row(flux_row);
  run.right_flux = right_fluxes(flux_row);
  run.later = {};
  if (task.faces == Stage::Faces::advanced)
    run.later = {task.from->row(j - direction) + first - (1 - direction), task.from->row(j) + first};
  run.upcoming = {};
  if (planar_ && direction == 0)
    run.upcoming = {task.from->row(j + depth_) + first, task.into->row(j) + first};
  if (direction == 1 && j > tile_.rows.begin && task.base != task.from)
    run.upcoming = {task.base->row(j - 1) + first};
  return run;
}

void Sweep::find_fluxes(int direction, int j, int flux_row) {
  GuardedRun& run = faces_of_row(direction, j, flux_row);
  const int faces = window_.faces_in_row(direction);
  const CellIndex origin = {j, tile_.columns.begin};
  for (run.first = 0; run.first < faces; run.first += run_length) {
    run.count = std::min(run_length, faces - run.first);
    const SolidWalls::Faces walls = walls_ ? walls_->faces_of(run, origin) : SolidWalls::Faces();
    if (walls.buried != first_faces(run.count))
      find_fluxes(walls.near != 0 ? walls_->mirrored(run, origin, walls) : run, j, walls);
  }
}

void Sweep::find_fluxes(GuardedRun& run, int j, SolidWalls::Faces walls) {
  const int count = run.count;
  const CellIndex origin = {j, tile_.columns.begin};
  const GuardMasks masks = balanced_ ? balanced_->find_fluxes(run, j, task_->faces,
                                                              faces_of_cells(run, origin, task_->first_order))
                                     : find_plain_fluxes(run, j, walls.near != 0);
  note_guards(run, masks, j, first_faces(count) & ~walls.buried);
  if (run.count < count) repeat_first_flux(run, count);
  if (!task_->first_order.empty() && !balanced_)
    first_order_.replace(run, origin, {run.first, run.first + count}, task_->first_order,
                         fluxes_.row(spare_flux_row));
}

/// Where all faces of the run are alike, it is cut to one.
GuardMasks Sweep::find_plain_fluxes(GuardedRun& run, int j, bool is_mirrored) {
  if (!is_mirrored && window_.faces_are_alike(run, j) &&
      (task_->faces != Stage::Faces::advanced || later_cells_are_alike(run)))
    run.count = 1;
  const GuardMasks masks = kernels_->reconstruct(run);
  kernels_->find_fluxes(run, masks);
  return masks;
}

void Sweep::note_guards(const FaceRun& run, const GuardMasks& masks, int j, FaceMask owned) {
  if ((replaced_faces(run) | masks.shore) == 0 && masks.by_guard == GuardMasks().by_guard) return;
  // A face on a tile's near edge is counted by the tile before, or as the last face of a periodic mesh.
  const int direction = run.coefficients->direction;
  const int i = tile_.columns.begin + run.first;
  const int index = direction == 0 ? i : j;
  if (index == (direction == 0 ? tile_.columns : tile_.rows).begin && (index > 0 || periodic_[direction]))
    owned &= direction == 0 ? ~FaceMask{1} : 0;
  count_faces(run, masks, owned, findings_->faces);
  findings_->shore.faces += std::popcount(masks.shore & owned);
  for (FaceMask left = keeps_positivity_ ? 0 : replaced_faces(run) & owned; left != 0; left &= left - 1) {
    const int face = std::countr_zero(left);
    findings_->faults.push_back(rejected_state(run, face, {j, i + face}));
  }
}

void Sweep::update_row(int j) {
  const StageTask& task = *task_;
  const int first = tile_.columns.begin;
  RowUpdate row = window_.blank_update(task, tile_.columns.size());
  row.from = task.from->row(j) + first;
  row.base = task.base->row(j) + first;
  row.start = task.from_base ? row.base : row.from;
  row.source = task.source != nullptr ? task.source->row(j) + first : nullptr;
  row.into = task.into->row(j) + first;
  row.flux_west = right_fluxes(x_flux_row);
  row.flux_east = fluxes_.row(x_flux_row) + 1;
  row.flux_south = planar_ ? right_fluxes(j % 2) : nullptr;
  row.flux_north = fluxes_.row((j + 1) % 2);
  if (balanced_) return balanced_->find_rates(row, {j, first}, task.faces);
  Speeds* const speeds = task.find_speeds ? &findings_->speeds : nullptr;
  if (walls_ ? walls_->update(row, {j, first}, speeds) : equation_->model->cells.update(row, speeds)) return;
  for (int i = first; i < tile_.columns.end; ++i) {
    const Unknowns cell = task.into->get(i, j);
    if (!equation_->admissible(cell))
      findings_->faults.push_back({{j, i}, false, equation_->to_primitive(cell)});
  }
}

}  // namespace fluxlab::detail
