// Power series for bounded arguments, where they are much faster than the general functions.
#pragma once

#include <array>

#include "solver/base/simd.hpp"

namespace fluxlab::detail {

/// The sum of (sign x²)^k/(2k + first)!, to rounding for |x| <= 1.6. With sign = 1 it is cosh x (first = 0)
/// or sinh(x)/x (first = 1), and with sign = -1 it is cos x or sin(x)/x.
template <int first, int sign, class T>
T factorial_series(const T& x_squared) {
  constexpr int terms = 9 - first;
  static constexpr auto coefficients = [] {
    constexpr int taylor_terms = 13;
    std::array<double, taylor_terms> c = {1};
    for (int k = 1; k < taylor_terms; ++k) c[k] = sign * c[k - 1] / ((2 * k + first - 1) * (2 * k + first));
    // Lanczos' economisation: each high power leaves with a Chebyshev polynomial on [0, 1.6²].
    for (int n = taylor_terms - 1; n >= terms; --n) {
      double chebyshev = c[n];
      for (int k = n; k > 0; --k) {
        chebyshev *= -1.6 * 1.6 * k * (2 * k - 1) / (2 * (n + k - 1) * (n - k + 1));
        c[k - 1] -= chebyshev;
      }
    }
    return c;
  }();
  T sum = coefficients[terms - 1];
#pragma GCC unroll 8
  for (int k = terms - 2; k >= 0; --k) sum = fma(sum, x_squared, T(coefficients[k]));
  return sum;
}

}  // namespace fluxlab::detail
