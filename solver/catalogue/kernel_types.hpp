// What passes between the sweep, which knows no equation, and the kernels, which are compiled for each.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "solver/catalogue/equation.hpp"

namespace fluxlab::detail {

inline constexpr int model_count = 9;

inline int model_index(const Equation& equation) {
  switch (equation.kind) {
    case Equation::Kind::euler:
      return equation.dimensions - 1;
    case Equation::Kind::shallow_water:
      return equation.dimensions + 1;
    case Equation::Kind::burgers:
      return 4;
    default:
      return 4 + equation.size();
  }
}

template <class Kernel>
using PerModel = std::array<Kernel, model_count>;

/// The most cells that a reconstruction may read on one side of a face.
inline constexpr int max_radius = 4;
/// Faces per kernel call: few enough to stay in L1, and one bit each in a 64-bit mask.
inline constexpr int run_length = 64;
/// Doubles per cache line. Rows are aligned and padded to it, which suits every vector width.
inline constexpr int line_length = 8;

/// From a row's first component to each component, in the order that the equation's formulas use.
using Offsets = std::array<std::ptrdiff_t, max_unknowns>;

/// The cells around a row of faces. Cell 0 is left of the face, and cell 1 right of it.
struct Stencil {
  std::array<const double*, 2UL * max_radius> cells = {};
  Offsets offsets = {};

  const double*& operator[](int cell) { return cells[cell + max_radius - 1]; }
  const double* operator[](int cell) const { return cells[cell + max_radius - 1]; }
};

/// What a reconstruction leaves for the flux.
struct RunBuffer {
  static constexpr std::size_t doubles_per_face = 26;
  alignas(64) std::array<double, doubles_per_face * run_length> faces;
  bool has_basis;
  /// Bit i of side 0 or 1: the guard replaced the left or right state of the run's face i.
  std::array<std::uint64_t, 2> replaced;
  /// The primitive values that it replaced.
  std::array<std::array<Values, run_length>, 2> rejected;
};

/// Faces [first, first + count) of a row.
struct FaceRun {
  const Coefficients* coefficients = nullptr;
  Stencil conserved = {};
  Stencil primitive = {};
  double* flux = nullptr;  ///< Laid out like `primitive`.
  RunBuffer* buffer = nullptr;
  /// Rows, laid out like `conserved`, that the sweep needs soon: the flux loop calls them up from memory.
  std::array<const double*, 2> upcoming = {};
  double parameter = 0;  ///< The reconstruction's.
  double speed_limit = std::numeric_limits<double>::infinity();
  int first = 0;
  int count = 0;
};

using FaceKernel = void (*)(const FaceRun&);

}  // namespace fluxlab::detail
