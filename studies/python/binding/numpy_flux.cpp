#include "studies/python/binding/numpy_flux.hpp"

#include <fmt/format.h>

#include "solver/kernels/flux_kernel.hpp"
#include "studies/python/binding/callback.hpp"

namespace fluxlab::python {
namespace {

namespace py = pybind11;

constexpr int most_fluxes = 8;
constexpr py::ssize_t rows = 4;

/// A kernel is a plain function, so it finds its Python function by a number that is compiled into it. The
/// registry never gives an entry up, so each slot keeps its own.
struct Slot {
  Flux* entry = nullptr;
  py::handle function;
};
std::array<Slot, most_fluxes> slots;

/// One run of faces, on its way to Python and back.
struct Faces {
  py::ssize_t count = 0;
  py::ssize_t next = 0;
  double gamma = 0;
  std::array<double*, 2> states = {};
  const double* fluxes = nullptr;
};
thread_local Faces faces;

/// In 1-D there is no v, and its row is passed over.
template <int D>
constexpr py::ssize_t row_of(int unknown) {
  return D == 1 && unknown == 2 ? 3 : unknown;
}

struct Gather {
  template <int D>
  Vector<Euler<D>, double> operator()(const Euler<D>& eq, const Face<Euler<D>, double>& face) const {
    faces.gamma = eq.gamma;
    for (int side = 0; side < 2; ++side) {
      double* column = faces.states[side] + faces.next;
      column[2 * faces.count] = 0;
      for (int c = 0; c < Euler<D>::size; ++c)
        column[row_of<D>(c) * faces.count] = (side == 0 ? face.left : face.right).primitive[c];
    }
    ++faces.next;
    return {};
  }
};

struct Scatter {
  template <int D>
  Vector<Euler<D>, double> operator()(const Euler<D>& /*eq*/, const Face<Euler<D>, double>& /*face*/) const {
    Vector<Euler<D>, double> flux{};
    for (int c = 0; c < Euler<D>::size; ++c) flux[c] = faces.fluxes[row_of<D>(c) * faces.count + faces.next];
    ++faces.next;
    return flux;
  }
};

template <int D>
void call(const Slot& slot, const detail::FaceRun& run) {
  call_python([&] {
    const py::tuple shape = py::make_tuple(rows, run.count);
    const Doubles left = Doubles::empty(shape);
    const Doubles right = Doubles::empty(shape);
    faces = {.count = run.count, .states = {left.data(), right.data()}};
    detail::copying_flux_kernel<Gather, Euler<D>, double>(run);

    const Doubles fluxes =
        as_result(slot.function(left.object(), right.object(), faces.gamma), {rows, run.count}, [&] {
          return fmt::format(
              "the flux {} must return an array of shape (4, {}), like its arguments: the fluxes of rho, "
              "rho_u, rho_v and energy",
              slot.entry->name, run.count);
        });
    Calls::lost_values += std::count_if(fluxes.data(), fluxes.data() + rows * run.count,
                                        [](double f) { return !std::isfinite(f); });
    faces = {.count = run.count, .fluxes = fluxes.data()};
    detail::copying_flux_kernel<Scatter, Euler<D>, double>(run);
  });
}

template <int D, int slot>
void kernel(const detail::FaceRun& run) {
  call<D>(slots[slot], run);
}

template <int... slot>
std::vector<detail::KernelFor<detail::FaceKernel>> kernels_of(int wanted,
                                                              std::integer_sequence<int, slot...> /*slots*/) {
  return {{detail::key_of<Euler<1>>(), std::array{&kernel<1, slot>...}[wanted]},
          {detail::key_of<Euler<2>>(), std::array{&kernel<2, slot>...}[wanted]}};
}

/// It serves no equation.
Flux idle_flux(int slot) {
  Flux flux{{.name = fmt::format("numpy-{}", slot)}};
  flux.vector_width = lanes;
  return flux;
}

}  // namespace

NumpyFluxes::NumpyFluxes(const std::vector<std::pair<FluxInfo, py::function>>& fluxes) {
  if (fluxes.size() > most_fluxes)
    throw py::value_error(fmt::format("one call takes at most {} fluxes in NumPy", most_fluxes));
  for (int k = 0; k < std::ssize(fluxes); ++k) {
    Slot& slot = slots[k];
    const auto kernels = kernels_of(k, std::make_integer_sequence<int, most_fluxes>());
    if (slot.entry == nullptr) {
      Flux first = idle_flux(k);
      first.compiled = kernels;
      registry().add(first);
      slot.entry = const_cast<Flux*>(&registry().fluxes().back());
    }
    static_cast<FluxInfo&>(*slot.entry) = fluxes[k].first;
    slot.entry->compiled = kernels;
    slot.function = fluxes[k].second;
  }
}

NumpyFluxes::~NumpyFluxes() {
  for (int k = 0; k < most_fluxes; ++k) {
    if (slots[k].entry != nullptr) *slots[k].entry = idle_flux(k);
  }
}

bool is_compiled_flux(const std::string& name) {
  return name == "all" || std::ranges::count(registry().fluxes(), name, &Flux::name) > 0;
}

}  // namespace fluxlab::python
