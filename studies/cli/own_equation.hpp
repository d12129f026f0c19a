// A user's own equation is checked before it is run.
#pragma once

#include "solver/problems/problem.hpp"
#include "studies/cli/command.hpp"

namespace fluxlab::studies {

/// Throws InputError, naming the check that fails. With --unchecked it only warns. The checks take
/// milliseconds, so they are made each time, with the problem's own constants and data.
void require_sound_equation(const Problem& problem, const Arguments& arguments);

}  // namespace fluxlab::studies
