// A problem's source on runs of cells, in vector code.
#pragma once

#include "solver/sources/manufactured.hpp"
#include "solver/sources/source_nodes.hpp"
#include "solver/sources/stiffness.hpp"

namespace fluxlab::detail {

/// Up to `run_length` cells of a row. In a mask, bit k stands for cell i + k.
struct CellRun {
  int i;
  int j;
  int count;
  std::uint64_t fluid;
};

/// into = base + weight · (start - base + Δt L(from)), with the source at time t.
struct SourceStage {
  const Field& from;
  const Field& start;
  Field& into;
  double t;
  double dt;
  double weight;
  bool is_predictor;
};

/// One thread's.
class SourceRuns {
 public:
  /// The setup and the nodes must outlive this.
  SourceRuns(const Setup& setup, const Mesh& mesh, const Scales& scales, const SourceNodes& nodes);

  /// Returns the cells whose rates are not finite. Those of solid cells are zero.
  std::uint64_t find_rates(const Field& state, CellRun run, double t, Field& rates);
  /// The rates of `setup.source` in one cell, if it had this state.
  Unknowns in_cell(CellIndex cell, double t, const Unknowns& conserved);
  /// The cells in which the source may be far from linear along a forward Euler step, for an error that is
  /// `share` of each variable.
  std::uint64_t may_bend(const Field& state, const Field& rates, CellRun run, double t, double dt,
                         double share);
  /// From the source at the cells' centres.
  void raise_stiffness(double& fastest, const Field& state, CellRun run, double t);

 private:
  void load(const Field& state, CellRun run);
  void place(CellRun run, double t, const Node& node);
  /// `setup.source` at `points_`, to which the evaluator must have been moved.
  void given_at_points(const RunStates& conserved, RunStates& rates);
  /// Of some components, from their values at each usual node.
  void take_mean(const std::vector<RunStates>& at_nodes, const std::vector<int>& components,
                 RunStates& mean) const;
  void mean_of_given(CellRun run, double t, const RunStates& conserved, RunStates& mean);
  void mean_of_manufactured(ManufacturedSource& source, CellRun run, double t, RunStates& mean);

  const Setup& setup_;
  const SourceNodes& nodes_;
  Mesh mesh_;
  std::vector<double> centres_;  ///< In x, with the last repeated to fill up a run.
  std::vector<int> components_;
  std::vector<int> driven_;  ///< The components to which `setup.source` gives a rate.
  std::optional<RunEvaluator> written_;
  std::optional<ManufacturedSource> manufactured_;
  Stiffness stiffness_;

  RunPoints points_;
  RunStates conserved_ = {};
  std::array<RunStates, 3> means_ = {};
  std::vector<RunStates> rates_at_nodes_;
  std::vector<RunStates> flow_at_nodes_;
};

}  // namespace fluxlab::detail
