// The times in a file of arrays.
#pragma once

#include "verification/readers/array_part.hpp"

namespace fluxlab::verification {

/// Narrows the parts to one frame if they have several, and notes in the listing what gives its time.
void settle_frame(std::vector<ArrayPart>& parts, const std::vector<StoredArray>& arrays, const Setup& setup,
                  const FileReading& reading, Listing& listing);

}  // namespace fluxlab::verification
