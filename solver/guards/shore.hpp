// Where water meets dry land: the shore's mask and stand-in, and the depths below which water is a film.
#pragma once

#include "solver/base/simd.hpp"
#include "solver/guards/stand_in.hpp"

namespace fluxlab::detail {

/// The small depths of a run, from its depth scale.
struct FilmDepths {
  explicit FilmDepths(const Scales& scales)
      : dry(1e-30 * scales.conserved[0]),
        thinnest(1e-6 * scales.conserved[0]),
        thickest(1e-4 * scales.conserved[0]) {}

  /// ε, below which water is a film, in a cell from which the bed rises or falls by `rise` to the next, and
  /// around which the water has this head. Its floor lies above the rounding of the surface.
  [[nodiscard]] Batch on_slope(const Batch& rise, const Batch& head) const {
    const Batch most = min(1e-2 * head, thickest);
    return max(min(max(0.01 * rise, 0.01 * most), most), 1e-6 * thickest);
  }

  double dry;  ///< Less counts as none.
  double thinnest;
  double thickest;
};

StandIn shore_stand_in(const Scheme& scheme, const Equation& equation, const Scales& scales);

/// Whether a step of a run that had no shore has left a film, judged by the least celerity before and after
/// it.
bool has_run_dry(const Equation& equation, const Scales& scales, const Speeds& before, const Speeds& after);

}  // namespace fluxlab::detail
