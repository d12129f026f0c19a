#include "solver/engine/sweep.hpp"

#include <algorithm>
#include <utility>

#ifdef __SSE2__
#include <pmmintrin.h>
#endif

namespace fluxlab::detail {
namespace {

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

/// No explicit stage is stable for a wave that crosses more.
constexpr double most_cells_per_stage = 1;

std::array<FaceKernel, 2> first_order_kernels(const Equation& equation) {
  static const Scheme scheme("rusanov/constant");
  return {scheme.reconstruction_kernel(equation), scheme.flux_kernel(equation)};
}

}  // namespace

Sweep::Sweep(const Setup& setup, const Mesh& mesh, const Scheme& scheme, bool guard, const Scales& scales,
             const Unknowns& filler)
    : equation_(&setup.equation),
      mesh_(mesh),
      periodic_{setup.periodic(0), setup.periodic(1)},
      gravity_(setup.gravity),
      guard_(guard),
      depth_(scheme.depth()),
      troubled_(TroubledFaces::needed(scheme, *equation_, scales)
                    ? std::make_unique<TroubledFaces>(scheme, *equation_, scales)
                    : nullptr),
      along_(mesh.dimensions == 2 ? scheme.flux().reach.along : 0),
      reach_(scheme.reconstruction().point_values ||
                     scheme.variables_for(*equation_) == Variables::primitive || troubled_
                 ? depth_
                 : std::max(scheme.flux().reach.across, along_)),
      primitive_rows_(std::max(2 * reach_, 2 * along_ + 1)),
      cells_(&equation_->model->cells),
      runs_{scheme.face_run(*equation_, 0, scales), scheme.face_run(*equation_, 1, scales)},
      reconstruct_(scheme.reconstruction_kernel(*equation_)),
      flux_(scheme.flux_kernel(*equation_)),
      correct_(scheme.reconstruction().point_values ? cells_->correct_flux : nullptr),
      first_order_(first_order_kernels(*equation_)),
      flat_(equation_->size(), depth_),
      primitives_(std::min(widest_tile, mesh.x.cells), {0, primitive_rows_}, equation_->size(),
                  equation_->to_primitive(filler)),
      fluxes_(std::min(widest_tile, mesh.x.cells), {0, one_sided_shift + spare_flux_row}, equation_->size(),
              {}),
      buffer_(std::make_unique<RunBuffer>(*equation_->model)) {
  for (int direction = 0; direction < 2; ++direction) {
    FaceRun& run = runs_[direction];
    run.buffer = buffer_.get();
    run.dx = mesh.axis(direction).spacing();
    const std::ptrdiff_t stride = padded_length(mesh.x.cells);
    for (int k = -max_radius; k <= max_radius && mesh.dimensions == 2; ++k) {
      run.conserved.along(k) = direction == 0 ? k * stride * equation_->size() : k;
      run.primitive.along(k) = k;  // In x the rows roll, so `faces_of_row` sets these.
    }
    for (int c = 0; c < equation_->size(); ++c) {
      run.conserved.offsets[c] = run.coefficients->order[c] * stride;
      run.primitive.offsets[c] = run.coefficients->order[c] * primitives_.stride();
    }
  }
}

void Sweep::run(const StageTask& task, const Tile& tile, Findings& findings) {
  [[maybe_unused]] const FlushDenormals flush;
  task_ = &task;
  cells_now_ = task.faces == Stage::Faces::advanced ? task.base : task.from;
  tile_ = tile;
  findings_ = &findings;
  if (!tile.continues) flat_.start(*cells_now_, tile.columns);
  const bool planar = mesh_.dimensions == 2;
  const int first = tile.rows.begin;
  if (!planar) {
    find_primitives(first);
  } else if (!tile.continues) {
    for (int j = first - reach_; j < first + reach_; ++j) find_primitives(j);
    find_fluxes(1, first, first % 2);
  }
  for (int j = first; j < tile.rows.end; ++j) {
    // If they can do without it, the x fluxes go first, since they call the next row up from memory.
    if (along_ == reach_) find_primitives(j + reach_);
    find_fluxes(0, j, x_flux_row);
    if (planar) {
      if (along_ < reach_) find_primitives(j + reach_);
      find_fluxes(1, j + 1, (j + 1) % 2);
    }
    update_row(j);
  }
  findings.misuse = std::max(findings.misuse, buffer_->misuse);
}

void Sweep::find_primitives(int j) {
  const int first = -line_length;
  const int end = (tile_.columns.size() / line_length + 1) * line_length + reach_ - 1;
  cells_->primitives(equation_->along[0], cells_now_->row(j) + tile_.columns.begin + first,
                     task_->from->stride(), primitive_row(j) + first, primitives_.stride(), end - first);
}

FaceRun& Sweep::faces_of_row(int direction, int j) {
  FaceRun& run = runs_[direction];
  run.dt = task_->dt;
  if (guard_) run.speed_limit = most_cells_per_stage * run.dx / task_->dt;
  const Field& from = *cells_now_;
  for (int cell = 1 - depth_; cell <= depth_; ++cell) {
    const int row = direction == 1 ? j - 1 + cell : j;
    const int shift = direction == 0 ? cell - 1 : 0;
    run.conserved[cell] = from.row(row) + tile_.columns.begin + shift;
    if (cell == 0 || cell == 1) run.later[cell] = task_->from->row(row) + tile_.columns.begin + shift;
    if (cell > -reach_ && cell <= reach_) run.primitive[cell] = primitive_row(row) + shift;
  }
  for (int k = -along_; k <= along_ && direction == 0; ++k)
    run.primitive.along(k) = primitive_row(j + k) - primitive_row(j);
  return run;
}

std::array<const double*, 2> Sweep::upcoming_rows(int direction, int j) const {
  if (mesh_.dimensions == 1 || (direction == 1 && j == tile_.rows.begin)) return {};
  const int first = tile_.columns.begin;
  if (direction == 0) return {task_->from->row(j + depth_) + first, task_->into->row(j) + first};
  return {task_->base == task_->from ? nullptr : task_->base->row(j - 1) + first};
}

void Sweep::find_states(const FaceRun& run) {
  if (task_->faces == Stage::Faces::constant) {
    first_order_[0](run);
    return;
  }
  reconstruct_(run);
  if (troubled_) troubled_->mend(run);
  if (task_->faces == Stage::Faces::advanced) cells_->advance_states(run);
}

bool Sweep::faces_are_alike(const FaceRun& run, int direction, int j) {
  const Range rows = direction == 0 ? Range{j - along_, j + along_ + 1} : Range{j - depth_, j + depth_};
  for (int row = rows.begin; row < rows.end; ++row) {
    if (!flat_.in_row(row, run.first)) return false;
  }
  for (int k = 0; k < 2 * equation_->size() && task_->faces == Stage::Faces::advanced; ++k) {
    if (!is_flat(run.later[k % 2] + run.conserved.offsets[k / 2] + run.first, run.count)) return false;
  }
  return true;
}

void Sweep::repeat_first_flux(const FaceRun& run, int count) const {
  for (int c = 0; c < equation_->size(); ++c) {
    const std::ptrdiff_t first = c * fluxes_.stride() + run.first;
    std::fill_n(run.flux + first, count, double{run.flux[first]});
    if (run.right_flux != run.flux) std::fill_n(run.right_flux + first, count, double{run.right_flux[first]});
  }
}

void Sweep::find_fluxes(int direction, int j, int flux_row) {
  FaceRun& run = faces_of_row(direction, j);
  run.flux = fluxes_.row(flux_row);
  run.right_flux = fluxes_.row(right_flux_row(flux_row));
  run.upcoming = upcoming_rows(direction, j);
  const bool one_sided = task_->faces == Stage::Faces::one_sided;
  const bool corrected = correct_ != nullptr && !one_sided && task_->faces != Stage::Faces::constant;
  const int faces = tile_.columns.size() + (direction == 0 ? 1 : 0);
  for (run.first = 0; run.first < faces; run.first += run_length) {
    const int count = run.count = std::min(run_length, faces - run.first);
    // Two densities rule out nearly every run of a moving flow.
    const double* const cells = run.conserved[0] + run.first;
    if (count > line_length && cells[0] == cells[count - 1] && faces_are_alike(run, direction, j))
      run.count = 1;
    find_states(run);
    if ((buffer_->replaced[0] | buffer_->replaced[1]) != 0) {
      if (std::exchange(run.count, count) < count) find_states(run);  // The guard counts each face.
      note_replaced_states(run, direction, j);
    }
    (one_sided ? cells_->one_sided_fluxes : flux_)(run);
    if (corrected) troubled_ ? troubled_->correct(run) : correct_(run);
    if (run.count < count) repeat_first_flux(run, count);
  }
  if (!task_->first_order.empty()) fall_back_to_first_order(run, direction, j, faces);
}

void Sweep::note_replaced_states(const FaceRun& run, int direction, int j) {
  for (int k = 0; k < run.count; ++k) {
    const auto replaced = [&](int side) { return ((buffer_->replaced[side] >> k) & 1U) != 0; };
    if (!replaced(0) && !replaced(1)) continue;
    // A face on a tile's near edge is counted by the tile before, or as the last face of a periodic mesh.
    const int i = tile_.columns.begin + run.first + k;
    const int index = direction == 0 ? i : j;
    const bool on_near_edge = index == (direction == 0 ? tile_.columns : tile_.rows).begin;
    if (on_near_edge && (index > 0 || periodic_[direction])) continue;
    ++findings_->guarded_faces;
    if (guard_) continue;
    const int side = replaced(0) ? 0 : 1;
    const CellIndex cell = direction == 0 ? CellIndex{j, i - 1 + side} : CellIndex{j - 1 + side, i};
    findings_->faults.push_back({cell, true, buffer_->rejected[side][k]});
  }
}

void Sweep::fall_back_to_first_order(FaceRun run, int direction, int j, int faces) {
  double* const flux = run.flux;
  run.flux = fluxes_.row(spare_flux_row);
  run.count = 1;
  const auto replace = [&](int face) {
    if (face < 0 || face >= faces) return;
    run.first = face;
    for (const FaceKernel kernel : first_order_) kernel(run);
    for (int c = 0; c < equation_->size(); ++c) {
      const std::ptrdiff_t at = c * fluxes_.stride() + face;
      flux[at] = run.right_flux[at] = run.flux[at];
    }
  };
  const auto& cells = task_->first_order;
  for (auto cell = std::ranges::lower_bound(cells, j - direction, {}, &CellIndex::j);
       cell != cells.end() && cell->j <= j; ++cell) {
    replace(cell->i - tile_.columns.begin);
    if (direction == 0) replace(cell->i + 1 - tile_.columns.begin);
  }
}

void Sweep::update_row(int j) {
  const StageTask& task = *task_;
  const int first = tile_.columns.begin;
  const RowUpdate row{.equation = equation_,
                      .from = task.from->row(j) + first,
                      .start = (task.from_base ? task.base : task.from)->row(j) + first,
                      .base = task.base->row(j) + first,
                      .source = task.source != nullptr ? task.source->row(j) + first : nullptr,
                      .into = task.into->row(j) + first,
                      .field_stride = task.from->stride(),
                      .flux_west = fluxes_.row(right_flux_row(x_flux_row)),
                      .flux_east = fluxes_.row(x_flux_row) + 1,
                      .flux_south = mesh_.dimensions == 2 ? fluxes_.row(right_flux_row(j % 2)) : nullptr,
                      .flux_north = fluxes_.row((j + 1) % 2),
                      .flux_stride = fluxes_.stride(),
                      .dt = task.dt,
                      .dt_per_spacing = {task.dt / mesh_.x.spacing(), task.dt / mesh_.y.spacing()},
                      .dt_times_gravity = {task.dt * gravity_[0], task.dt * gravity_[1]},
                      .weight = task.weight,
                      .count = tile_.columns.size()};
  if (cells_->update(row, task.find_speeds ? &findings_->speeds : nullptr)) return;
  for (int i = first; i < tile_.columns.end; ++i) {
    const Unknowns cell = task.into->get(i, j);
    if (!equation_->admissible(cell))
      findings_->faults.push_back({{j, i}, false, equation_->to_primitive(cell)});
  }
}

}  // namespace fluxlab::detail
