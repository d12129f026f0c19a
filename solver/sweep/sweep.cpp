#include "solver/sweep/sweep.hpp"

#include <bit>

#include "solver/sweep/draining.hpp"

namespace fluxlab::detail {
namespace {

/// Their flux is all numerical diffusion, which would flatten a heap that friction holds. The run starts at
/// the left or lower face of `first`.
void close_faces_at_rest(const FaceRun& run, const Field& cells, CellIndex first, int dimensions) {
  const int direction = run.coefficients->direction;
  const double* const left = cells.row(first.j - direction) + first.i - (1 - direction);
  const double* const right = cells.row(first.j) + first.i;
  for (int k = 0; k < run.count; ++k) {
    bool at_rest = true;
    for (int c = 1; c <= dimensions; ++c)
      at_rest = at_rest && left[c * cells.stride() + k] == 0 && right[c * cells.stride() + k] == 0;
    for (int c = 0; at_rest && c < run.model->key.size; ++c) {
      if (c == 0 || c > dimensions) run.flux[run.primitive.offsets[c] + run.first + k] = 0;
    }
  }
}

}  // namespace

Sweep::Sweep(const SweepPlan& plan)
    : plan_(&plan),
      planar_(plan.mesh.dimensions == 2),
      switches_(static_cast<int>(plan.scheme.switches().size())),
      window_(plan),
      thin_(plan.widest_row(), Range{0, 1}, 1, Unknowns()),
      buffer_(std::make_unique<RunBuffer>(*plan.setup.equation.model)) {
  for (const Stage& stage : plan.scheme.integrator().stages) {
    if (!by_kind_.contains(stage.faces))
      by_kind_.emplace(stage.faces, FaceStages::by_direction(plan, stage.faces));
  }
  for (int k = 0; k < (planar_ ? 3 : 1); ++k) rows_.emplace_back(plan);
  if (plan.background != nullptr && plan.background->has_products())
    cell_products_.emplace(plan.widest_row(), Range{0, 2}, plan.setup.equation.size(), Unknowns());
  if (plan.solid.exists())
    walls_ = std::make_unique<SolidWalls>(plan, window_.has_celerities(), plan.scheme.flux_reach());
}

void Sweep::run(const StageTask& task, const Tile& tile, Findings& findings) {
  task_ = &task;
  stages_ = &by_kind_.at(task.faces);
  tile_ = tile;
  findings_ = &findings;
  const int first = tile.rows.begin;
  if (task.pass == StageTask::Pass::step) {
    for (int j = first; j < tile.rows.end; ++j) update_row(j);
    return;
  }
  const int reach = planar_ ? window_.reach() : 0;
  if (!tile.continues) {
    window_.start(task.faces == Stage::Faces::advanced ? *task.base : *task.from, tile.columns);
    for (int j = first - reach; j < first + reach; ++j) window_.find_primitives(j);
    if (planar_) find_fluxes(1, first);
  }
  // If they can do without it, the x fluxes go before the next row of primitives, since they call it up from
  // memory.
  const bool x_goes_first = window_.along() < reach;
  for (int j = first; j < tile.rows.end; ++j) {
    if (x_goes_first) find_fluxes(0, j);
    window_.find_primitives(j + reach);
    if (!x_goes_first) find_fluxes(0, j);
    if (planar_) find_fluxes(1, j + 1);
    update_row(j);
  }
  findings.misuse = std::max(findings.misuse, buffer_->misuse);
}

FaceRun& Sweep::faces_of_row(int direction, int j) {
  const StageTask& task = *task_;
  const int first = tile_.columns.begin;
  FaceRun& run = window_.faces_of_row(direction, j, task.dt);
  run.buffer = buffer_.get();
  run.is_one_sided = task.faces == Stage::Faces::one_sided;
  face_row(direction, j).receive(run);
  run.later = {};
  if (task.faces == Stage::Faces::advanced)
    run.later = {task.from->row(j - direction) + first - (1 - direction), task.from->row(j) + first};
  if (task.marks != nullptr) {
    const std::ptrdiff_t line = std::ptrdiff_t{direction} * switches_ * run.mark_stride + first;
    run.marks = {task.marks->row(j - direction) + line - (1 - direction), task.marks->row(j) + line};
  }
  run.upcoming = {};
  if (planar_ && direction == 0)
    run.upcoming = {task.from->row(j + window_.depth()) + first, task.into->row(j) + first};
  if (direction == 1 && j > tile_.rows.begin && task.base != task.from && task.pass == StageTask::Pass::whole)
    run.upcoming = {task.base->row(j - 1) + first};
  if (planar_ && task.steady_outflow != nullptr && j < tile_.rows.end) {
    run.upcoming.back() = (direction == 0 ? plan_->background->steady()->row(j + window_.depth())
                                          : task.steady_outflow->row(j)) +
                          first;
  }
  return run;
}

void Sweep::find_fluxes(int direction, int j) {
  FaceRun& run = faces_of_row(direction, j);
  const int faces = window_.faces_in_row(direction);
  const CellIndex origin = {j, tile_.columns.begin};
  for (run.first = 0; run.first < faces; run.first += run_length) {
    run.count = std::min(run_length, faces - run.first);
    const SolidWalls::Faces walls = walls_ ? walls_->faces_of(run, origin) : SolidWalls::Faces();
    if (walls.buried != first_faces(run.count))
      find_fluxes(walls.near != 0 ? walls_->mirrored(run, origin, walls) : run, j, walls);
    if (walls.near != 0) walls_->close_walls(run, origin);
    if (task_->has_dry_friction && !run.is_one_sided)
      close_faces_at_rest(run, *task_->from, {j, origin.i + run.first}, plan_->mesh.dimensions);
  }
}

/// Where all faces of a plain law's run are alike, it is cut to one.
void Sweep::find_fluxes(FaceRun& run, int j, SolidWalls::Faces walls) {
  const int count = run.count;
  if (!run.balanced && walls.near == 0 && window_.faces_are_alike(run, j) &&
      marks_are_alike(run, switches_) &&
      (task_->faces != Stage::Faces::advanced || later_cells_are_alike(run)))
    run.count = 1;
  FaceStages& stages = (*stages_)[run.coefficients->direction];
  StandInMasks masks = stages.reconstruct(run);
  stages.find_fluxes(run, masks);
  note_stand_ins(run, masks, j, first_faces(count) & ~walls.buried);
  if (run.count < count) repeat_first_flux(run, count);
  run.count = count;
  if (!task_->first_order.empty()) take_first_order_fluxes(run, j);
}

/// Step 2 of the positivity guard: the run goes the same route once more, with the first-order scheme.
void Sweep::take_first_order_fluxes(FaceRun run, int j) {
  const FaceMask faces = faces_of_cells(run, {j, tile_.columns.begin}, task_->first_order);
  if (faces == 0) return;
  if (!first_order_row_) {
    const Scheme scheme(first_order_scheme);
    first_order_ = FaceStages::by_direction(*plan_, Stage::Faces::constant, &scheme);
    first_order_row_.emplace(*plan_);
  }
  const int direction = run.coefficients->direction;
  const bool is_one_sided = std::exchange(run.is_one_sided, false);
  first_order_row_->receive(run);
  StandInMasks masks = first_order_[direction].reconstruct(run);
  first_order_[direction].find_fluxes(run, masks);
  face_row(direction, j).take(run, faces, is_one_sided);
}

void Sweep::note_stand_ins(const FaceRun& run, const StandInMasks& masks, int j, FaceMask owned) {
  if (replaced_faces(run) == 0 && plan_->stand_ins.empty()) return;
  // A face on a tile's near edge is counted by the tile before, or as the last face of a periodic mesh.
  const int direction = run.coefficients->direction;
  const int i = tile_.columns.begin + run.first;
  const int index = direction == 0 ? i : j;
  if (index == (direction == 0 ? tile_.columns : tile_.rows).begin &&
      (index > 0 || plan_->setup.periodic(direction)))
    owned &= direction == 0 ? ~FaceMask{1} : 0;
  count_faces(run, masks, owned, findings_->faces);
  if (plan_->guards.contains(Guard::positivity)) return;
  each_bit(replaced_faces(run) & owned, [&](int face) {
    findings_->faults.push_back(rejected_state(run, face, {j, i + face}));
  });
}

void Sweep::correct_sides(int j, std::ptrdiff_t stride) {
  const Range columns = tile_.columns;
  const auto correct = [&](int side, Range positions, int row, int face) {
    double* const fluxes =
        face_row(side / 2, row).flux(1 - side % 2, task_->faces == Stage::Faces::one_sided);
    plan_->boundaries->correct_fluxes(task_->of_steady_state ? nullptr : task_->from, side, positions,
                                      fluxes + face, stride);
  };
  if (columns.begin == 0) correct(0, {j, j + 1}, j, 0);
  if (columns.end == plan_->mesh.x.cells) correct(1, {j, j + 1}, j, columns.size());
  if (!planar_) return;
  if (j == 0) correct(2, columns, j, 0);
  if (j == plan_->mesh.y.cells - 1) correct(3, columns, j + 1, 0);
}

void Sweep::give_fluxes(RowUpdate& row, int j) {
  if (plan_->boundaries != nullptr) correct_sides(j, row.flux_stride);
  const bool is_one_sided = task_->faces == Stage::Faces::one_sided;
  for (int direction = 0; direction < plan_->mesh.dimensions; ++direction) {
    FaceRow& lower = face_row(direction, j);
    FaceRow& upper = face_row(direction, j + 1);
    const int next = 1 - direction;
    row.lower_flux[direction] = lower.flux(1, is_one_sided);
    row.upper_flux[direction] = upper.flux(0, is_one_sided) + next;
    if (!cell_products_) continue;
    const FacesOfCells faces = {{lower.terms(1), upper.terms(0) + next},
                                {lower.sites(1), upper.sites(0) + next},
                                {lower.fields(1), upper.fields(0) + next},
                                row.count};
    row.equation->model->stages.cell_products(window_.run_along(direction), faces,
                                              cell_products_->row(direction));
    row.products[direction] = cell_products_->row(direction);
  }
}

void Sweep::update_row(int j) {
  using enum StageTask::Pass;
  const StageTask& task = *task_;
  const Equation& equation = plan_->setup.equation;
  const CellIndex first = {j, tile_.columns.begin};
  RowUpdate row = plan_->update_of(task, j, tile_.columns);
  if (task.pass != step) give_fluxes(row, j);
  if (task.pass == outflow && !task.of_steady_state) find_cuts(*plan_, row, first, *findings_);
  if (row.ground.dries && task.pass != outflow) {
    plan_->background->find_local_films(*task.from, j, tile_.columns, thin_.row(0));
    row.thin = thin_.row(0);
  }

  RowFindings found{task.find_speeds ? &findings_->speeds : nullptr};
  bool admissible = true;
  const auto update = [&](const RowUpdate& cells) {
    if (task.pass == outflow) return equation.model->stages.outflow(cells);
    admissible =
        equation.model->stages.update[plan_->background != nullptr ? 1 : 0](cells, found) && admissible;
  };
  walls_ ? walls_->on_fluid(row, first, update) : update(row);
  findings_->shore.slowed_films += found.slowed_films;
  for (int i = first.i; !admissible && i < tile_.columns.end; ++i) {
    const Unknowns cell = task.into->get(i, j);
    if (!equation.admissible(cell)) findings_->faults.push_back({{j, i}, false, equation.to_primitive(cell)});
  }
}

}  // namespace fluxlab::detail
