// What guards, shores and switches are made of: a mask of faces, and a reconstruction that stands in there.
#pragma once

#include "solver/catalogue/scheme.hpp"

namespace fluxlab::detail {

/// Each is counted under a tally: the guards first, then the shores, and then the scheme's switches.
constexpr int tally_of(Guard guard) { return static_cast<int>(guard); }
inline constexpr int shore_tally = every_guard.size();
inline constexpr int first_switch_tally = shore_tally + 1;
inline constexpr int tallies = first_switch_tally + Scheme::most_switches;

struct StandIn {
  int tally;
  std::function<FaceMask(const FaceRun&)> faces;  ///< Bits beyond the run's count may be set.
  Scheme scheme;                                  ///< Only its reconstruction and its variables count.
};

/// Empty if the guard could change nothing in this scheme. In both, the most pressing comes first.
std::vector<StandIn> stand_ins_of(Guard guard, const Scheme& scheme, const Equation& equation);
/// Those of the guards, and then those of the scheme's switches.
std::vector<StandIn> stand_ins_of(const Scheme& scheme, const Equation& equation, Guards guards);

}  // namespace fluxlab::detail
