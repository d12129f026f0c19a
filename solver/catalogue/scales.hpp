#pragma once

#include "solver/base/unknowns.hpp"

namespace fluxlab {

/// The sizes that count as 1 in a run, chosen from its data. Every ε is relative to them, so that a solution
/// does not depend on the units. solver/stepping/choose_scales.cpp chooses them.
struct Scales {
  double speed = 1;
  Unknowns conserved = Unknowns::filled(1);
  Unknowns primitive = Unknowns::filled(1);
  std::array<Unknowns, 2> waves = {Unknowns::filled(1), Unknowns::filled(1)};  ///< In x and in y.
};

}  // namespace fluxlab
