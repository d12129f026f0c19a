// Both stages of MUSCL-Hancock on one tile, in a single pass. Each face is reconstructed once, and its states
// wait in rolling rows until the cells on both sides have taken their half step. The numbers are those of two
// sweeps.
#pragma once

#include "solver/sweep/face_stages.hpp"
#include "solver/sweep/row_window.hpp"

namespace fluxlab::detail {

/// The half step's ghost cells follow from the boundary conditions, so they are found beforehand, in
/// `predictor.into`. Nothing else of that field is read.
struct HancockTask {
  StageTask predictor;
  StageTask corrector;
};

class HancockSweep {
 public:
  explicit HancockSweep(const SweepPlan& plan);

  /// Whether the law is a plain one, the integrator's stages are those two, and both would find the same face
  /// states.
  static bool serves(const SweepPlan& plan);

  /// Reports an inadmissible cell as one fault without a place: the two sweeps must then find and repair it.
  void run(const HancockTask& task, const Tile& tile, Findings& findings);

 private:
  /// A run of faces between its two stages.
  struct HeldRun {
    RunBuffer buffer;
    StandInMasks masks = {};
    bool alike = false;  ///< It holds its first face only.
  };

  /// A row of faces, with the fluxes of the left and right cells' own states, and those of its Riemann
  /// problems.
  struct HeldRow {
    std::vector<HeldRun> runs;
    Field fluxes;

    [[nodiscard]] double* of_left_states() { return fluxes.row(0); }
    [[nodiscard]] double* of_right_states() { return fluxes.row(1); }
    [[nodiscard]] double* upwind() { return fluxes.row(2); }
  };

  [[nodiscard]] HeldRow& face_row(int direction, int j) {
    return direction == 0 ? x_faces_ : y_faces_[j % 2];
  }
  [[nodiscard]] FaceCounts& counts_of(int direction, int j) { return counts_[direction][j % 4]; }
  [[nodiscard]] HeldRow make_face_row(bool needed) const;
  [[nodiscard]] const double* half_step_row(int j) const;
  [[nodiscard]] FaceMask owned_faces(const FaceRun& run, int count) const;

  void begin(const Tile& tile);
  void predict_faces(int direction, int j);
  void predict_row(int j);
  void correct_faces(int direction, int j);
  void correct_row(int j);
  void update(const RowUpdate& row, Speeds* speeds);

  const SweepPlan* plan_;
  const Equation* equation_;
  Mesh mesh_;
  Range rows_;
  bool planar_;
  std::array<bool, 2> periodic_;
  RowWindow window_;
  std::vector<FaceStages> predictor_;  ///< These two are by direction.
  std::vector<FaceStages> corrector_;
  HeldRow x_faces_;
  std::array<HeldRow, 2> y_faces_;
  Field half_step_;
  /// A row of faces counts once its cells are finished, by whichever thread finishes them.
  std::array<std::array<FaceCounts, 4>, 2> counts_;

  // Of the current call to `run`.
  const HancockTask* task_ = nullptr;
  Range columns_;    ///< The tile's.
  Range predicted_;  ///< Those, and their neighbours within the mesh.
  Findings* findings_ = nullptr;
};

}  // namespace fluxlab::detail
