#include "verification/readers/row_places.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "verification/readers/cell_places.hpp"

namespace fluxlab::verification {
namespace {

std::optional<std::size_t> column_of(const Listing& listing, const std::vector<Column>& columns,
                                     const std::string& name) {
  std::optional<std::size_t> found;
  for (std::size_t c = 0; c < columns.size(); ++c) {
    if (columns[c].kind != Column::Kind::coordinate || columns[c].name != name) continue;
    if (found) {
      listing.refuse(fmt::format("both '{}' and '{}' would be {}. Name one of them with a dash, to skip it",
                                 columns[*found].written, columns[c].written, name));
    }
    found = c;
    for (std::size_t row = 0; row < listing.rows(); ++row) require_number(listing, c, row);
  }
  return found;
}

/// With no coordinates, only the rows' order tells where they stand.
void require_unbroken_rows(const Listing& listing, const std::vector<Column>& columns) {
  const std::string remedy = "and without a column of x nothing tells where the other rows stand";
  if (listing.hole) {
    throw InputError(fmt::format("{}:{}: a cell is missing here, or the table is broken, {}", listing.origin,
                                 *listing.hole, remedy));
  }
  if (columns[0].kind != Column::Kind::skipped) return;
  // An index that mostly counts up must do so everywhere.
  const auto& index = listing.columns[0].values;
  std::vector<std::size_t> leaps;
  for (std::size_t row = 1; row < index.size(); ++row) {
    if (index[row] != index[row - 1] + 1) leaps.push_back(row);
  }
  if (!leaps.empty() && 2 * leaps.size() < index.size())
    listing.refuse(leaps[0], "the index leaps here, " + remedy);
}

CellPlaces places_along(const Listing& listing, const std::vector<Column>& columns, const Setup& setup, int d,
                        bool holds_points) {
  const std::string name = {"xy"[d]};
  const Axis& domain = setup.mesh.axis(d);
  if (d >= setup.mesh.dimensions) return {{}, std::vector<int>(listing.rows())};
  const auto c = column_of(listing, columns, name);
  if (!c && setup.mesh.dimensions == 2)
    listing.refuse(fmt::format("no column holds {}, and this problem is 2-D", name));
  if (!c) {
    require_unbroken_rows(listing, columns);
    CellPlaces places{
        Partition::of({domain.lower, domain.upper, static_cast<int>(listing.rows())}),
        std::vector<int>(listing.rows()),
        {fmt::format("it gives no x, so its {} cells are equal and fill the domain", listing.rows())}};
    std::iota(places.index.begin(), places.index.end(), 0);
    return places;
  }
  try {
    const Quantity& column = listing.columns[*c];
    return place_cells(column.values, {name, domain, setup.periodic(d), column.rounding, holds_points});
  } catch (const InputError& error) {
    listing.refuse(error.what() + (listing.hole && setup.mesh.dimensions == 1
                                       ? fmt::format(". Its rows break off at line {}", *listing.hole)
                                       : ""));
  }
}

[[noreturn]] void refuse_gaps(const Listing& listing, const RowPlaces& places, const Setup& setup,
                              std::size_t given) {
  const auto solid = std::ranges::count(places.solid, true);
  listing.refuse(fmt::format("its coordinates make {} cells{}, but it has only {} rows for {}",
                             setup.mesh.with_cells({places.grid.x.size(), places.grid.y.size()}).label(),
                             solid > 0 ? fmt::format(", of which {} are solid", solid) : "", given,
                             solid > 0 ? "the others" : "them"));
}

void list_fluid_rows(RowPlaces& places, const Listing& listing, const Setup& setup) {
  for (std::size_t place = 0; place < places.rows.size(); ++place) {
    if (const auto row = places.rows[place]; row && !places.solid[place]) places.fluid_rows.push_back(*row);
  }
  const auto fluid = std::ranges::count(places.solid, false);
  if (fluid == 0) listing.refuse("all of its cells lie in the problem's solid");
  if (std::ssize(places.fluid_rows) < fluid) refuse_gaps(listing, places, setup, places.fluid_rows.size());
}

}  // namespace

void require_number(const Listing& listing, std::size_t column, std::size_t row) {
  if (std::isfinite(listing.columns[column].values[row])) return;
  const std::string& name = listing.columns[column].name;
  listing.refuse(row, fmt::format("the value of {} is missing, or is not a finite number",
                                  name.empty() ? fmt::format("column {}", column + 1) : "'" + name + "'"));
}

RowPlaces place_rows(const Listing& listing, const std::vector<Column>& columns, const Setup& setup,
                     bool holds_points) {
  std::vector<std::size_t> across;
  for (int d = setup.mesh.dimensions; d < 3; ++d) {
    if (const auto c = column_of(listing, columns, {"xyz"[d]})) across.push_back(*c);
  }
  const CellPlaces x = places_along(listing, columns, setup, 0, holds_points);
  const CellPlaces y = places_along(listing, columns, setup, 1, holds_points);
  RowPlaces places{{x.partition, y.partition}, {}, {}, {}, {}, x.assumptions};
  std::ranges::copy(y.assumptions, std::back_inserter(places.assumptions));

  const std::size_t count = x.partition.at.size() * y.partition.at.size();
  // Only an obstacle excuses missing rows, and a few scattered ones could make a grid of any size.
  if (count > (setup.solid ? std::max(most_values, listing.rows()) : listing.rows()))
    refuse_gaps(listing, places, setup, listing.rows());
  places.rows.resize(count);
  for (const double at_y : y.partition.at) {
    for (const double at_x : x.partition.at) places.solid.push_back(is_solid(setup, at_x, at_y));
  }
  for (std::size_t row = 0; row < listing.rows(); ++row) {
    if (x.index[row] == CellPlaces::ghost || y.index[row] == CellPlaces::ghost) continue;
    const std::size_t place = y.index[row] * x.partition.at.size() + x.index[row];
    std::optional<std::size_t>& first = places.rows[place];
    const auto lies_beside = [&](std::size_t c) {
      return listing.columns[c].values[row] != listing.columns[c].values[*first];
    };
    if (!first) {
      first = row;
    } else if (std::ranges::any_of(across, lies_beside)) {
      if (!places.solid[place]) places.repeats.emplace_back(row, *first);
    } else {
      listing.refuse(row, fmt::format("this cell is on {} too. A file must hold one time, and each cell once",
                                      listing.place_of(*first)));
    }
  }
  list_fluid_rows(places, listing, setup);
  if (!places.repeats.empty()) {
    places.assumptions.push_back(
        fmt::format("it is a strip {} cells thick, whose layers agree, so one stands for all",
                    1 + places.repeats.size() / places.fluid_rows.size()));
  }
  return places;
}

}  // namespace fluxlab::verification
