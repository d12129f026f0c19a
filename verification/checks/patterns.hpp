// Combinations of results that no published scheme is known to have, or only as a known defect.
#pragma once

#include <span>

#include "verification/checks/card.hpp"

namespace fluxlab::verification {

/// The outcome of a check on one equation; null if it does not apply there.
const Outcome* outcome_on(const Grade& grade, const std::string& equation);

struct Suspicion {
  const Check* check;
  Outcome outcome;
  std::string finding;  ///< "it keeps a contact at rest, but not a moving one"
};

/// The most telling first, and at most one for each check. `grades` are the trial's, from `report_card`. A
/// pattern that needs a skipped check is not looked for.
std::vector<Suspicion> suspicions(const Trial& trial, std::span<const Grade> grades);

}  // namespace fluxlab::verification
