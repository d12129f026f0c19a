#pragma once

#include "solver/problems/problem.hpp"

namespace fluxlab::detail {

/// The problem with a constant changed, by NAME=VALUE. The change is made in its text, so that records and
/// stored runs know of it. Throws InputError.
Problem with_constant(const Problem& problem, const std::string& assignment);

}  // namespace fluxlab::detail
