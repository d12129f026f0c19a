// The files of one run.
#pragma once

#include "solver/runs/job.hpp"

namespace fluxlab::detail {

struct RunFolder {
  Path path;

  [[nodiscard]] Path record() const { return path / "run.json"; }
  [[nodiscard]] Path checkpoint() const { return path / "checkpoint.h5"; }
  [[nodiscard]] Path final_state() const { return path / "final.h5"; }
  [[nodiscard]] Path snapshot(std::size_t index) const;
  [[nodiscard]] Path previous() const { return path / "previous"; }

  /// The stored state that is furthest on, if any. Throws InputError if one is damaged or from another run,
  /// and UnreadableFile if that cannot be told.
  [[nodiscard]] std::optional<Path> latest_state(const Job& job) const;
  /// Moves an earlier run's files to previous/, so that they are neither lost nor taken for the new run's.
  /// What was there is deleted if it took under ten seconds, and else becomes previous-N/.
  void set_aside() const;
  /// Moves the run's files to a new damaged-N/, which nothing ever deletes, and returns its path.
  [[nodiscard]] Path set_aside_damaged() const;
  /// Deletes all but the folder's lock and what was set aside.
  void clear() const;
};

}  // namespace fluxlab::detail
