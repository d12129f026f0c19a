// What a user vouches for is checked before it is run: an equation, and a steady state.
#pragma once

#include "solver/problems/problem.hpp"
#include "studies/cli/command.hpp"

namespace fluxlab::studies {

/// Throws InputError, naming the check that fails. With --unchecked a fault of the equation only draws a
/// warning. The checks are quick, so they are made each time, with the problem's own constants and data.
void require_sound_problem(const Problem& problem, const Arguments& arguments);

}  // namespace fluxlab::studies
