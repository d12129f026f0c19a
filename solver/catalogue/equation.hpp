// An equation with its constants, as a run-time value. Ask it what it can do, never which it is.
#pragma once

#include <map>

#include "solver/catalogue/model.hpp"

namespace fluxlab {

/// Which unknowns are the x and y components of a solenoidal field, and the potential that cleans it.
struct Cleaning {
  std::array<int, 2> field = {};
  int potential = 0;
};

struct Equation {
  const EquationFamily* family = nullptr;
  const detail::Model* model = nullptr;
  int dimensions = 1;
  std::vector<std::string> primitive_names = {};
  std::vector<std::string> conserved_names = {};
  std::vector<Variable::Role> roles = {};
  std::array<Coefficients, 2> along = {};
  std::optional<Cleaning> cleaning = {};

  /// Any registered equation. Constants that are left out take their defaults. These throw InputError.
  static Equation named(const std::string& name, int dimensions,
                        const std::map<std::string, double>& constants = {});
  static Equation euler(int dimensions, double gamma = 1.4);
  static Equation shallow_water(int dimensions, double g = 9.81);
  static Equation burgers(int dimensions);
  /// U_t + A U_x (+ B U_y) = 0, from one or two matrices. Throws InputError unless it is hyperbolic.
  static Equation linear(const std::vector<Matrix>& matrices, std::vector<std::string> names = {});
  /// For internal use: constructs the formulas from `along`.
  static Equation of(const EquationFamily& family, int dimensions, const std::vector<Variable>& variables,
                     std::array<Coefficients, 2> along);

  [[nodiscard]] const std::string& name() const { return family->name; }
  [[nodiscard]] int size() const { return static_cast<int>(primitive_names.size()); }
  [[nodiscard]] std::optional<double> constant(const std::string& key) const;
  [[nodiscard]] double gamma() const { return constant("gamma").value_or(1.4); }

  /// Whether the first unknown is a density or a depth, and the next `dimensions` primitive ones its
  /// velocity.
  [[nodiscard]] bool has_density() const { return model->has_density; }
  [[nodiscard]] bool has_eigenvectors() const { return model->point.basis.to_waves != nullptr; }
  [[nodiscard]] bool has_entropy() const { return model->point.entropy != nullptr; }
  [[nodiscard]] bool has_gravity() const { return family->has_gravity(); }
  [[nodiscard]] bool has_walls() const { return family->walls; }
  [[nodiscard]] bool has_mirror() const { return !family->mirrored.empty(); }
  /// Whether the speeds at two states bound those of the fan between them.
  [[nodiscard]] bool is_convex() const { return model->point.speeds_between == nullptr; }
  [[nodiscard]] bool has_products() const { return model->point.product != nullptr; }
  [[nodiscard]] bool has_source() const { return model->point.source != nullptr; }
  [[nodiscard]] bool has_explicit_source() const {
    return has_source() && model->point.after_source == nullptr;
  }
  [[nodiscard]] bool has_equilibrium_waves() const {
    return model->point.equilibrium_basis.to_waves != nullptr;
  }
  [[nodiscard]] bool has_equilibrium_variables() const { return model->point.to_equilibrium != nullptr; }
  [[nodiscard]] bool has_dry_land() const { return family->dry_land; }
  /// Which of the fixed fields is the bed.
  [[nodiscard]] std::optional<int> bed() const;
  [[nodiscard]] Unknowns standard_fields() const;
  /// Such a state is admissible, and its primitive variables, flux and speeds are zero.
  [[nodiscard]] bool is_dry(const Unknowns& conserved) const;
  /// The matrix and eigensystem along x, if they are constant; else null.
  [[nodiscard]] const LinearSystem* linear_system() const { return along[0].system.get(); }

  /// 1 or -1 for each unknown: what the mirror across `direction` does to it.
  [[nodiscard]] Unknowns mirror_signs(int direction) const;
  /// Likewise for a wall, which is that mirror unless there is a solenoidal field, and that may cross it.
  [[nodiscard]] Unknowns wall_signs(int direction, bool field_crosses) const;

  /// Such an unknown belongs to the method and not to the problem, and is zero in all given states.
  [[nodiscard]] bool is_potential(int c) const { return cleaning && c == cleaning->potential; }
  void set_cleaning_speed(double speed);

  [[nodiscard]] Unknowns to_conserved(const Unknowns& primitive) const {
    return model->point.to_conserved(along[0], primitive);
  }
  [[nodiscard]] Unknowns to_primitive(const Unknowns& conserved) const {
    return is_dry(conserved) ? Unknowns() : model->point.to_primitive(along[0], conserved);
  }

  [[nodiscard]] bool admissible(const Unknowns& conserved) const;
  [[nodiscard]] Unknowns flux(const Unknowns& conserved, int direction) const;
  /// The eigenvalues, ascending.
  [[nodiscard]] Unknowns speeds(const Unknowns& conserved, int direction) const;
  [[nodiscard]] double largest_speed(const Unknowns& conserved, int direction) const;
  /// The least and greatest speed of each wave in the fan between two conserved states.
  [[nodiscard]] std::array<Unknowns, 2> speeds_between(const Unknowns& left, const Unknowns& right,
                                                       int direction) const;
  /// The speed of sound or of gravity waves; zero where there is none.
  [[nodiscard]] double celerity(const Unknowns& conserved) const;
  /// L and R at a primitive state, if `has_eigenvectors`.
  [[nodiscard]] Unknowns to_waves(const Unknowns& primitive, const Unknowns& change, int direction) const;
  [[nodiscard]] Unknowns from_waves(const Unknowns& primitive, const Unknowns& waves, int direction) const;
  /// The convex entropy density, whose total never rises, if `has_entropy`.
  [[nodiscard]] double entropy(const Unknowns& conserved) const;
  /// Zero without a density.
  [[nodiscard]] double kinetic_energy(const Unknowns& conserved) const;

  /// N(a, b), the integral of the non-conservative terms from a to b. Zero without `has_products`.
  [[nodiscard]] Unknowns product(const LocalState& a, const LocalState& b, int direction) const;
  /// The rates of the equation's own source. Zero without `has_source`.
  [[nodiscard]] Unknowns source(const LocalState& here) const;
  /// The U that solves U = `here` + Δt S(U), if the equation can give it.
  [[nodiscard]] std::optional<Unknowns> after_source(const LocalState& here, double dt) const;
  /// If `has_equilibrium_variables`: their values, in the order that the formulas have them, and the
  /// conserved state that has these values over other fields, and is of the same kind as `cell`.
  [[nodiscard]] Unknowns to_equilibrium(const LocalState& here, int direction) const;
  [[nodiscard]] Unknowns from_equilibrium(const Unknowns& values, const Unknowns& fields,
                                          const LocalState& cell, int direction) const;

  /// The size against which each conserved variable counts as small: its own, or its flux over the largest
  /// speed. A momentum's is ρ times that speed.
  [[nodiscard]] Unknowns natural_scales(const Unknowns& conserved) const;

  /// Why a primitive state does not give an admissible conserved one.
  [[nodiscard]] std::string objection_to(const Unknowns& primitive) const;
  /// The first positive variable that the conserved form keeps to less than 1 %, if any.
  [[nodiscard]] std::optional<int> lost_in_rounding(const Unknowns& primitive) const;
  /// "rho = 1, u = 0, p = 1"
  [[nodiscard]] std::string describe(const Unknowns& primitive) const;
};

}  // namespace fluxlab
