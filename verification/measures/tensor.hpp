// Rows as xtensor arrays of shape (cells, components).
#pragma once

// GCC 15 sees an overrun where xtensor copies a shape of one element.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Warray-bounds"
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#endif
#if __has_include(<xtensor/containers/xtensor.hpp>)  // From 0.26.
#include <xtensor/containers/xadapt.hpp>
#include <xtensor/containers/xtensor.hpp>
#include <xtensor/core/xmath.hpp>
#else
#include <xtensor/xadapt.hpp>
#include <xtensor/xmath.hpp>
#include <xtensor/xtensor.hpp>
#endif
#pragma GCC diagnostic pop

#include "verification/measures/solution.hpp"

namespace fluxlab::verification {

/// A view of the row's own memory, through which it can be changed unless it is const.
template <class Cells>
auto as_tensor(Cells& row) {
  using Number = std::conditional_t<std::is_const_v<Cells>, const double, double>;
  const std::array<std::size_t, 2> shape = {row.size(), Unknowns::capacity};
  return xt::adapt(reinterpret_cast<Number*>(row.data()), shape[0] * shape[1], xt::no_ownership(), shape);
}

}  // namespace fluxlab::verification
