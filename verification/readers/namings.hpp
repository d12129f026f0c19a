// The ways in which a listing's columns might be meant.
#pragma once

#include "verification/readers/column_names.hpp"
#include "verification/readers/listing.hpp"

namespace fluxlab::verification {

struct Naming {
  std::vector<Column> columns;
  std::string meaning = {};  ///< How it differs from what the file says, such as "'e' held p".
};

/// What the file and the user call the columns. Empty if they have no names.
std::optional<Naming> stated_naming(const Listing& listing, const Equation& equation);
/// The usual orders of columns that have no names. All have the same coordinates. Throws InputError if there
/// is none.
std::vector<Naming> usual_namings(const Listing& listing, const Equation& equation);
/// The common slips: another form of the energy, a momentum for a velocity, and two columns swapped.
std::vector<Naming> mistaken_namings(const Naming& stated, const std::vector<std::size_t>& used,
                                     const Equation& equation);

/// Such as "x rho u p".
std::string example_header(const Equation& equation, std::string_view separator);

}  // namespace fluxlab::verification
