// In cold, fast flow and beside a nearly dry cell the characteristic basis is nearly singular. Faces there
// are limited in primitive variables instead: see docs/method.md.
#pragma once

#include "solver/catalogue/scheme.hpp"

namespace fluxlab::detail {

class ColdFaces {
 public:
  ColdFaces(const Scheme& scheme, const Equation& equation, const Scales& scales);

  /// Whether a run with these scales needs one of these.
  static bool needed(const Scheme& scheme, const Equation& equation, const Scales& scales);

  /// Replaces the states of the cold and the nearly dry faces in a run that has just been reconstructed.
  void mend(const FaceRun& run);
  /// Adds the A-WENO terms to that run's fluxes, but not at its nearly dry faces: they would bring in the
  /// pressure of deep cells, which a dry one cannot bear.
  void correct(const FaceRun& run) const;

 private:
  /// A reconstruction in primitive variables.
  struct Substitute {
    FaceKernel kernel;
    std::array<FaceRun, 2> runs;  ///< For its scales and parameters.
  };

  static Substitute substitute_for(const Scheme& scheme, const Equation& equation, const Scales& scales);
  [[nodiscard]] std::uint64_t dry_faces(const FaceRun& run) const;
  void replace(const FaceRun& run, std::uint64_t faces, const Substitute& substitute);

  int radius_;
  bool mends_cold_;
  Substitute for_cold_;
  Substitute for_dry_;
  RunBuffer buffer_;
  std::uint64_t dry_ = 0;
};

}  // namespace fluxlab::detail
