// Burgers' equation: u_t + (u²/2)_x [+ (u²/2)_y] = 0.
#pragma once

#include "solver/catalogue/plain_variables.hpp"

namespace fluxlab {

struct Burgers : PlainVariables<1> {
  explicit Burgers(const Coefficients& /*coefficients*/) {}

  template <class T>
  struct Basis {
    [[nodiscard]] Vec<T, 1> to_waves(const Vec<T, 1>& d) const { return d; }
    [[nodiscard]] Vec<T, 1> from_waves(const Vec<T, 1>& w) const { return w; }
  };

  template <class T>
  [[nodiscard]] Vec<T, 1> flux(const Vec<T, 1>& U, const Vec<T, 1>& /*W*/) const {
    return (0.5 * U[0]) * U;
  }

  template <class T>
  [[nodiscard]] Vec<T, 1> speeds(const State<T, 1>& state) const {
    return state.conserved;
  }

  template <class T>
  [[nodiscard]] Basis<T> basis(const Vec<T, 1>& /*left*/, const Vec<T, 1>& /*right*/) const {
    return {};
  }

  template <class T>
  [[nodiscard]] auto roe_average(const State<T, 1>& left, const State<T, 1>& right) const {
    return RoeAverage{Basis<T>{}, mean(left.conserved, right.conserved)};
  }
};

}  // namespace fluxlab
