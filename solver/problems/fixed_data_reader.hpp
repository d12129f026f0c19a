// The data of a problem file that vary in space and never change: fixed fields, a steady state, and solids.
#pragma once

#include "solver/problems/problem.hpp"
#include "solver/problems/value_reader.hpp"

namespace fluxlab::detail {

/// Lets other expressions use the names of the fields that the file gives.
void declare_fields(const Entry& file, const EquationFamily& family, ValueReader& values);
/// The problem must have its equation.
void read_fixed_data(const Entry& file, Problem& problem, ValueReader& values);

}  // namespace fluxlab::detail
