// The time that the paper's examples still need, from a model of their work and the pace measured so far.
#pragma once

#include <deque>
#include <map>

#include "studies/paper/example.hpp"

namespace fluxlab::studies {

/// What is known of an example before it starts.
struct Workload {
  /// A run costs this times its cells and its columns, since the steps grow with the columns.
  double seconds_per_unit = 0;
  /// Each with the share of it that is not stored.
  std::vector<std::pair<Job, double>> jobs = {};
  /// Timing comes first, and runs only the first two jobs and others like them. It adds this many of the
  /// second.
  double timing_runs = 0;
};

/// From the steps of a run on a small mesh, and the pace of a few steps on the real one.
Workload probe(const Example& example, const RunStore& store);

/// Times are seconds on any one clock.
class Forecast {
 public:
  /// In the order in which the examples will run.
  void plan(const Workload& workload);
  void start(const Job& job, double now);
  void reach(const Job& job, double t, double now);
  void finish_example();

  [[nodiscard]] bool has_runs_left() const;
  [[nodiscard]] double seconds_left() const;

 private:
  /// Seconds that passed for so many of the model's.
  struct Pace {
    double actual = 0;
    double modelled = 0;

    /// Leans on `expected` until a few seconds have been measured.
    [[nodiscard]] double ratio(double expected) const { return (actual + 3 * expected) / (modelled + 3); }
  };
  struct Task {
    double seconds;
    double share_left;
    bool is_planned;
    bool follows_timing;
  };
  struct Part {
    double seconds_per_unit;
    double timing_seconds = 0;
    std::map<std::string, Task> tasks = {};
    Pace pace = {};

    [[nodiscard]] double modelled_seconds_left() const;
  };

  std::deque<Part> parts_;
  Pace pace_;
  double last_seen_ = 0;
};

}  // namespace fluxlab::studies
