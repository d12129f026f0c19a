// How much of a solution lies in fine detail, which a coarse mesh or a diffusive scheme must lose.
#pragma once

#include "verification/measures/grid.hpp"

namespace fluxlab::verification {

/// A state's value of each of `error_variables`.
std::vector<double> error_values(const Unknowns& conserved, const Equation& equation);

/// Each measure is a mean over the fluid, as an L1 error is, and is of one of `error_variables`.
class Texture {
 public:
  /// It keeps the means over equal cells, and of a very fine grid over fewer.
  Texture(const Solution& solution, const Grid& grid, const Setup& setup);

  /// The L1 change that smoothing makes, with a kernel whose standard deviation is `width`.
  [[nodiscard]] double detail(std::size_t variable, double width) const;
  /// The L1 change if every jump moved by a cell. A smooth flow has next to none.
  [[nodiscard]] double jumps(std::size_t variable) const;
  /// The widest side of a cell.
  [[nodiscard]] double spacing() const;

 private:
  Mesh mesh_;
  std::array<bool, 2> periodic_;
  double refinement_;                        ///< How many of the grid's cells lie along one of these.
  std::vector<std::vector<double>> values_;  ///< For each variable, with x running fastest. NaN in a solid.
};

}  // namespace fluxlab::verification
