// No cell loses more water in a stage than it holds (Bollermann, Noelle and Lukáčová-Medviďová 2011). Each
// cell has a share θ of its outflow that it can afford, and each face's flux is scaled by the θ of the cell
// that loses water there. So mass is conserved, and the step is no shorter.
#pragma once

#include "solver/engine/site_formulas.hpp"
#include "solver/engine/stage_task.hpp"

namespace fluxlab::detail {

class Draining {
 public:
  /// `ghosts` rows beyond `rows` are for the neighbours' shares. The setup and the mask must outlive this.
  Draining(const Setup& setup, const Mesh& mesh, Range rows, const SolidMask& solid, int ghosts, int threads);

  /// H at the left, lower and upper faces of a row of cells, each in its formulas' order.
  struct Fluxes {
    const double* left;
    const double* lower;
    const double* upper;
  };
  /// Keeps those, and finds the cells' shares.
  void take(const RowUpdate& row, CellIndex first, const Fluxes& fluxes, std::ptrdiff_t stride);
  /// Then gives the shares to the ghosts across periodic edges, except those that another rank must send.
  void wrap();
  [[nodiscard]] Field& shares() { return shares_; }

  /// Corrects the rates of a batch of cells, and returns which of those were drained.
  Mask correct(int i, int j, Components& rates) const;
  /// The rate at which their depths would have fallen.
  [[nodiscard]] Batch loss(int i, int j) const;

 private:
  /// Through the lower and the upper face.
  [[nodiscard]] std::array<const double*, 2> fluxes_of(int direction, int i, int j) const {
    return {fluxes_[direction].row(j) + i, fluxes_[direction].row(j + direction) + i + 1 - direction};
  }

  const Setup& setup_;
  Mesh mesh_;
  Range rows_;
  const SolidMask& solid_;
  std::vector<Field> fluxes_;  ///< By direction.
  Field shares_;
};

}  // namespace fluxlab::detail
