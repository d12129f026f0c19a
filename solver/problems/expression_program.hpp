#pragma once

#include "solver/engine/row_program.hpp"
#include "solver/problems/expression_bounds.hpp"

namespace fluxlab::detail {

/// The program whose results are these terms.
RowProgram program_of(const std::vector<Term::Pointer>& terms);
/// Their values at (x, y, t), for any thread. They must use no state.
StateFunction function_of(const std::vector<Term::Pointer>& terms);

}  // namespace fluxlab::detail
