// A stage under a balance law has two passes. The sweep finds each cell's rates from its faces. This class
// holds what both passes share, and does the second: sources, the steady state's own rates, dry land, and
// the update.
#pragma once

#include "solver/catalogue/carried_fields.hpp"
#include "solver/engine/draining.hpp"
#include "solver/engine/fixed_fields.hpp"

namespace fluxlab::detail {

/// Whether a run needs a BalancedStage.
inline bool needs_balance(const Setup& setup, const Scheme& scheme, const Progress& progress) {
  return setup.is_balance_law() || carries_fields(*setup.equation.family) || setup.steady || progress.shore ||
         scheme.variables_for(setup.equation) == Variables::equilibrium;
}

/// Whether a step of a run that had no shore has left a film, judged by the least celerity before and after
/// it.
bool has_run_dry(const Equation& equation, const Scales& scales, const Speeds& before, const Speeds& after);

/// The second pass of a stage.
struct FinishTask {
  const StageTask& stage;
  /// L(U°) for the steady state U°, which is taken off, so that the rates there are zero to the bit.
  const Field* steady_rates = nullptr;
  bool records_rates = false;  ///< `stage.into` is to get L(`stage.from`).
};

class BalancedStage {
 public:
  /// The setup and the mask must outlive this. `make_field` gives a field like the unknowns'. Throws
  /// InputError.
  BalancedStage(const Setup& setup, const Settings& settings, const Progress& progress, Range rows,
                const SolidMask& solid, int threads, const std::function<Field()>& make_field);

  [[nodiscard]] bool has_dry_land() const { return has_dry_land_; }
  /// Water that is shallower than this is a film, whatever the bed.
  [[nodiscard]] double thin_depth() const { return thin_; }
  [[nodiscard]] FixedFields& fields() { return fields_; }
  /// Null unless the problem has a steady state.
  [[nodiscard]] Field* steady() { return steady_ ? &*steady_ : nullptr; }
  [[nodiscard]] Field& flux_rates() { return flux_rates_; }
  /// Null unless this kind of stage is drained. A predictor from one-sided fluxes conserves nothing anyway.
  [[nodiscard]] Draining* draining(Stage::Faces kind) {
    return draining_ && kind != Stage::Faces::one_sided ? &*draining_ : nullptr;
  }

  void run(const FinishTask& task, const Tile& tile, Findings& findings) const;
  /// Like CellKernels::raise_speeds, for a row that may have dry cells.
  void raise_speeds(const Field& field, int j, Range columns, Speeds& speeds) const;
  /// As Sources::stiffness, for the equation's own source; zero if that is implicit.
  [[nodiscard]] double stiffness(const Field& field) const;

 private:
  void load(const Field& field, int i, int j, Components& values) const;
  void load_site(const Components& conserved, int i, int j, AnySite& site) const;
  void find_rates(const FinishTask& task, int i, int j, AnySite& site, Components& rates) const;
  void add_stiff_source(const StageTask& task, int i, int j, AnySite& site, Components& next) const;
  [[nodiscard]] Batch rise_across(int i, int j) const;
  Mask settle(const StageTask& task, int i, int j, AnySite& site, Components& next) const;
  void step_on(const StageTask& stage, int i, int j, const Mask& valid, AnySite& site, Components& next,
               ShoreCounts& counts) const;
  void update(const FinishTask& task, int i, int j, int count, AnySite& site, Findings& findings) const;
  [[nodiscard]] Batch stiffness_at(const AnySite& site, double sign) const;

  const Setup& setup_;
  Mesh mesh_;
  Range rows_;
  const SolidMask& solid_;
  Scales scales_;
  SiteFormulas eq_;
  bool has_dry_land_;
  double thin_;
  std::vector<int> carriers_;  ///< The unknowns that hold fields.
  FixedFields fields_;
  std::optional<Field> steady_;
  Field flux_rates_;
  std::optional<Draining> draining_;
};

}  // namespace fluxlab::detail
