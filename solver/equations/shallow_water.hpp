// Shallow water on a flat bottom: U = (h, hu, [hv]), W = (h, u, [v]).
#pragma once

#include "solver/catalogue/state.hpp"

namespace fluxlab {

template <int Dimensions>
struct ShallowWater {
  static constexpr int size = Dimensions + 1;
  static constexpr int last = size - 1;
  static constexpr bool has_density = true;
  static constexpr bool has_shear = Dimensions == 2;

  double g;

  explicit ShallowWater(const Coefficients& coefficients) : g(coefficients.g) {}

  /// The waves are u - c, [shear,] u + c.
  template <class T>
  struct Basis {
    T u, v, c;
    T per_momentum;  ///< 1/(2c)

    [[nodiscard]] Vec<T, size> to_waves(const Vec<T, size>& d) const {
      const T even = 0.5 * d[0];
      const T odd = per_momentum * fnma(u, d[0], d[1]);
      Vec<T, size> w;
      w[0] = even - odd;
      if constexpr (has_shear) w[1] = fnma(v, d[0], d[2]);
      w[last] = even + odd;
      return w;
    }

    [[nodiscard]] Vec<T, size> from_waves(const Vec<T, size>& w) const {
      Vec<T, size> d;
      d[0] = w[last] + w[0];
      d[1] = fma(u, d[0], c * (w[last] - w[0]));
      if constexpr (has_shear) d[2] = fma(v, d[0], w[1]);
      return d;
    }
  };

  template <class T>
  [[nodiscard]] Vec<T, size> to_primitive(const Vec<T, size>& U, const T& volume) const {
    auto W = volume * U;
    W[0] = U[0];
    return W;
  }

  template <class T>
  [[nodiscard]] Vec<T, size> to_conserved(const Vec<T, size>& W) const {
    auto U = W[0] * W;
    U[0] = W[0];
    return U;
  }

  template <class T>
  [[nodiscard]] auto admissible(const Vec<T, size>& W) const {
    return W[0] > T(0.0) && is_finite(W[0] + (W[1] + W[last]));
  }

  template <class T>
  [[nodiscard]] T celerity(const Vec<T, size>& W, const T& /*volume*/) const {
    return sqrt(g * W[0]);
  }

  template <class T>
  [[nodiscard]] T pressure(const Vec<T, size>& W) const {
    return 0.5 * g * W[0] * W[0];
  }

  template <class T>
  [[nodiscard]] Vec<T, size> flux(const Vec<T, size>& U, const Vec<T, size>& W) const {
    auto F = U[1] * W;
    F[0] = U[1];
    F[1] = fma(U[1], W[1], pressure(W));
    return F;
  }

  template <class T>
  [[nodiscard]] Vec<T, size> speeds(const State<T, size>& state) const {
    return acoustic_speeds<size>(state.primitive[1], state.celerity);
  }

  template <class T>
  [[nodiscard]] Basis<T> basis(const Vec<T, size>& left, const Vec<T, size>& right) const {
    return basis_at(mean(left, right));
  }

  template <class T>
  [[nodiscard]] auto roe_average(const State<T, size>& left, const State<T, size>& right) const {
    const auto [a, b] = roe_weights(left.primitive[0], right.primitive[0]);
    auto W = a * left.primitive + b * right.primitive;
    W[0] = 0.5 * (left.primitive[0] + right.primitive[0]);
    const auto at_average = basis_at(W);
    return RoeAverage{at_average, acoustic_speeds<size>(W[1], at_average.c)};
  }

 private:
  template <class T>
  [[nodiscard]] Basis<T> basis_at(const Vec<T, size>& W) const {
    const T c = sqrt(g * W[0]);
    return {W[1], has_shear ? W[last] : T(0.0), c, 0.5 / c};
  }
};

}  // namespace fluxlab
