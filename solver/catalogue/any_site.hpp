// Batches of states of an equation of any size, as the equation's tables of formulas take them.
#pragma once

#include "solver/catalogue/state.hpp"

namespace fluxlab::detail {

/// A batch of each component.
using Components = std::array<Batch, Unknowns::capacity>;

struct AnySite {
  Components conserved, primitive;
  Batch celerity;
  Fields<Batch> fields;
};

}  // namespace fluxlab::detail
