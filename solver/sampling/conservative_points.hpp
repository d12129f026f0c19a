// Point values that have the totals of the data, for schemes whose unknowns are point values.
#pragma once

#include <optional>

#include "solver/setup/setup.hpp"

namespace fluxlab::detail {

/// A smooth function's cell average is its value at the centre plus a difference of terms at the faces, up to
/// sixth order. This takes those terms off the averages, except at faces where the data are not smooth. What
/// one cell loses its neighbour gains, so a feature keeps its totals however thin it is.
class ConservativePoints {
 public:
  /// Of `function` at t = 0. The three must outlive this.
  ConservativePoints(const Setup& setup, const StateFunction& function, const Mesh& mesh);

  /// Quickest row after row. `solid_cell` for a solid one.
  Unknowns at(int i, int j);

 private:
  using Index = std::array<int, 2>;
  struct Cell {
    Unknowns average;
    bool smooth;
  };

  /// Remembers values for a window that moves over the mesh: a cell displaces one far behind it.
  template <class Value>
  class Recent {
   public:
    explicit Recent(const Mesh& mesh)
        : width_(mesh.dimensions == 2 ? mesh.x.cells + 2 * margin : 1), slots_(4 * margin * width_) {}

    template <class Compute>
    // NOLINTNEXTLINE(misc-no-recursion): one value may be computed from others
    Value get(Index cell, const Compute& compute) {
      auto& slot = slots_[((cell[1] + margin) * width_ + cell[0] + margin) % slots_.size()];
      if (!slot || slot->first != cell) slot = {cell, compute()};
      return slot->second;
    }

   private:
    static constexpr std::size_t margin = 3;
    std::size_t width_;
    std::vector<std::optional<std::pair<Index, Value>>> slots_;
  };

  [[nodiscard]] std::optional<Index> inside(Index cell) const;
  Unknowns point(Index cell);
  Unknowns extrapolated(Index cell, int direction, Index fluid);
  Unknowns from_nearest_fluid(Index cell);
  Unknowns face_term(Index above, int direction);
  Cell examine(Index cell);
  Cell examined(Index cell) {
    return cells_.get(cell, [&] { return examine(cell); });
  }
  Unknowns limited_face_term(Index above, int direction);

  const Setup* setup_;
  const StateFunction* function_;
  const Mesh* mesh_;
  Recent<Unknowns> points_;
  Recent<Cell> cells_;
};

}  // namespace fluxlab::detail
