// From the cells around a run of faces to the states on both of their sides, with one reconstruction.
#pragma once

#include "solver/sweep/background.hpp"
#include "solver/sweep/limiter.hpp"

namespace fluxlab::detail {

class Reconstructor {
 public:
  struct Place {
    const Equation& equation;
    int direction;
    const Scales& scales;
    const Background* background = nullptr;
    int kept_faces = 0;  ///< The length of the rows that follow each other, if any do.
    bool at_shore = false;
  };

  Reconstructor(const Scheme& scheme, const Place& place);

  [[nodiscard]] int radius() const { return radius_; }
  /// The states go to the run's buffer, and their fields to its `face_fields`.
  void find_states(const FaceRun& run);

 private:
  [[nodiscard]] LimitedCells limited_cells(const FaceRun& run, bool of_steady_state);
  void find_fields(const FaceRun& run, FaceOffsets& offsets);

  int radius_;
  bool balanced_ = false;
  FaceOffsets form_;  ///< Without any offsets.
  Limiting limiting_;
  FusedReconstruction fused_ = nullptr;
  std::optional<Limiter> own_;
  std::optional<Limiter> steady_;
  std::array<std::optional<Limiter>, FixedField::most> fields_;
  /// For the flow's variables and the steady state's, where the cells do not hold them as they are.
  std::array<std::optional<CellLines>, 2> variables_;
};

}  // namespace fluxlab::detail
