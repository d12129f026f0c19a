// The checks of an equation's own formulas against each other. docs/verification.md defines each.
#pragma once

#include "verification/checks/card.hpp"

namespace fluxlab::verification {

struct EquationCheck {
  std::string name;
  std::string measures;
  std::string usual_cause;
  Measurement (*run)(const Equation&);
};

const std::vector<EquationCheck>& equation_checks();

/// In the order of `equation_checks`, with the equation's name in place of a scheme's. Each check that
/// applies is required.
std::vector<Grade> grade_equation(const Equation& equation);
bool is_sound(const Equation& equation);

}  // namespace fluxlab::verification
