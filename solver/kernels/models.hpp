// The equation structs that every scheme is compiled for.
#pragma once

#include <tuple>

#include "solver/catalogue/kernel_types.hpp"
#include "solver/equations/burgers.hpp"
#include "solver/equations/euler.hpp"
#include "solver/equations/linear.hpp"
#include "solver/equations/shallow_water.hpp"

namespace fluxlab::detail {

/// In the order of model_index.
using Models = std::tuple<Euler<1>, Euler<2>, ShallowWater<1>, ShallowWater<2>, Burgers, Linear<1>, Linear<2>,
                          Linear<3>, Linear<4>>;
static_assert(std::tuple_size_v<Models> == model_count);

/// The table of f(std::type_identity<Eq>()) over all models.
template <class F>
auto for_each_model(const F& f) {
  return [&]<class... Eq>(std::type_identity<std::tuple<Eq...>>) {
    return std::array{f(std::type_identity<Eq>())...};
  }(std::type_identity<Models>());
}

/// Calls f with the struct that holds the equation's formulas in one direction.
template <int index = 0, class F>
auto visit_model(const Equation& equation, int direction, const F& f) {
  if constexpr (index + 1 < model_count) {
    if (index != model_index(equation)) return visit_model<index + 1>(equation, direction, f);
  }
  return f(std::tuple_element_t<index, Models>(equation.along[direction]));
}

}  // namespace fluxlab::detail
