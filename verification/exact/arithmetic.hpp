// Arithmetic on all the unknowns of a state at once.
#pragma once

#include <algorithm>
#include <cmath>

#include "solver/base/unknowns.hpp"

namespace fluxlab::verification {

/// a + factor · b
inline Unknowns plus(Unknowns a, double factor, const Unknowns& b) {
  for (int c = 0; c < Unknowns::capacity; ++c) a[c] += factor * b[c];
  return a;
}

/// The largest magnitude, passing over any value that is not a number.
inline double largest_of(const Unknowns& values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return largest;
}

}  // namespace fluxlab::verification
