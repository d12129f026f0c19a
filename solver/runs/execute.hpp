// Carries out a job: steps, times the stepping, and writes snapshots, checkpoints and the record.
#pragma once

#include "solver/runs/run_folder.hpp"

namespace fluxlab::detail {

struct Execution {
  /// Where the run's files go; with none, the run is only timed.
  std::optional<RunFolder> folder = {};
  /// Called on the first rank once the run is known to start, before it writes. The folder must then be open
  /// as an OutputFolder, and hold no other run.
  std::function<void()> make_ready = {};
  /// The outcome so far of a run to be resumed.
  std::optional<Outcome> resume = {};
  int ranks = 1;
  /// Stops at a checkpoint, as if interrupted, after the step that passes this time.
  std::optional<double> pause_after = {};
  /// Called on the first rank, a few times a second.
  std::function<void(const Progress&)> observe = {};
  /// Called on the first rank, with the cause, if the steps collapse.
  std::function<void(const std::string&)> warn = {};
};

/// A breakdown or an interruption is an outcome. Bad input and failed writes throw.
Outcome execute(const Job& job, const Execution& execution);

/// On every rank but the first: takes part in its jobs until it ends.
void serve_jobs();

/// The signal (SIGINT or SIGTERM) that last interrupted a job, or 0.
int interrupting_signal();

}  // namespace fluxlab::detail
