// Turns a flux formula into vector loops, one for each equation that the formula accepts.
#pragma once

#include "solver/catalogue/registry.hpp"
#include "solver/kernels/face.hpp"

namespace fluxlab {
namespace detail {

template <class Formula, class Eq>
[[gnu::flatten]] void flux_kernel(const FaceRun& run) {
  const Eq eq(*run.coefficients);
  const Offsets offsets = run.primitive.offsets;
  double* const flux = run.flux;
  const int end = run.first + run.count;
  const auto* stored = batches_of<Eq>(run);
  for (int i = run.first; i < end; i += lanes, ++stored) {
    for (const double* row : run.upcoming) {
      for (int c = 0; c < Eq::size && row != nullptr; ++c)
        __builtin_prefetch(row + run.conserved.offsets[c] + i, 0, 2);
    }
    store<Eq::size>(Formula()(eq, Face<Eq, Batch>(eq, run, i, *stored)), flux + i, offsets);
  }
}

}  // namespace detail

/// Registers `Formula`, a struct with `Vector<Eq, T> operator()(const Eq&, const Face<Eq, T>&) const`.
template <class Formula>
void add_flux(Registry& registry, FluxInfo info) {
  const auto kernels = detail::for_each_model([]<class Eq>(std::type_identity<Eq>) -> detail::FaceKernel {
    if constexpr (std::is_invocable_v<const Formula, const Eq&, const Face<Eq, Batch>&>) {
      return &detail::flux_kernel<Formula, Eq>;
    } else {
      return nullptr;
    }
  });
  registry.add(Flux{std::move(info), kernels, lanes});
}

}  // namespace fluxlab
