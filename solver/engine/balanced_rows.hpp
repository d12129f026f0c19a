// A sweep's rolling rows under a balance law: from the fluxes at a cell's faces, and the product between its
// own two face states, to its rates.
#pragma once

#include "solver/engine/balanced_faces.hpp"
#include "solver/engine/row_window.hpp"

namespace fluxlab::detail {

class BalancedRows {
 public:
  explicit BalancedRows(const SweepPlan& plan);

  /// A run of the left (direction 0) or lower faces of row j.
  GuardMasks find_fluxes(const GuardedRun& run, int j, Stage::Faces kind, FaceMask first_order) {
    const int direction = run.coefficients->direction;
    return faces_[direction].find_fluxes(run, kind, first_order, lines_of(direction, j));
  }

  /// For the cells of `row`, which start at `first`. The rates go to the stage, which finishes them.
  void find_rates(const RowUpdate& row, CellIndex first, Stage::Faces kind);

 private:
  [[nodiscard]] FaceLines lines_of(int direction, int j);
  void add_outflow(const RowUpdate& row, int direction, int j, int i, Components& outflow);

  BalancedStage* stage_;
  Mesh mesh_;
  std::vector<SiteFormulas> eq_;  ///< These two are by direction.
  std::vector<BalancedFaces> faces_;
  Field lines_;
  std::array<AnySite, 2> ends_ = {};
};

}  // namespace fluxlab::detail
