// What sets a scheme's flux or reconstruction apart from the built-in ones.
#pragma once

#include <span>

#include "verification/checks/card.hpp"

namespace fluxlab::verification {

struct Likeness {
  std::string subject;   ///< A flux, or a reconstruction.
  std::string relative;  ///< The built-in one of its kind whose results on a face are most alike.
  std::vector<std::string> lost = {};    ///< The checks that the relative holds, and the subject does not.
  std::vector<std::string> gained = {};  ///< The other way round.
};

/// For each of the scheme's flux and reconstruction that is not built in, unless a check of it on a face was
/// skipped. `grades` are the trial's own.
std::vector<Likeness> likenesses(const Trial& trial, std::span<const Grade> grades);

}  // namespace fluxlab::verification
