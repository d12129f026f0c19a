// From the coordinates in another code's file to places in the problem's domain.
#pragma once

#include "verification/measures/grid.hpp"

namespace fluxlab::verification {

/// One direction of the problem, and what is known of a file's coordinates along it.
struct Direction {
  std::string name;
  Axis domain;
  bool periodic = false;
  double rounding = 0;        ///< How far off a coordinate may be.
  bool holds_points = false;  ///< The user or the file says that the values are point values.
};

struct CellPlaces {
  static constexpr int ghost = -1;

  Partition partition;
  std::vector<int> index;  ///< For each coordinate, its place or `ghost`.
  std::vector<std::string> assumptions = {};
};

/// The coordinates come in any order, and may repeat. Throws InputError, saying what they are instead, unless
/// they are centres or nodes that fill the domain, or one of its size.
CellPlaces place_cells(const std::vector<double>& coordinates, const Direction& direction);

}  // namespace fluxlab::verification
