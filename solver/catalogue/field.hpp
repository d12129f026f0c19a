#pragma once

#include <cstdlib>
#include <memory>
#include <span>
#include <string>

#include "solver/base/mesh.hpp"
#include "solver/base/unknowns.hpp"

namespace fluxlab::detail {

/// Doubles per cache line. Rows are aligned and padded to it, which suits every vector width.
inline constexpr int line_length = 8;

/// Doubles from one component of a row to the next: a cache line of ghosts and padding before the cells, two
/// after, and an odd number of lines in all, so that a stencil's rows never crowd into one cache set.
inline std::ptrdiff_t padded_length(int cells) {
  return std::ptrdiff_t{((cells + line_length - 1) / line_length + 3) | 1} * line_length;
}

/// Ordered by row, then column.
struct CellIndex {
  int j = 0;
  int i = 0;
  auto operator<=>(const CellIndex&) const = default;
};

/// Rows of cells for the sweep, with each component in its own aligned, padded line.
class Field {
 public:
  /// Everything starts as `filler`, which the padding keeps, so that spare vector lanes see a valid state.
  Field(int columns, Range rows, int components, const Unknowns& filler, int threads = 1);

  [[nodiscard]] std::ptrdiff_t stride() const { return stride_; }

  /// Cell 0 of row j, first component.
  [[nodiscard]] double* row(int j) { return values_.get() + offset(j); }
  [[nodiscard]] const double* row(int j) const { return values_.get() + offset(j); }

  /// Whole rows, with their padding.
  [[nodiscard]] std::span<double> block(Range rows) {
    return {row(rows.begin) - line_length, row(rows.end) - line_length};
  }

  [[nodiscard]] Unknowns get(int i, int j) const {
    Unknowns values{};
    for (int c = 0; c < components_; ++c) values[c] = row(j)[c * stride_ + i];
    return values;
  }

  void set(int i, int j, const Unknowns& values) {
    for (int c = 0; c < components_; ++c) row(j)[c * stride_ + i] = values[c];
  }

 private:
  struct Free {
    void operator()(double* memory) const { std::free(memory); }
  };

  [[nodiscard]] std::ptrdiff_t offset(int j) const {
    return (j - first_row_) * stride_ * components_ + line_length;
  }

  int first_row_;
  int components_;
  std::ptrdiff_t stride_;
  std::unique_ptr<double, Free> values_;
};

/// One component of a field that a snapshot keeps beside the unknowns.
struct KeptComponent {
  std::string dataset;
  Field* field;
  int component;

  [[nodiscard]] double* row(int j) const { return field->row(j) + component * field->stride(); }
};

}  // namespace fluxlab::detail
