#include "verification/measures/line_cut.hpp"

#include <algorithm>
#include <map>

namespace fluxlab::verification {
namespace {

/// Beside a solid cell, the fluid one holds up to the wall.
Unknowns between(Unknowns first, const Unknowns& second, double share) {
  constexpr double rounding = 1e-9;
  if (is_solid(first)) return share > 0.5 - rounding ? second : first;
  if (is_solid(second)) return share < 0.5 + rounding ? first : second;
  for (std::size_t c = 0; c < first.size(); ++c) first[c] = std::lerp(first[c], second[c], share);
  return first;
}

}  // namespace

Cut cut_along(const Solution& solution, const Line& line) {
  const int d = line.direction();
  const Axis& along = solution.mesh.axis(d);
  const Axis& across = solution.mesh.axis(1 - d);
  std::map<int, Row> recent;
  const auto state = [&](int step, int side) {
    const int j = d == 0 ? side : step;
    if (!recent.contains(j)) {
      std::erase_if(recent, [&](const auto& entry) { return std::abs(entry.first - j) > 1; });
      recent[j] = solution.row(j);
    }
    return recent[j][d == 0 ? step : side];
  };
  Cut cut;
  for (int step = 0; step < along.cells; ++step) {
    const double share = (along.centre(step) - line.from[d]) / (line.to[d] - line.from[d]);
    if (share < 0 || share > 1) continue;
    const double offset =
        (std::lerp(line.from[1 - d], line.to[1 - d], share) - across.lower) / across.spacing();
    const double place = std::clamp(offset - 0.5, 0.0, across.cells - 1.0);
    const int side = static_cast<int>(place);
    cut.positions.push_back(along.centre(step));
    cut.states.push_back(
        between(state(step, side), state(step, std::min(side + 1, across.cells - 1)), place - side));
  }
  return cut;
}

}  // namespace fluxlab::verification
