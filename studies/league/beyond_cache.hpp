// A contest's runs are small enough for the CPU's caches. This tells whether its ranks hold for runs that are
// not.
#pragma once

#include "studies/league/contest.hpp"

namespace fluxlab::studies {

struct LargeRun {
  std::size_t finalist;
  double seconds_in_contest;   ///< For a cell and a step, on its finest mesh there.
  Quartiles seconds_on_large;  ///< The same on the large mesh.
  TimeToError time;            ///< To the tight error, if each cell and step cost that.
};

struct BeyondCache {
  const Contest* contest;
  Mesh mesh;
  std::vector<LargeRun>
      runs;  ///< Of the fastest finalists at the tight error, in their order in the contest.
};

/// Times a few steps on a mesh that is tiled with copies of each finalist's flow, halfway to its end. So the
/// share of shocks and of still gas is that of the contest. The contest must outlive the result.
BeyondCache time_beyond_cache(const Contest& contest);

}  // namespace fluxlab::studies
