// Which row of a listing belongs to each place of its grid.
#pragma once

#include "verification/measures/grid.hpp"
#include "verification/readers/column_names.hpp"
#include "verification/readers/listing.hpp"

namespace fluxlab::verification {

struct RowPlaces {
  Grid grid;
  /// For each place, with x running fastest. A solid place need have none.
  std::vector<std::optional<std::size_t>> rows = {};
  std::vector<bool> solid = {};              ///< Likewise.
  std::vector<std::size_t> fluid_rows = {};  ///< Whatever the others hold is passed over.
  /// On a strip, which has more dimensions than the problem: each further row, and the one that it must
  /// equal.
  std::vector<std::pair<std::size_t, std::size_t>> repeats = {};
  std::vector<std::string> assumptions = {};
};

/// Throws InputError unless each place in the fluid has one row.
RowPlaces place_rows(const Listing& listing, const std::vector<Column>& columns, const Setup& setup,
                     bool holds_points);

/// Throws InputError unless the entry is a finite number.
void require_number(const Listing& listing, std::size_t column, std::size_t row);

}  // namespace fluxlab::verification
