// An obstacle as the problem gives it, before a mesh turns it into a staircase.
#pragma once

#include "verification/exact/candidate.hpp"

namespace fluxlab::verification {

struct WallPoint {
  std::array<double, 2> place;   ///< Just within the fluid.
  std::array<double, 2> normal;  ///< Of unit length, into the solid.
};

/// Where lines along x and y cross the obstacle's outline.
std::vector<WallPoint> points_on_walls(const Problem& problem);

/// The box itself if it is all fluid, or else a large part of it that is, if there is one.
std::optional<Box> fluid_part(const Candidate& candidate, Box box);

}  // namespace fluxlab::verification
