#pragma once

#include <cstdint>
#include <random>

#include "verification/measures/solution.hpp"

namespace fluxlab::verification {

/// The range that the equation gives for a primitive variable, if any.
std::optional<std::array<double, 2>> range_of(const Equation& equation, int variable);

/// The state, with the values of the fields in the variables that carry them.
Unknowns carrying(const Equation& equation, Unknowns primitive, const Unknowns& fields);
LocalState among_fields(const Equation& equation, const Unknowns& primitive, const Unknowns& fields);

/// Seeded numbers that are the same with every standard library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  double between(double low, double high) {
    return low + (high - low) * std::ldexp(static_cast<double>(engine_() >> 11U), -53);
  }
  int below(int count) { return static_cast<int>(engine_() % count); }

  /// Primitive, with densities and pressures within `spread` of 1, and the other variables within `speed` of
  /// 0.
  Unknowns state(const Equation& equation, double spread, double speed);
  std::vector<Row> states(const Equation& equation, Cells cells, double spread, double speed);

 private:
  std::mt19937_64 engine_;
};

/// Initial data that give each cell of the mesh its own primitive state.
StateFunction cell_by_cell(const Mesh& mesh, std::vector<Row> states);

/// Each registered equation, in each dimension that it has.
std::vector<Equation> sample_equations();

/// A unit interval or square with one kind of boundary all round.
Setup unit_box(const Equation& equation, Cells cells, BoundaryCondition::Kind sides);

}  // namespace fluxlab::verification
