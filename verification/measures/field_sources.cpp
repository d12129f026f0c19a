#include "verification/measures/field_sources.hpp"

#include <numbers>

#include "solver/base/errors.hpp"

namespace fluxlab::verification {
namespace {

using Pair = std::array<double, 2>;

constexpr int boxes_per_side = 48;
/// Of the field's change round a box. Data that were typed with three digits stay below it.
constexpr double least_source = 0.01;

/// What a walk round a box finds. All are in the units of the field.
struct Circuit {
  double outflow = 0;  ///< For each unit of the box's mean side.
  double doubt = 0;    ///< A bound on the error of that.
  double change = 0;
  double size = 0;
};

class Boxes {
 public:
  Boxes(const Setup& setup, const Cleaning& cleaning) : setup_(setup), components_(cleaning.field) {}

  /// Off the round numbers, where jumps tend to lie. On a periodic axis the last box spans the seam.
  [[nodiscard]] double edge(int direction, double index) const {
    const Axis& axis = setup_.mesh.axis(direction);
    const double shift = (direction == 0 ? std::numbers::inv_pi : std::numbers::egamma);
    const double share = setup_.periodic(direction) ? (index + shift) / boxes_per_side
                                                    : (index + shift / 64) / (boxes_per_side + 1.0 / 64);
    return axis.lower + share * axis.length();
  }

  [[nodiscard]] Pair place(double i, double j) const {
    Pair point = {edge(0, i), edge(1, j)};
    for (int direction = 0; direction < 2; ++direction) {
      const Axis& axis = setup_.mesh.axis(direction);
      if (point[direction] > axis.upper) point[direction] -= axis.length();
    }
    return point;
  }

  /// By the trapezoid rule, whose error on a jump or a curve is below the sum of the second differences.
  /// Empty if the box meets an obstacle, or a point where the data have no value.
  [[nodiscard]] std::optional<Circuit> walk(int i, int j, int intervals) const try {
    const Pair sides = {edge(0, 1) - edge(0, 0), edge(1, 1) - edge(1, 0)};
    Circuit found;
    std::array<Pair, 3> last = {};
    Pair start = {};
    for (int k = 0; k < 4 * (intervals + 1); ++k) {
      const int side = k / (intervals + 1);
      const int step = k % (intervals + 1);
      const int normal = side / 2;
      const double along = 1.0 * step / intervals;
      const auto [x, y] = normal == 0 ? place(i + side % 2, j + along) : place(i + along, j + side % 2);
      if (setup_.solid && setup_.solid(x, y)) return std::nullopt;
      const Unknowns state = setup_.initial(x, y, 0);
      last = {last[1], last[2], {state[components_[0]], state[components_[1]]}};
      if (k == 0) start = last[2];
      const double weight = 2 * sides[1 - normal] / (sides[0] + sides[1]) / intervals;
      found.outflow +=
          (side % 2 == 0 ? -weight : weight) * (step % intervals == 0 ? 0.5 : 1) * last[2][normal];
      for (int c = 0; c < 2; ++c) {
        if (step >= 2) found.doubt += 2 * std::abs(last[0][c] - 2 * last[1][c] + last[2][c]) / intervals;
        found.change = std::max(found.change, std::abs(last[2][c] - start[c]));
        found.size = std::max(found.size, std::abs(last[2][c]));
      }
    }
    return found;
  } catch (const InputError&) {
    return std::nullopt;
  }

 private:
  const Setup& setup_;
  std::array<int, 2> components_;
};

/// Walks again with finer steps, until the outflow is either negligible or beyond doubt.
bool holds_source(const Boxes& boxes, int i, int j, double negligible) {
  for (const int intervals : {16, 128, 1024}) {
    const auto circuit = boxes.walk(i, j, intervals);
    if (!circuit) return false;
    const double excess = std::abs(circuit->outflow) - std::max(negligible, least_source * circuit->change);
    if (excess <= 0) return false;
    if (intervals > 16 && excess > circuit->doubt) return true;
  }
  return false;
}

}  // namespace

std::optional<Pair> find_field_source(const Setup& setup) {
  if (!setup.equation.cleaning) return std::nullopt;
  const Boxes boxes(setup, *setup.equation.cleaning);
  std::vector<std::pair<double, int>> suspects;
  double negligible = 0;  // Rounding, and tails that are cut at a periodic side.
  for (int box = 0; box < boxes_per_side * boxes_per_side; ++box) {
    const auto circuit = boxes.walk(box % boxes_per_side, box / boxes_per_side, 2);
    if (!circuit) continue;
    negligible = std::max({negligible, 1e-3 * circuit->change, 1e-12 * circuit->size});
    if (std::abs(circuit->outflow) > least_source * circuit->change)
      suspects.emplace_back(std::abs(circuit->outflow), box);
  }
  std::ranges::sort(suspects, std::greater());
  for (const auto& [outflow, box] : suspects) {
    const int i = box % boxes_per_side;
    const int j = box / boxes_per_side;
    if (outflow > negligible && holds_source(boxes, i, j, negligible)) return boxes.place(i + 0.5, j + 0.5);
  }
  return std::nullopt;
}

}  // namespace fluxlab::verification
