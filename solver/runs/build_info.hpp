#pragma once

#include <string>

#include "solver/base/digest.hpp"
#include "solver/catalogue/scheme.hpp"

namespace fluxlab::detail {

std::string version();
/// With the instruction set that it compiled for.
std::string compiler();
std::string cpu_name();

/// A digest of the solver library.
std::string solver_digest();
/// Whether its formulas are in that library.
bool is_built_in(const Equation& equation);

/// A digest of the machine code that computes with `scheme`: the solver library, and whichever files hold the
/// kernels of the scheme and the equation. Studies and figures are in neither, unless a user's program holds
/// both.
std::string build_digest(const Scheme& scheme, const Equation& equation);

}  // namespace fluxlab::detail
