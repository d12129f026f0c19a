// What an equation's file says of it besides its formulas. See docs/equations.md.
#pragma once

#include <cmath>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "solver/base/unknowns.hpp"

namespace fluxlab {

class Registry;
struct Equation;
using Matrix = std::vector<std::vector<double>>;

struct Variable {
  /// The formulas are written for x. In y they see the x and y components swapped, in order.
  enum Role { plain, positive, x_component, y_component };

  std::string name;
  std::string conserved = {};  ///< The name of its conserved partner, if that differs.
  Role role = plain;
  /// Where the report card draws its values from, if values near 0, or near 1 if positive, will not do.
  std::optional<std::array<double, 2>> range = {};
};

/// A key of problem files, and a name in their expressions.
struct Constant {
  std::string name;
  std::string description = {};
  std::optional<double> standard = {};  ///< Without one, a problem must give the key.
  double above = -HUGE_VAL;

  /// Throws InputError.
  void validate(double value) const;
};

/// A given function of position that never changes, such as a bed. Its name is a key of problem files.
struct FixedField {
  /// A `bed` is the height of the ground under the first unknown, which must be a depth.
  enum Role { plain, non_negative, positive, bed };
  static constexpr int most = 4;

  std::string name;
  std::string description = {};
  Role role = plain;
  double standard = role == positive ? 1 : 0;  ///< Where a problem does not give the key.
};

/// A vector of the equation that must be free of divergence, such as a magnetic field.
struct SolenoidalField {
  std::string name;
  /// Along x and y. In 1-D the first is a constant, and in 2-D both are variables.
  std::array<std::string, 2> components = {};
  /// The variable of the 2-D form that carries errors in the divergence away. Problems do not give it.
  std::string potential = {};
  /// A wall is a perfect conductor. Where the field crosses it, it holds these variables at zero.
  std::vector<std::string> held_by_wall = {};
};

struct EquationInfo {
  std::string description = {};
  std::string source = {};
  /// A struct with fewer unknowns than these lacks the y components.
  std::vector<Variable> variables = {};
  std::vector<Constant> constants = {};
  /// The variables that x → -x negates, if the equation has that symmetry. By default the x components.
  std::vector<std::string> mirrored = {};
  /// Likewise for y → -y, where that is not the same with the x and y components swapped.
  std::vector<std::string> mirrored_in_y = {};
  bool walls = false;  ///< A wall is that mirror.
  /// Why there is no 2-D form. An equation that gives this is refused in 2-D.
  std::string only_1d = {};
  /// For an equation that problems define by the keys A, B and `unknowns`.
  Equation (*from_matrices)(const std::vector<Matrix>& matrices, std::vector<std::string> names) = nullptr;
  std::vector<FixedField> fields = {};
  /// The product vanishes between equal fields, and the source where they have their standard values.
  bool conservative_without_fields = false;
  bool dry_land =
      false;  ///< The first unknown is a depth that may be zero, and all others are then zero too.
  /// Why the conserved variables must not be limited. `characteristic` then means the waves of the
  /// equilibrium variables.
  std::string never_limit_conserved = {};
  std::optional<SolenoidalField> solenoidal = {};
  /// What a run takes for the parts of a scheme that the user leaves out, if the usual choice will not do.
  std::string default_scheme = {};
};

/// A constant matrix = right · diag(speeds) · left, with the speeds ascending.
struct LinearSystem {
  using Square = std::array<Unknowns, Unknowns::capacity>;
  Square matrix = {};
  Square right = {};
  Square left = {};
  Unknowns speeds = {};
};

/// In the order of EquationInfo::constants.
struct ConstantValues {
  std::vector<double> values = {};

  /// Throws InputError if so many were not registered.
  double operator[](std::size_t index) const;
};

/// What an equation's struct is constructed from, in one direction.
struct Coefficients {
  ConstantValues constants = {};
  int direction = 0;  ///< 0 for x, and 1 for y.
  /// The stored component that the formulas see as their first, second, ...
  std::array<int, Unknowns::capacity> order = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
  std::shared_ptr<const LinearSystem> system = {};  ///< Only for constant matrices.
  std::shared_ptr<const void> formulas = {};        ///< The struct itself, once constructed.
  double cleaning_speed = 0;  ///< Of a solenoidal field's potential. A run sets it before each step.
};

/// Registers one equation: a struct, or one for each dimension or size. A 2-D form with variables or
/// constants of its own follows the 1-D one in a second call. Defined in equation_kernel.hpp.
template <class... Structs>
void add_equation(Registry& registry, EquationInfo info);

}  // namespace fluxlab
