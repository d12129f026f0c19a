// Point values that have the totals of the data, for schemes whose unknowns are point values. A smooth
// function's cell average is its value at the centre plus a difference of terms at the faces, up to sixth
// order. This takes those terms off the averages, except at faces where the data are not smooth. What one
// cell loses its neighbour gains, so a feature keeps its totals however thin it is.
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

/// The face terms leave 3e-3 of a jump within their stencil unexplained, and under this share of a wave of
/// five cells or more.
constexpr double largest_smooth_defect = 1e-3;
/// Relative to the state: too faint to count as a feature.
constexpr double negligible_defect = 1e-9;

using Index = std::array<int, 2>;

Index moved(Index cell, int direction, int along, int across = 0) {
  cell[direction] += along;
  cell[1 - direction] += across;
  return cell;
}

// NOLINTBEGIN(misc-no-recursion): a point is found from others, which lie nearer to the fluid

/// Remembers values for a window that moves over the mesh row by row: a cell displaces one far behind it.
template <class Value>
class Recent {
 public:
  explicit Recent(const Mesh& mesh)
      : width_(mesh.dimensions == 2 ? mesh.x.cells + 2 * margin : 1), slots_(4 * margin * width_) {}

  Value get(Index cell, const auto& compute) {
    auto& slot = slots_[((cell[1] + margin) * width_ + cell[0] + margin) % slots_.size()];
    if (!slot || slot->first != cell) slot = {cell, compute()};
    return slot->second;
  }

 private:
  static constexpr std::size_t margin = 3;
  std::size_t width_;
  std::vector<std::optional<std::pair<Index, Value>>> slots_;
};

struct ConservativePoints {
  struct Cell {
    Unknowns average;
    bool smooth;
  };

  const Setup& setup;
  const StateFunction& function;
  const Mesh& mesh;
  Recent<Unknowns> points{mesh};
  Recent<Cell> cells{mesh};

  [[nodiscard]] std::optional<Index> inside(Index cell) const { return fluid_cell(setup, mesh, cell); }

  Unknowns point(Index cell) {
    return points.get(cell, [&] {
      const auto image = inside(cell);
      if (!image) return from_nearest_fluid(cell);
      return setup.equation.to_conserved(function(mesh.centre((*image)[0], (*image)[1]), 0));
    });
  }

  /// The data need not exist beyond an end or within an obstacle. This takes the middle of what the nearest
  /// fluid cells give, which does not depend on their order.
  Unknowns from_nearest_fluid(Index cell) {
    std::vector<Unknowns> values;
    for (int distance = 1; values.empty(); ++distance) {
      const int rows = mesh.dimensions == 2 ? distance : 0;
      for (int k = 0; k < (2 * distance + 1) * (2 * rows + 1); ++k) {
        const Index offset = {k % (2 * distance + 1) - distance, k / (2 * distance + 1) - rows};
        const Index fluid = moved(cell, 0, offset[0], offset[1]);
        if (std::abs(offset[0]) + std::abs(offset[1]) != distance || !inside(fluid)) continue;
        for (const int direction : {0, 1}) {
          if (offset[direction] != 0) values.push_back(extrapolated(cell, direction, fluid));
        }
      }
    }
    Unknowns middle;
    for (int c = 0; c < setup.equation.size(); ++c) {
      const auto [least, most] = std::ranges::minmax(values, {}, [&](const Unknowns& at) { return at[c]; });
      middle[c] = (least[c] + most[c]) / 2;
    }
    return middle;
  }

  /// By a polynomial through six places that lie towards `fluid`, or as many as the fluid there is thick.
  Unknowns extrapolated(Index cell, int direction, Index fluid) {
    const int inward = cell[direction] < fluid[direction] ? 1 : -1;
    int count = 1;
    while (count < 6 && inside(moved(fluid, direction, count * inward))) ++count;
    const Unknowns nearest = point(moved(cell, direction, inward));
    Unknowns value = nearest;
    double weight = count;  // Binomial coefficients, with alternating signs.
    for (int k = 2; k <= count; ++k) {
      weight *= -(count - k + 1.0) / k;
      value = value + weight * (point(moved(cell, direction, k * inward)) - nearest);
    }
    return value;
  }

  /// average = q + δ²q/24 − 17δ⁴q/5760 in each direction, and δx²δy²q/576 is shared between the two.
  Unknowns face_term(Index above, int direction) {
    Unknowns term;
    const auto add_difference = [&](double weight, int reach, int across) {
      const Unknowns upper = point(moved(above, direction, reach - 1, across));
      term = term + weight * (upper - point(moved(above, direction, -reach, across)));
    };
    if (mesh.dimensions == 2) {
      // The two that a mirror swaps meet each other first.
      for (const int across : {-1, 1, 0}) add_difference((across == 0 ? -2.0 : 1.0) / 1152, 1, across);
    }
    add_difference(1.0 / 24 + 51.0 / 5760, 1, 0);
    add_difference(-17.0 / 5760, 2, 0);
    return term;
  }

  /// Of a cell's average over its point value, from one kind of term at its faces.
  Unknowns excess(Index cell, Unknowns (ConservativePoints::*term)(Index, int)) {
    Unknowns sum;
    for (int d = 0; d < mesh.dimensions; ++d)
      sum = sum + ((this->*term)(moved(cell, d, 1), d) - (this->*term)(cell, d));
    return sum;
  }

  Cell examined(Index cell) {
    return cells.get(cell, [&] {
      const Unknowns average =
          sample_fluid_cell(setup, function, mesh, cell[0], cell[1], 0, Sampling::averages);
      const Unknowns centre = point(cell);
      Unknowns variation;
      for (int k = 0; k < 5 * mesh.dimensions; ++k) {
        const Unknowns change = point(moved(cell, k / 5, k % 5 - 2)) - centre;
        for (int c = 0; c < Unknowns::capacity; ++c)
          variation[c] = std::max(variation[c], std::abs(change[c]));
      }
      const Unknowns defect = average - centre - excess(cell, &ConservativePoints::face_term);
      const Unknowns scales = setup.equation.natural_scales(average);
      bool smooth = true;
      for (int c = 0; c < setup.equation.size(); ++c)
        smooth = smooth &&
                 std::abs(defect[c]) <= largest_smooth_defect * variation[c] + negligible_defect * scales[c];
      return Cell{average, smooth};
    });
  }

  Unknowns limited_face_term(Index above, int direction) {
    const Unknowns term = face_term(above, direction);
    for (const int side : {-1, 1}) {
      const auto neighbour = inside(moved(above, direction, side < 0 ? -1 : 0));
      if (!neighbour) continue;
      // A cell's value is the mean of one such state for each face, so it is admissible if they all are.
      const auto [average, smooth] = examined(*neighbour);
      if (!smooth || !setup.equation.admissible(average + side * 2 * mesh.dimensions * term)) return {};
    }
    return term;
  }
};
// NOLINTEND(misc-no-recursion)

}  // namespace

void sample_conservative_points(const Setup& setup, const StateFunction& function, const Mesh& mesh,
                                Range rows, Field& field) {
  ConservativePoints points{setup, function, mesh};
  each_fluid_cell(setup, mesh, rows, [&](int i, int j) {
    const Unknowns excess = points.excess({i, j}, &ConservativePoints::limited_face_term);
    field.set(i, j, points.examined({i, j}).average - excess);
  });
}

}  // namespace fluxlab::detail
