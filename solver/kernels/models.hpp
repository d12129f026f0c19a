// The equations that schemes are compiled with, so that their formulas are inlined. This is for speed alone:
// every other equation is reached through its table, and gives the same numbers.
#pragma once

#include "solver/equations/burgers.hpp"
#include "solver/equations/euler.hpp"
#include "solver/equations/linear.hpp"
#include "solver/equations/mhd.hpp"
#include "solver/equations/shallow_water.hpp"

namespace fluxlab::detail {

template <class... Eq>
struct Models {};

using InlinedInFluxes = Models<Euler<1>, Euler<2>, ShallowWater<1>, ShallowWater<2>, Burgers, Linear<1>,
                               Linear<2>, Linear<3>, Linear<4>, Mhd>;
using InlinedInReconstructions = Models<Euler<1>, Euler<2>>;

}  // namespace fluxlab::detail
