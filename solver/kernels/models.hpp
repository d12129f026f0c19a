// The built-in equations that schemes are compiled with.
#pragma once

#include <type_traits>

// A file that has not asked for them may define a struct of the same name, as a copy does.
#ifndef FLUXLAB_WITHOUT_MODELS
#include "solver/equations/burgers.hpp"
#include "solver/equations/euler.hpp"
#include "solver/equations/linear.hpp"
#include "solver/equations/mhd.hpp"
#include "solver/equations/shallow_water.hpp"
#include "solver/equations/two_gases.hpp"
#endif

namespace fluxlab::detail {

template <class... Eq>
struct Models {
  template <class Other>
  static constexpr bool contains = (std::is_same_v<Other, Eq> || ...);
};

#ifdef FLUXLAB_WITHOUT_MODELS
using KnownToFluxes = Models<>;
#else
/// Each flux is compiled with these. Any other equation's own file compiles the general fluxes with it.
using KnownToFluxes = Models<Euler<1>, Euler<2>, ShallowWater<1>, ShallowWater<2>, TwoGases<1>, TwoGases<2>,
                             Burgers, Linear<1>, Linear<2>, Linear<3>, Linear<4>, Mhd>;
/// This is for speed alone. The stages, one after the other, give the same numbers.
using FusedWithReconstructions = Models<Euler<1>, Euler<2> >;
#endif

}  // namespace fluxlab::detail
