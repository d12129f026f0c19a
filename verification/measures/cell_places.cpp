#include "verification/measures/cell_places.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/errors.hpp"

namespace fluxlab::verification {
namespace {

/// In cells. Coordinates that were summed in single precision stray about as far as the first.
constexpr double least_tolerance = 0.01;
constexpr double most_tolerance = 0.25;

/// Sorted. Blocks of a mesh may give one coordinate with different roundings.
std::vector<double> distinct(std::vector<double> values) {
  std::ranges::sort(values);
  const double nearest = 1e-7 * (values.back() - values.front());
  values.erase(std::ranges::unique(values, [&](double a, double b) { return b - a <= nearest; }).begin(),
               values.end());
  return values;
}

double tolerance_for(double rounding, double spacing) {
  return std::clamp(1.01 * rounding, least_tolerance * spacing, most_tolerance * spacing);
}

std::string uneven(const std::vector<double>& values, const std::vector<double>& gaps,
                   const std::string& name) {
  const auto widest = std::ranges::max_element(gaps) - gaps.begin();
  return fmt::format(
      "{} is not evenly spaced: its steps run from {:.6g} to {:.6g}, the widest after {} = {}. Rows may be "
      "missing, or have too few digits; a stretched or refined mesh cannot be read",
      name, std::ranges::min(gaps), gaps[widest], name, values[widest]);
}

/// What coordinates are that are not the centres of the domain's cells.
std::string misfit(const std::vector<double>& values, double rounding, const Axis& domain,
                   const std::string& name) {
  const double spacing = (values.back() - values.front()) / static_cast<double>(values.size() - 1);
  const double tolerance = 2 * tolerance_for(rounding, spacing);
  std::vector<double> gaps;
  double stray = 0;
  for (std::size_t i = 1; i < values.size(); ++i) {
    gaps.push_back(values[i] - values[i - 1]);
    stray = std::max(stray, std::abs(values.front() + static_cast<double>(i) * spacing - values[i]));
  }
  if (stray > tolerance || std::ranges::max(gaps) > 1.9 * std::ranges::min(gaps))
    return uneven(values, gaps, name);
  const auto is_whole = [&](double cells) {
    return std::abs(cells - std::round(cells)) * spacing <= tolerance / 2;
  };
  // How many cells stand out beyond each end, if the values are centres.
  const double below = (domain.lower - values.front()) / spacing + 0.5;
  const double above = (values.back() - domain.upper) / spacing + 0.5;
  const std::string extent = fmt::format("{} runs from {} to {}", name, values.front(), values.back());
  const std::string problem = fmt::format("the problem's domain is [{}, {}]", domain.lower, domain.upper);
  const auto [fewer, more] = std::minmax(below, above);
  if (is_whole(below) && is_whole(above) && fewer > -0.5 && more > 0.5 && more < 8.5) {
    return fmt::format(
        "{}, and {}: it seems to have ghost cells, {} below and {} above. Write it without them", extent,
        problem, std::lround(below), std::lround(above));
  }
  if (is_whole(below - 0.5) && is_whole(above - 0.5) && fewer > -1 && more < 8) {
    return fmt::format(
        "{}, and {}: these are the edges of cells, or nodes{}. Give values at the cells' centres", extent,
        problem, more > 1 ? ", with ghost points" : "");
  }
  return fmt::format("its cells cover {} in [{:.9g}, {:.9g}], but {}. {}", name,
                     std::abs(values.front() - spacing / 2) < tolerance ? 0 : values.front() - spacing / 2,
                     values.back() + spacing / 2, problem,
                     more < 0.5
                         ? "If it is one block of a mesh, join the blocks' files with cat"
                         : "Give a problem file with that domain: `fluxlab show` prints one to start from");
}

}  // namespace

CellPlaces place_cells(const std::vector<double>& coordinates, double rounding, const Axis& domain,
                       const std::string& name) {
  const std::vector<double> values = distinct(coordinates);
  const Axis axis{domain.lower, domain.upper, static_cast<int>(values.size())};
  for (int i = 0; i < axis.cells; ++i) {
    if (std::abs(values[i] - axis.centre(i)) <= tolerance_for(rounding, axis.spacing())) continue;
    throw InputError(axis.cells == 1 ? fmt::format("{} is {} in every row", name, values[0])
                                     : misfit(values, rounding, domain, name));
  }
  CellPlaces places{axis.cells, std::vector<int>(coordinates.size())};
  std::ranges::transform(coordinates, places.index.begin(),
                         [&](double at) { return static_cast<int>((at - axis.lower) / axis.spacing()); });
  return places;
}

}  // namespace fluxlab::verification
