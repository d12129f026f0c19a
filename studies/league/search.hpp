// The search for a contest's finalists, among all combinations of the registry's parts.
#pragma once

#include "studies/league/quick_runs.hpp"

namespace fluxlab::studies {

/// The loose error, then the tight one.
using Targets = std::array<double, 2>;

struct Round {
  std::string varied;
  std::vector<Contender> contenders;
};

/// Is told what each round varies, and among how many schemes.
using RoundStarts = std::function<void(const std::string&, std::size_t)>;

class Search {
 public:
  /// The first of `seeded` is the baseline. The request and the runs must outlive this.
  Search(const CostRequest& request, QuickRuns& runs, const Targets& targets, std::vector<Contender> seeded,
         RoundStarts round_starts);

  /// Tries each reconstruction with each integrator. Then it changes one part of the leaders at a time, and
  /// their flux with their integrator, for as long as that brings new leaders.
  void climb();
  void try_all();

  [[nodiscard]] const std::vector<Round>& rounds() const { return rounds_; }
  /// Times the schemes near the lead again, and returns those that stay near it, and the best ones with the
  /// baseline's flux.
  std::vector<Contender> finalists(Observer& observer);

 private:
  /// The names of the flux, the reconstruction, the variables and the integrator, and then any switch.
  using Parts = std::array<std::string, 5>;

  [[nodiscard]] std::vector<std::string> choices_for(std::size_t part) const;
  [[nodiscard]] std::vector<Parts> varying(std::size_t part, const std::vector<Parts>& starts) const;
  [[nodiscard]] std::optional<Scheme> scheme_of(const Parts& parts) const;
  [[nodiscard]] Parts made_to_fit(const Parts& parts) const;
  [[nodiscard]] std::vector<Parts> leaders() const;
  [[nodiscard]] std::vector<Parts> best_of_reconstructions() const;
  /// Runs those that are new, as far as they might come within `margin` times the leader's time. Returns
  /// whether any was new.
  bool hold_round(const std::string& varied, const std::vector<Parts>& field, double margin);

  const CostRequest& request_;
  Scheme defaults_;
  QuickRuns& runs_;
  Targets targets_;
  std::vector<Contender> tried_;
  RoundStarts round_starts_;
  std::vector<Round> rounds_;
};

/// Unless one of that name is there already.
void add_new(std::vector<Contender>& contenders, const Contender& contender);

}  // namespace fluxlab::studies
