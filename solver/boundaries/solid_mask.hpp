// The solid cells of one rank's rows and of their ghosts, a bit for each.
#pragma once

#include <cstdint>

#include "solver/boundaries/border.hpp"
#include "solver/catalogue/kernel_types.hpp"

namespace fluxlab::detail {

/// A ghost is solid if the cell that it is filled from is.
class SolidMask {
 public:
  /// The setup must outlive this.
  SolidMask(const Setup& setup, const Mesh& mesh, Range rows);

  /// Whether the problem has an obstacle, wherever it lies.
  [[nodiscard]] bool exists() const { return !bits_.empty(); }
  [[nodiscard]] bool covers(int i, int j) const { return (from(i, j) & 1U) != 0; }
  /// Bit k is set if cell (i + k, j) is solid.
  [[nodiscard]] std::uint64_t from(int i, int j) const {
    if (!exists()) return 0;
    const std::size_t place = place_of(i, j);
    const std::uint64_t* const word = &bits_[place / word_bits];
    const unsigned shift = place % word_bits;
    return shift == 0 ? word[0] : word[0] >> shift | word[1] << (word_bits - shift);
  }
  /// Those of `count` cells from there that are not.
  [[nodiscard]] std::uint64_t fluid_from(int i, int j, int count) const {
    return first_faces(count) & ~from(i, j);
  }
  /// The stretches of fluid in one of the rank's own rows, from left to right.
  [[nodiscard]] const std::vector<Range>& fluid_in(int j) const {
    return fluid_[exists() ? j - rows_.begin : 0];
  }

  /// 1 or -1 for each unknown: what a wall on that side of the fluid does to it.
  [[nodiscard]] const Unknowns& wall_signs(int side) const { return wall_signs_[side]; }

  /// Follows walls that cover a changing part of their side.
  void move_to(double t);

 private:
  static constexpr int word_bits = 64;

  [[nodiscard]] std::size_t place_of(int i, int j) const {
    return (j - held_.begin) * bits_in_row_ + (i + max_radius);
  }
  void set(int i, int j, bool solid);
  void mark_ghosts(double t);
  void mark_ghost(const Border& border, int layer, int position, double t);

  const Setup* setup_;
  Mesh mesh_;
  Range rows_;
  Range held_;  ///< Those, and the ghost rows.
  std::size_t bits_in_row_;
  std::vector<std::uint64_t> bits_;
  std::vector<std::vector<Range>> fluid_;
  std::array<Unknowns, 4> wall_signs_;
  bool walls_move_ = false;
};

}  // namespace fluxlab::detail
