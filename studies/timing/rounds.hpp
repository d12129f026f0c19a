// The one loop that times steps, and the one in which rivals take turns.
#pragma once

#include "solver/stepping/simulation.hpp"
#include "studies/timing/spread.hpp"

namespace fluxlab::studies {

/// Steps towards the time `limit`, for as long as `goes_on` allows. Waiting does not count.
Lap timed_steps(Simulation& simulation, double limit, const std::function<bool(const Progress&)>& goes_on);

/// Adds rounds to each rival's `laps`, for as long as `goes_on` allows. Both functions are given the number
/// of rounds so far, and `round` returns a lap for each rival.
void hold_rounds(std::vector<Laps>& laps, const std::function<bool(std::size_t)>& goes_on,
                 const std::function<std::vector<Lap>(std::size_t)>& round);

}  // namespace fluxlab::studies
