// A reconstruction's formula in conserved or primitive variables, which needs no equation. Both faces of a
// cell then see the same jumps, so the formula is applied to both at once, and the compiler works out only
// once what the two have in common, such as WENO's smoothness indicators.
#pragma once

#include "solver/catalogue/kept_lines.hpp"
#include "solver/kernels/neighbours.hpp"

namespace fluxlab::detail {

/// Returns the offsets of the faces' left cells. Those of their right cells are in the buffer.
template <class Formula, class T>
FLUXLAB_RECONSTRUCTION_LOOP const double* find_cell_offsets(const FaceRun& run) {
  constexpr int radius = Formula::radius;
  constexpr int width = std::is_same_v<T, Batch> ? lanes : 1;
  constexpr int most = variables_at_once<Formula, T>;
  constexpr Offsets lines = in_order(run_length);
  const auto formula = make_formula<Formula>(run.reconstruction_parameters);
  const FormulaContext context(run);
  const Stencil cells = run.variables == Variables::primitive ? run.primitive : run.conserved;
  const int size = run.model->key.size;
  const int count = most > 1 ? size : 1;
  const int start = run.first;
  const int faces = batch_count(run.count) * lanes;

  // A right cell's offset towards its far face is the next face's left one: along the run, or a row later.
  double* left = run.buffer->offsets(0);
  double* const right = run.buffer->offsets(1);
  double* far = run.buffer->values(0);
  int unknown = faces;
  if (run.kept != nullptr) {
    const KeptLines::Line lower = run.kept->offsets.find(run.kept->j, start, faces);
    left = lower.values;
    far = run.kept->offsets.find(run.kept->j + 1, start, faces).values;
    if (lower.is_known) unknown = 0;
  } else if (most == 1 && cells.is_in_line(radius)) {
    far = left + 1;  // The last of these spills onto the next variable's first face, which is found after it.
    unknown = width;
  }

  for (int first = 0; first < size; first += count) {
    const std::ptrdiff_t line = lines[first];
    const auto offsets = [&](int cell, int i, int side) {
      const auto value = [&](int k, int c) {
        return read<T>(cells[cell + k] + (cells.offsets[first + c] + start) + i);
      };
      const auto jump = [&](int k, int c) {
        return value(k - side + 2 - radius, c) - value(k - side + 1 - radius, c);
      };
      return find_offsets<most, T>(formula, context, side, count, first, jump,
                                   [&](int c) { return value(0, c); });
    };
    for (int i = 0; i < unknown; i += width) store(offsets(0, i, 0), left + line + i, lines, count);
    for (int i = 0; i < faces; i += width) {
      const auto near_face = offsets(1, i, 1);
      const auto far_face = offsets(1, i, 0);
      store(near_face, right + line + i, lines, count);
      store(far_face, far + line + i, lines, count);
    }
  }
  return left;
}

}  // namespace fluxlab::detail
