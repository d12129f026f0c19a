// An equation's struct as a table of functions, which kernels/equation_kernel.hpp fills in.
#pragma once

#include <cstdint>
#include <string_view>

#include "solver/catalogue/kernel_types.hpp"
#include "solver/catalogue/scales.hpp"

namespace fluxlab {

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

/// On one state, in the stored order of its components. What the struct lacks is null.
struct PointFormulas {
  using Map = Unknowns (*)(const Coefficients&, const Unknowns&);
  using Measure = double (*)(const Coefficients&, const Unknowns& conserved);
  using Projection = Unknowns (*)(const Coefficients&, const Unknowns& primitive, const Unknowns& vector);

  Map to_conserved, to_primitive, flux, speeds;
  bool (*admissible)(const Coefficients&, const Unknowns& conserved);
  Measure celerity, entropy, kinetic_energy;
  Projection to_waves, from_waves;
  std::array<Unknowns, 2> (*speeds_between)(const Coefficients&, const Unknowns& left, const Unknowns& right);
  SimilaritySolution (*riemann)(const Coefficients&, const Unknowns& left, const Unknowns& right);
  Scales (*units)(const Coefficients&, const Unknowns& largest_primitive);
  Unknowns (*gravity)(const Coefficients&, const Unknowns& conserved, const std::array<double, 2>& g);
};

/// On batches, for the fluxes that were not compiled with the struct. Each pointer is to consecutive batches.
struct BatchFormulas {
  struct StateView {
    const void* conserved;
    const void* primitive;
    const void* celerity;
  };
  using Map = void (*)(const void* formulas, const void* in, void* out);
  using Pairing = void (*)(const void* formulas, const void* a, const void* b, void* out);

  Map to_conserved, to_primitive, celerity, admissible;
  Pairing flux, basis;
  Map to_waves, from_waves;  ///< These take a basis in place of the formulas.
  void (*speeds)(const void* formulas, const StateView&, void* out);
  /// These give two results: the basis and the speeds; the slowest and the fastest speeds.
  using Between = void (*)(const void* formulas, const StateView&, const StateView&, void*, void*);
  Between roe_average, speeds_between;
};

struct AnySite;
struct SmoothFlow;

/// The terms of a balance law, on batches. What the struct lacks is null.
struct BalanceFormulas {
  using OfSite = void (*)(const void* formulas, const AnySite&, void* out);
  /// In place, on `count` vectors of Unknowns::capacity batches, between two primitive states.
  using Projection = void (*)(const void* formulas, const void* left, const void* right, void*, int count);

  void (*product)(const void* formulas, const AnySite& a, const AnySite& b, void* out);
  OfSite source, to_equilibrium;
  void (*after_source)(const void* formulas, const AnySite&, double dt, void* out);
  void (*gravity)(const void* formulas, const void* conserved, const std::array<double, 2>& g, void* out);
  void (*from_equilibrium)(const void* formulas, const void* values, const void* fields, const AnySite& cell,
                           void* primitive);
  Projection to_equilibrium_waves, from_equilibrium_waves;
  /// A member that has the name of one of these, and cannot be called as it, and the form that could.
  std::string_view passed_over, form;
};

/// The vector loops that depend on the equation alone.
struct CellKernels {
  void (*primitives)(const Coefficients&, const double* conserved, std::ptrdiff_t conserved_stride,
                     double* primitive, std::ptrdiff_t primitive_stride, int count);
  /// Stores each cell's celerity after its primitive variables.
  void (*celerities)(const Coefficients&, double* primitive, std::ptrdiff_t stride, int count);
  /// Returns whether all new cells are admissible. Raises `speeds` to theirs, unless it is null.
  bool (*update)(const RowUpdate&, Speeds* speeds);
  void (*raise_speeds)(const Equation&, const double* conserved, std::ptrdiff_t stride, int count, Speeds&);
  void (*cell_fluxes)(const FaceRun&, int cell, int count, double* into, std::ptrdiff_t stride);
  /// The stages before and after a reconstruction's formula.
  void (*find_jumps)(const FaceRun&, int radius, bool with_values);
  void (*find_states)(const FaceRun&, const double* left_offsets);
  /// For the stages of those names: the first stands in for the flux, and the second comes before it.
  FaceKernel one_sided_fluxes, advance_states;
  /// For a cleaned equation: its fluxes, from a flux's kernel for the 1-D one.
  void (*cleaned_fluxes)(const FaceRun&, FaceKernel of_line, bool face_by_face) = nullptr;
};

struct Model {
  ModelKey key;
  bool has_density = false;
  bool has_shear = false;
  std::array<bool, Unknowns::capacity> contacts = {};  ///< The waves that are linearly degenerate.
  int doubles_per_face = 0;                            ///< In a RunBuffer.
  int vector_width = 0;
  std::shared_ptr<const void> (*construct)(const Coefficients&) = nullptr;
  PointFormulas point = {};
  BatchFormulas batch = {};
  CellKernels cells = {};
  BalanceFormulas balance = {};
  void (*residuals)(const SmoothFlow&) = nullptr;
  const Model* line = nullptr;  ///< For a cleaned equation: the 1-D one that holds across a face.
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
