// The lines of a text file that are not its cells: counts and times beside them, and holes among them.
#pragma once

#include "verification/readers/listing.hpp"

namespace fluxlab::verification {

using NumberLines = std::vector<TextTable::NumberLine>;

/// Takes out the first lines, if they end in the count of the rows that follow, and have as many fields as
/// those. Throws InputError if a line at either end may or may not be a cell.
NumberLines take_counts(TextTable& table, bool has_header);

/// Notes that these lines above the cells were passed over, and the numbers in them that may be the time.
void note_preamble(const NumberLines& preamble, const Setup& setup, Listing& listing);

/// The first line at which a row may have been lost, which matters if no coordinates show it.
std::optional<int> first_hole(const TextTable& table, const NumberLines& preamble);

}  // namespace fluxlab::verification
