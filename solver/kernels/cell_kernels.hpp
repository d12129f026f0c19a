// The vector loops that depend on the equation alone.
#pragma once

#include <vector>

#include "solver/catalogue/kernel_types.hpp"

namespace fluxlab::detail {

using Speeds = std::array<double, 2>;

/// into = base + weight · (from - base + Δt L(from)) on `count` cells of a row.
struct RowUpdate {
  const Equation* equation = nullptr;
  const double* from = nullptr;
  const double* base = nullptr;
  double* into = nullptr;
  std::ptrdiff_t field_stride = 0;
  const double* flux_west = nullptr;
  const double* flux_south = nullptr;  ///< Null in 1-D.
  const double* flux_north = nullptr;
  std::ptrdiff_t flux_stride = 0;
  std::array<double, 2> dt_per_spacing = {};
  std::array<double, 2> dt_times_gravity = {};
  double weight = 1;
  int count = 0;
};

struct CellKernels {
  void (*primitives)(const Coefficients&, const double* conserved, std::ptrdiff_t conserved_stride,
                     double* primitive, std::ptrdiff_t primitive_stride, int count);
  /// Returns whether all new cells are admissible. Raises `speeds` to theirs, unless it is null.
  bool (*update)(const RowUpdate&, Speeds* speeds);
  void (*raise_speeds)(const Equation&, const double* conserved, std::ptrdiff_t stride, int count, Speeds&);
  /// Adds the A-WENO terms that make a flux of point values fifth order.
  FaceKernel correct_flux;
};

const CellKernels& cell_kernels(const Equation& equation);

/// Doubles per vector in this build of the library.
int vector_width();

}  // namespace fluxlab::detail
