// A reconstruction that is written in NumPy.
#pragma once

#include <pybind11/pybind11.h>

#include "solver/catalogue/registry.hpp"

namespace fluxlab::python {

struct NumpyReconstruction {
  ReconstructionInfo info;
  int radius;  ///< From 2 to 4.
  pybind11::function function;
};

/// While this lives, the registry holds them. Only one may live at a time.
class NumpyReconstructions {
 public:
  explicit NumpyReconstructions(const std::vector<NumpyReconstruction>& reconstructions);
  NumpyReconstructions(const NumpyReconstructions&) = delete;
  NumpyReconstructions& operator=(const NumpyReconstructions&) = delete;
  ~NumpyReconstructions();
};

bool is_compiled_reconstruction(const std::string& name);

}  // namespace fluxlab::python
