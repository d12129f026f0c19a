// How a rank's cells are dealt out to its threads.
#pragma once

#include "solver/sweep/stage_task.hpp"

namespace fluxlab::detail {

/// Part `index` of the columns, cut at whole cache lines.
inline Range part_in_lines(Range columns, int index, int parts) {
  const Range lines =
      Range{columns.begin / line_length, (columns.end + line_length - 1) / line_length}.part(index, parts);
  return {lines.begin * line_length, std::min(lines.end * line_length, columns.end)};
}

/// Calls visit(tile) over one thread's share: a band of the rows, or a piece of one where rows are few. Each
/// strip of it comes a few rows at a time, so that MPI can be polled between them.
void each_tile(int columns, Range rows, int thread, int threads, const auto& visit) {
  constexpr int least_rows_per_band =
      8;  // Each band starts with a row of fluxes that the band below also finds.
  constexpr int rows_per_tile = 4;
  int bands = std::clamp(rows.size() / least_rows_per_band, 1, threads);
  while (threads % bands != 0) --bands;
  const int pieces = threads / bands;
  const Range piece = part_in_lines({0, columns}, thread % pieces, pieces);
  const Range band = rows.part(thread / pieces, bands);
  const int strips = (piece.size() + Tile::widest - 1) / Tile::widest;
  for (int strip = 0; strip < strips; ++strip) {
    for (int j = band.begin; j < band.end; j += rows_per_tile)
      visit(Tile{
          part_in_lines(piece, strip, strips), {j, std::min(j + rows_per_tile, band.end)}, j > band.begin});
  }
}

}  // namespace fluxlab::detail
