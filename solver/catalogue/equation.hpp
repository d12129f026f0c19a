// An equation as a run-time value. Its formulas are in equations/.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace fluxlab {

inline constexpr int max_unknowns = 4;

/// One state; entries past the equation's size are zero.
using Values = std::array<double, max_unknowns>;
using Matrix = std::vector<std::vector<double>>;

/// The constants that an equation's formulas need in one direction.
struct Coefficients {
  double gamma = 1.4;
  double g = 9.81;
  /// The stored component that the formulas see as their first, second, ...
  std::array<int, max_unknowns> order = {0, 1, 2, 3};
  /// A linear system: matrix = right · diag(speeds) · left, with the speeds ascending.
  std::array<Values, max_unknowns> matrix = {};
  std::array<Values, max_unknowns> right = {};
  std::array<Values, max_unknowns> left = {};
  Values speeds = {};
};

struct Equation {
  enum class Kind { euler, shallow_water, burgers, linear };

  Kind kind = Kind::euler;
  int dimensions = 1;
  std::vector<std::string> primitive_names = {};
  std::vector<std::string> conserved_names = {};
  std::array<Coefficients, 2> along = {};

  static Equation euler(int dimensions, double gamma = 1.4);
  static Equation shallow_water(int dimensions, double g = 9.81);
  static Equation burgers(int dimensions);
  /// U_t + A U_x (+ B U_y) = 0, from one or two matrices. Throws InputError unless it is hyperbolic.
  static Equation linear(const std::vector<Matrix>& matrices, std::vector<std::string> names = {});

  /// The names of the kinds, in their order.
  static const std::vector<std::string>& kind_names();

  [[nodiscard]] const std::string& name() const { return kind_names()[static_cast<int>(kind)]; }
  [[nodiscard]] int size() const { return static_cast<int>(primitive_names.size()); }
  [[nodiscard]] double gamma() const { return along[0].gamma; }
  /// Whether the first unknown is a density or a depth.
  [[nodiscard]] bool has_density() const { return kind == Kind::euler || kind == Kind::shallow_water; }

  /// The component that a wall across `direction` negates, or -1 if the equation has no walls.
  [[nodiscard]] int reflected_component(int direction) const;

  [[nodiscard]] Values to_conserved(const Values& primitive) const;
  [[nodiscard]] Values to_primitive(const Values& conserved) const;
  [[nodiscard]] bool admissible(const Values& conserved) const;
  [[nodiscard]] double largest_speed(const Values& conserved, int direction) const;

  /// The size against which each conserved variable counts as small: a momentum's is ρ times the largest
  /// speed.
  [[nodiscard]] Values natural_scales(const Values& conserved) const;

  /// What `admissible` asks for, in words.
  [[nodiscard]] std::string requirement() const;
  /// "rho = 1, u = 0, p = 1"
  [[nodiscard]] std::string describe(const Values& primitive) const;
};

}  // namespace fluxlab
