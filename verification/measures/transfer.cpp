#include "verification/measures/transfer.hpp"

#include <algorithm>
#include <map>

#include "solver/base/simd.hpp"
#include "solver/sampling/quadrature.hpp"
#include "verification/measures/tensor.hpp"

namespace fluxlab::verification {
namespace {

/// Weights by cell index.
using Weights = std::map<int, double>;

/// Lagrange interpolation at `position` between values at 0, 1, ..., count - 1.
Weights interpolation(double position, int count) {
  const int points = std::min(6, count);
  const int first = std::clamp(static_cast<int>(std::floor(position)) - 2, 0, count - points);
  Weights weights;
  for (int k = first; k < first + points; ++k) {
    double weight = 1;
    for (int other = first; other < first + points; ++other) {
      if (other != k) weight *= (position - other) / (k - other);
    }
    if (weight != 0) weights[k] = weight;
  }
  return weights;
}

/// The mean over [from, to], in cell widths, of a field of cell averages: by interpolating its running sum.
Weights mean_of_averages(double from, double to, int count) {
  const Weights lower = interpolation(from, count + 1);
  const Weights upper = interpolation(to, count + 1);
  const int first = std::min(lower.begin()->first, upper.begin()->first);
  Weights weights;
  for (const auto& [sums, sign] : {std::pair(&upper, 1.0), std::pair(&lower, -1.0)}) {
    for (const auto& [edge, weight] : *sums) {
      for (int cell = first; cell < edge; ++cell) weights[cell] += sign * weight / (to - from);
    }
  }
  return weights;
}

/// The same for a field of point values: by three-point Gauss quadrature on pieces no wider than a cell.
Weights mean_of_points(double from, double to, int count) {
  const int pieces = static_cast<int>(std::ceil(to - from));
  const double width = (to - from) / pieces;
  Weights weights;
  for (int piece = 0; piece < pieces; ++piece) {
    for (const detail::Node& node : detail::gauss_nodes({from + (piece + 0.5) * width, 0}, {width, 0}, 1)) {
      for (const auto& [cell, weight] : interpolation(node.x - 0.5, count))
        weights[cell] += node.weight * weight / pieces;
    }
  }
  return weights;
}

/// For the mean over [from, to], or the value at `centre`.
Weights restriction(int fine, Sampling source, double from, double centre, double to, Sampling target) {
  if (target == Sampling::averages)
    return source == Sampling::averages ? mean_of_averages(from, to, fine) : mean_of_points(from, to, fine);
  // A point value is the mean over a sliver.
  return source == Sampling::averages ? mean_of_averages(centre - 1e-3, centre + 1e-3, fine)
                                      : interpolation(centre - 0.5, fine);
}

/// A coarse place along one axis, in widths of a fine cell.
struct Target {
  double from;
  double centre;
  double to;

  /// The fine cells that it overlaps by more than rounding.
  [[nodiscard]] Range cells(int count) const {
    const int first = std::clamp(static_cast<int>(std::floor(from + 1e-6)), 0, count - 1);
    return {first, std::clamp(static_cast<int>(std::ceil(to - 1e-6)), first + 1, count)};
  }
  [[nodiscard]] double overlap(int cell) const {
    return std::min(to, cell + 1.0) - std::max(from, 1.0 * cell);
  }
};

std::vector<Target> targets_on(int fine, int coarse) {
  std::vector<Target> all(coarse);
  for (int i = 0; i < coarse; ++i) {
    const double from = static_cast<double>(i) * fine / coarse;
    const double to = static_cast<double>(i + 1) * fine / coarse;
    all[i] = {from, (from + to) / 2, to};
  }
  return all;
}

std::vector<Target> targets_on(const Axis& fine, const Partition& coarse) {
  const auto in_cells = [&](double position) { return (position - fine.lower) / fine.spacing(); };
  std::vector<Target> all(coarse.size());
  for (int i = 0; i < coarse.size(); ++i)
    all[i] = {in_cells(coarse.edges[i]), in_cells(coarse.at[i]), in_cells(coarse.edges[i + 1])};
  return all;
}

/// Along y, and then along x. Whatever takes in a solid cell comes out as solid, and is found again.
class Restriction {
 public:
  Restriction(Solution fine, std::array<std::vector<Target>, 2> targets, Sampling sampling)
      : fine_(std::move(fine)), targets_(std::move(targets)), sampling_(sampling) {
    for (int direction = 0; direction < 2; ++direction) {
      for (const Target& target : targets_[direction])
        weights_[direction].push_back(weights_within({0, fine_.mesh.axis(direction).cells}, target));
    }
  }

  [[nodiscard]] Solution solution() const {
    const Cells cells = {static_cast<int>(targets_[0].size()), static_cast<int>(targets_[1].size())};
    return {fine_.mesh.with_cells(cells), *this, sampling_};
  }

  Row operator()(int j) const {
    Row blend(fine_.mesh.x.cells);
    for (const auto& [source, weight] : weights_[1][j]) {
      const Row fine = fine_.row(source);
      as_tensor(blend) += weight * as_tensor(fine);
    }
    Row row(targets_[0].size());
    for (std::size_t i = 0; i < row.size(); ++i) {
      for (const auto& [source, weight] : weights_[0][i]) add_share(row[i], weight, blend[source]);
    }
    if (std::ranges::any_of(row, [](const Unknowns& cell) { return is_solid(cell); }))
      redo_beside_solid(row, std::move(blend), targets_[1][j]);
    return row;
  }

 private:
  using Line = std::function<const Unknowns&(int cell)>;

  /// No stencil reaches further from its target.
  static constexpr int reach = 7;

  /// As if the mesh ended with `cells`.
  [[nodiscard]] Weights weights_within(Range cells, const Target& target) const {
    return restriction(cells.size(), fine_.sampling, target.from - cells.begin, target.centre - cells.begin,
                       target.to - cells.begin, sampling_);
  }

  /// From the target's own stretch of fluid, in a line of `count` cells. Solid if it overlaps a solid cell.
  [[nodiscard]] Unknowns one_sided(const Line& line, int count, const Target& target) const {
    const Range own = target.cells(count);
    for (int k = own.begin; k < own.end; ++k) {
      if (is_solid(line(k))) return solid_cell;
    }
    Range fluid = own;
    while (fluid.begin > std::max(own.begin - reach, 0) && !is_solid(line(fluid.begin - 1))) --fluid.begin;
    while (fluid.end < std::min(own.end + reach, count) && !is_solid(line(fluid.end))) ++fluid.end;
    Unknowns sum;
    for (const auto& [source, weight] : weights_within(fluid, target))
      add_share(sum, weight, line(fluid.begin + source));
    return sum;
  }

  void redo_beside_solid(Row& row, Row blend, const Target& up) const {
    const Cells fine = fine_.mesh.cells();
    std::map<int, Row> rows;
    const auto cell = [&](int i, int j) -> const Unknowns& {
      if (!rows.contains(j)) rows[j] = fine_.row(j);
      return rows[j][i];
    };
    for (int i = 0; i < fine.x; ++i) {
      if (is_solid(blend[i])) blend[i] = one_sided(std::bind_front(cell, i), fine.y, up);
    }
    for (std::size_t i = 0; i < row.size(); ++i) {
      const Target& across = targets_[0][i];
      if (is_solid(row[i]))
        row[i] = one_sided([&](int k) -> const Unknowns& { return blend[k]; }, fine.x, across);
      if (is_solid(row[i])) row[i] = mean_of_fluid(cell, across, up);
    }
  }

  /// Where the two meshes' staircases differ.
  [[nodiscard]] Unknowns mean_of_fluid(const auto& cell, const Target& across, const Target& up) const {
    const Range columns = across.cells(fine_.mesh.x.cells);
    const Range rows = up.cells(fine_.mesh.y.cells);
    Unknowns sum;
    double area = 0;
    for (int j = rows.begin; j < rows.end; ++j) {
      for (int i = columns.begin; i < columns.end; ++i) {
        if (is_solid(cell(i, j))) continue;
        area += across.overlap(i) * up.overlap(j);
        add_share(sum, across.overlap(i) * up.overlap(j), cell(i, j));
      }
    }
    for (double& value : sum) value /= area;
    return area > 0 ? sum : solid_cell;
  }

  Solution fine_;
  std::array<std::vector<Target>, 2> targets_;
  Sampling sampling_;
  std::array<std::vector<Weights>, 2> weights_;
};

/// A cell, or what stands beyond the end: the far side's cell, or a copy of the last one.
int neighbour(int index, int count, bool periodic) {
  return periodic ? (index + count) % count : std::clamp(index, 0, count - 1);
}

/// The coarse cell that holds a fine cell's centre, and that centre's offset from its own, in cell widths.
std::pair<int, double> locate(int fine_cell, int fine, int coarse) {
  const double position = (fine_cell + 0.5) * coarse / fine;
  const int cell = static_cast<int>(position);
  return {cell, position - (cell + 0.5)};
}

double slope(const Unknowns& before, const Unknowns& cell, const Unknowns& after, int c) {
  return is_solid(before) || is_solid(after) ? 0 : minmod(cell[c] - before[c], after[c] - cell[c]);
}

}  // namespace

Solution restricted(const Solution& fine, Cells cells, Sampling sampling) {
  return Restriction(fine, {targets_on(fine.mesh.x.cells, cells.x), targets_on(fine.mesh.y.cells, cells.y)},
                     sampling)
      .solution();
}

Solution restricted(const Solution& fine, const Grid& grid, Sampling sampling) {
  return Restriction(fine, {targets_on(fine.mesh.x, grid.x), targets_on(fine.mesh.y, grid.y)}, sampling)
      .solution();
}

Solution projected(const Solution& coarse, Cells cells, std::array<bool, 2> periodic) {
  const Cells from = coarse.mesh.cells();
  if (from == cells) return coarse;
  const auto row = [=](int j) {
    const auto [k, offset_y] = locate(j, cells.y, from.y);
    const Row south = coarse.row(neighbour(k - 1, from.y, periodic[1]));
    const Row here = coarse.row(k);
    const Row north = coarse.row(neighbour(k + 1, from.y, periodic[1]));
    Row result(cells.x);
    for (int i = 0; i < cells.x; ++i) {
      const auto [m, offset_x] = locate(i, cells.x, from.x);
      const Unknowns& west = here[neighbour(m - 1, from.x, periodic[0])];
      const Unknowns& east = here[neighbour(m + 1, from.x, periodic[0])];
      for (int c = 0; c < Unknowns::capacity; ++c) {
        result[i][c] = here[m][c] + (offset_x * slope(west, here[m], east, c) +
                                     offset_y * slope(south[m], here[m], north[m], c));
      }
    }
    return result;
  };
  return {coarse.mesh.with_cells(cells), row, coarse.sampling};
}

Solution cesaro_mean(const std::vector<Solution>& solutions, std::array<bool, 2> periodic) {
  const Solution& finest = solutions.back();
  const auto row = [solutions, periodic, cells = finest.mesh.cells()](int j) {
    Row mean(cells.x);
    for (const Solution& solution : solutions) {
      const Row part = projected(solution, cells, periodic).row(j);
      as_tensor(mean) += as_tensor(part);
    }
    as_tensor(mean) /= static_cast<double>(solutions.size());
    return mean;
  };
  return {finest.mesh, row, finest.sampling};
}

}  // namespace fluxlab::verification
