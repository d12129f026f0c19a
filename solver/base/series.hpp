// Power series for bounded arguments, where they are much faster than the general functions.
#pragma once

#include <array>

#include "solver/base/simd.hpp"

namespace fluxlab::detail {

/// The sum of y^k/(2k + first)!, to rounding for |y| <= 2.6. With y = x² it is cosh x (first = 0) or
/// sinh(x)/x (first = 1), and with y = -x² it is cos x or sin(x)/x.
template <int first, class T>
T factorial_series(const T& y) {
  constexpr int terms = 11;
  static constexpr auto coefficients = [] {
    std::array<double, terms> c = {1};
    for (int k = 1; k < terms; ++k) c[k] = c[k - 1] / ((2 * k + first - 1) * (2 * k + first));
    return c;
  }();
  T sum = coefficients.back();
#pragma GCC unroll 10
  for (int k = terms - 2; k >= 0; --k) sum = fma(sum, y, T(coefficients[k]));
  return sum;
}

}  // namespace fluxlab::detail
