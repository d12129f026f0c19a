#include "verification/measures/transfer.hpp"

#include <algorithm>
#include <map>

#include "solver/base/simd.hpp"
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
  const double node = std::sqrt(0.15);
  Weights weights;
  for (int piece = 0; piece < pieces; ++piece) {
    for (const auto& [offset, share] :
         {std::pair(-node, 5.0 / 18), std::pair(0.0, 8.0 / 18), std::pair(node, 5.0 / 18)}) {
      for (const auto& [cell, weight] : interpolation(from + (piece + 0.5 + offset) * width - 0.5, count)) {
        weights[cell] += share * weight / pieces;
      }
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

std::vector<Weights> restriction(int fine, Sampling source, int coarse, Sampling target) {
  std::vector<Weights> all(coarse);
  for (int i = 0; i < coarse; ++i) {
    const double from = static_cast<double>(i) * fine / coarse;
    const double to = static_cast<double>(i + 1) * fine / coarse;
    all[i] = restriction(fine, source, from, (from + to) / 2, to, target);
  }
  return all;
}

std::vector<Weights> restriction(const Axis& fine, Sampling source, const Partition& coarse,
                                 Sampling target) {
  const auto in_cells = [&](double position) { return (position - fine.lower) / fine.spacing(); };
  std::vector<Weights> all(coarse.size());
  for (int i = 0; i < coarse.size(); ++i) {
    all[i] = restriction(fine.cells, source, in_cells(coarse.edges[i]), in_cells(coarse.at[i]),
                         in_cells(coarse.edges[i + 1]), target);
  }
  return all;
}

Solution blended(const Solution& fine, const std::vector<Weights>& along_x,
                 const std::vector<Weights>& along_y, Sampling sampling) {
  const Cells cells = {static_cast<int>(along_x.size()), static_cast<int>(along_y.size())};
  const auto row = [=](int j) {
    Tensor blend = zero_tensor(fine.mesh.x.cells);
    for (const auto& [source, weight] : along_y[j]) blend += weight * to_tensor(fine.row(source));
    Tensor result = zero_tensor(cells.x);
    for (int i = 0; i < cells.x; ++i) {
      for (const auto& [source, weight] : along_x[i]) xt::row(result, i) += weight * xt::row(blend, source);
    }
    return to_row(result);
  };
  return {fine.mesh.with_cells(cells), row, sampling};
}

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

}  // namespace

Solution restricted(const Solution& fine, Cells cells, Sampling sampling) {
  return blended(fine, restriction(fine.mesh.x.cells, fine.sampling, cells.x, sampling),
                 restriction(fine.mesh.y.cells, fine.sampling, cells.y, sampling), sampling);
}

Solution restricted(const Solution& fine, const Grid& grid, Sampling sampling) {
  return blended(fine, restriction(fine.mesh.x, fine.sampling, grid.x, sampling),
                 restriction(fine.mesh.y, fine.sampling, grid.y, sampling), sampling);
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
        const double value = here[m][c];
        result[i][c] = value + (offset_x * minmod(value - west[c], east[c] - value) +
                                offset_y * minmod(value - south[m][c], north[m][c] - value));
      }
    }
    return result;
  };
  return {coarse.mesh.with_cells(cells), row, coarse.sampling};
}

Solution cesaro_mean(const std::vector<Solution>& solutions, std::array<bool, 2> periodic) {
  const Solution& finest = solutions.back();
  const auto row = [solutions, periodic, cells = finest.mesh.cells()](int j) {
    Tensor sum = zero_tensor(cells.x);
    for (const Solution& solution : solutions) sum += to_tensor(projected(solution, cells, periodic).row(j));
    return to_row(sum / static_cast<double>(solutions.size()));
  };
  return {finest.mesh, row, finest.sampling};
}

}  // namespace fluxlab::verification
