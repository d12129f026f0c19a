// The stage from face states to fluxes: a vector loop for each equation that a flux's formula accepts.
#pragma once

#include <typeinfo>

#include "solver/base/errors.hpp"
#include "solver/catalogue/registry.hpp"
#include "solver/kernels/face.hpp"
#include "solver/kernels/foreign_equation.hpp"
#include "solver/kernels/models.hpp"

namespace fluxlab {
namespace detail {

/// `Seen` is the equation's struct, or that in an AtFace.
template <class Seen, class T>
Vector<Seen, T> flux_at(const auto& formula, const typename Unwrapped<Seen>::type& eq, const FaceRun& run,
                        int i, const std::array<State<T, Seen::size>, 2>& sides, const void* basis) {
  if constexpr (std::is_same_v<Seen, typename Unwrapped<Seen>::type>) {
    return formula(eq, Face<Seen, T>(eq, run, run.first + i, sides, basis));
  } else {
    const Seen seen(eq, run, i, sides);
    return formula(seen, Face<Seen, T>(seen, run, run.first + i, sides, basis));
  }
}

template <class Formula, class Seen>
[[gnu::flatten]] void batch_flux_kernel(const FaceRun& run) {
  using Eq = typename Unwrapped<Seen>::type;
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const auto formula = make_formula<Formula>(run.flux_parameters);
  const Offsets offsets = run.primitive.offsets;
  double* const flux = run.flux + run.first;
  const auto* stored = batches_of<Eq>(run);
  for (int i = 0, first = run.first, count = run.count; i < count; i += lanes, ++stored) {
    for (const double* row : run.upcoming) {
      for (int c = 0; c < Eq::size && row != nullptr; ++c)
        __builtin_prefetch(row + run.conserved.offsets[c] + first + i, 0, 2);
    }
    store(flux_at<Seen, Batch>(formula, eq, run, i, stored->sides, &stored->basis), flux + i, offsets);
  }
}

/// For plain doubles or a foreign equation, where the states must be copied out of the buffer.
template <class Formula, class Seen, class T>
void copy_states_for(const FaceRun& run, const typename Unwrapped<Seen>::type& eq) {
  const auto formula = make_formula<Formula>(run.flux_parameters);
  const int count = count_of(eq);
  const std::ptrdiff_t vector = std::ptrdiff_t{count} * lanes;
  const auto state_at = [&](const double* stored) -> State<T, Seen::size> {
    static constexpr Offsets batches = in_order(lanes);
    return {load<Seen::size, T>(stored, batches, count), load<Seen::size, T>(stored + vector, batches, count),
            read<T>(stored + 2 * vector)};
  };
  for (int i = 0; i < run.count; i += std::is_same_v<T, Batch> ? lanes : 1) {
    const double* stored =
        run.buffer->faces() + std::ptrdiff_t{i - i % lanes} * run.model->doubles_per_face + i % lanes;
    store(flux_at<Seen, T>(formula, eq, run, i, {state_at(stored), state_at(stored + 2 * vector + lanes)},
                           nullptr),
          run.flux + run.first + i, run.primitive.offsets, count);
  }
}

template <class Formula, class Seen, class T>
void copying_flux_kernel(const FaceRun& run) {
  using Eq = typename Unwrapped<Seen>::type;
  if constexpr (Foreign<Eq>) {
    const ForeignFormulas formulas(run);
    copy_states_for<Formula, Seen, T>(run, Eq(formulas));
  } else {
    copy_states_for<Formula, Seen, T>(run, formulas_of<Eq>(*run.coefficients));
  }
}

template <class Formula, class Eq, class Of, class T>
concept Accepts = std::is_invocable_v < const Formula,
        const Eq&, const Face<Of, T>
& > ;

/// Whether the formula has a form for this very struct. Only such a form takes a face of one type with an
/// equation that is derived from it, and not the other way round.
template <class Formula, class Eq, class T>
concept Names = Accepts<Formula, AtFace<Eq, T>, Eq, T> && !Accepts<Formula, Eq, AtFace<Eq, T>, T>;

/// How a formula sees a struct with numbers of this type. One that names the struct gets it as it is.
template <class Formula, class Struct, class T>
constexpr auto seen_by() {
  constexpr bool is_usable = std::is_same_v<T, double> || Foreign<Struct> || TakesBatches<Struct>;
  if constexpr (std::is_final_v<Struct> || (is_usable && ServesAsItIs<Struct>)) {
    return std::type_identity<Struct>();
  } else if constexpr (Names<Formula, Struct, T>) {
    return std::type_identity<Struct>();
  } else {
    return std::type_identity<AtFace<std::conditional_t<is_usable, Struct, InBatches<Struct>>, T>>();
  }
}

template <class Formula, class Struct, class T>
using SeenBy = typename decltype(seen_by<Formula, Struct, T>())::type;

template <class Formula, class Struct, class T>
concept Serves = Accepts<Formula, SeenBy<Formula, Struct, T>, SeenBy<Formula, Struct, T>, T>;

template <class Formula, class Struct>
concept ServesInBatches =
    !AsksForDoubles<Formula> && (Foreign<Struct> || TakesBatches<Struct> ||
                                 !Names<Formula, Struct, Batch>)&&Serves<Formula, Struct, Batch>;

/// Null if the formula does not accept the equation.
template <class Formula, class Struct>
FaceKernel flux_kernel(bool& lane_by_lane) {
  if constexpr (ServesInBatches<Formula, Struct> && Foreign<Struct>) {
    return &copying_flux_kernel<Formula, SeenBy<Formula, Struct, Batch>, Batch>;
  } else if constexpr (ServesInBatches<Formula, Struct>) {
    return &batch_flux_kernel<Formula, SeenBy<Formula, Struct, Batch>>;
  } else if constexpr (Serves<Formula, Struct, double>) {
    lane_by_lane = true;
    return &copying_flux_kernel<Formula, SeenBy<Formula, Struct, double>, double>;
  } else {
    return nullptr;
  }
}

template <class Formula, class... Eq>
void compile_with(Flux& flux, Models<Eq...> /*models*/) {
  (flux.compiled.push_back({key_of<Eq>(), flux_kernel<Formula, Eq>(flux.lane_by_lane)}), ...);
}

template <class Formula, class Struct>
JointKernel joint_kernel(std::string flux) {
  bool lane_by_lane = false;
  return {{key_of<Struct>(), flux_kernel<Formula, Struct>(lane_by_lane)}, std::move(flux)};
}

}  // namespace detail

/// Registers `Formula`, a struct with `Vector<Eq, T> operator()(const Eq&, const Face<Eq, T>&) const`. It is
/// compiled with the built-in equations, and with `Equations`, which are structs of your own.
template <class Formula, class... Equations>
void add_flux(Registry& registry, FluxInfo info) {
  using namespace detail;
  require_members<Formula>("flux", info);
  Flux flux{std::move(info)};
  compile_with<Formula>(flux, Models<Equations...>());
  compile_with<Formula>(flux, KnownToFluxes());
  flux.foreign = {flux_kernel<Formula, ForeignEquation<1>>(flux.lane_by_lane),
                  flux_kernel<Formula, ForeignEquation<Unknowns::capacity>>(flux.lane_by_lane)};
  flux.type = typeid(Formula).name();
  flux.vector_width = lanes;
  registry.add(std::move(flux));
}

}  // namespace fluxlab
