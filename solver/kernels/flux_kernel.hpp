// Turns a flux formula into vector loops, one for each equation that the formula accepts.
#pragma once

#include "solver/base/errors.hpp"
#include "solver/catalogue/registry.hpp"
#include "solver/kernels/equation_members.hpp"
#include "solver/kernels/face.hpp"
#include "solver/kernels/models.hpp"

namespace fluxlab {
namespace detail {

template <class Formula, class Eq>
[[gnu::flatten]] void inlined_flux_kernel(const FaceRun& run) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const auto formula = make_formula<Formula>(run.flux_parameters);
  const Offsets offsets = run.primitive.offsets;
  double* const flux = run.flux;
  const int end = run.first + run.count;
  const auto* stored = batches_of<Eq>(run);
  for (int i = run.first; i < end; i += lanes, ++stored) {
    for (const double* row : run.upcoming) {
      for (int c = 0; c < Eq::size && row != nullptr; ++c)
        __builtin_prefetch(row + run.conserved.offsets[c] + i, 0, 2);
    }
    store<Eq::size, Batch>(formula(eq, Face<Eq, Batch>(eq, run, i, stored->sides, &stored->basis)), flux + i,
                           offsets);
  }
}

template <class Eq>
Eq formulas_for(const FaceRun& run) {
  if constexpr (StandIn<Eq>) {
    return Eq(run);
  } else {
    return formulas_of<Eq>(*run.coefficients);
  }
}

/// For a stand-in or for plain doubles, where the states must be copied out of the buffer.
template <class Formula, class Eq, class T>
void copying_flux_kernel(const FaceRun& run) {
  Eq eq = formulas_for<Eq>(run);
  const auto formula = make_formula<Formula>(run.flux_parameters);
  const int count = count_of(eq);
  const std::ptrdiff_t vector = std::ptrdiff_t{count} * lanes;
  const auto state_at = [&](const double* stored) -> State<T, Eq::size> {
    static constexpr Offsets batches = in_order(lanes);
    return {load<Eq::size, T>(stored, batches, count), load<Eq::size, T>(stored + vector, batches, count),
            read<T>(stored + 2 * vector)};
  };
  for (int k = 0; k < run.count; k += std::is_same_v<T, Batch> ? lanes : 1) {
    const double* stored =
        run.buffer->faces() + std::ptrdiff_t{k - k % lanes} * run.model->doubles_per_face + k % lanes;
    const std::array sides = {state_at(stored), state_at(stored + 2 * vector + lanes)};
    if constexpr (StandIn<Eq>) eq.move_to(sides[0], sides[1], k);
    const Face<Eq, T> face(eq, run, run.first + k, sides, stored + 2 * (2 * vector + lanes));
    store<Eq::size, T>(formula(std::as_const(eq), face), run.flux + run.first + k, run.primitive.offsets,
                       count);
  }
}

template <class Formula, class Eq, class T>
concept Accepts = std::is_invocable_v < const Formula,
        const Eq&, const Face<Eq, T>
& > ;

/// Null if the formula does not accept the equation.
template <class Formula, class Eq>
FaceKernel flux_kernel(bool& lane_by_lane) {
  constexpr bool in_batches = requires {
    requires !AsksForDoubles<Formula> && (StandIn<Eq> || TakesBatches<Eq>)&&Accepts<Formula, Eq, Batch>;
  };
  if constexpr (in_batches && StandIn<Eq>) {
    return &copying_flux_kernel<Formula, Eq, Batch>;
  } else if constexpr (in_batches) {
    return &inlined_flux_kernel<Formula, Eq>;
  } else if constexpr (Accepts<Formula, Eq, double>) {
    lane_by_lane = true;
    return &copying_flux_kernel<Formula, Eq, double>;
  } else {
    return nullptr;
  }
}

template <class Formula, class... Eq>
void add_inlined(Flux& flux, Models<Eq...> /*models*/) {
  (flux.inlined.push_back({key_of<Eq>(), flux_kernel<Formula, Eq>(flux.lane_by_lane)}), ...);
}

template <class Formula, class... Eq>
FaceKernel inlined_kernel_for(const Model& model, Models<Eq...> /*models*/, FaceKernel otherwise) {
  [[maybe_unused]] bool unused = false;
  ((otherwise = key_of<Eq>() == model.key ? flux_kernel<Formula, Eq>(unused) : otherwise), ...);
  return otherwise;
}

template <class Formula>
auto general_kernels(bool& lane_by_lane) {
  return [&]<std::size_t... k>(std::index_sequence<k...>) {
    return std::array{flux_kernel<Formula, AnyEquation<general_sizes[k]>>(lane_by_lane)...};
  }
  (std::make_index_sequence<general_sizes.size()>());
}

/// No formula is compiled for a cleaned equation: its kernel for the 1-D one serves.
template <class Formula, bool face_by_face, class... Equations>
void cleaned_flux_kernel(const FaceRun& run) {
  const Model& line = *run.model->line;
  bool unused = false;
  FaceKernel kernel = general_kernels<Formula>(unused)[general_index(line.key.size)];
  kernel = inlined_kernel_for<Formula>(line, InlinedInFluxes(), kernel);
  kernel = inlined_kernel_for<Formula>(line, Models<Equations...>(), kernel);
  run.model->cells.cleaned_fluxes(run, kernel, face_by_face);
}

}  // namespace detail

/// Registers `Formula`, a struct with `Vector<Eq, T> operator()(const Eq&, const Face<Eq, T>&) const`.
/// `Equations` are structs of your own that it names in its signature.
template <class Formula, class... Equations>
void add_flux(Registry& registry, FluxInfo info) {
  using namespace detail;
  if (!takes_parameters<Formula>(info.parameters.size())) {
    throw InputError("the flux '" + info.name +
                     "' must have a member of type double for each of its parameters, " +
                     "of which there may be " + std::to_string(max_parameters));
  }
  Flux flux{std::move(info)};
  add_inlined<Formula>(flux, Models<Equations...>());
  add_inlined<Formula>(flux, InlinedInFluxes());
  flux.general = general_kernels<Formula>(flux.lane_by_lane);
  flux.cleaned_in_batches = &cleaned_flux_kernel<Formula, false, Equations...>;
  flux.cleaned_by_face = &cleaned_flux_kernel<Formula, true, Equations...>;
  flux.vector_width = lanes;
  registry.add(std::move(flux));
}

}  // namespace fluxlab
