#pragma once

#include "solver/problems/value_reader.hpp"

namespace fluxlab::detail {

/// The [boundary] table of a problem file.
std::array<Side, 4> read_boundaries(const Entry& table, const Equation& equation, ValueReader& values);

}  // namespace fluxlab::detail
