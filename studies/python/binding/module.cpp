// fluxlab._core: what Python cannot do for itself.
#include <pybind11/stl.h>

#include <cstdio>

#include "fluxlab/fluxlab.hpp"
#include "solver/base/names.hpp"
#include "studies/python/binding/callback.hpp"
#include "studies/python/binding/numpy_flux.hpp"
#include "studies/python/binding/numpy_reconstruction.hpp"
#include "verification/checks/card.hpp"
#include "verification/checks/memo.hpp"
#include "verification/readers/formats.hpp"

namespace fluxlab::python {
namespace {

namespace py = pybind11;
using Names = std::vector<std::string>;

Promises promises_of(const Names& names) {
  const std::vector<std::pair<std::string, bool Promises::*>> all = {
      {"symmetry", &Promises::symmetry},
      {"stationary-contact", &Promises::stationary_contact},
      {"stationary-shear", &Promises::stationary_shear},
      {"overshoot", &Promises::overshoot},
      {"entropy", &Promises::entropy},
      {"positivity", &Promises::positivity},
      {"odd-even", &Promises::odd_even}};
  Names choices(all.size());
  std::ranges::transform(all, choices.begin(), [](const auto& entry) { return entry.first; });
  Promises promises;
  for (std::string name : names) {
    std::ranges::replace(name, '_', '-');
    promises.*all[detail::index_of("promise", name, choices)].second = true;
  }
  return promises;
}

NumpyReconstruction reconstruction_of(const py::object& given) {
  return {{.name = given.attr("name").cast<std::string>(),
           .description = "A reconstruction in NumPy",
           .order = given.attr("order").cast<int>(),
           .point_values = given.attr("point_values").cast<bool>(),
           .distorts_extrema = given.attr("distorts_extrema").cast<bool>(),
           .leaks_at_jumps = given.attr("leaks_at_jumps").cast<bool>(),
           .tvd = given.attr("tvd").cast<bool>(),
           .family = given.attr("family").cast<std::string>(),
           .intended_misses = given.attr("intended_misses").cast<Names>()},
          given.attr("radius").cast<int>(),
          given.attr("function")};
}

/// The formulas are of the classes fluxlab.Flux and fluxlab.Reconstruction. Returns the exit status, and how
/// many of their values were not finite.
std::pair<int, std::int64_t> run(const Names& words, const std::vector<py::object>& fluxes,
                                 const std::vector<py::object>& reconstructions) {
  std::vector<NumpyReconstruction> limiters;
  std::ranges::transform(reconstructions, std::back_inserter(limiters), reconstruction_of);
  std::vector<std::pair<FluxInfo, py::function>> described;
  described.reserve(fluxes.size());
  for (const py::object& flux : fluxes) {
    described.emplace_back(FluxInfo{.name = flux.attr("name").cast<std::string>(),
                                    .description = "A flux in NumPy",
                                    .promises = promises_of(flux.attr("promises").cast<Names>()),
                                    .family = flux.attr("family").cast<std::string>(),
                                    .intended_misses = flux.attr("intended_misses").cast<Names>()},
                           flux.attr("function"));
  }
  const Calls calls;
  const NumpyFluxes registered(described);
  const NumpyReconstructions also_registered(limiters);
  ++verification::memo_generation;
  std::vector<const char*> arguments = {"fluxlab"};
  for (const std::string& word : words) arguments.push_back(word.c_str());
  int status = 0;
  {
    const py::gil_scoped_release unlocked;
    status = run_command_line(static_cast<int>(arguments.size()), arguments.data());
    std::fflush(nullptr);
  }
  Calls::rethrow_failure();
  return {status, Calls::lost_values};
}

py::dict read_hdf5(const std::string& path) {
  py::dict arrays;
  for (const verification::StoredArray& array : verification::hdf5_arrays(path)) {
    const std::vector<double> values = array.read();
    const Doubles copy = Doubles::empty(py::cast(array.shape));
    std::ranges::copy(values, copy.data());
    arrays[py::str(array.path)] = copy.object();
  }
  return arrays;
}

Names check_names() {
  Names names;
  for (const verification::Check& check : verification::checks()) names.push_back(check.name);
  return names;
}

}  // namespace
}  // namespace fluxlab::python

PYBIND11_MODULE(_core, module) {
  using namespace fluxlab::python;
  pybind11::register_exception<fluxlab::InputError>(module, "InputError", PyExc_ValueError);
  module.def("run", &run);
  module.def("read_hdf5", &read_hdf5);
  module.def("check_names", &check_names);
  module.def("is_compiled_flux", &is_compiled_flux);
  module.def("is_compiled_reconstruction", &is_compiled_reconstruction);
}
