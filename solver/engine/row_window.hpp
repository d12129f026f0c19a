// A sweep's view of the rows of a tile around its present one: their primitive variables, and their stencils.
#pragma once

#include "solver/catalogue/kept_lines.hpp"
#include "solver/engine/flat_runs.hpp"
#include "solver/engine/stage_task.hpp"

namespace fluxlab::detail {

class RowWindow {
 public:
  /// The most columns: a tile's, and a line more.
  static constexpr int widest = Tile::widest + line_length;
  static_assert(widest / run_length < FlatRuns::most_runs);

  explicit RowWindow(const SweepPlan& plan);

  /// How many rows on each side of a face need primitive variables, and on each side of a face's own row.
  [[nodiscard]] int reach() const { return reach_; }
  [[nodiscard]] int along() const { return along_; }
  [[nodiscard]] bool has_celerities() const { return guarded_; }
  /// Rows that are laid out as the kernels expect fluxes to be.
  [[nodiscard]] Field make_flux_rows(int count) const;

  /// Turns to these columns of a field, and forgets all rows.
  void start(const Field& cells, Range columns);
  /// Brings row j into the window, in place of the one 2 · reach + 1 below it.
  void find_primitives(int j);
  /// The left (direction 0) or lower (direction 1) faces of row j, for a stage of that length.
  [[nodiscard]] GuardedRun& faces_of_row(int direction, int j, double dt);
  [[nodiscard]] int faces_in_row(int direction) const { return columns_.size() + (direction == 0 ? 1 : 0); }

  /// Whether all faces of the run see the same stencil, so that one flux serves them.
  [[nodiscard]] bool faces_are_alike(const FaceRun& run, int j) {
    // Two densities rule out nearly every run of a moving flow.
    const double* const cells = run.conserved[0] + run.first;
    return run.count > line_length && cells[0] == cells[run.count - 1] && rows_are_flat(run, j);
  }

  /// An update of `count` cells, with all but its rows of cells and fluxes filled in.
  [[nodiscard]] RowUpdate blank_update(const StageTask& task, int count) const;

 private:
  struct Interval {
    double least = HUGE_VAL;
    double most = 0;
  };

  /// With a guard, each is followed by a row for its celerities.
  [[nodiscard]] double* primitive_row(int j) {
    return primitives_.row((j + rows_held_) % rows_held_ * (guarded_ ? 2 : 1));
  }
  void note_densities(int j, const double* densities, int count);
  [[nodiscard]] bool rows_are_flat(const FaceRun& run, int j);

  const Equation* equation_;
  Mesh mesh_;
  std::array<double, 2> gravity_;
  bool limits_speed_;
  bool guarded_;  ///< A guard reads the primitive variables and celerities of whole stencils.
  const Field* fields_ = nullptr;  ///< These two are null unless a balance law has them.
  const Field* steady_ = nullptr;
  double film_ = 0;  ///< The depth that dry cells get among the primitive variables.
  int depth_;
  int along_;
  int reach_;
  int rows_held_;
  std::array<GuardedRun, 2> runs_;  ///< In x and in y.
  FlatRuns flat_;
  Field primitives_;
  std::unique_ptr<KeptRows>
      kept_;  ///< Null in 1-D, and under a balance law, whose stencils differ from face to face.
  std::vector<Interval> densities_;  ///< With a guard, their range in each row held.
  const Field* cells_ = nullptr;
  Range columns_;
};

/// Whether the cells of `later` are flat over the run too.
bool later_cells_are_alike(const FaceRun& run);
/// Copies the fluxes of the run's first face to `count` faces.
void repeat_first_flux(const FaceRun& run, int count);

}  // namespace fluxlab::detail
