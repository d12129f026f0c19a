// Rows as xtensor arrays of shape (cells, components).
#pragma once

#include <cstring>

// GCC 15 sees an overrun where xtensor copies a shape of one element.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Warray-bounds"
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#endif
#if __has_include(<xtensor/containers/xtensor.hpp>)  // From 0.26.
#include <xtensor/containers/xtensor.hpp>
#include <xtensor/core/xmath.hpp>
#include <xtensor/views/xview.hpp>
#else
#include <xtensor/xmath.hpp>
#include <xtensor/xtensor.hpp>
#include <xtensor/xview.hpp>
#endif
#pragma GCC diagnostic pop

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
