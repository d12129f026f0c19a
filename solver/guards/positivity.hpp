// The guard `positivity`, which has three steps and no floors.
// 1. An inadmissible face state gives way to its cell's value. For speed, the reconstruction kernels do that.
// 2. A cell that a stage leaves inadmissible takes the first-order Rusanov flux on all its faces.
// 3. If that fails, the step control halves the step.
#pragma once

#include <compare>
#include <span>

#include "solver/catalogue/scheme.hpp"

namespace fluxlab::detail {

/// No explicit stage is stable for a wave that crosses more, so step 1 may replace a state that has one.
inline constexpr double most_cells_per_stage = 1;
inline constexpr std::string_view first_order_scheme = "rusanov/constant";
inline constexpr int most_step_halvings = 10;

/// An inadmissible state, and the cell that it belongs to.
struct Fault {
  CellIndex cell = {};
  bool at_face = false;
  Unknowns primitive = {};
};

/// The faces of the run just reconstructed at which step 1 replaced a state.
inline FaceMask replaced_faces(const FaceRun& run) {
  return run.buffer->replaced[0] | run.buffer->replaced[1];
}

/// For a run without this guard: the state that was replaced at one of those faces, which has the cell
/// `right` on its right.
Fault rejected_state(const FaceRun& run, int face, CellIndex right);

/// The faces of the run that belong to any of the sorted cells. The run's row of faces starts at `first`.
FaceMask faces_of_cells(const FaceRun& run, CellIndex first, std::span<const CellIndex> cells);

struct Repair {
  std::int64_t cells = 0;
  std::optional<Fault> incurable = {};
};

/// Does the stage again on some rows, with first-order fluxes round the sorted cells, and returns its faults.
using RedoStage =
    std::function<std::vector<Fault>(std::span<const Range> rows, std::span<const CellIndex> cells)>;

/// Step 2, repeated while new cells turn bad.
Repair repair_stage(std::vector<Fault> faults, const Mesh& mesh, std::array<bool, 2> periodic,
                    const RedoStage& redo);

}  // namespace fluxlab::detail
