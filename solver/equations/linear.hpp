// A linear system with constant matrices: U_t + A U_x [+ B U_y] = 0. Its eigensystem is found in linear.cpp.
#pragma once

#include "solver/catalogue/plain_variables.hpp"

namespace fluxlab {

template <int N>
struct Linear : PlainVariables<N> {
  const Coefficients* system;

  explicit Linear(const Coefficients& coefficients) : system(&coefficients) {}

  template <class T>
  struct Basis {
    const Coefficients* system;

    [[nodiscard]] Vec<T, N> to_waves(const Vec<T, N>& d) const { return product(system->left, d); }
    [[nodiscard]] Vec<T, N> from_waves(const Vec<T, N>& w) const { return product(system->right, w); }
  };

  template <class T>
  [[nodiscard]] Vec<T, N> flux(const Vec<T, N>& U, const Vec<T, N>& /*W*/) const {
    return product(system->matrix, U);
  }

  template <class T>
  [[nodiscard]] Vec<T, N> speeds(const State<T, N>& /*state*/) const {
    return generate<N>([&](int wave) { return T(system->speeds[wave]); });
  }

  template <class T>
  [[nodiscard]] Basis<T> basis(const Vec<T, N>& /*left*/, const Vec<T, N>& /*right*/) const {
    return {system};
  }

  template <class T>
  [[nodiscard]] auto roe_average(const State<T, N>& left, const State<T, N>& /*right*/) const {
    return RoeAverage{Basis<T>{system}, speeds(left)};
  }

 private:
  /// A mirror swaps waves k and N - 1 - k, so their terms meet each other first.
  template <class T>
  static Vec<T, N> product(const std::array<Values, max_unknowns>& matrix, const Vec<T, N>& x) {
    return generate<N>([&](int row) {
      const Values& a = matrix[row];
      T sum = N % 2 == 1 ? a[N / 2] * x[N / 2] : T(0.0);
      for (int k = 0; k < N / 2; ++k) sum = sum + (a[k] * x[k] + a[N - 1 - k] * x[N - 1 - k]);
      return sum;
    });
  }
};

}  // namespace fluxlab
