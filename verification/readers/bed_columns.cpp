#include "verification/readers/bed_columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/names.hpp"
#include "verification/measures/water_levels.hpp"

namespace fluxlab::verification {
namespace {

std::optional<std::size_t> column_named(const Naming& naming, const std::string& name) {
  const auto found = std::ranges::find(naming.columns, name, &Column::name);
  if (found == naming.columns.end()) return std::nullopt;
  return found - naming.columns.begin();
}

/// In the order of RowPlaces::fluid_rows.
std::vector<double> problems_bed(const Setup& setup, int bed, const Grid& grid, Sampling sampling) {
  const Solution fields = fixed_fields(setup, setup.mesh.with_cells(grid.cells()), sampling);
  std::vector<double> heights;
  for (int j = 0; j < grid.y.size(); ++j) {
    const Row row = grid.is_plain() ? fields.row(j) : Row();
    const double y = setup.mesh.dimensions == 2 ? grid.y.at[j] : 0;
    for (int i = 0; i < grid.x.size(); ++i) {
      if (is_solid(setup, grid.x.at[i], y)) continue;
      heights.push_back((grid.is_plain() ? row[i] : setup.fields_at(grid.x.at[i], y))[bed]);
    }
  }
  return heights;
}

/// Another way of sampling may move a step by a cell.
std::optional<std::string> compare_beds(const Listing& listing, std::size_t column, const RowPlaces& places,
                                        const std::vector<double>& expected) {
  const Quantity& own = listing.columns[column];
  const auto gap = [&](std::size_t k) { return own.values[places.fluid_rows[k]] - expected[k]; };
  const auto count = static_cast<double>(expected.size());
  double datum = 0;
  for (std::size_t k = 0; k < expected.size(); ++k) datum += gap(k) / count;
  double mean = 0;
  double size = 0;
  std::size_t worst = 0;
  for (std::size_t k = 0; k < expected.size(); ++k) {
    mean += std::abs(gap(k) - datum) / count;
    size = std::max(size, std::abs(own.values[places.fluid_rows[k]]));
    if (std::abs(gap(k) - datum) > std::abs(gap(worst) - datum)) worst = k;
  }
  const auto [low, high] = std::ranges::minmax(expected);
  const int cells =
      places.grid.y.size() > 1 ? std::min(places.grid.x.size(), places.grid.y.size()) : places.grid.x.size();
  if (mean <= (0.005 + 2.0 / cells) * (high - low) + 2 * own.rounding + 1e-12 * size) return std::nullopt;
  return fmt::format(
      "its bed is not the problem's, at any datum: on {} '{}' is {:.6g}, and the problem's bed is {:.6g}",
      listing.place_of(places.fluid_rows[worst]), own.source.empty() ? own.name : own.source,
      own.values[places.fluid_rows[worst]], expected[worst]);
}

}  // namespace

void rename_bed_columns(Listing& listing, const Setup& setup) {
  const auto bed = setup.equation.bed();
  if (!bed) return;
  const std::string& depth = setup.equation.primitive_names[0];
  const bool has_depth = std::ranges::count(listing.columns, depth, &Quantity::name) > 0;
  for (Quantity& column : listing.columns) {
    const bool is_users = !column.source.empty() && !column.source.ends_with(column.name);
    if (column.from_mesh || is_users) continue;
    const std::string word = detail::lower_case(column.name);
    const auto is_all = [&](double value) {
      return std::ranges::count(column.values, value) == std::ssize(column.values);
    };
    const bool is_bed = word == "z" && setup.fields && !is_all(column.values[0]);
    const bool is_own = std::ranges::count(setup.equation.primitive_names, column.name) > 0;
    const bool is_surface = !is_own && ((word == "w" && !is_all(0)) || (word == depth && has_depth));
    if (!is_bed && !is_surface) continue;
    if (column.source.empty()) column.source = column.name;
    column.name = is_bed ? setup.equation.family->fields[*bed].name : "surface";
  }
}

void clear_dry_cells(Listing& listing, const Naming& naming, const Equation& equation) {
  const auto depth = column_named(naming, equation.primitive_names[0]);
  if (!depth || !equation.has_dry_land()) return;
  for (std::size_t c = 0; c < naming.columns.size(); ++c) {
    const Column::Kind kind = naming.columns[c].kind;
    if (c == *depth || (kind != Column::Kind::variable && kind != Column::Kind::transverse)) continue;
    for (std::size_t row = 0; row < listing.rows(); ++row) {
      if (listing.columns[*depth].values[row] == 0) listing.columns[c].values[row] = 0;
    }
  }
}

BedColumns::BedColumns(const Listing& listing, const Naming& naming, const RowPlaces& places,
                       const Setup& setup, Sampling sampling)
    : depth_name_(setup.equation.primitive_names[0]) {
  const auto bed = setup.equation.bed();
  if (!bed) return;
  depth_ = column_named(naming, depth_name_);
  surface_ = column_named(naming, "surface");
  bed_ = column_named(naming, setup.equation.family->fields[*bed].name);
  const std::vector<double> expected = problems_bed(setup, *bed, places.grid, sampling);
  if (bed_) {
    for (const std::size_t row : places.fluid_rows) require_number(listing, *bed_, row);
    heights_ = listing.columns[*bed_].values;
    other_bed_ = compare_beds(listing, *bed_, places, expected);
  } else if (setup.fields) {
    heights_.resize(listing.rows());
    for (std::size_t k = 0; k < expected.size(); ++k) heights_[places.fluid_rows[k]] = expected[k];
    for (const auto& [row, twin] : places.repeats) heights_[row] = heights_[twin];
  }
}

void BedColumns::subtract_from(Quantity& surface) const {
  for (std::size_t row = 0; row < heights_.size(); ++row) {
    if (!std::isnan(surface.values[row]))
      surface.values[row] = std::max(0.0, surface.values[row] - heights_[row]);
  }
}

void BedColumns::find_depth(Listing& listing, Naming& naming) const {
  if (depth_ || !surface_) return;
  Column& column = naming.columns[*surface_];
  Quantity& surface = listing.columns[*surface_];
  subtract_from(surface);
  listing.assumptions.push_back(fmt::format("'{}' is the surface, and the depth is what it has above {}",
                                            surface.source.empty() ? column.written : surface.source,
                                            bed_ ? "the file's bed" : "the problem's bed"));
  column = {column.written, Column::Kind::variable, depth_name_};
}

std::optional<BedColumns::Mistaken> BedColumns::with_depth_as_surface(const Listing& listing) const {
  if (!depth_ || surface_ || heights_.empty()) return std::nullopt;
  const Quantity& depth = listing.columns[*depth_];
  Mistaken mistaken{listing, depth.source.empty() ? depth.name : depth.source};
  subtract_from(mistaken.listing.columns[*depth_]);
  return mistaken;
}

}  // namespace fluxlab::verification
