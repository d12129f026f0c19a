#include "studies/league/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "solver/base/errors.hpp"
#include "studies/store/all_cores.hpp"
#include "verification/checks/check.hpp"

namespace fluxlab::studies {
namespace {

enum PartIndex : std::size_t { flux_part, reconstruction_part, variables_part, integrator_part, switch_part };
const std::array<std::string, 5> part_names = {"flux", "reconstruction", "variables", "integrator", "switch"};

// These are times over the leader's. A single timing on a shared machine can be off by a third.
constexpr double margin_of_climb = 2;
constexpr double margin_of_full_search = 4;
constexpr double margin_of_second_timing = 1.6;
constexpr double margin_of_final = 1.2;
constexpr double margin_of_leaders = 1.15;

// These count at each of the two errors.
constexpr std::size_t least_leaders = 2;
constexpr std::size_t most_leaders = 5;
constexpr std::size_t leading_reconstructions = 3;
constexpr std::size_t most_paired_reconstructions = 2;
constexpr std::size_t most_timed_again = 30;
constexpr std::size_t least_finalists = 3;
constexpr std::size_t most_finalists = 14;

/// Near ties, noise alone would keep changing the leaders.
constexpr int most_passes = 3;

/// Those that reach the error, the fastest first.
std::vector<Contender> by_time(std::vector<Contender> field, double error) {
  std::erase_if(field, [&](const Contender& one) { return std::isinf(one.seconds_to(error)); });
  std::ranges::stable_sort(field, {}, [&](const Contender& one) { return one.seconds_to(error); });
  return field;
}

/// At each error the `least` fastest, and further ones within the margin up to `most`.
std::vector<Contender> near_the_lead(const std::vector<Contender>& field, const Targets& targets,
                                     double margin, std::size_t least, std::size_t most) {
  std::vector<Contender> near;
  for (const double error : targets) {
    const std::vector<Contender> order = by_time(field, error);
    for (std::size_t k = 0; k < std::min(most, order.size()); ++k) {
      if (k < least || order[k].seconds_to(error) <= margin * order[0].seconds_to(error))
        add_new(near, order[k]);
    }
  }
  return near;
}

/// With as many threads as the rough runs may share. Runs that are timed on several threads go one at a time.
Job largest_job(const CostRequest& request) {
  const int threads = request.settings.threads == 1 ? request.reference_threads : 1;
  return {request.problem, {.cells = request.ladder.back(), .threads = threads}};
}

std::array<std::string, 5> parts_of(const Scheme& scheme) {
  return {scheme.flux_name(), scheme.reconstruction().name, name_of(scheme.variables()),
          scheme.integrator().name, scheme.switches().empty() ? "" : "+" + scheme.switches()[0].name()};
}

}  // namespace

void add_new(std::vector<Contender>& contenders, const Contender& contender) {
  const auto name_of_one = [](const Contender& one) { return one.scheme.name(); };
  if (std::ranges::count(contenders, contender.scheme.name(), name_of_one) == 0)
    contenders.push_back(contender);
}

Search::Search(const CostRequest& request, QuickRuns& runs, const Targets& targets,
               std::vector<Contender> seeded, RoundStarts round_starts)
    : request_(request),
      defaults_(default_scheme(request.problem)),
      runs_(runs),
      targets_(targets),
      tried_(std::move(seeded)),
      round_starts_(std::move(round_starts)) {}

std::vector<std::string> Search::choices_for(std::size_t part) const {
  std::vector<std::string> names;
  const auto add = [&](const auto& entries, const std::string& prefix) {
    for (const auto& entry : entries) names.push_back(prefix + entry.name);
  };
  if (part == flux_part) add(registry().fluxes(), "");
  if (part == reconstruction_part) add(registry().reconstructions(), "");
  if (part == integrator_part) add(registry().integrators(), "");
  if (part == switch_part) {
    names.emplace_back();
    add(registry().switches(), "+");
  }
  if (part == variables_part) {
    names = all_variables_names();
    if (!request_.problem.fields) std::erase(names, name_of(Variables::equilibrium));
  }
  return names;
}

std::vector<Search::Parts> Search::varying(std::size_t part, const std::vector<Parts>& starts) const {
  std::vector<Parts> field;
  for (Parts parts : starts) {
    for (const std::string& choice : choices_for(part)) {
      parts[part] = choice;
      field.push_back(parts);
    }
  }
  return field;
}

/// Empty if the parts do not go together, or not with this problem.
std::optional<Scheme> Search::scheme_of(const Parts& parts) const try {
  Scheme scheme = Scheme(fmt::format("{}/{}/{}/{}{}", parts[0], parts[1], parts[2], parts[3], parts[4]))
                      .with(request_.schemes[0].guards())
                      .with_defaults(defaults_);
  // Forward Euler amplifies smooth waves, unless the reconstruction damps them as much.
  if (scheme.integrator().order == 1 && scheme.reconstruction().order > 1) return std::nullopt;
  Settings settings = request_.settings_for(scheme);
  settings.scheme = scheme;
  settings.cells = request_.ladder.front();
  if (verification::is_refused(request_.problem, settings)) return std::nullopt;
  return scheme;
} catch (const InputError&) {
  return std::nullopt;
}

/// A reconstruction may serve only certain variables or fluxes, and then it enters with the first of those.
Search::Parts Search::made_to_fit(const Parts& parts) const {
  if (scheme_of(parts)) return parts;
  for (const std::size_t part : {variables_part, flux_part}) {
    for (const Parts& other : varying(part, {parts})) {
      if (scheme_of(other)) return other;
    }
  }
  return parts;
}

/// The fastest often differ in little, so the best of some other reconstructions stay in the running too.
std::vector<Search::Parts> Search::leaders() const {
  std::vector<Parts> parts;
  for (const double error : targets_) {
    std::vector<Contender> chosen;
    std::set<std::string> reconstructions;
    for (const Contender& one : by_time(tried_, error)) {
      if (std::ranges::any_of(chosen, [&](const Contender& other) { return same_output(one, other); }))
        continue;
      const bool is_new = reconstructions.insert(one.scheme.reconstruction().name).second;
      const bool is_near = chosen.size() < least_leaders ||
                           (chosen.size() < most_leaders &&
                            one.seconds_to(error) <= margin_of_leaders * chosen[0].seconds_to(error));
      if (!is_near && reconstructions.size() > leading_reconstructions) break;
      if (is_new || is_near) chosen.push_back(one);
    }
    for (const Contender& one : chosen) parts.push_back(parts_of(one.scheme));
  }
  return parts;
}

/// The fastest with each reconstruction that is near the lead.
std::vector<Search::Parts> Search::best_of_reconstructions() const {
  std::vector<Parts> parts;
  for (const double error : targets_) {
    std::set<std::string> seen;
    for (const Contender& one : near_the_lead(tried_, {error, error}, margin_of_leaders, 1, tried_.size())) {
      if (seen.size() < most_paired_reconstructions && seen.insert(one.scheme.reconstruction().name).second)
        parts.push_back(parts_of(one.scheme));
    }
  }
  return parts;
}

bool Search::hold_round(const std::string& varied, const std::vector<Parts>& field, double margin) {
  std::set<std::string> names;
  for (const Contender& one : tried_) names.insert(one.scheme.full_name());
  std::vector<Scheme> schemes;
  for (const Parts& parts : field) {
    if (const auto scheme = scheme_of(parts); scheme && names.insert(scheme->full_name()).second)
      schemes.push_back(*scheme);
  }
  if (schemes.empty()) return false;
  round_starts_(varied, schemes.size());
  std::vector<Goal> goals = {{targets_[0]}, {targets_[1]}};
  const auto heed = [&](const Contender& one) {
    for (Goal& goal : goals) goal.seconds = std::min(goal.seconds, margin * one.seconds_to(goal.error));
  };
  std::ranges::for_each(tried_, heed);
  std::vector<Contender> round(schemes.size());
  // These times only sort out the slow. Those near the lead are timed again, with nothing beside them.
  on_all_cores(schemes.size(), largest_job(request_), [&](std::size_t k) {
    heed(round[k] = runs_.run(schemes[k], std::vector(goals)));  // A copy, since other runs tighten them.
  });
  std::ranges::copy(round, std::back_inserter(tried_));
  rounds_.push_back({varied, std::move(round)});
  return true;
}

void Search::climb() {
  std::vector<Parts> pairs =
      varying(integrator_part, varying(reconstruction_part, {parts_of(request_.schemes[0])}));
  for (Parts& parts : pairs) parts = made_to_fit(parts);
  hold_round("reconstruction and integrator", pairs, margin_of_climb);
  bool has_moved = true;
  for (int pass = 0; pass < most_passes && has_moved; ++pass) {
    has_moved = false;
    for (const std::size_t part :
         {variables_part, flux_part, reconstruction_part, integrator_part, switch_part})
      has_moved = hold_round(part_names[part], varying(part, leaders()), margin_of_climb) || has_moved;
    // A flux that damps more may be stable at twice the step, but only with another integrator.
    pairs = varying(flux_part, varying(integrator_part, best_of_reconstructions()));
    has_moved = hold_round("flux and integrator", pairs, margin_of_climb) || has_moved;
  }
}

void Search::try_all() {
  std::vector<Parts> field(1);
  for (std::size_t part = 0; part < part_names.size(); ++part) field = varying(part, field);
  hold_round("all parts", field, margin_of_full_search);
}

std::vector<Contender> Search::finalists(Observer& observer) {
  std::vector<Contender> near =
      near_the_lead(tried_, targets_, margin_of_second_timing, least_finalists, most_timed_again);
  runs_.time_again(near, {targets_.begin(), targets_.end()}, observer);
  near = near_the_lead(near, targets_, margin_of_final, least_finalists, most_finalists);
  std::vector<Contender> own_flux = tried_;
  std::erase_if(own_flux,
                [&](const Contender& one) { return &one.scheme.flux() != &request_.schemes[0].flux(); });
  for (const Contender& one : near_the_lead(own_flux, targets_, 1, 1, 1)) add_new(near, one);
  return near;
}

}  // namespace fluxlab::studies
