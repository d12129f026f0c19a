// One rank's band of rows: its ghost cells, its halo exchange, and its tiles shared among threads.
#pragma once

#include "solver/engine/boundaries.hpp"
#include "solver/engine/settings.hpp"
#include "solver/engine/team.hpp"
#include "solver/engine/tile_queue.hpp"

namespace fluxlab::detail {

class Subdomain {
 public:
  Subdomain(const Setup& setup, const Settings& settings, Team& team);

  [[nodiscard]] Range rows() const { return rows_; }
  [[nodiscard]] int threads() const { return static_cast<int>(workers_.size()); }
  [[nodiscard]] Boundaries& boundaries() { return boundaries_; }
  [[nodiscard]] Field make_field() const;

  /// Fills the ghosts of `from`, and does the task on every row. The findings are this rank's.
  Findings sweep(Field& from, const StageTask& task);
  /// Does the task again on those of `rows` that are this rank's.
  Findings sweep_again(Range rows, const StageTask& task);
  /// into = base + weight · (from - base)
  void blend(const StageTask& task) const;
  [[nodiscard]] Speeds speeds(const Field& field) const;

 private:
  /// Aligned so that two threads never write to one cache line.
  struct alignas(64) Worker {
    Sweep sweep;
    Findings findings;
  };

  void sweep_rows(Range rows, const StageTask& task);
  Findings collect_findings();

  Equation equation_;
  Mesh mesh_;
  Team* team_;
  Range rows_;
  int depth_;
  std::array<int, 2> neighbours_ = {-1, -1};
  Boundaries boundaries_;
  std::vector<Worker> workers_;
  std::vector<TileQueue> queues_;
};

}  // namespace fluxlab::detail
