// Along a row, neighbouring faces share their cells' work within one kernel call. Across rows they share it
// here.
#pragma once

#include <algorithm>
#include <vector>

#include "solver/catalogue/kernel_types.hpp"

namespace fluxlab::detail {

/// Values of the cells in the last few rows, for each run of a row of y faces.
class KeptLines {
 public:
  struct Line {
    double* values;  ///< `run_length` of them for each variable.
    bool is_known;   ///< If not, the caller must fill it.
  };

  KeptLines(int faces, int variables, int rows)
      : rows_(rows),
        held_(static_cast<std::size_t>(faces / run_length + 1) * rows),
        values_(variables * run_length, {0, static_cast<int>(held_.size())}, 1, {}) {}

  /// The line of `count` cells from column `first` on, in row j.
  [[nodiscard]] Line find(int j, int first, int count) {
    const int slot = first / run_length * rows_ + (j + max_radius) % rows_;
    Held& held = held_[slot];
    const bool is_known = held.j == j && held.count >= count;
    if (!is_known) held = {j, count};
    return {values_.row(slot), is_known};
  }
  void forget() { std::ranges::fill(held_, Held()); }

 private:
  struct Held {
    int j = 0;
    int count = 0;
  };

  int rows_;
  std::vector<Held> held_;
  Field values_;
};

struct KeptRows {
  KeptRows(int faces, int variables) : offsets(faces, variables, 2), fluxes(faces, variables, 6) {}

  KeptLines offsets;  ///< From each cell's value to that at its upper face.
  KeptLines fluxes;   ///< The cells' own, for A-WENO's central terms.
  int j = 0;          ///< The row below the present faces, which is their cell 0.
};

}  // namespace fluxlab::detail
