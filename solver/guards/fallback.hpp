// What the guards `cold` and `entropy` are made of: a mask of faces, and a reconstruction that stands in
// there.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "solver/catalogue/scheme.hpp"

namespace fluxlab::detail {

/// Bit k stands for face k of a run.
using FaceMask = std::uint64_t;

inline FaceMask first_faces(int count) {
  return count >= run_length ? ~FaceMask{0} : (FaceMask{1} << std::max(count, 0)) - 1;
}

/// The cells around a run of faces, as a guard sees them.
struct GuardedRun : FaceRun {
  std::ptrdiff_t celerity = 0;      ///< From a cell of `primitive` to that cell's celerity.
  double density_ratio = HUGE_VAL;  ///< No two densities of any stencil are further apart.
  Stencil fields = {};              ///< The fixed fields, in their own order.
  Stencil steady = {};              ///< The problem's steady state, laid out like `conserved`.
};

struct Fallback {
  Guard guard;
  /// Bits beyond the run's count may be set.
  std::function<FaceMask(const GuardedRun&)> faces;
  Scheme stand_in;  ///< Only its reconstruction and its variables count.
};

/// Reconstructs some of a run's faces with a stand-in.
class Substitute {
 public:
  /// The equation must outlive this.
  Substitute(const Scheme& stand_in, const Equation& equation, const Scales& scales);

  /// Unless `faces` is the whole run, the buffer must hold states for the others.
  void reconstruct(const FaceRun& run, FaceMask faces);

 private:
  FaceKernel kernel_;
  std::array<FaceRun, 2> runs_;  ///< In x and in y.
  std::unique_ptr<RunBuffer> buffer_;
};

/// Applies `correct` to the run's fluxes, except on the faces of `spared`.
void correct_except(FaceKernel correct, const FaceRun& run, FaceMask spared);

}  // namespace fluxlab::detail
