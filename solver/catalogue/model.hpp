// What is compiled from an equation's struct, by kernels/equation_kernel.hpp.
#pragma once

#include <cstdint>
#include <string_view>

#include "solver/catalogue/scales.hpp"
#include "solver/catalogue/stages.hpp"

namespace fluxlab {

/// A conserved state, with the fixed fields at its place.
struct LocalState {
  Unknowns conserved = {};
  Unknowns fields = {};
};

/// The primitive state at x/t.
using SimilaritySolution = std::function<Unknowns(double speed)>;

namespace detail {

/// Tells the structs apart in every file that is compiled with them.
struct ModelKey {
  std::string_view name;
  int size = 0;
  int dimensions = 0;  ///< 0 if one struct serves both.
  bool operator==(const ModelKey&) const = default;
};

/// The formulas on one state, in the stored order of its components, for all that lies outside the sweep.
/// What the struct lacks is null.
struct PointFormulas {
  using Map = Unknowns (*)(const Coefficients&, const Unknowns&);
  using Measure = double (*)(const Coefficients&, const Unknowns& conserved);
  using Projection = Unknowns (*)(const Coefficients&, const Unknowns& left, const Unknowns& right,
                                  const Unknowns& vector);
  /// L and R between two states. Roe's are conserved, and the others primitive.
  struct Eigenvectors {
    Projection to_waves, from_waves;
  };

  Map to_conserved, to_primitive, flux, speeds;
  bool (*admissible)(const Coefficients&, const Unknowns& conserved);
  bool (*speeds_read_celerity)(const Coefficients&, const Unknowns& conserved);
  Measure celerity, entropy, kinetic_energy;
  Eigenvectors basis, roe_basis, equilibrium_basis;
  Unknowns (*roe_speeds)(const Coefficients&, const Unknowns& left, const Unknowns& right);
  std::array<Unknowns, 2> (*speeds_between)(const Coefficients&, const Unknowns& left, const Unknowns& right);
  SimilaritySolution (*riemann)(const Coefficients&, const Unknowns& left, const Unknowns& right);
  Scales (*units)(const Coefficients&, const Unknowns& largest_primitive);
  Unknowns (*gravity)(const Coefficients&, const Unknowns& conserved, const std::array<double, 2>& g);
  Unknowns (*product)(const Coefficients&, const LocalState& a, const LocalState& b);
  Unknowns (*source)(const Coefficients&, const LocalState&);
  Unknowns (*after_source)(const Coefficients&, const LocalState&, double dt);
  /// The equilibrium variables are in the formulas' own order.
  Unknowns (*to_equilibrium)(const Coefficients&, const LocalState&);
  Unknowns (*from_equilibrium)(const Coefficients&, const Unknowns& values, const Unknowns& fields,
                               const LocalState& cell);
};

/// A built-in flux, compiled with an equation that it did not know.
struct NamedKernel {
  std::string flux;
  FaceKernel kernel;
};

struct Model {
  ModelKey key;
  std::string_view type;  ///< The struct's name in C++.
  bool has_density = false;
  bool has_shear = false;
  std::array<bool, Unknowns::capacity> contacts = {};  ///< The waves that are linearly degenerate.
  int doubles_per_face = 0;                            ///< In a RunBuffer.
  int vector_width = 0;
  std::shared_ptr<const void> (*construct)(const Coefficients&) = nullptr;
  PointFormulas point = {};
  EquationStages stages = {};
  std::vector<NamedKernel> fluxes = {};
  /// The form that an optional member should have, if the struct has its name and it cannot be called so.
  std::string_view missed_form = {};
  const Model* line = nullptr;  ///< For a cleaned equation: the 1-D one that holds across a face.

  [[nodiscard]] std::string_view missed_member() const {
    return missed_form.substr(0, missed_form.find('('));
  }
};

}  // namespace detail

/// An entry of the registry.
struct EquationFamily : EquationInfo {
  std::string name;
  std::vector<detail::Model> models;
  std::shared_ptr<const EquationFamily> planar = {};  ///< A 2-D form that was registered apart.

  [[nodiscard]] const EquationFamily& form_in(int dimensions) const {
    return dimensions == 2 && planar ? *planar : *this;
  }
  [[nodiscard]] bool has_form_in(int dimensions) const {
    if (dimensions == 2 && planar) return true;
    return (dimensions == 1 || only_1d.empty()) &&
           std::ranges::any_of(models, [&](const detail::Model& model) {
             return model.key.dimensions == 0 || model.key.dimensions == dimensions;
           });
  }
  [[nodiscard]] bool has_gravity() const { return models.front().point.gravity != nullptr; }
};

}  // namespace fluxlab
