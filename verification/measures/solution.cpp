#include "verification/measures/solution.hpp"

#include <algorithm>

namespace fluxlab::verification {

Sampling meaning_of_unknowns(const Scheme& scheme) {
  return scheme.reconstruction().point_values ? Sampling::centres : Sampling::averages;
}

Solution solution_of(const Simulation& simulation, const Scheme& scheme) {
  const Mesh& mesh = simulation.mesh();
  auto rows = std::make_shared<std::vector<Row>>(mesh.y.cells, Row(mesh.x.cells));
  for (int j = 0; j < mesh.y.cells; ++j) {
    for (int i = 0; i < mesh.x.cells; ++i) (*rows)[j][i] = simulation.conserved(i, j);
  }
  return {mesh, [rows](int j) { return (*rows)[j]; }, meaning_of_unknowns(scheme)};
}

Solution solution_of(const detail::Snapshot& snapshot, const Equation& equation, const Scheme& scheme) {
  const auto read = [snapshot, names = equation.conserved_names](int j) {
    Row row(snapshot.mesh().x.cells);
    std::vector<double> values(row.size());
    for (std::size_t c = 0; c < names.size(); ++c) {
      snapshot.read_row("conserved/" + names[c], j, values);
      for (std::size_t i = 0; i < row.size(); ++i) row[i][c] = values[i];
    }
    const auto is_blank = [&](const Unknowns& cell) {
      return std::ranges::all_of(std::span(cell).first(names.size()), [](double v) { return std::isnan(v); });
    };
    std::ranges::replace_if(row, is_blank, solid_cell);
    return row;
  };
  return {snapshot.mesh(), read, meaning_of_unknowns(scheme)};
}

Solution sampled(const Equation& equation, const StateFunction& function, const Mesh& mesh, double t,
                 Sampling sampling) {
  return sampled(Setup{.equation = equation}, function, mesh, t, sampling);
}

Solution sampled(const Setup& setup, const StateFunction& function, const Mesh& mesh, double t,
                 Sampling sampling) {
  const auto sample = [=](int j) {
    Row row(mesh.x.cells);
    for (int i = 0; i < mesh.x.cells; ++i)
      row[i] = detail::sample_fluid_cell(setup, function, mesh, i, j, t, sampling);
    return row;
  };
  return {mesh, sample, sampling};
}

Solution with_solid(const Solution& solution, const Setup& setup) {
  if (!setup.solid) return solution;
  const auto cover = [solution, solid = setup.solid](int j) {
    Row row = solution.row(j);
    for (int i = 0; i < std::ssize(row); ++i) {
      if (solid(solution.mesh.x.centre(i), solution.mesh.y.centre(j))) row[i] = solid_cell;
    }
    return row;
  };
  return {solution.mesh, cover, solution.sampling};
}

Solution as_primitive(const Solution& solution, const Equation& equation) {
  const auto convert = [conserved = solution.row, equation](int j) {
    Row row = conserved(j);
    for (Unknowns& cell : row) {
      if (is_solid(cell)) continue;
      cell = equation.has_density() && cell[0] == 0 ? Unknowns{} : equation.to_primitive(cell);
    }
    return row;
  };
  return {solution.mesh, convert, solution.sampling};
}

std::vector<Row> all_rows(const Solution& solution) {
  std::vector<Row> rows(solution.mesh.y.cells);
  for (int j = 0; j < solution.mesh.y.cells; ++j) rows[j] = solution.row(j);
  return rows;
}

std::vector<double> component(const Row& row, int c) {
  std::vector<double> values(row.size());
  std::ranges::transform(row, values.begin(), [&](const Unknowns& cell) { return cell[c]; });
  return values;
}

std::vector<double> centres(const Axis& axis) {
  std::vector<double> positions(axis.cells);
  for (int i = 0; i < axis.cells; ++i) positions[i] = axis.centre(i);
  return positions;
}

}  // namespace fluxlab::verification
