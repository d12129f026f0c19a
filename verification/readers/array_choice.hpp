// Which of a file's arrays hold the solution, and under which names.
#pragma once

#include "verification/readers/array_part.hpp"

namespace fluxlab::verification {

/// Those that the user names, or else those with known names, or else the parts of the only array. Of several
/// frames they are one, whose time is noted in the listing. Throws InputError at a constant that is not the
/// equation's. No array of cells is read.
std::vector<ArrayPart> choose_arrays(const std::vector<StoredArray>& arrays, const Setup& setup,
                                     const FileReading& reading, Listing& listing);

}  // namespace fluxlab::verification
