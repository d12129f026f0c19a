// The runs of studies, kept on disk under a key made of the problem, the settings and the code that computes.
#pragma once

#include "solver/runs/execute.hpp"
#include "studies/cli/shared_options.hpp"
#include "verification/measures/solution.hpp"

namespace fluxlab::studies {

using verification::Solution;

struct Run {
  Job job;
  detail::Outcome outcome;
  detail::RunFolder folder;

  [[nodiscard]] bool finished() const { return outcome.status == detail::Status::finished; }
  /// These throw Breakdown for a run that failed.
  [[nodiscard]] Solution solution() const { return read(folder.final_state()); }
  [[nodiscard]] Solution snapshot(std::size_t index) const { return read(folder.snapshot(index)); }

 private:
  [[nodiscard]] Solution read(const Path& file) const;
};

/// Such as "sod lcd 200".
std::string label_of(const Job& job);
/// As many ranks as there are, or as the mesh can feed.
int ranks_for(const Job& job);
/// Such as "2 threads of 1 rank".
std::string workers_for(const Job& job);
/// Executes with a progress bar. Throws Interrupted, with `advice`, at a signal.
detail::Outcome execute_visibly(const Job& job, detail::Execution execution, const std::string& advice);
/// For its time alone.
detail::Outcome execute_unstored(const Job& job, std::optional<double> pause_after = {});

class RunStore {
 public:
  /// In the folder of --store, or else under `output`.
  RunStore(const Arguments& arguments, const Path& output);

  [[nodiscard]] const Path& root() const { return root_; }
  [[nodiscard]] detail::RunFolder folder_for(const Job& job) const;
  /// Empty if nothing is stored. A damaged run is announced and deleted.
  [[nodiscard]] std::optional<detail::Outcome> stored_outcome(const Job& job) const;
  /// The share of the run's final time that is not stored yet.
  [[nodiscard]] double share_left(const Job& job) const;
  /// The stored run, computed or carried on if need be, at least as far as `pause_after`.
  [[nodiscard]] Run get(const Job& job, std::optional<double> pause_after = {}) const;
  void forget(const Job& job) const;

 private:
  Path root_;
};

}  // namespace fluxlab::studies
