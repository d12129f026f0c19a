#pragma once

#include <string>
#include <string_view>

#include "solver/catalogue/guards.hpp"
#include "solver/catalogue/registry.hpp"

namespace fluxlab {

/// A flux, a reconstruction, its variables and an integrator, from the registry, and any guards that are
/// asked for with them.
class Scheme {
 public:
  /// From FLUX[:PARAMETER...][/RECONSTRUCTION[:PARAMETER][/VARIABLES[/INTEGRATOR]]][+GUARD...].
  /// Throws InputError.
  explicit Scheme(std::string_view text = "lcd");

  [[nodiscard]] const Flux& flux() const { return *flux_; }
  /// The flux's name, with its parameters as far as they differ from their defaults.
  [[nodiscard]] std::string flux_name() const;
  [[nodiscard]] const std::vector<double>& flux_parameters() const { return flux_parameters_; }
  [[nodiscard]] const Reconstruction& reconstruction() const { return *reconstruction_; }
  [[nodiscard]] double parameter() const { return parameter_; }
  [[nodiscard]] Variables variables() const { return variables_; }
  [[nodiscard]] const Integrator& integrator() const { return *integrator_; }
  [[nodiscard]] Guards guards() const { return guards_; }
  /// The same scheme with further guards.
  [[nodiscard]] Scheme with(Guards guards) const;

  /// The shortest text that gives this scheme.
  [[nodiscard]] std::string name() const;

  /// Throws InputError, with the fluxes that do, unless the flux has a meaning for `equation`.
  void require_support(const Equation& equation) const;

  /// `variables`, or the primitive ones where characteristic ones are asked of an equation without any.
  [[nodiscard]] Variables variables_for(const Equation& equation) const;
  /// The most cells that it reads on one side of a face, or along it.
  [[nodiscard]] int depth() const;

  /// For internal use.
  [[nodiscard]] detail::FaceKernel flux_kernel(const Equation& equation) const;
  [[nodiscard]] detail::FaceKernel reconstruction_kernel(const Equation& equation) const;
  /// All of a run of faces that does not depend on where the cells are. It points into `equation`.
  [[nodiscard]] detail::FaceRun face_run(const Equation& equation, int direction, const Scales& scales) const;
  /// The same scheme in other variables.
  [[nodiscard]] Scheme in(Variables variables) const;

 private:
  const Flux* flux_;
  std::vector<double> flux_parameters_;
  const Reconstruction* reconstruction_;
  double parameter_ = 0;
  Variables variables_;
  const Integrator* integrator_;
  Guards guards_;
};

}  // namespace fluxlab
