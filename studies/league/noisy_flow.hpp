// A test of linear stability, which a short run of a problem can pass by luck.
#pragma once

#include "solver/stepping/simulation.hpp"

namespace fluxlab::studies {

/// The fastest of a problem's initial cells, as a uniform flow with faint noise, in a small periodic box.
class NoisyFlow {
 public:
  explicit NoisyFlow(const Simulation& start);

  /// Whether a hundred steps leave the noise under twice its size.
  [[nodiscard]] bool stays_quiet(const Scheme& scheme, double cfl) const;

 private:
  Setup box_;
};

}  // namespace fluxlab::studies
