#include "solver/engine/tile_queue.hpp"

#include <algorithm>

namespace fluxlab::detail {
namespace {

/// Each band starts with a row of fluxes that the band below also finds.
constexpr int least_rows_per_band = 8;
constexpr int rows_per_tile = 4;

int ceiling_ratio(int a, int b) { return (a + b - 1) / b; }

/// Part `index` of the columns, cut at whole cache lines.
Range part_in_lines(Range columns, int index, int parts) {
  const Range lines =
      Range{columns.begin / line_length, ceiling_ratio(columns.end, line_length)}.part(index, parts);
  return {lines.begin * line_length, std::min(lines.end * line_length, columns.end)};
}

}  // namespace

Tile share_of(int columns, Range rows, int thread, int threads) {
  int bands = std::clamp(rows.size() / least_rows_per_band, 1, threads);
  while (threads % bands != 0) --bands;
  const int pieces = threads / bands;
  return {part_in_lines({0, columns}, thread % pieces, pieces), rows.part(thread / pieces, bands)};
}

void TileQueue::reset(const Tile& share) {
  share_ = share;
  strips_ = ceiling_ratio(share.columns.size(), Tile::widest);
  tiles_per_strip_ = ceiling_ratio(share.rows.size(), rows_per_tile);
  front_ = 0;
  // Starting the threads orders these before any taking.
  back_.store(strips_ * tiles_per_strip_, std::memory_order_relaxed);
  left_.store(strips_ * tiles_per_strip_, std::memory_order_relaxed);
}

std::optional<Tile> TileQueue::take_first() {
  return --left_ >= 0 ? std::optional(tile(front_++, true)) : std::nullopt;
}

std::optional<Tile> TileQueue::take_last() {
  return --left_ >= 0 ? std::optional(tile(--back_, false)) : std::nullopt;
}

Tile TileQueue::tile(int index, bool by_owner) const {
  const int step = index % tiles_per_strip_;
  return {part_in_lines(share_.columns, index / tiles_per_strip_, strips_),
          share_.rows.part(step, tiles_per_strip_), by_owner && step > 0};
}

}  // namespace fluxlab::detail
