// One rank's band of rows: its ghost cells, its halo exchange, and its tiles shared among threads.
#pragma once

#include <cstring>

#include "solver/boundaries/boundaries.hpp"
#include "solver/parallel/team.hpp"
#include "solver/setup/settings.hpp"
#include "solver/sweep/hancock_sweep.hpp"
#include "solver/sweep/marker.hpp"
#include "solver/sweep/steady_rates.hpp"
#include "solver/sweep/sweep.hpp"
#include "solver/sweep/tiles.hpp"

namespace fluxlab::detail {

class Subdomain {
 public:
  /// The setup must outlive this.
  Subdomain(const Setup& setup, const Settings& settings, Team& team);
  /// Call this before any sweep, and again when the guards change.
  /// All ranks make the call together.
  void start(const Settings& settings, const Progress& progress);
  /// Null unless the problem has a steady state. `set_steady_source` takes the problem's source at that
  /// state.
  [[nodiscard]] const Field* steady() const { return background_ ? background_->steady() : nullptr; }
  void set_steady_source(const Field& rates);
  /// Null for a plain conservation law.
  [[nodiscard]] const Field* fields() const { return background_ ? &background_->fields() : nullptr; }

  [[nodiscard]] Range rows() const { return rows_; }
  [[nodiscard]] int threads() const { return threads_; }
  [[nodiscard]] Boundaries& boundaries() { return boundaries_; }
  [[nodiscard]] const SolidMask& solid() const { return boundaries_.solid(); }
  /// Its padding and its solid cells keep the filler.
  [[nodiscard]] Field make_field() const { return make_field(equation_.size(), filler_); }
  [[nodiscard]] Field make_field(int components, const Unknowns& filler) const;
  [[nodiscard]] const Unknowns& filler() const { return filler_; }

  /// Fills the ghosts of `from`, and does the task on every row. The findings are this rank's.
  Findings sweep(Field& from, const StageTask& task);
  /// Does the task again on those rows of the bands that are this rank's.
  Findings sweep_again(std::span<const Range> bands, const StageTask& task);
  /// Whether a tile's result follows from the task alone, and a fault from its own tile, so that tiles can be
  /// done again by themselves.
  [[nodiscard]] bool has_independent_tiles(const StageTask& task) const;
  Findings sweep_again(std::span<const Tile> tiles, const StageTask& task);
  /// On these tiles, or on every row.
  Findings mark(const MarkTask& task, const std::vector<Tile>* tiles = nullptr);
  /// Fills the ghosts of `from`, and does the task on the outermost cells alone.
  Findings sweep_rim(Field& from, const StageTask& task);
  /// Whether a step of the scheme can be a HancockTask.
  [[nodiscard]] bool steps_in_one_pass() const { return workers_.front().hancock.has_value(); }
  /// After `sweep_rim` with the predictor.
  Findings sweep(const HancockTask& task);
  /// into = base + weight · (from - base)
  void blend(const StageTask& task) const;
  void blend(const StageTask& task, const Tile& tile) const;
  void multiply(Field& field, int component, double factor) const;
  void fill_ghosts(Field& field);
  /// Fills only those that other ranks own.
  void exchange(Field& field);
  [[nodiscard]] Speeds speeds(const Field& field) const;
  /// Of the equation's own source, where that is explicit.
  [[nodiscard]] double stiffness(const Field& field) const;
  /// For an equation that is not convex: the largest speeds in the fans between neighbours. Fills the ghosts.
  [[nodiscard]] Speeds speeds_between_cells(Field& field);

 private:
  /// Aligned so that two threads never write to one cache line.
  struct alignas(64) Worker {
    Sweep sweep;
    std::optional<HancockSweep> hancock;
    std::optional<Marker> marker;
    Findings findings;

    void run(const StageTask& task, const Tile& tile);
    void run(const HancockTask& task, const Tile& tile);
    void run(const MarkTask& task, const Tile& tile);
  };

  void begin_exchange(Field& field);
  template <class Task>
  void sweep_rows(Range rows, const Task& task);
  template <class Task>
  void sweep_tiles(std::span<const Tile> tiles, const Task& task);
  void sweep_all_rows(Field& from, const StageTask& task);
  void follow_boundaries();
  void start_background(const Settings& settings, const Progress& progress);
  void find_steady_outflow(StageTask task);
  [[nodiscard]] StageTask first_pass_of(StageTask task) const;
  /// After that pass: drains the cells and takes their step, if it has not done so.
  Findings finish(StageTask task);
  Findings collect_findings();
  [[nodiscard]] std::array<Unknowns, 2> cells_beside_face(const Field& field, int direction, int i,
                                                          int j) const;

  const Setup& setup_;
  const Equation& equation_;
  Mesh mesh_;
  Team* team_;
  Range rows_;
  int depth_;
  std::array<int, 2> neighbours_ = {-1, -1};
  Boundaries boundaries_;
  Unknowns filler_;  ///< For the padding, so that spare vector lanes see a state like the others.
  std::unique_ptr<Background> background_;
  std::unique_ptr<SweepPlan> plan_;
  std::optional<Field> steady_source_;
  std::optional<SteadyRates> steady_rates_;
  const Field* steady_outflow_ = nullptr;
  std::vector<Worker> workers_;
  int threads_ = 1;
};

/// The values of all ranks.
template <class Plain>
std::vector<Plain> gathered(const std::vector<Plain>& mine, Team& team) {
  std::vector<Plain> all;
  for (const std::string& bytes :
       team.gather({reinterpret_cast<const char*>(mine.data()), mine.size() * sizeof(Plain)})) {
    for (std::size_t at = 0; at < bytes.size(); at += sizeof(Plain))
      std::memcpy(&all.emplace_back(), bytes.data() + at, sizeof(Plain));
  }
  return all;
}

/// The faults of all ranks, in an order that does not depend on how the mesh is split.
std::vector<Fault> share_faults(const std::vector<Fault>& mine, Team& team);

}  // namespace fluxlab::detail
