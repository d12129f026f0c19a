// A run's scales, guards and step counts as JSON, which run.json and snapshots both hold.
#pragma once

#include "solver/engine/simulation.hpp"

namespace fluxlab::detail {

/// "null" for a run that has none.
std::string scales_json(const Progress& progress, const Equation& equation);
/// An object with the keys guards, guards_called_for, steps_set_by, unresolved_steps and switches_met.
std::string tally_json(const Progress& progress);

/// Reads those two into `progress`, whose steps must be known. A tally without the key `guards` is from a run
/// that was stored before guards had names: `positivity` is then all that its settings said. Throws
/// InputError.
void read_scales_and_tally(const std::string& scales, const std::string& tally, bool positivity,
                           Progress& progress);

/// Such a run had the guard `entropy` wherever it could act, which only its equation and scheme can tell.
void complete_guards(Progress& progress, const Scheme& scheme, const Equation& equation);

}  // namespace fluxlab::detail
