// Riemann problems for any equation, and their solutions.
#pragma once

#include "verification/checks/sample_states.hpp"

namespace fluxlab::verification {

/// Those of the built-in problems that the trial takes.
std::vector<Problem> problems_for(const Trial& trial, std::initializer_list<const char*> names);

/// On [0, 1], as a single row if the equation is in 2-D.
Problem tube_between(const Equation& equation, const StatePair& pair, std::string name, double t_end,
                     int cells, double x0 = 0.5);
/// A 1-D tube, mirrored, in a fuller form of its equation or with other constants, and with a shear.
Problem turned(const Problem& tube, const Equation& equation);
/// Two with jumps in every variable: one about rest, and last one whose slowest wave is sonic, if it can be.
std::vector<Problem> generated_tubes(const Equation& equation);

/// Cell averages at time t: exact if the equation has a Riemann solver, and else from a mesh 8 times as fine.
const Row& solution_of_tube(const Problem& tube, double t);

}  // namespace fluxlab::verification
