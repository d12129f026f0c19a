// Faces at which a scheme's own reconstruction would go wrong, and gives way to a sturdier one: in cold, fast
// flow, beside a nearly dry cell, and at a shock across an inflection of the flux. See docs/method.md.
#pragma once

#include <cstdint>

#include "solver/catalogue/scheme.hpp"

namespace fluxlab::detail {

class TroubledFaces {
 public:
  /// The equation must outlive this.
  TroubledFaces(const Scheme& scheme, const Equation& equation, const Scales& scales);

  /// Whether a run with these scales needs one of these.
  static bool needed(const Scheme& scheme, const Equation& equation, const Scales& scales);

  /// Replaces the states of the troubled faces in a run that has just been reconstructed.
  void mend(const FaceRun& run);
  /// Adds the A-WENO terms to that run's fluxes, but not where it fell to second order: they would bring in
  /// the pressure of deep cells, which a dry one cannot bear.
  void correct(const FaceRun& run) const;

 private:
  /// A reconstruction in primitive variables.
  struct Substitute {
    FaceKernel kernel;
    std::array<FaceRun, 2> runs;  ///< For its scales and parameters.
  };

  static Substitute substitute_for(const Scheme& scheme, const Equation& equation, const Scales& scales);
  [[nodiscard]] Unknowns state_of(const FaceRun& run, int face, int cell) const;
  [[nodiscard]] bool in_hot_part_of_shock(const FaceRun& run, int face) const;
  [[nodiscard]] std::uint64_t cold_faces(const FaceRun& run) const;
  [[nodiscard]] bool is_dry(const FaceRun& run, int face) const;
  [[nodiscard]] bool is_rough(const FaceRun& run, int face) const;
  [[nodiscard]] bool may_break_entropy_condition(const FaceRun& run, int face) const;
  void replace(const FaceRun& run, std::uint64_t faces, const Substitute& substitute);

  const Equation* equation_;
  Scales scales_;
  int radius_;
  bool steepens_;
  bool mends_cold_;
  bool spares_shocks_;
  Substitute for_cold_;
  Substitute for_rough_;
  RunBuffer buffer_;
  std::uint64_t rough_ = 0;  ///< The faces of the last run that fell to second order.
};

}  // namespace fluxlab::detail
