// Moving an equation's vectors between memory and registers.
#pragma once

#include <cstdint>
#include <cstring>

#include "solver/catalogue/state.hpp"

namespace fluxlab::detail {

template <class Eq>
const Eq& formulas_of(const Coefficients& coefficients) {
  return *static_cast<const Eq*>(coefficients.formulas.get());
}

/// The components that exist. Any others, up to Eq::size, are padding.
template <class Eq>
constexpr int count_of(const Eq& eq) {
  if constexpr (requires { eq.unknowns_in_use(); }) {
    return eq.unknowns_in_use();
  } else {
    return Eq::size;
  }
}

template <class T>
T read(const double* values) {
  if constexpr (std::is_same_v<T, Batch>) {
    return Batch::load(values);
  } else {
    return *values;
  }
}

inline void write(Batch value, double* values) { value.store(values); }
inline void write(double value, double* values) { *values = value; }

template <int N, class T = Batch>
Vec<T, N> load(const double* row, const Offsets& offsets, int count = N) {
  return generate<N>([&](int c) { return c < count ? read<T>(row + offsets[c]) : T(0.0); });
}

template <int N, class T = Batch>
Vec<T, N> load(const Stencil& stencil, int cell, int face, int count = N) {
  return load<N, T>(stencil[cell] + face, stencil.offsets, count);
}

template <int N, class T>
void store(const Vec<T, N>& values, double* row, const Offsets& offsets, int count = N) {
  for (int c = 0; c < N; ++c) {
    if (c < count) write(values[c], row + offsets[c]);
  }
}

constexpr Offsets in_order(std::ptrdiff_t stride) {
  return [&]<std::ptrdiff_t... c>(std::integer_sequence<std::ptrdiff_t, c...>) {
    return Offsets{(c * stride)...};
  }
  (std::make_integer_sequence<std::ptrdiff_t, Unknowns::capacity>());
}

template <class T = Batch, class Eq>
Vector<Eq, T> cell_flux(const Eq& eq, const FaceRun& run, int cell, int face) {
  return eq.flux(load<Eq::size, T>(run.conserved, cell, face, count_of(eq)),
                 load<Eq::size, T>(run.primitive, cell, face, count_of(eq)));
}

template <class T = Batch, class Eq>
auto basis_between_cells(const Eq& eq, const FaceRun& run, int face) {
  return basis_of(eq, load<Eq::size, T>(run.primitive, 0, face, count_of(eq)),
                  load<Eq::size, T>(run.primitive, 1, face, count_of(eq)));
}

template <class Eq, class T = Batch>
using BasisOf = decltype(basis_of(std::declval<Eq>(), Vector<Eq, T>(), Vector<Eq, T>()));

/// One batch of faces in a RunBuffer.
template <class Eq>
struct Reconstructed {
  std::array<State<Batch, Eq::size>, 2> sides;
  BasisOf<Eq> basis;
};

template <class Eq>
Reconstructed<Eq>* batches_of(const FaceRun& run) {
  return reinterpret_cast<Reconstructed<Eq>*>(run.buffer->faces());
}

inline int batch_count(int values) { return (values + lanes - 1) / lanes; }

template <class Eq>
void find_bases(const Eq& eq, const FaceRun& run) {
  auto* const batches = batches_of<Eq>(run);
  const int count = batch_count(run.count);
  const int first = run.first;
  for (int k = 0; k < count; ++k) batches[k].basis = basis_between_cells(eq, run, first + k * lanes);
}

/// For a flux after a reconstruction that needed none. Out of line, so that its loop only ever reads them.
template <class Eq>
[[gnu::noinline, gnu::flatten]] void find_missing_bases(const FaceRun& run) {
  find_bases(Eq(formulas_of<Eq>(*run.coefficients)), run);
  run.buffer->has_basis = true;
}

/// Bit k is set where lane k is false.
inline std::uint64_t false_lanes(const Mask& mask) { return true_lanes(!mask); }

/// From registers. A plain assignment would go through the stack, or become a call of memmove.
template <int N>
void assign(Vec<Batch, N>& into, const Vec<Batch, N>& values) {
#pragma GCC unroll 12
  for (int c = 0; c < N; ++c) values[c].store(reinterpret_cast<double*>(&into[c]));
}

/// A scheme's struct, with the user's numbers in its first members.
template <class Formula, int count = 0, class... Values>
// NOLINTNEXTLINE(misc-no-recursion): each call is another instantiation
Formula make_formula(const Parameters& parameters, Values... values) {
  if constexpr (count < max_parameters && requires { Formula{values..., 0.0}; }) {
    if (count < parameters.count)
      return make_formula<Formula, count + 1>(parameters, values..., parameters.values[count]);
  }
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
  if constexpr (requires { Formula{values...}; }) {
    return Formula{values...};
  } else {
    return make_formula<Formula, count + 1>(parameters, values..., 0.0);
  }
#pragma GCC diagnostic pop
}

/// Whether the struct can be initialised from that many numbers.
template <class Formula, class... Values>
constexpr bool takes_parameters(std::size_t count, Values... values) {
  if constexpr (sizeof...(Values) < max_parameters) {
    if (count > 0) return takes_parameters<Formula>(count - 1, values..., 0.0);
  }
  return count == 0 && requires { Formula{values...}; };
}

/// Whether a formula with ordinary branches is to be given plain doubles.
template <class Formula>
concept AsksForDoubles =
#ifdef FLUXLAB_LANE_BY_LANE
    true;
#else
    requires {
  requires Formula::lane_by_lane;
};
#endif

}  // namespace fluxlab::detail
