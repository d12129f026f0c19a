// The kernels that take a run of faces from cells to fluxes, in one kind of stage.
#pragma once

#include "solver/engine/stage_task.hpp"

namespace fluxlab::detail {

/// Where the guards stood in, in one run of faces.
struct GuardMasks {
  std::array<FaceMask, every_guard.size()> by_guard = {};
  /// These get no A-WENO terms, which would bring back the cells that the narrow stencil was to keep out.
  FaceMask narrowed = 0;
  FaceMask shore = 0;  ///< These took the reconstruction for shores.
};

class FaceKernels {
 public:
  FaceKernels(const SweepPlan& plan, Stage::Faces kind);

  /// Leaves the states on both sides of each face in the run's buffer.
  GuardMasks reconstruct(const GuardedRun& run) {
    if (!guards_.empty()) return reconstruct_with_guards(run);
    reconstruct_(run);
    return {};
  }

  /// From those states to `run.flux`.
  void find_fluxes(const FaceRun& run, const GuardMasks& masks) const {
    for (const FaceKernel kernel : to_fluxes_) kernel(run);
    if (correct_ != nullptr) correct_except(correct_, run, masks.narrowed);
  }

 private:
  struct GuardInForce {
    Fallback fallback;
    Substitute substitute;
    bool narrows;
    FaceMask faces = 0;  ///< Of the present run.
  };

  GuardMasks reconstruct_with_guards(const GuardedRun& run);

  FaceKernel reconstruct_;
  std::vector<GuardInForce> guards_;
  std::unique_ptr<Substitute> own_;  ///< The scheme itself, for the faces that the guards leave.
  std::vector<FaceKernel> to_fluxes_;
  FaceKernel correct_ = nullptr;
};

/// Those of the guards that can change this scheme on this equation, the most pressing first.
std::vector<Fallback> fallbacks_of(Guards guards, const Scheme& scheme, const Equation& equation);

/// Adds the guards' acts at the faces `owned`, once the run has its fluxes. In a run that was cut to one
/// face, that face stands for all.
void count_faces(const FaceRun& run, GuardMasks masks, FaceMask owned, FaceCounts& counts);

}  // namespace fluxlab::detail
