#include "verification/readers/cell_places.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/errors.hpp"

namespace fluxlab::verification {
namespace {

using Positions = std::vector<double>;

/// In cells. Coordinates that were summed in single precision stray about as far as the first.
constexpr double least_tolerance = 0.01;
constexpr double most_tolerance = 0.25;
constexpr int most_ghosts = 8;

/// How sorted coordinates lie in the domain.
struct Layout {
  Partition partition;
  int ghosts_below = 0;
  std::string assumption = {};
};

/// Sorted. Blocks of a mesh may give one coordinate with different roundings.
Positions distinct(Positions values) {
  std::ranges::sort(values);
  const double nearest = 1e-7 * (values.back() - values.front());
  values.erase(std::ranges::unique(values, [&](double a, double b) { return b - a <= nearest; }).begin(),
               values.end());
  return values;
}

double mean_spacing(const Positions& values) {
  return (values.back() - values.front()) / static_cast<double>(values.size() - 1);
}

double tolerance_for(double rounding, double spacing) {
  return std::clamp(1.01 * rounding, least_tolerance * spacing, most_tolerance * spacing);
}

/// The greatest distance from evenly spaced positions with the same ends.
double stray_of(const Positions& values) {
  const double spacing = mean_spacing(values);
  double stray = 0;
  for (std::size_t i = 1; i < values.size(); ++i)
    stray = std::max(stray, std::abs(values.front() + static_cast<double>(i) * spacing - values[i]));
  return stray;
}

/// Codes give both ends the same number of ghosts. More at one end is a longer domain.
bool are_ghosts(double below, double above) {
  return std::max(below, above) <= most_ghosts && std::abs(below - above) <= 1;
}

Partition with_edges_midway(Partition::Kind kind, int cells, Positions at, const Axis& domain) {
  Positions edges = {domain.lower};
  for (std::size_t i = 1; i < at.size(); ++i) edges.push_back((at[i - 1] + at[i]) / 2);
  edges.push_back(domain.upper);
  return {kind, cells, std::move(at), std::move(edges)};
}

/// On a periodic axis the node at one end stands for both, so the one that is given counts in full.
Layout node_layout(Positions at, int cells, int ghosts_below, const Direction& direction) {
  const Axis& domain = direction.domain;
  const bool wraps = direction.periodic && std::ssize(at) == cells;
  const double beyond = (domain.length() - (at.back() - at.front())) / 2;
  const Axis span = wraps ? Axis{at.front() - beyond, at.back() + beyond} : domain;
  return {with_edges_midway(Partition::Kind::nodes, cells, std::move(at), span), ghosts_below,
          fmt::format("{} gives the nodes of {} intervals{}", direction.name, cells,
                      wraps ? ", with one node for both periodic ends" : "")};
}

std::optional<Layout> even_layout(const Positions& values, double shift, const Direction& direction) {
  const Axis& domain = direction.domain;
  const double spacing = mean_spacing(values);
  const auto count = static_cast<int>(values.size());
  for (const double inset : {0.5, 0.0}) {  // Centres, and then nodes.
    const std::array beyond = {(domain.lower - values.front() - shift) / spacing + inset,
                               (values.back() + shift - domain.upper) / spacing + inset};
    const auto fits = [&](double places) {
      return std::round(places) >= (inset > 0 ? 0 : -1) &&
             std::abs(places - std::round(places)) * spacing <= tolerance_for(direction.rounding, spacing);
    };
    if (!std::ranges::all_of(beyond, fits) || !are_ghosts(std::round(beyond[0]), std::round(beyond[1])))
      continue;
    const auto below = static_cast<int>(std::lround(beyond[0]));
    const auto above = static_cast<int>(std::lround(beyond[1]));
    const Axis axis{domain.lower, domain.upper, count - below - above - (inset > 0 ? 0 : 1)};
    if (axis.cells < std::max({1, below, above})) continue;
    if (inset > 0) return Layout{Partition::of(axis), below};

    if ((below < 0) != (above < 0) && !direction.periodic && !direction.holds_points) {
      throw InputError(fmt::format(
          "{0} runs from {1} to {2}, so it reaches only one end of the domain. If these are nodes, give "
          "--sampling points. If they are the edges of cells, skip {0} with a dash in --columns",
          direction.name, values.front(), values.back()));
    }
    const Positions all = Partition::of(axis).edges;
    return node_layout({all.begin() + (below < 0 ? 1 : 0), all.end() - (above < 0 ? 1 : 0)}, axis.cells,
                       std::max(below, 0), direction);
  }
  return std::nullopt;
}

/// The edges of cells that have these middles, if there are such cells and they fill the domain.
std::optional<Positions> edges_around(const Positions& middles, const Direction& direction) {
  const Axis& domain = direction.domain;
  Positions edges = {domain.lower};
  for (const double middle : middles) {
    if (middle - edges.back() <= direction.rounding) return std::nullopt;
    edges.push_back(2 * middle - edges.back());
  }
  const double rounding = direction.rounding + 1e-15 * (std::abs(domain.lower) + std::abs(domain.upper));
  const double tolerance =
      std::min(2 * rounding * static_cast<double>(edges.size()), 0.2 * (edges.back() - middles.back()));
  if (std::abs(edges.back() - domain.upper) > tolerance) return std::nullopt;
  edges.back() = domain.upper;
  return edges;
}

/// A stretched mesh changes its spacing gently, and a refined one in steps. Neither has one wide gap.
void refuse_holes(const Positions& at, const std::string& name) {
  for (std::size_t i = 1; i < at.size(); ++i) {
    const double before = i > 1 ? at[i - 1] - at[i - 2] : 0;
    const double after = i + 1 < at.size() ? at[i + 1] - at[i] : 0;
    if (at[i] - at[i - 1] <= 1.6 * std::max(before, after)) continue;
    throw InputError(
        fmt::format("rows seem to be missing after {} = {}: the step there is {:.6g}, and {:.6g} beside it",
                    name, at[i - 1], at[i] - at[i - 1], std::max(before, after)));
  }
}

std::optional<Layout> uneven_layout(const Positions& values, double shift, const Direction& direction) {
  const Axis& domain = direction.domain;
  const double near = 1.01 * direction.rounding + 1e-9 * domain.length();
  const auto first = std::ranges::lower_bound(values, domain.lower - shift - near);
  const auto last = std::ranges::upper_bound(values, domain.upper - shift + near);
  const auto count = static_cast<int>(last - first);
  const auto below = static_cast<int>(first - values.begin());
  if (count < 3 || !are_ghosts(below, static_cast<double>(values.end() - last))) return std::nullopt;
  const Positions written(first, last);
  Positions at = written;
  for (double& position : at) position += shift;
  const std::string unequal = fmt::format("{} gives the centres of {} unequal cells", direction.name, count);
  if (auto edges = edges_around(at, direction))
    return Layout{{Partition::Kind::unequal_cells, count, at, std::move(*edges)}, below, unequal};

  refuse_holes(written, direction.name);
  const std::array margins = {at.front() - domain.lower, domain.upper - at.back()};
  const std::array shares = {margins[0] / (at[1] - at[0]), margins[1] / (at.back() - at[count - 2])};
  if (margins[0] <= near && margins[1] <= near) return node_layout(at, count - 1, below, direction);
  if (direction.periodic && std::ranges::min(margins) <= near && std::abs(std::ranges::max(shares) - 1) < 0.4)
    return node_layout(at, count, below, direction);
  if (std::ranges::any_of(shares, [](double share) { return std::abs(share - 0.5) > 0.2; }))
    return std::nullopt;
  return Layout{with_edges_midway(Partition::Kind::unequal_cells, count, at, domain), below,
                unequal + ", whose edges lie midway between them (which is right only to second order)"};
}

[[noreturn]] void refuse_other_domain(const Positions& values, const Direction& direction) {
  const Axis& domain = direction.domain;
  throw InputError(fmt::format(
      "{} runs from {} to {}, but the problem's domain is [{}, {}]. {}", direction.name, values.front(),
      values.back(), domain.lower, domain.upper,
      values.back() - values.front() < domain.length()
          ? "Rows may be missing; if the file is one block of a mesh, join the blocks' files with cat. "
            "Otherwise give a problem file with its domain: `fluxlab show` prints one to start from"
          : "Give a problem file with that domain: `fluxlab show` prints one to start from"));
}

/// The layout, and what must be added to the coordinates to bring them onto the domain.
std::pair<Layout, double> find_layout(const Positions& values, const Direction& direction) {
  const Axis& domain = direction.domain;
  const Axis plain{domain.lower, domain.upper, static_cast<int>(values.size())};
  const auto is_centre = [&](double value, double centre) {
    return std::abs(value - centre) <= tolerance_for(direction.rounding, plain.spacing());
  };
  if (std::ranges::equal(values, centres(plain), is_centre)) return {{Partition::of(plain)}, 0};
  if (values.size() == 1) throw InputError(fmt::format("{} is {} in every row", direction.name, values[0]));
  const double spacing = mean_spacing(values);
  if (!std::isnormal(spacing)) refuse_other_domain(values, direction);
  const double stray = stray_of(values);
  const bool even = stray <= 2 * tolerance_for(direction.rounding, spacing);
  if (!even && stray <= 2 * direction.rounding) {
    refuse_holes(values, direction.name);
    throw InputError(
        fmt::format("{} has too few digits to tell its cells apart; write more", direction.name));
  }
  // Other codes' domains start at zero or lie around it. For any other, the middles must meet; but a small
  // shift, or a short span, is the sign of missing rows.
  const double middle = (domain.lower + domain.upper) / 2;
  const double between_middles = middle - (values.front() + values.back()) / 2;
  const double lacking = domain.length() - (values.back() - values.front());
  Positions shifts = {0, domain.lower, middle};
  if (std::abs(between_middles) > most_ghosts * spacing &&
      (even ? lacking < 1.5 * spacing : std::abs(lacking) < least_tolerance * spacing))
    shifts.push_back(between_middles);
  for (const double shift : shifts) {
    if (auto layout = (even ? even_layout : uneven_layout)(values, shift, direction))
      return {std::move(*layout), shift};
  }
  if (values.size() > 2) refuse_holes(values, direction.name);
  refuse_other_domain(values, direction);
}

}  // namespace

CellPlaces place_cells(const std::vector<double>& coordinates, const Direction& direction) {
  const Positions values = distinct(coordinates);
  auto [layout, shift] = find_layout(values, direction);
  CellPlaces places{std::move(layout.partition), {}};
  places.index.reserve(coordinates.size());
  for (const double at : coordinates) {
    const auto place = std::ranges::upper_bound(values, at) - values.begin() - 1 - layout.ghosts_below;
    places.index.push_back(place >= 0 && place < places.partition.size() ? static_cast<int>(place)
                                                                         : CellPlaces::ghost);
  }
  const Axis& domain = direction.domain;
  if (shift != 0) {
    places.assumptions.push_back(fmt::format("its {} in [{:.6g}, {:.6g}] is the problem's [{}, {}], shifted",
                                             direction.name, domain.lower - shift, domain.upper - shift,
                                             domain.lower, domain.upper));
  }
  if (const auto ghosts = std::ssize(values) - places.partition.size(); ghosts > 0) {
    places.assumptions.push_back(
        fmt::format("the first {} and the last {} values of {} are ghosts, and do not count",
                    layout.ghosts_below, ghosts - layout.ghosts_below, direction.name));
  }
  if (!layout.assumption.empty()) places.assumptions.push_back(layout.assumption);
  return places;
}

}  // namespace fluxlab::verification
