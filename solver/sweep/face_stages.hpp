// The route of a run of faces from cells to fluxes, in one direction and one kind of stage.
#pragma once

#include "solver/sweep/central_terms.hpp"
#include "solver/sweep/face_row.hpp"
#include "solver/sweep/reconstructor.hpp"

namespace fluxlab::detail {

/// Where something stood in, in one run of faces.
struct StandInMasks {
  std::array<FaceMask, tallies> by_tally = {};
  /// These get no A-WENO terms, which would bring back the cells that the narrow stencil was to keep out.
  FaceMask narrowed = 0;
};

class FaceStages {
 public:
  /// With the plan's scheme, unless another is given.
  static std::vector<FaceStages> by_direction(const SweepPlan& plan, Stage::Faces kind,
                                              const Scheme* other = nullptr);

  /// Leaves the states on both sides of each face in the run's buffer.
  StandInMasks reconstruct(FaceRun& run);
  /// From those states to the run's lines. Faces that are dry on both sides leave the masks.
  void find_fluxes(FaceRun& run, StandInMasks& masks);

 private:
  struct Substitute {
    const StandIn* stand_in;
    Reconstructor reconstructor;
    FaceMask faces = 0;  ///< Of the present run.
  };

  FaceStages(const SweepPlan& plan, const Scheme& scheme, Stage::Faces kind, int direction);

  StandInMasks reconstruct_with_stand_ins(FaceRun& run);
  void overwrite(FaceRun& run, Reconstructor& reconstructor, FaceMask faces);

  Stage::Faces kind_;
  Reconstructor own_;
  std::vector<Substitute> substitutes_;
  const StandIn* shore_ = nullptr;  ///< Only where it has no slopes to stand in for.
  std::unique_ptr<RunBuffer> spare_states_;
  std::optional<FaceRow> spare_row_;
  FaceKernel face_products_ = nullptr;
  std::optional<Field> products_;
  FluxKernel flux_;
  std::optional<CentralTerms> central_terms_;
};

/// Adds the acts at the faces `owned`, once the run has its fluxes. In a run that was cut to one face, that
/// face stands for all.
void count_faces(const FaceRun& run, StandInMasks masks, FaceMask owned, FaceCounts& counts);

}  // namespace fluxlab::detail
