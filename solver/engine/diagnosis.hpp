// Why a run stopped, in words: the cell, the cause, and something to try.
#pragma once

#include "solver/engine/settings.hpp"
#include "solver/engine/sweep.hpp"

namespace fluxlab::detail {

/// "cell 12 (x = 0.3) has rho = 1, u = 0, p = -1"
std::string describe(const Fault& fault, const Equation& equation, const Mesh& mesh);

/// What is wrong with the fault's state, and what might get past it.
std::string cause_and_remedy(const Fault& fault, const Setup& setup, const Settings& settings);

/// "Try --variables primitive, ...": those of the more robust choices that the run did not make.
std::string sturdier_choices(const Setup& setup, const Settings& settings);

std::string describe(Misuse misuse, const Scheme& scheme, const Equation& equation);

}  // namespace fluxlab::detail
