// A flux for Euler's equations that is written in NumPy.
#pragma once

#include <pybind11/pybind11.h>

#include "solver/catalogue/registry.hpp"

namespace fluxlab::python {

/// While this lives, the registry holds the functions as fluxes. Only one may live at a time, and it is made
/// and destroyed with the interpreter's lock.
class NumpyFluxes {
 public:
  explicit NumpyFluxes(const std::vector<std::pair<FluxInfo, pybind11::function>>& fluxes);
  NumpyFluxes(const NumpyFluxes&) = delete;
  NumpyFluxes& operator=(const NumpyFluxes&) = delete;
  ~NumpyFluxes();
};

/// Whether a compiled flux has this name.
bool is_compiled_flux(const std::string& name);

}  // namespace fluxlab::python
