// What the initial data do beyond a free side. The answers depend on neither the mesh nor the ranks.
#pragma once

#include "solver/setup/setup.hpp"

namespace fluxlab::detail {

enum class Outside {
  unknown,  ///< The data make no sense there, or jump on the side itself.
  moving,   ///< They change of their own accord, or a wave runs along the side.
  steady    ///< They stay as they are until a wave arrives from inside.
};

Outside outside_of(const Setup& setup, int side);

/// Whether forces hold up a gradient of pressure across the side, at this place along it.
bool is_hydrostatic(const Setup& setup, int side, double along);

template <class T>
std::array<T, 2> as_x_and_y(int side, T across, T along) {
  return side < 2 ? std::array{across, along} : std::array{along, across};
}

/// The number of the condition that holds at a place along a side.
int condition_at(const Setup& setup, int side, double along, double t);

/// The coordinate of a side, moved outwards by a share of the domain's length.
inline double side_of(const Mesh& mesh, int side, double beyond = 0) {
  const Axis& normal = mesh.axis(side / 2);
  return side % 2 == 0 ? normal.lower - beyond * normal.length() : normal.upper + beyond * normal.length();
}

}  // namespace fluxlab::detail
