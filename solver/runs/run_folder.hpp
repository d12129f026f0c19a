// The files of one run.
#pragma once

#include "solver/base/output_folder.hpp"
#include "solver/runs/job.hpp"

namespace fluxlab::detail {

struct RunFolder {
  /// In the manifest, whichever command computes the run, since any of them may carry it on.
  static constexpr const char* owner = "solve";

  Path path;

  [[nodiscard]] Path record() const { return path / "run.json"; }
  [[nodiscard]] Path checkpoint() const { return path / "checkpoint.h5"; }
  [[nodiscard]] Path final_state() const { return path / "final.h5"; }
  [[nodiscard]] Path snapshot(std::size_t index) const;

  /// The stored state that is furthest on, if any. Throws InputError if one is damaged or from another run,
  /// and UnreadableFile if that cannot be told.
  [[nodiscard]] std::optional<Path> latest_state(const Job& job) const;

  // These are for the process that has the folder open as an OutputFolder.

  /// Moves an earlier run's files to previous/, so that they are neither lost nor taken for the new run's.
  void set_aside() const;
  /// Deletes the runs that were set aside and that the one here has repeated: the same finished run, or a
  /// part of it.
  void drop_repeats() const;
  /// Moves the run's files to a new damaged-N/, which nothing ever deletes, and returns its path.
  [[nodiscard]] Path set_aside_damaged() const;
  void discard_checkpoint() const;
  /// Deletes the run's unedited files, and sets any others aside.
  void clear() const;
};

}  // namespace fluxlab::detail
