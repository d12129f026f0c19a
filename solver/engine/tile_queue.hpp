// How a rank's cells are dealt out to its threads.
#pragma once

#include <atomic>

#include "solver/sweep/stage_task.hpp"

namespace fluxlab::detail {

/// A thread's part of the rows: a band of them, or a piece of one where rows are few.
Tile share_of(int columns, Range rows, int thread, int threads);

/// One thread's share, cut into strips and those into tiles of a few rows. The owner takes tiles from the
/// front, so that each continues the one before; other threads take from the back.
class alignas(64) TileQueue {
 public:
  void reset(const Tile& share);
  std::optional<Tile> take_first();
  std::optional<Tile> take_last();

 private:
  [[nodiscard]] Tile tile(int index, bool by_owner) const;

  Tile share_ = {};
  int strips_ = 0;
  int tiles_per_strip_ = 0;
  int front_ = 0;
  std::atomic<int> back_ = 0;
  std::atomic<int> left_ = 0;
};

}  // namespace fluxlab::detail
