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

CellPlaces places_along(const Listing& listing, const std::vector<Column>& columns, const Setup& setup, int d,
                        bool holds_points) {
  const std::string name = {"xy"[d]};
  const Axis& domain = setup.mesh.axis(d);
  if (d >= setup.mesh.dimensions) return {{}, std::vector<int>(listing.rows())};
  const auto c = column_of(listing, columns, name);
  if (!c && setup.mesh.dimensions == 2)
    listing.refuse(fmt::format("no column holds {}, and this problem is 2-D", name));
  if (!c) {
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
    listing.refuse(error.what());
  }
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
  RowPlaces places{{x.partition, y.partition}, {}, {}, x.assumptions};
  std::ranges::copy(y.assumptions, std::back_inserter(places.assumptions));

  const std::size_t none = listing.rows();
  const std::size_t count = x.partition.at.size() * y.partition.at.size();
  const auto refuse_gaps = [&](std::size_t given) {
    listing.refuse(fmt::format("its coordinates make {} cells, but it has only {} rows for them",
                               setup.mesh.with_cells({x.partition.size(), y.partition.size()}).label(),
                               given));
  };
  if (count > listing.rows()) refuse_gaps(listing.rows());
  places.rows.assign(count, none);
  for (std::size_t row = 0; row < listing.rows(); ++row) {
    if (x.index[row] == CellPlaces::ghost || y.index[row] == CellPlaces::ghost) continue;
    std::size_t& first = places.rows[y.index[row] * x.partition.at.size() + x.index[row]];
    const auto lies_beside = [&](std::size_t c) {
      return listing.columns[c].values[row] != listing.columns[c].values[first];
    };
    if (first == none) {
      first = row;
    } else if (std::ranges::any_of(across, lies_beside)) {
      places.repeats.emplace_back(row, first);
    } else {
      listing.refuse(row, fmt::format("this cell is on {} too. A file must hold one time, and each cell once",
                                      listing.place_of(first)));
    }
  }
  if (const std::size_t gaps = std::ranges::count(places.rows, none); gaps > 0) refuse_gaps(count - gaps);
  if (!places.repeats.empty()) {
    places.assumptions.push_back(
        fmt::format("it is a strip {} cells thick, whose layers agree, so one stands for all",
                    1 + places.repeats.size() / count));
  }
  return places;
}

}  // namespace fluxlab::verification
