// What sets a flux apart from the built-in ones.
#pragma once

#include "verification/checks/card.hpp"

namespace fluxlab::verification {

/// All by the names of checks.
struct Peculiarities {
  /// The built-in flux whose verdicts on a face are most alike, with the scheme's other parts; or empty.
  std::string relative = {};
  std::vector<std::string> lost = {};    ///< The relative holds these, and the scheme does not.
  std::vector<std::string> gained = {};  ///< The other way round.
  std::vector<std::string> alone = {};   ///< Of `lost`, those on a face that no other built-in flux misses.
};

/// For each trial, given `grades` from `report_card`. A flux is compared with its relative on every check.
std::vector<Peculiarities> peculiarities(const std::vector<Trial>& trials, const std::vector<Grade>& grades,
                                         int threads);

}  // namespace fluxlab::verification
