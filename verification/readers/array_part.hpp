// A part of a stored array. Its shape is known before any value is read.
#pragma once

#include "verification/readers/formats.hpp"

namespace fluxlab::verification {

struct ArrayPart {
  const StoredArray* array;
  std::string name = {};    ///< What it is taken for.
  std::string source = {};  ///< What the file or the user calls it.
  /// For each of the array's axes, the one place along it that is taken, if not all are.
  std::vector<std::optional<std::size_t>> index =
      std::vector<std::optional<std::size_t>>(array->shape.size());

  /// Those of the array's axes along which the part has more than one value.
  [[nodiscard]] std::vector<std::size_t> open_axes() const;
  /// Along the open axes, as are the names. Those are empty if the file gives none.
  [[nodiscard]] Shape shape() const;
  [[nodiscard]] std::vector<std::string> axis_names() const;
  [[nodiscard]] Quantity read() const;
};

/// Such as "128x10".
std::string shape_text(const Shape& shape);

}  // namespace fluxlab::verification
