#include "verification/measures/grid.hpp"

#include <algorithm>

#include "solver/sampling/quadrature.hpp"
#include "verification/measures/tensor.hpp"

namespace fluxlab::verification {
namespace {

/// One place of a partition, cut into panels as fine as those from which a Mesh's averages come.
Axis panels_of(const Partition& partition, int place, const Axis& domain, int least_panels) {
  const double from = partition.edges[place];
  const double to = partition.edges[place + 1];
  return {from, to, static_cast<int>(std::ceil(least_panels * (to - from) / domain.length()))};
}

/// For each of the axis's cells, the places that overlap it, and their shares of it.
std::vector<std::vector<std::pair<int, double>>> overlaps(const Partition& partition, const Axis& axis) {
  std::vector<double> edges = partition.edges;
  edges.front() = axis.lower;
  edges.back() = axis.upper;
  std::vector<std::vector<std::pair<int, double>>> all(axis.cells);
  int place = 0;
  for (int i = 0; i < axis.cells; ++i) {
    const double from = axis.lower + i * axis.spacing();
    const double to = from + axis.spacing();
    while (place + 1 < partition.size() && edges[place + 1] <= from) ++place;
    for (int k = place; k < partition.size() && edges[k] < to; ++k)
      all[i].emplace_back(k, (std::min(to, edges[k + 1]) - std::max(from, edges[k])) / axis.spacing());
  }
  return all;
}

}  // namespace

Partition Partition::of(const Axis& axis) {
  Partition partition{Kind::equal_cells, axis.cells, centres(axis), std::vector<double>(axis.cells + 1)};
  for (int i = 0; i <= axis.cells; ++i) partition.edges[i] = axis.lower + i * axis.spacing();
  return partition;
}

double Partition::weight(int place) const {
  if (kind == Kind::equal_cells) return 1;
  return (edges[place + 1] - edges[place]) * size() / (edges.back() - edges.front());
}

Solution sampled(const Setup& setup, const StateFunction& function, const Grid& grid, double t,
                 Sampling sampling) {
  const auto sample = [=](int j) {
    const Mesh& domain = setup.mesh;
    const bool planar = domain.dimensions == 2;
    const int least = detail::least_panels(domain.dimensions);
    Row row(grid.x.size());
    for (int i = 0; i < grid.x.size(); ++i) {
      if (is_solid(setup, grid.x.at[i], grid.y.at[j])) {
        row[i] = solid_cell;
        continue;
      }
      if (sampling != Sampling::averages) {
        row[i] = setup.equation.to_conserved(function(grid.x.at[i], planar ? grid.y.at[j] : 0, t));
        continue;
      }
      const StateFunction fluid = detail::within_fluid(setup, function, {grid.x.at[i], grid.y.at[j]});
      const Mesh panels{domain.dimensions, panels_of(grid.x, i, domain.x, least),
                        planar ? panels_of(grid.y, j, domain.y, least) : Axis()};
      row[i] =
          detail::cell_average(setup.equation, fluid, panels.with_cells({1, 1}), 0, 0, t, panels.cells());
    }
    return row;
  };
  return {setup.mesh.with_cells({grid.x.size(), grid.y.size()}), sample, sampling};
}

Solution weighted(const Solution& solution, const Grid& grid) {
  xt::xtensor<double, 2> across({grid.x.at.size(), 1}, 0.0);
  for (int i = 0; i < grid.x.size(); ++i) across(i, 0) = grid.x.weight(i);
  const auto weigh = [across, up = grid.y, read = solution.row](int j) {
    Row row = read(j);
    as_tensor(row) *= across * up.weight(j);
    return row;
  };
  return {solution.mesh, weigh, solution.sampling};
}

Solution on_equal_cells(const Solution& solution, const Grid& grid, Cells cells) {
  const Mesh mesh = solution.mesh.with_cells(cells);
  const auto mean = [read = solution.row, across = overlaps(grid.x, mesh.x),
                     up = overlaps(grid.y, mesh.y)](int j) {
    Row row(across.size());
    for (const auto& [source_row, row_share] : up[j]) {
      const Row source = read(source_row);
      for (std::size_t i = 0; i < row.size(); ++i) {
        for (const auto& [place, share] : across[i]) add_share(row[i], share * row_share, source[place]);
      }
    }
    return row;
  };
  return {mesh, mean, Sampling::averages};
}

Solution remembered(const Solution& solution) {
  const auto rows = std::make_shared<const std::vector<Row>>(all_rows(solution));
  return {solution.mesh, [rows](int j) { return (*rows)[j]; }, solution.sampling};
}

}  // namespace fluxlab::verification
