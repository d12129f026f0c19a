// Moving an equation's vectors between memory and registers.
#pragma once

#include <cstdint>
#include <cstring>

#include "solver/base/errors.hpp"
#include "solver/catalogue/state.hpp"

namespace fluxlab::detail {

template <class Eq>
const Eq& formulas_of(const Coefficients& coefficients) {
  return *static_cast<const Eq*>(coefficients.formulas.get());
}

/// A struct that stands for an equation whose type is not known. It may have more components than that has.
template <class Eq>
concept Foreign = requires(const Eq& eq) {
  eq.unknowns_in_use();
};

template <class Eq>
constexpr int count_of(const Eq& eq) {
  if constexpr (Foreign<Eq>) {
    return eq.unknowns_in_use();
  } else {
    return Eq::size;
  }
}

template <class Eq, class T = Batch>
using BasisOf = decltype(basis_of(std::declval<Eq>(), Vector<Eq, T>(), Vector<Eq, T>()));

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

/// Of the lines in which one stage leaves a run's values for the next.
inline constexpr Offsets run_lines = in_order(run_length);

inline int batch_count(int values) { return (values + lanes - 1) / lanes; }

/// The lowest bits of `faces`, one in each lane.
inline Mask lanes_of(FaceMask faces) {
  static constexpr auto flags = [] {
    std::array<std::array<double, lanes>, 1U << lanes> table{};
    for (unsigned bits = 0; bits < table.size(); ++bits) {
      for (int lane = 0; lane < lanes; ++lane) table[bits][lane] = (bits >> lane) & 1U;
    }
    return table;
  }();
  return Batch::load(flags[faces % flags.size()].data()) > 0.0;
}

inline Mask first_lanes(int count) { return lanes_of(first_faces(count)); }

/// The faces of the batch that starts at face i.
inline FaceMask in_batch(FaceMask faces, int i) { return (faces >> i) & first_faces(lanes); }

/// The faces at which `holds(first face of a batch)` is true.
template <class Test>
FaceMask faces_where(const FaceRun& run, const Test& holds) {
  FaceMask faces = 0;
  for (int i = 0, first = run.first, count = run.count; i < count; i += lanes)
    faces |= true_lanes(holds(first + i)) << i;
  return faces;
}

/// Those of the scheme's switch of that number, on one side of the run's faces.
inline const double* marks_of(const FaceRun& run, int number, int side) {
  return run.marks[side] + number * run.mark_stride + run.first;
}

/// Bit k is set where lane k is false.
inline std::uint64_t false_lanes(const Mask& mask) { return true_lanes(!mask); }

/// From registers. A plain assignment would go through the stack, or become a call of memmove.
template <int N>
void assign(Vec<Batch, N>& into, const Vec<Batch, N>& values) {
#pragma GCC unroll 12
  for (int c = 0; c < N; ++c) values[c].store(reinterpret_cast<double*>(&into[c]));
}

/// A scheme's struct, with `value(k)` in each of its first `given` members.
template <class Formula, int count = 0, class... Values>
// NOLINTNEXTLINE(misc-no-recursion): each call is another instantiation
Formula make_formula(int given, const auto& value, Values... values) {
  if constexpr (count < max_parameters && requires { Formula{values..., value(0)}; }) {
    if (count < given) return make_formula<Formula, count + 1>(given, value, values..., value(count));
  }
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
  if constexpr (requires { Formula{values...}; }) {
    return Formula{values...};
  } else {
    return make_formula<Formula, count + 1>(given, value, values..., 0.0);
  }
#pragma GCC diagnostic pop
}

/// With the user's numbers.
template <class Formula>
Formula make_formula(const Parameters& parameters) {
  return make_formula<Formula>(parameters.count, [&](int k) { return parameters.values[k]; });
}

/// Whether the struct can be initialised from that many numbers.
template <class Formula, class... Values>
constexpr bool takes_parameters(std::size_t count, Values... values) {
  if constexpr (sizeof...(Values) < max_parameters) {
    if (count > 0) return takes_parameters<Formula>(count - 1, values..., 0.0);
  }
  return count == 0 && requires { Formula{values...}; };
}

/// Throws InputError unless the struct has a member for each parameter of its entry.
template <class Formula>
void require_members(const std::string& kind, const auto& info) {
  if (info.parameters.empty() || takes_parameters<Formula>(info.parameters.size())) return;
  throw InputError(
      "the " + kind + " '" + info.name +
      "' must have a first member of type double for each of its parameters, of which there may be " +
      std::to_string(max_parameters));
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
