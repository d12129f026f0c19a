// The schemes that the program knows, by name.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/catalogue/kernel_types.hpp"

namespace fluxlab {

/// The checks of `fluxlab verify` that a flux undertakes to pass, beyond those that bind every flux.
struct Promises {
  bool symmetry = false;
  bool upwind_reduction = false;
  bool stationary_contact = false;
  bool stationary_shear = false;
  bool overshoot = false;
  bool entropy = false;
  bool positivity = false;  ///< With the `constant` reconstruction it needs no guard.
  bool odd_even = false;
};

struct FluxInfo {
  std::string name;
  std::string description = {};
  std::string source = {};
  Promises promises = {};
};

struct Flux : FluxInfo {
  detail::PerModel<detail::FaceKernel> kernels = {};
  int vector_width = 0;

  [[nodiscard]] bool supports(const Equation& equation) const {
    return kernels[detail::model_index(equation)] != nullptr;
  }
};

/// A number that users set as NAME:VALUE.
struct Parameter {
  std::string name;
  double standard = 0;
  double lowest = 0;
  double highest = 0;
};

struct ReconstructionInfo {
  std::string name;
  std::string description = {};
  std::string source = {};
  int order = 2;  ///< The order that `fluxlab verify` holds it to.
  /// The unknowns are point values and the flux gets the A-WENO terms, which needs a radius of 3 or more.
  bool point_values = false;
  /// The limiter flattens or steepens smooth extrema, so that the order is not promised on coarse meshes.
  bool distorts_extrema = false;
  /// Flat data beside a jump give a face value that is not quite the cell's, so no jump is kept exactly.
  bool leaks_at_jumps = false;
  std::optional<Parameter> parameter = {};
};

enum class Variables { characteristic, conserved, primitive };
const std::vector<std::string>& variables_names();

struct Reconstruction : ReconstructionInfo {
  int radius = 0;
  std::array<detail::PerModel<detail::FaceKernel>, 3> kernels = {};  ///< By Variables.
  int vector_width = 0;
};

/// One line of a Shu-Osher table, on numbered registers:
/// U[into] = (1 - weight) U[base] + weight (U[from] + step Δt L(U[from])), with L taken at t + time Δt.
/// Register 0 holds the start of the step and is never written.
struct Stage {
  int into = 1;
  int from = 0;
  int base = 0;
  double weight = 1;
  double step = 1;
  double time = 0;
};

struct Integrator {
  std::string name;
  std::string description = {};
  std::string source = {};
  int order = 1;
  double ssp_coefficient = 1;
  std::vector<Stage> stages = {};

  [[nodiscard]] int registers() const;
};

class Registry {
 public:
  void add(Flux flux);
  void add(Reconstruction reconstruction);
  void add(Integrator integrator);

  [[nodiscard]] const std::deque<Flux>& fluxes() const { return fluxes_; }
  [[nodiscard]] const std::deque<Reconstruction>& reconstructions() const { return reconstructions_; }
  [[nodiscard]] const std::deque<Integrator>& integrators() const { return integrators_; }

  /// These throw InputError with the nearest valid name.
  [[nodiscard]] const Flux& flux(std::string_view name) const;
  [[nodiscard]] const Reconstruction& reconstruction(std::string_view name) const;
  [[nodiscard]] const Integrator& integrator(std::string_view name) const;

 private:
  // Deques, because schemes point at their entries.
  std::deque<Flux> fluxes_;
  std::deque<Reconstruction> reconstructions_;
  std::deque<Integrator> integrators_;
};

/// The program's registry, which starts with the built-in schemes.
Registry& registry();

namespace detail {
/// Generated from schemes.cmake.
void add_built_in_schemes(Registry& registry);
}  // namespace detail

}  // namespace fluxlab
