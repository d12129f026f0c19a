// The lines in which a row of faces leaves all that its cells need. FaceRun says what they hold.
#pragma once

#include "solver/sweep/stage_task.hpp"

namespace fluxlab::detail {

class FaceRow {
 public:
  explicit FaceRow(const SweepPlan& plan);

  /// Makes the run's results come here.
  void receive(FaceRun& run);
  /// Takes these faces from a run whose results went elsewhere.
  void take(const FaceRun& other, FaceMask faces, bool is_one_sided);

  /// What the cells on that side of the faces see.
  [[nodiscard]] double* flux(int side, bool is_one_sided) { return lines(is_one_sided ? side : 0); }
  [[nodiscard]] double* terms(int side) { return lines(2 + side); }
  [[nodiscard]] double* sites(int side) { return lines(4 + side); }
  [[nodiscard]] double* fields(int side) { return lines_.row(states_ * size_ + side * fields_); }

 private:
  [[nodiscard]] double* lines(int k) { return lines_.row(std::min(k, states_ - 1) * size_); }

  int size_;
  int states_;  ///< Sets of a line for each unknown.
  int fields_;
  Field lines_;
};

}  // namespace fluxlab::detail
