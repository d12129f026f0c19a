// Quick runs in memory, which find a scheme's CFL number and sort out the slow schemes.
#pragma once

#include <atomic>

#include "studies/cost/cost_study.hpp"

namespace fluxlab::studies {

/// The CFL numbers that are tried, as shares of the integrator's SSP coefficient.
inline constexpr std::array cfl_shares = {0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 0.95};
/// A CFL number counts as stable only if the error is at most this many times that at the lowest.
inline constexpr double most_error_growth = 1.2;

/// A scheme at its own CFL number.
struct Contender {
  Scheme scheme;
  double cfl = 0;
  /// On the first meshes of the ladder. Empty if the scheme fails at every CFL number.
  WorkCurve curve = {};

  /// Infinite if no mesh reaches the error.
  [[nodiscard]] double seconds_to(double error) const;
};

/// Whether they have the same errors to the bit, on every mesh that both ran.
bool same_output(const Contender& a, const Contender& b);

/// An error to reach, and the time beyond which reaching it is of no interest.
struct Goal {
  double error;
  double seconds = HUGE_VAL;
};

class QuickRuns {
 public:
  /// With `measure_cfl` false, all schemes keep the CFL number of the request.
  QuickRuns(const CostRequest& request, Truth truth, bool measure_cfl);

  /// Goes up the ladder until each goal is either met or out of reach. The times are rough. Threads that take
  /// turns may call this together.
  Contender run(const Scheme& scheme, const std::vector<Goal>& goals);
  /// Times them again side by side, for a few rounds, on the meshes that decide their times to the errors.
  void time_again(std::vector<Contender>& contenders, const std::vector<double>& errors, Observer& observer);

 private:
  /// Sampling the initial data can cost more than the run, so each mesh's are sampled once.
  Simulation start(const Job& job);
  [[nodiscard]] Job job_for(const Scheme& scheme, double cfl, Cells cells) const;
  /// Whether a finer mesh than those of the curve could meet the goal.
  [[nodiscard]] bool is_worth_refining(const Contender& contender, const Goal& goal) const;
  /// Empty if the run breaks down, stalls, or has to halve a step at a CFL number that could be lower.
  std::optional<WorkPoint> attempt(const Scheme& scheme, double cfl, Cells cells, bool may_halve);
  /// The same, with the better of two times for a very short run.
  std::optional<WorkPoint> best_attempt(const Scheme& scheme, double cfl, Cells cells, bool may_halve);
  /// The place of the largest stable one among `cfl_shares`, on a coarse mesh.
  std::size_t stable_share(const Scheme& scheme);
  const Solution& truth_for(const Solution& computed);

  Problem problem_;
  Settings settings_;
  std::vector<Cells> ladder_;
  int variable_;
  Truth truth_;
  bool measure_cfl_;
  /// Steps times CFL number over cells, in the first run that finished.
  std::atomic<double> crossings_ = HUGE_VAL;
  std::map<std::pair<std::string, Sampling>, Solution> truths_;
  std::map<std::pair<std::string, Sampling>, Simulation> starts_;
};

}  // namespace fluxlab::studies
