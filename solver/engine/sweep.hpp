// One Runge-Kutta stage on one tile of cells, in a single pass over its rows.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>

#include "solver/base/field.hpp"
#include "solver/catalogue/scheme.hpp"
#include "solver/engine/flat_runs.hpp"
#include "solver/engine/setup.hpp"
#include "solver/engine/troubled_faces.hpp"

namespace fluxlab::detail {

/// Ordered by row, then column.
struct CellIndex {
  int j = 0;
  int i = 0;
  auto operator<=>(const CellIndex&) const = default;
};

/// An inadmissible state, and the cell that it belongs to.
struct Fault {
  CellIndex cell = {};
  bool at_face = false;
  Unknowns primitive = {};
};

struct Findings {
  Speeds speeds = {};
  std::int64_t guarded_faces = 0;
  Misuse misuse = Misuse::none;
  /// All bad cells; with the guard off, the bad face states too.
  std::vector<Fault> faults = {};
};

struct Tile {
  Range columns;
  Range rows;
  /// The same sweep has just done the rows below, for the same task, and still holds their fluxes.
  bool continues = false;
};

struct StageTask {
  const Field* from = nullptr;
  const Field* base = nullptr;
  Field* into = nullptr;
  const Field* source = nullptr;
  double weight = 1;
  double dt = 0;
  bool from_base = false;  ///< These two are as in Stage.
  Stage::Faces faces = Stage::Faces::reconstructed;
  bool find_speeds = false;
  /// Sorted cells, ghosts included, all of whose faces take the first-order Rusanov flux.
  std::span<const CellIndex> first_order = {};
};

/// One thread's row buffers.
class Sweep {
 public:
  /// Wide enough for long streams from memory, narrow enough for the rolling rows to stay in L2.
  static constexpr int widest_tile = 512;
  static_assert(widest_tile / run_length < FlatRuns::most_runs);

  /// The setup must outlive this. `filler` is any admissible conserved state.
  Sweep(const Setup& setup, const Mesh& mesh, const Scheme& scheme, bool guard, const Scales& scales,
        const Unknowns& filler);

  /// The tile's first column is a multiple of the line length.
  void run(const StageTask& task, const Tile& tile, Findings& findings);

 private:
  /// Rows of `fluxes_`. The y fluxes alternate between rows 0 and 1.
  static constexpr int x_flux_row = 2;
  static constexpr int spare_flux_row = 3;
  /// In a one-sided stage, the right or upper cells' fluxes are this many rows further on.
  static constexpr int one_sided_shift = 4;

  [[nodiscard]] double* primitive_row(int j) {
    return primitives_.row((j + primitive_rows_) % primitive_rows_);
  }
  void find_primitives(int j);
  /// The fluxes through the left (direction 0) or lower (direction 1) faces of row j.
  void find_fluxes(int direction, int j, int flux_row);
  void find_states(const FaceRun& run);
  [[nodiscard]] bool faces_are_alike(const FaceRun& run, int direction, int j);
  void repeat_first_flux(const FaceRun& run, int count) const;
  [[nodiscard]] int right_flux_row(int row) const {
    return task_->faces == Stage::Faces::one_sided ? row + one_sided_shift : row;
  }
  [[nodiscard]] FaceRun& faces_of_row(int direction, int j);
  [[nodiscard]] std::array<const double*, 2> upcoming_rows(int direction, int j) const;
  void note_replaced_states(const FaceRun& run, int direction, int j);
  void fall_back_to_first_order(FaceRun run, int direction, int j, int faces);
  void update_row(int j);

  const Equation* equation_;
  Mesh mesh_;
  std::array<bool, 2> periodic_;
  std::array<double, 2> gravity_;
  bool guard_;
  int depth_;
  std::unique_ptr<TroubledFaces> troubled_;  ///< Null unless the run can have any.
  int along_;                                ///< How many rows on each side of its own the flux reads.
  int reach_;  ///< How many cells on each side of a face need primitive variables.
  int primitive_rows_;
  const CellKernels* cells_;
  std::array<FaceRun, 2> runs_;  ///< In x and in y.
  FaceKernel reconstruct_;
  FaceKernel flux_;
  FaceKernel correct_;
  std::array<FaceKernel, 2> first_order_;
  FlatRuns flat_;
  Field primitives_;
  Field fluxes_;
  std::unique_ptr<RunBuffer> buffer_;

  // Of the current call to `run`.
  const StageTask* task_ = nullptr;
  const Field* cells_now_ = nullptr;  ///< The field that is reconstructed.
  Tile tile_ = {};
  Findings* findings_ = nullptr;
};

}  // namespace fluxlab::detail
