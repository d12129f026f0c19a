// What the contests say together: how much the flux alone matters, and which scheme is good all round.
#pragma once

#include "studies/league/beyond_cache.hpp"

namespace fluxlab::studies {

/// One time to an error, over another.
struct TimeRatio {
  double ratio;
  bool lower_bound = false;  ///< The finest mesh does not reach the error, and this is its time.
  bool upper_bound = false;  ///< The coarsest mesh already does better, and this is its time.
};

/// Finalist k's time to the loose (0) or tight (1) error, over that of finalist `unit`.
std::optional<TimeRatio> time_ratio(const Contest& contest, int target, std::size_t k, std::size_t unit);

/// A scheme's times over the winners', in the contests of one equation.
struct AllRounder {
  std::string equation;
  std::string scheme;
  TimeRatio worst = {0};
  std::string worst_problem = {};
  TimeRatio mean = {1};  ///< Geometric.
  std::vector<std::string> wins = {};
  std::vector<std::string> breaks_down_on = {};  ///< With any of these, it has no rank.
  int rank = 0;                                  ///< Shared by schemes with the same output on every problem.
};

struct Standings {
  /// For each contest with a search: every flux with the baseline's other parts, at one CFL number.
  std::vector<Contest> fluxes;
  /// Equation by equation, the least worst ratio first. An equation with one problem has none.
  std::vector<AllRounder> all_round;
  std::vector<BeyondCache> beyond_cache = {};
};

/// `race_starts` is told who races, and on which problem.
Standings find_standings(const std::vector<Contest>& contests, const RunStore& store,
                         const std::function<void(const std::string&, const std::string&)>& race_starts);

}  // namespace fluxlab::studies
