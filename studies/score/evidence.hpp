// What one file shows of its code, and what a right code could show on the same mesh.
#pragma once

#include "studies/score/scoring.hpp"
#include "verification/measures/texture.hpp"

namespace fluxlab::studies {

/// Every size is a mean over the domain, as an L1 error is, and `v` is one of verification::error_variables.
class FileEvidence {
 public:
  FileEvidence(const Scored& of, const SolutionFile& read, const Problem& problem, double t);

  const Scored& scored;
  const SolutionFile& file;

  [[nodiscard]] double error(std::size_t v) const { return scored.errors[v].error.l1; }
  [[nodiscard]] double scale(std::size_t v) const { return scored.errors[v].scale; }
  /// What the file's digits and its code's arithmetic may cause.
  [[nodiscard]] double noise(std::size_t v) const;
  /// What moving each jump by a cell would change, at the start and at the end.
  [[nodiscard]] double jumps(std::size_t v) const { return start_.jumps(v) + truth_.jumps(v); }
  /// The same at the end, in the worst variable and as a share of its scale. A sharp scheme's error is a few
  /// times this, and goes up and down with the places of the jumps within their cells.
  [[nodiscard]] double final_jumps() const { return final_jumps_; }
  /// The error of the most diffusive scheme that is in use, in the worst variable and as a share of its
  /// scale.
  [[nodiscard]] double first_order_error() const { return first_order_error_; }
  /// The error that a first-order scheme would have on this mesh, if it had the code's on a coarser one.
  [[nodiscard]] double first_order_successor(std::size_t v, const FileEvidence& coarse) const;
  /// How far the file's values lie from the means of their neighbours.
  [[nodiscard]] double roughness(std::size_t v) const;
  /// That of the truth at the start or the end, in the worst variable and as a share of its scale.
  [[nodiscard]] double true_roughness() const { return true_roughness_; }
  /// Whether the error is mostly detail that the code has lost altogether, and that a right code may lose on
  /// this mesh and on one `coarser` times as coarse. Refining then gains little.
  [[nodiscard]] bool is_unresolved(std::size_t v, double coarser) const;

  /// How far the total of unknown `c` lies above the true one.
  [[nodiscard]] double excess(int c) const;
  /// What a start or an end from point values may change in a total.
  [[nodiscard]] double sampling_gap(std::size_t v, int c) const;
  /// Whether anything of this unknown can cross a side.
  [[nodiscard]] bool is_open(int c) const;
  /// How much of its scale may have crossed the sides otherwise than in the truth.
  [[nodiscard]] double leak_through_sides(int c) const;
  /// Whether the true flow may have reached a side that is not a wall, whose reflections differ among codes.
  [[nodiscard]] bool has_reached_open_side() const;
  /// Whether waves can have crossed the domain, so that the end no longer shows what went on at the sides.
  [[nodiscard]] bool is_long() const { return crossings_ > 1; }

 private:
  [[nodiscard]] bool is_closed(int side, int c) const;
  /// The largest change beside a side since the start, as a share of the scales.
  [[nodiscard]] double change_beside(int side, const Solution& solution,
                                     const std::vector<bool>& known) const;
  [[nodiscard]] double widest_smearing() const;

  const Problem& problem_;
  Solution initial_;
  verification::Texture start_;
  verification::Texture truth_;
  verification::Texture own_;
  double travel_ = 0;     ///< Of the fastest wave, from the start to the end.
  double crossings_ = 0;  ///< That over the domain's shorter side.
  double first_order_error_ = 0;
  double final_jumps_ = 0;
  double true_roughness_ = 0;
  std::array<double, 4> own_changes_ = {};
  std::array<double, 4> true_changes_ = {};
};

}  // namespace fluxlab::studies
