// A run's scales, guards and step counts as JSON, which run.json and snapshots both hold.
#pragma once

#include "solver/stepping/simulation.hpp"

namespace fluxlab::detail {

std::string scales_json(const Progress& progress, const Equation& equation);
/// An object with the keys guards, guards_called_for, steps_set_by, unresolved_steps and switches_met.
std::string tally_json(const Progress& progress);

/// Reads those two into `progress`. Without scales, each is 1. Returns false if the tally is from before the
/// guards had names, and then reads none of it. Throws InputError.
bool read_scales_and_tally(const std::string& scales, const std::string& tally, Progress& progress);

}  // namespace fluxlab::detail
