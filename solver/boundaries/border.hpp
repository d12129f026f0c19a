// The cells about one side of a mesh, and the condition that holds there.
#pragma once

#include "solver/catalogue/field.hpp"
#include "solver/setup/setup.hpp"

namespace fluxlab::detail {

template <class T>
std::array<T, 2> as_x_and_y(int side, T across, T along) {
  return side < 2 ? std::array{across, along} : std::array{along, across};
}

/// A position counts cells along the side. A layer counts outwards: 0 is the first ghost, and -1 the edge
/// cell.
struct Border {
  Mesh mesh;
  int side;

  [[nodiscard]] int direction() const { return side / 2; }
  [[nodiscard]] int outward() const { return side % 2 == 0 ? -1 : 1; }
  [[nodiscard]] const Axis& normal() const { return mesh.axis(side / 2); }
  [[nodiscard]] const Axis& tangent() const { return mesh.axis(1 - side / 2); }
  [[nodiscard]] int index(int layer) const { return side % 2 == 0 ? -1 - layer : normal().cells + layer; }
  [[nodiscard]] std::array<int, 2> cell(int position, int layer) const {
    return as_x_and_y(side, index(layer), position);
  }
  [[nodiscard]] double place(int position) const {
    return mesh.dimensions == 2 ? tangent().centre(position) : 0;
  }
  [[nodiscard]] std::array<double, 2> centre(int position, int layer) const {
    return as_x_and_y(side, normal().centre(index(layer)), place(position));
  }
  /// A point of the side, moved outwards by a share of the domain's length.
  [[nodiscard]] std::array<double, 2> point(double along, double beyond = 0) const {
    const double end = side % 2 == 0 ? normal().lower : normal().upper;
    return as_x_and_y(side, end + outward() * beyond * normal().length(), along);
  }
  /// The layer from which a ghost is filled, unless its condition gives it a state.
  [[nodiscard]] int source_of(int layer, BoundaryCondition::Kind kind) const {
    if (kind == BoundaryCondition::Kind::periodic) return layer - normal().cells;
    return kind == BoundaryCondition::Kind::wall ? -1 - layer : -1;
  }

  [[nodiscard]] Unknowns get(const Field& field, int position, int layer) const {
    return side < 2 ? field.get(index(layer), position) : field.get(position, index(layer));
  }
  void set(Field& field, int position, int layer, const Unknowns& state) const {
    side < 2 ? field.set(index(layer), position, state) : field.set(position, index(layer), state);
  }
};

/// The cell across that side of another. It is empty where that face leads out of the domain.
inline std::optional<CellIndex> neighbour_of(const Setup& setup, const Mesh& mesh, CellIndex cell, int side) {
  int& index = side < 2 ? cell.i : cell.j;
  index = setup.wrapped(mesh, side / 2, index + (side % 2 == 0 ? -1 : 1));
  return Range{0, mesh.axis(side / 2).cells}.contains(index) ? std::optional(cell) : std::nullopt;
}

/// The first of a side's conditions that holds at a point.
inline const BoundaryCondition& condition_at(const Side& side, std::array<double, 2> at, double t) {
  return *std::ranges::find_if(side,
                               [&](const auto& one) { return !one.where || one.where(at[0], at[1], t); });
}

inline void raise_speeds(Speeds& speeds, const Equation& equation, const Unknowns& state) {
  for (int d = 0; d < equation.dimensions; ++d)
    speeds[d] = std::max(speeds[d], equation.largest_speed(state, d));
}

}  // namespace fluxlab::detail
