// One Runge-Kutta stage on one tile of cells, in a single pass over its rows.
#pragma once

#include <compare>
#include <optional>

#include "solver/base/field.hpp"
#include "solver/catalogue/scheme.hpp"
#include "solver/engine/setup.hpp"
#include "solver/kernels/cell_kernels.hpp"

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
  Values primitive = {};
};

struct Findings {
  Speeds speeds = {};
  std::int64_t guarded_faces = 0;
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
  double weight = 1;
  double dt = 0;
  bool find_speeds = false;
  /// Sorted cells, ghosts included, all of whose faces take the first-order Rusanov flux.
  std::span<const CellIndex> first_order = {};
};

/// One thread's row buffers.
class Sweep {
 public:
  /// Wide enough for long streams from memory, narrow enough for the rolling rows to stay in L2.
  static constexpr int widest_tile = 512;

  Sweep(const Setup& setup, const Mesh& mesh, const Scheme& scheme, bool guard);

  /// The tile's first column is a multiple of the line length.
  void run(const StageTask& task, const Tile& tile, Findings& findings);

 private:
  /// Rows of `fluxes_`. The y fluxes alternate between rows 0 and 1.
  static constexpr int x_flux_row = 2;
  static constexpr int spare_flux_row = 3;

  [[nodiscard]] double* primitive_row(int j) { return primitives_.row((j + 2 * reach_) % (2 * reach_)); }
  void find_primitives(int j);
  /// The fluxes through the left (direction 0) or lower (direction 1) faces of row j.
  void find_fluxes(int direction, int j, double* flux);
  [[nodiscard]] FaceRun faces_of_row(int direction, int j);
  [[nodiscard]] std::array<const double*, 2> upcoming_rows(int direction, int j) const;
  void note_replaced_states(const FaceRun& run, int direction, int j);
  void fall_back_to_first_order(FaceRun run, int direction, int j, int faces);
  void update_row(int j);

  Equation equation_;
  Mesh mesh_;
  std::array<bool, 2> periodic_;
  std::array<double, 2> gravity_;
  bool guard_;
  double parameter_;
  int radius_;
  int reach_;  ///< How many cells on each side of a face need primitive variables.
  CellKernels cells_;
  FaceKernel reconstruct_;
  FaceKernel flux_;
  FaceKernel correct_;
  std::array<FaceKernel, 2> first_order_;
  Field primitives_;
  Field fluxes_;
  std::unique_ptr<RunBuffer> buffer_ = std::make_unique<RunBuffer>();

  // Of the current call to `run`.
  const StageTask* task_ = nullptr;
  Tile tile_ = {};
  Findings* findings_ = nullptr;
};

}  // namespace fluxlab::detail
