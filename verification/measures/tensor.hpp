// Rows as xtensor arrays of shape (cells, components).
#pragma once

#include <cstring>

#if __has_include(<xtensor/containers/xtensor.hpp>)  // From 0.26.
#include <xtensor/containers/xtensor.hpp>
#include <xtensor/core/xmath.hpp>
#include <xtensor/views/xview.hpp>
#else
#include <xtensor/xmath.hpp>
#include <xtensor/xtensor.hpp>
#include <xtensor/xview.hpp>
#endif

#include "verification/measures/solution.hpp"

namespace fluxlab::verification {

using Tensor = xt::xtensor<double, 2>;

inline Tensor zero_tensor(std::size_t cells) { return Tensor({cells, std::size_t{Unknowns::capacity}}, 0.0); }

inline Tensor to_tensor(const Row& row) {
  Tensor tensor = zero_tensor(row.size());
  std::memcpy(tensor.data(), row.data(), sizeof(Unknowns) * row.size());
  return tensor;
}

inline Row to_row(const Tensor& tensor) {
  Row row(tensor.shape(0));
  std::memcpy(static_cast<void*>(row.data()), tensor.data(), sizeof(Unknowns) * row.size());
  return row;
}

}  // namespace fluxlab::verification
