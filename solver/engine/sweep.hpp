// One Runge-Kutta stage on one tile of cells, in a single pass over its rows.
#pragma once

#include <map>

#include "solver/engine/balanced_rows.hpp"
#include "solver/engine/face_kernels.hpp"
#include "solver/engine/row_window.hpp"
#include "solver/engine/solid_walls.hpp"

namespace fluxlab::detail {

/// One thread's row buffers.
class Sweep {
 public:
  explicit Sweep(const SweepPlan& plan);

  /// The update writes whole vectors, so a tile should end at a multiple of the line length, or with the
  /// mesh.
  void run(const StageTask& task, const Tile& tile, Findings& findings);

 private:
  /// Rows of `fluxes_`. The y fluxes alternate between rows 0 and 1.
  static constexpr int x_flux_row = 2;
  static constexpr int spare_flux_row = 3;
  /// In a one-sided stage, or under a balance law, the right or upper cells' fluxes are this many rows
  /// further on.
  static constexpr int one_sided_shift = 4;

  /// The fluxes through the left (direction 0) or lower (direction 1) faces of row j.
  void find_fluxes(int direction, int j, int flux_row);
  void find_fluxes(GuardedRun& run, int j, SolidWalls::Faces walls);
  [[nodiscard]] GuardedRun& faces_of_row(int direction, int j, int flux_row);
  [[nodiscard]] double* right_fluxes(int row) {
    return fluxes_.row(balanced_ || task_->faces == Stage::Faces::one_sided ? row + one_sided_shift : row);
  }
  GuardMasks find_plain_fluxes(GuardedRun& run, int j, bool is_mirrored);
  void note_guards(const FaceRun& run, const GuardMasks& masks, int j, FaceMask owned);
  void update_row(int j);

  const Equation* equation_;
  bool planar_;
  std::array<bool, 2> periodic_;
  bool keeps_positivity_;
  int depth_;
  RowWindow window_;
  std::map<Stage::Faces, FaceKernels> kernels_by_stage_;
  FirstOrderFluxes first_order_;
  Field fluxes_;
  std::unique_ptr<RunBuffer> buffer_;
  std::unique_ptr<BalancedRows> balanced_;  ///< Null for a plain conservation law.
  std::unique_ptr<SolidWalls> walls_;       ///< Null without an obstacle.

  // Of the current call to `run`.
  const StageTask* task_ = nullptr;
  FaceKernels* kernels_ = nullptr;
  Tile tile_ = {};
  Findings* findings_ = nullptr;
};

}  // namespace fluxlab::detail
