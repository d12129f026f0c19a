// From cells to the sites at their faces, so that a steady state has no slopes to limit.
// - Over a bed, the surface is limited in place of the depth.
// - Equilibrium variables are the equation's own.
// - Beside a given steady state, the deviation from it is limited (Berberich, Chandrashekar and Klingenberg
//   2021). That state is reconstructed too, rather than evaluated at the faces, so that it may have jumps.
#pragma once

#include "solver/engine/limiter.hpp"
#include "solver/engine/site_formulas.hpp"
#include "solver/engine/stage_task.hpp"

namespace fluxlab::detail {

class BalancedReconstruction {
 public:
  /// At a shore the depth is limited as well as the surface, and the bed is their difference (Audusse et al.
  /// 2004). The scheme must then be in primitive variables.
  enum class Place { open_water, shore };

  BalancedReconstruction(const SweepPlan& plan, const Scheme& scheme, int direction, Place place);

  /// Overwrites the sites of these faces. They may be inadmissible.
  void find(const GuardedRun& run, FaceMask faces, FaceSites& sites);

 private:
  void load_variables(const GuardedRun& run, int cell, int face, bool steady, Components& values);
  void take_stencil(const GuardedRun& run, int i);
  void take_fields(const GuardedRun& run, int i);
  void project(const GuardedRun& run, int i, bool to_waves, std::span<Components> vectors);
  void find_site(const GuardedRun& run, int i, int side, const Components& own_change, AnySite& site);

  SiteFormulas eq_;
  Variables variables_;
  Place place_;
  int radius_;
  bool limits_waves_;
  bool limits_surface_;
  bool with_values_;
  Limiter own_;
  std::optional<Limiter> fields_;
  std::optional<Limiter> steady_;
  Field bases_;  ///< A row for each batch.
  AnySite cell_ = {};
  AnySite found_ = {};
};

}  // namespace fluxlab::detail
