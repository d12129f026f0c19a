#pragma once

#include "solver/problems/problem.hpp"

namespace fluxlab::verification {

/// The exact solution up to time t, or an empty function: from [exact] or [riemann], if it passes its tests;
/// or by characteristics, for a periodic linear system in 1-D.
StateFunction exact_solution(const Problem& problem, double t);

/// Why a problem with [exact] or [riemann] has none up to time t, such as "a wave has crossed the free right
/// end by t = 0.29"; else empty.
std::string why_no_exact_solution(const Problem& problem, double t);

/// The mean error that the defects of a solution which passes could cause, over the size of the states. It is
/// zero unless the solution is only nearly exact, as a table of few digits or a linearised wave is.
double relative_uncertainty_of_exact_solution(const Problem& problem, double t);

/// Why the state of [steady] is not a steady state of the problem, with the place and the size of its defect;
/// else empty.
std::string why_not_steady(const Problem& problem);

/// The solution of [riemann] on an endless line, whatever the boundaries, if it is a fan; else empty.
StateFunction whole_line_solution(const Problem& problem);

}  // namespace fluxlab::verification
