#pragma once

#include "solver/base/unknowns.hpp"

namespace fluxlab {

/// The sizes that count as 1 in a run, chosen from its data. Every ε is relative to them, so that a solution
/// does not depend on the units. docs/method.md gives the rules.
struct Scales {
  double speed = 1;
  Unknowns conserved = Unknowns::filled(1);
  Unknowns primitive = Unknowns::filled(1);
  std::array<Unknowns, 2> waves = {Unknowns::filled(1), Unknowns::filled(1)};  ///< In x and in y.
  /// The data hold cold or nearly dry fluid, so faces within it are limited in primitive variables.
  bool cold = false;
  /// False in a run that was stored without scales, and goes on by the rules that it began with.
  bool chosen = false;
};

}  // namespace fluxlab
