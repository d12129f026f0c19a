// What all equations share. An equation is a struct of pointwise functions, written for the x direction:
//   to_primitive(U, 1/ρ), to_conserved(W), admissible(W), celerity(W, 1/ρ)
//   flux(U, W), speeds(state) in ascending order
//   basis(W_j, W_j+1) and roe_average(left, right), whose bases have to_waves (L) and from_waves (R)
// Sums are grouped so that a mirror changes signs only; see docs/method.md.
#pragma once

#include "solver/base/vec.hpp"
#include "solver/catalogue/equation.hpp"

namespace fluxlab {

template <class Eq, class T>
using Vector = Vec<T, Eq::size>;

template <class T, int N>
struct State {
  Vec<T, N> conserved;
  Vec<T, N> primitive;
  T celerity;  ///< The speed of sound, or of gravity waves; zero where there is none.
};

/// The eigensystem of a Roe matrix.
template <class Basis, class Speeds>
struct RoeAverage {
  Basis basis;
  Speeds speeds;
};
template <class Basis, class Speeds>
RoeAverage(Basis, Speeds) -> RoeAverage<Basis, Speeds>;

/// 1/ρ, or 1/h. It is passed in to the formulas, so that a kernel can start the division early.
template <class Eq, class T, int N>
T specific_volume(const Eq& /*eq*/, const Vec<T, N>& conserved) {
  return Eq::has_density ? 1.0 / conserved[0] : T(1.0);
}

template <class Eq, class T, int N>
Vec<T, N> to_primitive(const Eq& eq, const Vec<T, N>& conserved) {
  return eq.to_primitive(conserved, specific_volume(eq, conserved));
}

template <class Eq, class T, int N>
State<T, N> make_state(const Eq& eq, const Vec<T, N>& conserved) {
  const auto primitive = to_primitive(eq, conserved);
  return {conserved, primitive, eq.celerity(primitive, specific_volume(eq, conserved))};
}

template <class Eq, class T, int N>
Vec<T, N> physical_flux(const Eq& eq, const State<T, N>& state) {
  return eq.flux(state.conserved, state.primitive);
}

template <class Eq, class T, int N>
T largest_speed(const Eq& eq, const State<T, N>& state) {
  const auto speeds = eq.speeds(state);
  return max(abs(speeds.front()), abs(speeds.back()));
}

/// Roe's weights √a/(√a + √b) and √b/(√a + √b), from one root and one division.
template <class T>
std::pair<T, T> roe_weights(const T& a, const T& b) {
  const T root = sqrt(a * b);
  const T scale = 1.0 / ((a + root) + (b + root));
  return {(a + root) * scale, (b + root) * scale};
}

/// u - c, then u as often as needed, then u + c.
template <int N, class T>
Vec<T, N> acoustic_speeds(const T& u, const T& c) {
  auto speeds = generate<N>([&](int /*wave*/) { return u; });
  speeds[0] = u - c;
  speeds[N - 1] = u + c;
  return speeds;
}

}  // namespace fluxlab
