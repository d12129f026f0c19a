// Which row of a listing belongs to each place of its grid.
#pragma once

#include "verification/measures/grid.hpp"
#include "verification/readers/column_names.hpp"
#include "verification/readers/listing.hpp"

namespace fluxlab::verification {

struct RowPlaces {
  Grid grid;
  std::vector<std::size_t> rows = {};  ///< For each place, with x running fastest.
  /// On a strip, which has more dimensions than the problem: each further row, and the one that it must
  /// equal.
  std::vector<std::pair<std::size_t, std::size_t>> repeats = {};
  std::vector<std::string> assumptions = {};
};

/// Throws InputError unless each place has one row.
RowPlaces place_rows(const Listing& listing, const std::vector<Column>& columns, const Setup& setup,
                     bool holds_points);

/// Throws InputError unless the entry is a finite number.
void require_number(const Listing& listing, std::size_t column, std::size_t row);

}  // namespace fluxlab::verification
