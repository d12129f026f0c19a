// The fluxes of a balance law on a run of faces, in the local form of the path-conservative scheme. Both face
// states move along their steady curves to common fields, where the scheme's flux H takes them. Each cell
// then sees H, its half of the product across the face, and the product along its own state's move.
#pragma once

#include "solver/engine/balanced_reconstruction.hpp"
#include "solver/engine/face_kernels.hpp"

namespace fluxlab::detail {

/// Where a row of faces leaves what its cells need besides their fluxes. Each is in the formulas' order.
struct FaceLines {
  std::array<double*, 2> sites;
  double* upwind;  ///< H
  std::ptrdiff_t stride;
};

/// Those of one direction.
class BalancedFaces {
 public:
  BalancedFaces(const SweepPlan& plan, int direction);

  /// The left cells' fluxes go to the run's `flux`, and the right cells' to its `right_flux`. The faces of
  /// `first_order` take the positivity guard's.
  GuardMasks find_fluxes(const GuardedRun& given, Stage::Faces kind, FaceMask first_order,
                         const FaceLines& lines);

 private:
  struct StandIn {
    Fallback fallback;
    BalancedReconstruction reconstruction;
  };
  /// What the left and right cells add to H.
  using SideTerms = std::array<Components, 2>;

  [[nodiscard]] Mask is_at_shore(const GuardedRun& run, int face) const;
  void reconstruct(const GuardedRun& run, FaceMask constant, GuardMasks& masks);
  void advance(const GuardedRun& run, int i, FaceMask shore);
  void replace_unusable(const GuardedRun& run, int i, double speed_limit);
  void shift_still(const AnySite& site, const Batch& top, AnySite& moved) const;
  void shift(int i, FaceMask shore);
  void add_move(const AnySite& site, const Mask& stays, AnySite& moved, Components& terms) const;
  void hand_over(const GuardedRun& run, int i, FaceMask shore, const std::array<AnySite, 2>& sides);
  void prepare(const GuardedRun& run, Stage::Faces kind, int i, FaceMask shore, const FaceLines& lines);
  void find_upwind_fluxes(const GuardedRun& run, Stage::Faces kind, FaceMask first_order, FaceMask narrowed);
  void share_out(const GuardedRun& run, const FaceLines& lines) const;

  SiteFormulas eq_;
  Variables variables_;
  bool has_dry_land_;
  double thin_;
  bool limits_speed_;
  int radius_;
  FaceKernel flux_;
  FaceKernel first_order_flux_;
  FaceKernel correct_ = nullptr;
  BalancedReconstruction own_;
  std::optional<BalancedReconstruction> at_shore_;
  std::vector<StandIn> stand_ins_;
  FaceSites sites_ = {};
  std::array<AnySite, 2> shifted_ = {};
  AnySite spare_ = {};
  std::array<SideTerms, run_length / lanes> side_terms_ = {};
  std::array<Mask, run_length / lanes> is_wet_ = {};
  std::array<Batch, std::size_t{run_length / lanes}* Unknowns::capacity> products_ = {};
};

}  // namespace fluxlab::detail
