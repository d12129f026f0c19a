// Quick runs, in memory and timed once, that find a scheme's CFL number and sort out the slow schemes.
#pragma once

#include "studies/cost/cost_study.hpp"

namespace fluxlab::studies {

/// The CFL numbers that are tried, as shares of the integrator's SSP coefficient.
inline constexpr std::array cfl_shares = {0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 0.95};
/// A CFL number counts as stable only if the error is at most this many times that at the lowest.
inline constexpr double most_error_growth = 1.2;

struct Heat {
  Scheme scheme;
  double cfl;
  WorkCurve curve =
      {};  ///< On the first meshes of the ladder. Empty if the scheme fails at every CFL number.

  /// Infinite if no mesh reaches the error.
  [[nodiscard]] double seconds_to(double error) const;
};

class Heats {
 public:
  /// With `measure_cfl` false, all schemes keep the CFL number of the request.
  Heats(const CostRequest& request, Truth truth, bool measure_cfl);

  /// Goes up the ladder until the error is down to `error`, or a run has taken over `seconds`.
  Heat run(const Scheme& scheme, double error, double seconds);
  /// Sampling the initial data can cost more than the run, so each mesh's are sampled once.
  Simulation start(const Job& job);

 private:
  /// Empty if the run breaks down, stalls, or has to halve a step at a CFL number that could be lower.
  std::optional<WorkPoint> attempt(const Scheme& scheme, double cfl, Cells cells, bool may_halve);
  /// The place of the largest stable one among `cfl_shares`, on a coarse mesh.
  std::size_t stable_share(const Scheme& scheme);
  const Solution& truth_for(const Solution& computed);

  Problem problem_;
  Settings settings_;
  std::vector<Cells> ladder_;
  int variable_;
  Truth truth_;
  bool measure_cfl_;
  double crossings_ = HUGE_VAL;  ///< Steps times CFL number over cells, in the first run that finished.
  std::map<std::pair<std::string, Sampling>, Solution> truths_;
  std::map<std::pair<std::string, Sampling>, Simulation> starts_;
};

}  // namespace fluxlab::studies
