// A 2-D solution along a straight line.
#pragma once

#include "verification/measures/solution.hpp"

namespace fluxlab::verification {

struct Line {
  std::array<double, 2> from;
  std::array<double, 2> to;

  /// 0 if it runs at least as far in x as in y, else 1.
  [[nodiscard]] int direction() const {
    return std::abs(to[0] - from[0]) >= std::abs(to[1] - from[1]) ? 0 : 1;
  }
};

struct Cut {
  std::vector<double> positions;  ///< Along the line's direction.
  Row states;
};

/// Where the line meets each column of cell centres, or row if it is steep; linear between the two nearest.
Cut cut_along(const Solution& solution, const Line& line);

}  // namespace fluxlab::verification
