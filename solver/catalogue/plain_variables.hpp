#pragma once

#include "solver/catalogue/state.hpp"

namespace fluxlab {

/// The shared part of equations whose primitive variables are the conserved ones, and may take any value.
template <int N>
struct PlainVariables {
  static constexpr int size = N;
  static constexpr bool has_density = false;

  template <class T>
  [[nodiscard]] Vec<T, N> to_primitive(const Vec<T, N>& U, const T& /*volume*/) const {
    return U;
  }

  template <class T>
  [[nodiscard]] Vec<T, N> to_conserved(const Vec<T, N>& W) const {
    return W;
  }

  template <class T>
  [[nodiscard]] auto admissible(const Vec<T, N>& W) const {
    auto finite = is_finite(W[0]);
    for (int c = 1; c < N; ++c) finite = finite && is_finite(W[c]);
    return finite;
  }

  template <class T>
  [[nodiscard]] T celerity(const Vec<T, N>& /*W*/, const T& /*volume*/) const {
    return T(0.0);
  }
};

}  // namespace fluxlab
