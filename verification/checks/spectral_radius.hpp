#pragma once

#include <cmath>

namespace fluxlab::verification {

/// The logarithm of a matrix's spectral radius, by Gelfand's formula ‖Mⁿ‖^(1/n) with n = 2^squarings. Unlike
/// an eigenvalue solver, this keeps its digits where eigenvalues coincide.
template <class EigenMatrix>
double log_spectral_radius(EigenMatrix matrix, int squarings) {
  double logarithm = 0;
  for (int k = 0; k <= squarings; ++k) {
    const double norm = matrix.norm();
    if (norm == 0) return -HUGE_VAL;
    logarithm += std::ldexp(std::log(norm), -k);
    matrix *= 1 / norm;
    matrix = matrix.lazyProduct(matrix).eval();
  }
  return logarithm;
}

}  // namespace fluxlab::verification
