// Which of a file's arrays hold the solution, and under which names.
#pragma once

#include "verification/readers/formats.hpp"

namespace fluxlab::verification {

struct ShapedQuantity {
  Quantity quantity;
  std::vector<std::size_t> shape;  ///< Without axes of length 1.
};

/// Those that the user names, or else those with known names, or else the parts of the only array. Notes in
/// the listing the time that the file gives, and throws InputError at a constant that is not the equation's.
std::vector<ShapedQuantity> choose_arrays(const std::vector<StoredArray>& arrays, const Equation& equation,
                                          const FileReading& reading, Listing& listing);

/// Such as "128x10".
std::string shape_text(const std::vector<std::size_t>& shape);

}  // namespace fluxlab::verification
