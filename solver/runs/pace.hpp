// Notices, while a run is still young, that its steps have become too short for it to end in good time.
#pragma once

#include <chrono>
#include <deque>

#include "solver/runs/job.hpp"

namespace fluxlab::detail {

class PaceWatch {
 public:
  /// The job and the team must outlive this.
  PaceWatch(const Job& job, Team& team) : job_(job), team_(team) {}

  /// Gives the cause and the time left, once. All ranks call this together, after each step.
  std::optional<std::string> collapse_of(Simulation& simulation);

 private:
  struct Mark {
    Progress progress;
    std::chrono::steady_clock::time_point clock;
  };

  const Job& job_;
  Team& team_;
  std::deque<Mark> marks_;  ///< The ends of the last few spans of steps.
  double longest_step_ = 0;
  bool is_told_ = false;
};

}  // namespace fluxlab::detail
