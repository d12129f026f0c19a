// The forms that a reconstruction's formula may take.
#pragma once

#include <span>

#include "solver/kernels/batches.hpp"

// A wide formula is a long chain of operations, and gains about 6 % if the compiler interleaves several. As
// an attribute this reaches a user's formula too. Before GCC 12 it would undo our other flags.
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 12
#define FLUXLAB_RECONSTRUCTION_LOOP [[gnu::flatten, gnu::optimize("schedule-insns", "sched-pressure")]]
#else
#define FLUXLAB_RECONSTRUCTION_LOOP [[gnu::flatten]]
#endif

namespace fluxlab {

/// One variable in the cells around cell j, ordered towards the face.
template <class T, int radius>
struct Neighbours {
  Vec<T, 2 * radius - 2> jumps;  ///< Each cell's value less the one's before it.
  T centre;                      ///< The value in cell j.
  double per_scale;              ///< 1 over the variable's size in this run.
  double dx;
  double dt_over_dx;

  /// The value `k` cells from j towards the face, for |k| < radius.
  [[nodiscard]] T value(int k) const {
    T sum = centre;
    for (int cell = 0; cell < k; ++cell) sum += jumps[radius - 1 + cell];
    for (int cell = 0; cell > k; --cell) sum -= jumps[radius - 2 + cell];
    return sum;
  }
};

namespace detail {

template <class Formula, class T>
using JumpsFor = Vec<T, 2 * Formula::radius - 2>;
template <class Formula, class T>
using NeighboursFor = Neighbours<T, Formula::radius>;

template <class Formula, class T>
concept OfJumps = std::is_invocable_v<const Formula, JumpsFor<Formula, T>>;
template <class Formula, class T>
concept OfScaledJumps = std::is_invocable_v < const Formula,
        JumpsFor<Formula, T>,
double > ;
template <class Formula, class T>
concept OfOneVariable = std::is_invocable_v<const Formula, NeighboursFor<Formula, T>>;
template <class Formula, class T>
concept OfAllVariables =
    std::is_invocable_v<const Formula, std::span<const NeighboursFor<Formula, T>>, std::span<T>>;
template <class Formula, class T>
concept NeedsValues = !OfJumps<Formula, T> && !OfScaledJumps<Formula, T>;
template <class Formula, class T>
concept ReconstructsIn = !NeedsValues<Formula, T> || OfOneVariable<Formula, T> || OfAllVariables<Formula, T>;

template <class Formula, class T>
inline constexpr int variables_at_once =
    NeedsValues<Formula, T> && !OfOneVariable<Formula, T> ? Unknowns::capacity : 1;

/// What a formula may know of the run. A kernel's own copy cannot alias its stores, and so leaves its loop.
struct FormulaContext {
  FormulaContext(const FaceRun& run, const Limiting& limiting)
      : per_scale(limiting.per_scale), dx(run.dx), dt_over_dx(run.dt / run.dx) {}

  Unknowns per_scale;
  double dx;
  double dt_over_dx;
};

/// What the formula adds to cell j (side 0), or takes from cell j + 1 (side 1), in each of `count` variables.
/// `jump(k, c)` is the k-th jump from the left around the face, and `value(c)` the side's own cell's value.
template <int N, class T, class Formula>
Vec<T, N> find_offsets(const Formula& formula, const FormulaContext& context, int side, int count,
                       int first_variable, const auto& jump, const auto& value) {
  constexpr int used = 2 * Formula::radius - 2;
  const auto jumps_of = [&](int c) {
    return generate<used>([&](int k) { return jump(side == 0 ? k : used - k, c); });
  };
  // Towards the face, the right cell's jumps and its offset have the other sign.
  const auto towards = [&](const T& change) { return side == 0 ? change : -change; };
  [[maybe_unused]] const auto neighbours_of = [&](int c) {
    const auto jumps = jumps_of(c);
    return NeighboursFor<Formula, T>{generate<used>([&](int k) { return towards(jumps[k]); }), value(c),
                                     context.per_scale[first_variable + c], context.dx, context.dt_over_dx};
  };
  if constexpr (OfJumps<Formula, T>) {
    return generate<N>([&](int c) -> T { return formula(jumps_of(c)); });
  } else if constexpr (OfScaledJumps<Formula, T>) {
    return generate<N>(
        [&](int c) -> T { return formula(jumps_of(c), context.per_scale[first_variable + c]); });
  } else if constexpr (OfOneVariable<Formula, T>) {
    return generate<N>([&](int c) { return towards(formula(neighbours_of(c))); });
  } else {
    std::array<NeighboursFor<Formula, T>, N> variables;
    Vec<T, N> offsets{};
    for (int c = 0; c < count; ++c) variables[c] = neighbours_of(c);
    formula(std::span<const NeighboursFor<Formula, T>>(variables.data(), count),
            std::span<T>(offsets.components.data(), count));
    return generate<N>([&](int c) { return towards(offsets[c]); });
  }
}

}  // namespace detail
}  // namespace fluxlab
