// Solving problems from C++, and running the fluxlab command line. See docs/library.md.
#pragma once

#include "solver/base/errors.hpp"
#include "solver/problems/problem.hpp"
#include "solver/stepping/simulation.hpp"

namespace fluxlab {

/// The whole fluxlab program, with whatever schemes are in registry(). Returns the exit status.
int run_command_line(int argc, const char* const* argv);

}  // namespace fluxlab
