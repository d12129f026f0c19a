#include "verification/measures/texture.hpp"

#include <algorithm>
#include <cmath>

namespace fluxlab::verification {
namespace {

using CellValues = std::vector<double>;

/// Replaces each line of cells along a direction by what `change` makes of it.
void change_lines(CellValues& values, const Mesh& mesh, int direction,
                  const std::function<void(CellValues&)>& change) {
  const std::size_t length = mesh.axis(direction).cells;
  const std::size_t width = mesh.x.cells;
  CellValues line(length);
  for (std::size_t k = 0; k < values.size() / length; ++k) {
    const auto place = [&](std::size_t i) { return direction == 0 ? k * width + i : i * width + k; };
    for (std::size_t i = 0; i < length; ++i) line[i] = values[place(i)];
    change(line);
    for (std::size_t i = 0; i < length; ++i) values[place(i)] = line[i];
  }
}

/// The mean over a box of `cells` around each cell, as far as it lies in the fluid.
void take_box_means(CellValues& line, double cells, bool periodic) {
  const auto count = static_cast<double>(line.size());
  std::array<CellValues, 2> sums = {CellValues(1), CellValues(1)};  // Of the values, and of the fluid.
  for (const double value : line) {
    sums[0].push_back(sums[0].back() + (std::isnan(value) ? 0 : value));
    sums[1].push_back(sums[1].back() + (std::isnan(value) ? 0 : 1));
  }
  const auto up_to = [&](const CellValues& sum, double place) {
    const double turns = periodic ? std::floor(place / count) : 0;
    const double within = std::clamp(place - turns * count, 0.0, count);
    const std::size_t i = std::min(static_cast<std::size_t>(within), line.size() - 1);
    return turns * sum.back() + sum[i] + (within - static_cast<double>(i)) * (sum[i + 1] - sum[i]);
  };
  for (std::size_t i = 0; i < line.size(); ++i) {
    const double from = static_cast<double>(i) + (1 - cells) / 2;
    const auto in_box = [&](const CellValues& sum) { return up_to(sum, from + cells) - up_to(sum, from); };
    if (!std::isnan(line[i])) line[i] = in_box(sums[0]) / in_box(sums[1]);
  }
}

/// NaN where a neighbour is missing.
void take_second_differences(CellValues& line, bool periodic) {
  const CellValues old = line;
  const std::size_t last = old.size() - 1;
  for (std::size_t i = 0; i <= last; ++i) {
    const bool is_inner = periodic || (i > 0 && i < last);
    line[i] = is_inner ? old[i > 0 ? i - 1 : last] - 2 * old[i] + old[i < last ? i + 1 : 0] : NAN;
  }
}

double mean_magnitude_in_fluid(const CellValues& values) {
  double sum = 0;
  double count = 0;
  for (const double value : values) {
    if (std::isnan(value)) continue;
    sum += std::abs(value);
    ++count;
  }
  return count > 0 ? sum / count : 0;
}

}  // namespace

std::vector<double> error_values(const Unknowns& conserved, const Equation& equation) {
  const Unknowns primitive = equation.to_primitive(conserved);
  std::vector<double> values(primitive.begin(), primitive.begin() + equation.size());
  for (int c = 0; c < equation.size(); ++c) {
    if (std::ranges::count(equation.primitive_names, equation.conserved_names[c]) == 0)
      values.push_back(conserved[c]);
  }
  return values;
}

Texture::Texture(const Solution& solution, const Grid& grid, const Setup& setup)
    : periodic_{setup.periodic(0), setup.periodic(1)} {
  const int most = setup.mesh.dimensions == 1 ? 1 << 16 : 512;
  const Cells cells = {std::min(grid.x.cells, most), std::min(grid.y.cells, most)};
  const bool as_it_is = grid.is_plain() && cells.x == grid.x.cells && cells.y == grid.y.cells;
  const Solution even = as_it_is ? solution : on_equal_cells(solution, grid, cells);
  mesh_ = even.mesh;
  refinement_ = 1.0 * grid.x.cells / cells.x;
  for (int j = 0; j < cells.y; ++j) {
    for (const Unknowns& cell : even.row(j)) {
      const std::vector<double> values = error_values(cell, setup.equation);
      values_.resize(values.size());
      for (std::size_t v = 0; v < values.size(); ++v)
        values_[v].push_back(std::isfinite(values[v]) ? values[v] : NAN);
    }
  }
}

double Texture::detail(std::size_t variable, double width) const {
  CellValues smooth = values_[variable];
  for (int d = 0; d < mesh_.dimensions; ++d) {
    // Three boxes in turn are nearly a Gaussian.
    const double cells = std::hypot(2 * width / mesh_.axis(d).spacing(), 1);
    change_lines(smooth, mesh_, d, [&](CellValues& line) {
      for (int pass = 0; pass < 3; ++pass) take_box_means(line, cells, periodic_[d]);
    });
  }
  std::ranges::transform(smooth, values_[variable], smooth.begin(), std::minus());
  return mean_magnitude_in_fluid(smooth);
}

double Texture::jumps(std::size_t variable) const {
  double sum = 0;
  for (int d = 0; d < mesh_.dimensions; ++d) {
    CellValues differences = values_[variable];
    // The magnitudes of a jump's sixth differences add up to 32 times its height.
    change_lines(differences, mesh_, d, [&](CellValues& line) {
      for (int pass = 0; pass < 3; ++pass) take_second_differences(line, periodic_[d]);
    });
    sum += mean_magnitude_in_fluid(differences) / 32;
  }
  return sum / refinement_;
}

double Texture::spacing() const {
  return std::max(mesh_.x.spacing(), mesh_.dimensions == 2 ? mesh_.y.spacing() : 0);
}

}  // namespace fluxlab::verification
