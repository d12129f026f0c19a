// What all equations share. An equation is a struct of pointwise functions, written for the x direction: see
// docs/equations.md. Sums are grouped so that a mirror changes signs only: see CONTRIBUTING.md.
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

/// The values of an equation's fixed fields, in the order of EquationInfo::fields.
template <class T>
using Fields = Vec<T, FixedField::most>;

/// A state, with the fixed fields at its place.
template <class T, int N>
struct Site : State<T, N> {
  Fields<T> fields;
};

/// The eigensystem of a Roe matrix.
template <class Basis, class Speeds>
struct RoeAverage {
  Basis basis;
  Speeds speeds;
};
template <class Basis, class Speeds>
RoeAverage(Basis, Speeds) -> RoeAverage<Basis, Speeds>;

/// The least and the greatest speed of each wave in a fan.
template <class T, int N>
struct SpeedRange {
  Vec<T, N> slowest;
  Vec<T, N> fastest;
};

/// Eigenvectors as papers print them: the rows of L, and the rows of R, whose columns are the waves.
template <class T, int N>
struct MatrixBasis {
  T left[N][N];   // NOLINT(modernize-avoid-c-arrays): these take plain nested braces
  T right[N][N];  // NOLINT(modernize-avoid-c-arrays)

  [[nodiscard]] Vec<T, N> to_waves(const Vec<T, N>& d) const { return product(left, d); }
  [[nodiscard]] Vec<T, N> from_waves(const Vec<T, N>& w) const { return product(right, w); }

 private:
  static Vec<T, N> product(const auto& matrix, const Vec<T, N>& x) {
    Vec<T, N> result;
    for (int row = 0; row < N; ++row) {
      result[row] = 0.0;
      for (int k = 0; k < N; ++k) result[row] += matrix[row][k] * x[k];
    }
    return result;
  }
};

/// The basis of a scalar law.
template <class T, int N = 1>
struct IdentityBasis {
  [[nodiscard]] Vec<T, N> to_waves(const Vec<T, N>& d) const { return d; }
  [[nodiscard]] Vec<T, N> from_waves(const Vec<T, N>& w) const { return w; }
};

template <class Eq>
concept WithDensity = requires {
  requires Eq::has_density;
};
template <class Eq>
concept WithShear = requires {
  requires Eq::has_shear;
};
/// A scalar law needs none of its own.
template <class Eq, class T = double>
concept WithBasis = Eq::size == 1 || requires(const Eq& eq, const Vec<T, Eq::size>& W) {
  eq.basis(W, W);
};
template <class Eq, class T = double>
concept NotConvex = requires(const Eq& eq, const State<T, Eq::size>& s) {
  eq.speeds_between(s, s);
};
template <class Eq, class T = double>
concept WithRoeAverage = requires(const Eq& eq, const State<T, Eq::size>& s) {
  eq.roe_average(s, s);
};
template <class Eq, class T = double>
concept WithCelerity = requires(const Eq& eq, const Vec<T, Eq::size>& W) {
  requires requires { eq.celerity(W); } || requires {
    eq.celerity(W, W[0]);
  };
};
template <class Eq, class T = double>
concept WithGravity = requires(const Eq& eq, const Vec<T, Eq::size>& U, const std::array<double, 2>& g) {
  eq.gravity_source(U, g);
};

namespace detail {
/// A 2-D struct with a solenoidal field, which names the 1-D struct that holds across a face.
template <class Eq>
concept Cleaned = requires {
  typename Eq::Line;
  Eq::of_line;
};

template <class Eq>
constexpr ModelKey key_of() {
  if constexpr (requires { Eq::dimensions; }) {
    return {Eq::name, Eq::size, Eq::dimensions};
  } else {
    return {Eq::name, Eq::size};
  }
}
}  // namespace detail

/// 1/ρ, or 1/h. It is passed in to the formulas that take it, so that a kernel can start the division early.
template <class Eq, class T, int N>
T specific_volume(const Eq& /*eq*/, const Vec<T, N>& conserved) {
  return WithDensity<Eq> ? 1.0 / conserved[0] : T(1.0);
}

template <class Eq, class T, int N>
Vec<T, N> to_primitive(const Eq& eq, const Vec<T, N>& conserved, const T& volume) {
  if constexpr (requires { eq.to_primitive(conserved, volume); }) {
    return eq.to_primitive(conserved, volume);
  } else {
    return eq.to_primitive(conserved);
  }
}

template <class Eq, class T, int N>
Vec<T, N> to_primitive(const Eq& eq, const Vec<T, N>& conserved) {
  return to_primitive(eq, conserved, specific_volume(eq, conserved));
}

template <class Eq, class T, int N>
T celerity_of(const Eq& eq, const Vec<T, N>& primitive, const T& volume) {
  if constexpr (requires { eq.celerity(primitive, volume); }) {
    return eq.celerity(primitive, volume);
  } else if constexpr (requires { eq.celerity(primitive); }) {
    return eq.celerity(primitive);
  } else {
    return T(0.0);
  }
}

template <class Eq, class T, int N>
State<T, N> make_state(const Eq& eq, const Vec<T, N>& conserved) {
  const auto primitive = to_primitive(eq, conserved);
  return {conserved, primitive, celerity_of(eq, primitive, specific_volume(eq, conserved))};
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

/// Whether the wave's speed is the same on both of its sides, so that it never needs an entropy fix.
template <class Eq>
constexpr bool is_contact(const Eq& eq, int wave) {
  if constexpr (requires { eq.is_contact(wave); }) {
    return eq.is_contact(wave);
  } else {
    return false;
  }
}

/// The eigenvectors between two primitive states. A struct that gives none has the identity.
template <class Eq, class T, int N>
auto basis_of(const Eq& eq, const Vec<T, N>& left, const Vec<T, N>& right) {
  if constexpr (requires { eq.basis(left, right); }) {
    return eq.basis(left, right);
  } else {
    return IdentityBasis<T, N>();
  }
}

/// In place of a Roe matrix: the eigensystem at the mean of the primitive variables.
template <class Eq, class T, int N>
auto mean_state_average(const Eq& eq, const State<T, N>& left, const State<T, N>& right) {
  return RoeAverage{basis_of(eq, left.primitive, right.primitive),
                    eq.speeds(make_state(eq, eq.to_conserved(mean(left.primitive, right.primitive))))};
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
