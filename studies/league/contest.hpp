// One problem of the league: rounds that prune the schemes, and a final that times the rest with care.
#pragma once

#include "studies/cost/cost_study.hpp"
#include "studies/league/heats.hpp"

namespace fluxlab::studies {

struct ContestRequest {
  std::string kind;    ///< Such as "strong shocks"; empty for a problem that the user named.
  CostRequest cost;    ///< Its schemes are in the final by right, and the first is the baseline.
  bool search = true;  ///< Whether other schemes may earn a place in rounds.
  bool measure_cfl = true;
};

/// The loose error, then the tight one.
using Targets = std::array<double, 2>;

struct Round {
  std::string varied;
  std::vector<Heat> heats;
};

struct Contest {
  ContestRequest request;
  std::optional<Targets> targets = {};  ///< Empty if the baseline has no errors to set them by.
  std::vector<Round> rounds = {};
  std::vector<Heat> finalists = {};
  Cost cost = {};  ///< With a series for each finalist.

  /// Each finalist's time to the loose (0) or the tight (1) error.
  [[nodiscard]] std::vector<std::optional<TimeToError>> times(int target) const;
  /// The fastest of them.
  [[nodiscard]] std::optional<std::size_t> winner(int target) const;
  [[nodiscard]] std::optional<std::size_t> place_of(const Scheme& scheme) const;
  /// Whether two finalists have the same errors to the bit, on every mesh that both ran. Such schemes tie.
  [[nodiscard]] bool same_output(std::size_t a, std::size_t b) const;
  /// Of the finalists, from a time for each. One that beats the error on the coarsest mesh has its time
  /// there.
  [[nodiscard]] std::vector<std::optional<int>> ranks_by(std::vector<std::optional<TimeToError>> times) const;
};

/// The same scheme with another flux.
Scheme with_flux(const Scheme& scheme, const Flux& flux);

/// `round_starts` is told what each round varies, and among how many schemes.
Contest hold_contest(const ContestRequest& request, const RunStore& store,
                     const std::function<void(const std::string&, std::size_t)>& round_starts);

}  // namespace fluxlab::studies
