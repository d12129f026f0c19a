// Friction that jumps at rest, as Coulomb's does. At rest it takes whichever value within its jump keeps the
// cell there (Filippov 1988), so it can be known only once the fluxes have pushed.
#pragma once

#include "solver/sources/source_runs.hpp"

namespace fluxlab::detail {

/// Threads may share one, for different runs.
class DryFriction {
 public:
  /// Whether the source depends on the velocity, and drives nothing but the momentum and a depth.
  static bool may_act_in(const Setup& setup);
  DryFriction(const Setup& setup, const Mesh& mesh, Range rows, const Scales& scales);

  /// The cells in which that jump is most of the friction.
  std::uint64_t cells_gripped(SourceRuns& source, const Field& state, CellRun run, double t);
  /// After a stage that took `rates`, for the cells that were gripped in its state: those near rest get an
  /// implicit step of the friction instead. Returns them.
  std::uint64_t hold(SourceRuns& source, const SourceStage& stage, const Field& rates, CellRun run);

 private:
  using Momentum = std::array<double, 2>;

  [[nodiscard]] Momentum momentum(const Field& field, CellRun run, int k) const;
  /// The rates of the cells of `state`, if cell k had `momentum_of(k)`.
  void probe(SourceRuns& source, const Field& state, CellRun run, double t, const auto& momentum_of,
             Field& rates);

  const Equation& equation_;
  double creep_;  ///< A speed just beside rest.
  Field probed_;
  Field at_rest_;
  Field creeping_;
  Field sliding_;
};

}  // namespace fluxlab::detail
