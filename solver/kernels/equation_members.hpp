// What an equation's struct offers, and a plain word where it offers something that cannot be called.
#pragma once

#include "solver/kernels/lane_by_lane.hpp"

namespace fluxlab::detail {

/// Whether every formula that the struct has can be given batches.
template <class Eq>
concept TakesBatches = !AsksForDoubles<Eq> && requires(const Eq& eq, const Vector<Eq, Batch>& v,
                                                       const State<Batch, Eq::size>& s, const Batch& volume) {
  requires requires { eq.to_primitive(v); } || requires {
    eq.to_primitive(v, volume);
  };
  eq.to_conserved(v);
  eq.admissible(v);
  eq.flux(v, v);
  eq.speeds(s);
  requires WithCelerity<Eq>
  == WithCelerity<Eq, Batch>;
  requires WithBasis<Eq>
  == WithBasis<Eq, Batch>;
  requires WithRoeAverage<Eq>
  == WithRoeAverage<Eq, Batch>;
  requires NotConvex<Eq>
  == NotConvex<Eq, Batch>;
  requires WithGravity<Eq>
  == WithGravity<Eq, Batch>;
};

template <class Struct>
using InBatches = std::conditional_t<TakesBatches<Struct>, Struct, LaneByLane<Struct>>;

/// A struct without eigenvectors may give only its slowest and fastest speeds.
template <int N, class T, int given>
Vec<T, N> for_every_wave(const Vec<T, given>& speeds) {
  static_assert(given == N || given == 2, "give a speed for each wave, or the slowest and the fastest");
  return generate<N>([&](int wave) { return speeds[std::min(wave, given - 1)]; });
}

template <class Eq, class T>
auto roe_average_of(const Eq& eq, const State<T, Eq::size>& left, const State<T, Eq::size>& right) {
  if constexpr (WithRoeAverage<Eq>) {
    return eq.roe_average(left, right);
  } else {
    auto average = mean_state_average(eq, left, right);
    if constexpr (Eq::size == 1) {  // Roe's speed is then the chord's slope, where rounding leaves it one.
      const T jump = right.conserved[0] - left.conserved[0];
      const auto distinct = abs(jump) > 1e-8 * abs(right.conserved[0] + left.conserved[0]);
      const T rise = physical_flux(eq, right)[0] - physical_flux(eq, left)[0];
      average.speeds[0] = select(distinct, rise / select(distinct, jump, T(1.0)), average.speeds[0]);
    }
    return average;
  }
}

struct OptionalMembers {
  int basis, celerity, speeds_between, roe_average, is_contact, entropy, kinetic_energy, exact_fan,
      gravity_source;
};

/// A name that the struct has too is ambiguous here, whatever its arguments.
template <class Eq>
struct WithOptionalMembers : Eq, OptionalMembers {};

// A number of that name is the user's own affair.
#define FLUXLAB_REQUIRE_FORM(member, callable, form)                                                     \
  static_assert((callable) || requires { &WithOptionalMembers<Eq>::member; } ||                          \
                    requires { requires std::is_arithmetic_v<std::remove_cv_t<decltype(Eq::member)>>; }, \
                "the equation's `" #member "` cannot be called: it must be " form ", or have another name")

/// An optional formula with a slip in its signature would otherwise be passed over without a word.
template <class Eq>
void require_forms() {
  using V = Vector<Eq, double>;
  if constexpr (!std::is_final_v<Eq>) {
    FLUXLAB_REQUIRE_FORM(basis, (requires(const Eq& eq, V v) { eq.basis(v, v); }),
                         "basis(const Vec<T, size>& left, const Vec<T, size>& right) const");
    FLUXLAB_REQUIRE_FORM(celerity, WithCelerity<Eq>, "celerity(const Vec<T, size>& W) const");
    FLUXLAB_REQUIRE_FORM(speeds_between, NotConvex<Eq>,
                         "speeds_between(const State<T, size>& left, const State<T, size>& right) const");
    FLUXLAB_REQUIRE_FORM(roe_average, WithRoeAverage<Eq>,
                         "roe_average(const State<T, size>& left, const State<T, size>& right) const");
    FLUXLAB_REQUIRE_FORM(gravity_source, WithGravity<Eq>,
                         "gravity_source(const Vec<T, size>& U, const std::array<double, 2>& g) const");
    FLUXLAB_REQUIRE_FORM(is_contact, (requires { Eq::is_contact(0); }), "static bool is_contact(int wave)");
    FLUXLAB_REQUIRE_FORM(entropy, (requires(const Eq& eq, V v) { eq.entropy(v, v); }),
                         "entropy(const Vec<double, size>& U, const Vec<double, size>& W) const");
    FLUXLAB_REQUIRE_FORM(kinetic_energy, (requires(const Eq& eq, V v) { eq.kinetic_energy(v, v); }),
                         "kinetic_energy(const Vec<double, size>& U, const Vec<double, size>& W) const");
    FLUXLAB_REQUIRE_FORM(exact_fan, (requires(const Eq& eq, V v) { eq.exact_fan(v, v); }),
                         "exact_fan(const Vec<double, size>& left, const Vec<double, size>& right) const");
  }
}

#undef FLUXLAB_REQUIRE_FORM

}  // namespace fluxlab::detail
