#pragma once

#include <string>
#include <string_view>

#include "solver/catalogue/registry.hpp"

namespace fluxlab {

/// A flux, a reconstruction, its variables and an integrator, from the registry.
class Scheme {
 public:
  /// From FLUX[/RECONSTRUCTION[:PARAMETER][/VARIABLES[/INTEGRATOR]]]. Throws InputError.
  explicit Scheme(std::string_view text = "lcd");

  [[nodiscard]] const Flux& flux() const { return *flux_; }
  [[nodiscard]] const Reconstruction& reconstruction() const { return *reconstruction_; }
  [[nodiscard]] double parameter() const { return parameter_; }
  [[nodiscard]] Variables variables() const { return variables_; }
  [[nodiscard]] const Integrator& integrator() const { return *integrator_; }

  /// The shortest text that gives this scheme.
  [[nodiscard]] std::string name() const;

  /// Throws InputError, with the fluxes that do, unless the flux has a meaning for `equation`.
  void require_support(const Equation& equation) const;

  /// For internal use.
  [[nodiscard]] detail::FaceKernel flux_kernel(const Equation& equation) const {
    return flux_->kernels[detail::model_index(equation)];
  }
  [[nodiscard]] detail::FaceKernel reconstruction_kernel(const Equation& equation) const {
    return reconstruction_->kernels[static_cast<int>(variables_)][detail::model_index(equation)];
  }

 private:
  const Flux* flux_;
  const Reconstruction* reconstruction_;
  double parameter_ = 0;
  Variables variables_;
  const Integrator* integrator_;
};

}  // namespace fluxlab
