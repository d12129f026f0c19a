#include "verification/exact/obstacle_shape.hpp"

#include <algorithm>

#include "solver/sampling/solids.hpp"

namespace fluxlab::verification {
namespace {

using Point = std::array<double, 2>;

constexpr int points_on_a_line = 1024;
constexpr std::size_t most_wall_points = 1024;
/// Of the domain: between the points that give a wall's direction.
constexpr double chord = 1e-6;

/// Between two points that differ in one coordinate. Empty where the line grazes the wall, which lines in the
/// other direction then meet, and at a corner.
std::optional<WallPoint> crossing(const Problem& problem, int direction, Point fluid, Point solid) {
  const double shift = chord * problem.mesh.axis(1 - direction).length();
  std::array<Point, 3> found{};
  for (int k = 0; k < 3; ++k) {
    std::array ends = {fluid, solid};
    for (Point& end : ends) end[1 - direction] += (k - 1) * shift;
    if (problem.solid(ends[0][0], ends[0][1]) || !problem.solid(ends[1][0], ends[1][1])) return std::nullopt;
    found[k] = detail::wall_between(problem, ends[0], ends[1]);
  }
  const double slope = (found[2][direction] - found[0][direction]) / (2 * shift);
  if (std::abs((found[2][direction] - found[1][direction]) / shift - slope) > 1e-2) return std::nullopt;
  WallPoint wall{found[1], {}};
  wall.normal[direction] = std::copysign(1 / std::hypot(1, slope), solid[direction] - fluid[direction]);
  wall.normal[1 - direction] = -slope * wall.normal[direction];
  return wall;
}

void add_crossings(std::vector<WallPoint>& walls, const Problem& problem, int direction, double position) {
  const Axis& axis = problem.mesh.axis(direction);
  Point last{};
  bool was_solid = false;
  for (int k = 0; k < points_on_a_line; ++k) {
    Point point = {position, position};
    point[direction] = sample_in({axis.lower, axis.upper}, k, points_on_a_line);
    const bool solid = problem.solid(point[0], point[1]);
    if (k > 0 && solid != was_solid) {
      if (const auto wall = crossing(problem, direction, solid ? last : point, solid ? point : last))
        walls.push_back(*wall);
    }
    last = point;
    was_solid = solid;
  }
}

}  // namespace

std::vector<WallPoint> points_on_walls(const Problem& problem) {
  std::vector<WallPoint> walls;
  for (int direction = 0; direction < 2 && problem.solid; ++direction) {
    const Axis& across = problem.mesh.axis(1 - direction);
    const int lines = std::clamp(2 * across.cells, 128, 512);
    for (int line = 0; line < lines; ++line)
      add_crossings(walls, problem, direction, sample_in({across.lower, across.upper}, line, lines));
  }
  std::vector<WallPoint> kept;
  for (std::size_t k = 0; k < walls.size(); k += 1 + walls.size() / most_wall_points)
    kept.push_back(walls[k]);
  return kept;
}

std::optional<Box> fluid_part(const Candidate& candidate, Box box) {
  if (!candidate.has_obstacle()) return box;
  constexpr int side = 65;
  const auto position = [&](int axis, int k) {
    return std::lerp(box[axis].lower, box[axis].upper, k / (side - 1.0));
  };
  std::array<int, side> fluid_below{};  // In each column, down from the present row.
  std::array<detail::Span, 2> best;
  int greatest = 0;
  for (int j = 0; j < side; ++j) {
    for (int i = 0; i < side; ++i) {
      fluid_below[i] = candidate.is_solid({position(0, i), position(1, j), 0}) ? 0 : fluid_below[i] + 1;
      for (int first = i, height = side; first >= 0 && fluid_below[first] > 1; --first) {
        height = std::min(height, fluid_below[first]);
        if ((i - first) * (height - 1) <= greatest) continue;
        greatest = (i - first) * (height - 1);
        best = {{{position(0, first), position(0, i)}, {position(1, j + 1 - height), position(1, j)}}};
      }
    }
  }
  if (greatest == (side - 1) * (side - 1)) return box;
  // The tip of a wall can reach in between two of those points.
  for (int axis = 0; axis < 2; ++axis) {
    const double margin = box[axis].width() / (side - 1);
    box[axis] = {best[axis].lower + margin, best[axis].upper - margin};
    if (box[axis].width() < margin / 2) return std::nullopt;
  }
  return box;
}

}  // namespace fluxlab::verification
