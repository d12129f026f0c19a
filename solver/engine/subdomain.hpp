// One rank's band of rows: its ghost cells, its halo exchange, and its tiles shared among threads.
#pragma once

#include "solver/engine/boundaries.hpp"
#include "solver/engine/hancock_sweep.hpp"
#include "solver/engine/settings.hpp"
#include "solver/engine/sweep.hpp"
#include "solver/engine/team.hpp"
#include "solver/engine/tile_queue.hpp"

namespace fluxlab::detail {

class Subdomain {
 public:
  /// The setup must outlive this.
  Subdomain(const Setup& setup, const Settings& settings, Team& team);
  /// Call this before any sweep, and again when the guards change.
  void start(const Scheme& scheme, Guards guards, const Scales& scales);

  [[nodiscard]] Range rows() const { return rows_; }
  [[nodiscard]] int threads() const { return static_cast<int>(queues_.size()); }
  [[nodiscard]] Boundaries& boundaries() { return boundaries_; }
  [[nodiscard]] Field make_field() const;

  /// Fills the ghosts of `from`, and does the task on every row. The findings are this rank's.
  Findings sweep(Field& from, const StageTask& task);
  /// Does the task again on those of `rows` that are this rank's.
  Findings sweep_again(Range rows, const StageTask& task);
  /// Fills the ghosts of `from`, and does the task on the outermost cells alone.
  Findings sweep_rim(Field& from, const StageTask& task);
  /// After `sweep_rim` with the predictor.
  Findings sweep(const HancockTask& task);
  /// into = base + weight · (from - base)
  void blend(const StageTask& task) const;
  [[nodiscard]] Speeds speeds(const Field& field) const;
  /// For an equation that is not convex: the largest speeds in the fans between neighbours. Fills the ghosts.
  [[nodiscard]] Speeds speeds_between_cells(Field& field);

 private:
  /// Aligned so that two threads never write to one cache line.
  struct alignas(64) Worker {
    Sweep sweep;
    std::optional<HancockSweep> hancock;
    Findings findings;

    void run(const StageTask& task, const Tile& tile);
    void run(const HancockTask& task, const Tile& tile);
  };

  void begin_exchange(Field& field);
  void fill_ghosts(Field& field);
  template <class Task>
  void sweep_rows(Range rows, const Task& task);
  Findings collect_findings();

  const Setup& setup_;
  const Equation& equation_;
  Mesh mesh_;
  Team* team_;
  Range rows_;
  int depth_;
  std::array<int, 2> neighbours_ = {-1, -1};
  Boundaries boundaries_;
  Unknowns filler_;  ///< For the padding, so that spare vector lanes see a state like the others.
  std::vector<Worker> workers_;
  std::vector<TileQueue> queues_;
};

/// The faults of all ranks, in an order that does not depend on how the mesh is split.
std::vector<Fault> share_faults(const std::vector<Fault>& mine, Team& team);

}  // namespace fluxlab::detail
