#include "verification/checks/relatives.hpp"

#include <map>

#include "verification/checks/face_flux.hpp"

namespace fluxlab::verification {
namespace {

/// Whether each check holds; empty where it does not apply, or was not made.
using Verdicts = std::vector<std::optional<bool>>;

Verdicts verdicts_of(std::span<const Grade> grades) {
  Verdicts verdicts;
  for (const Grade& grade : grades)
    verdicts.push_back(grade.measurement.applies() ? std::optional(grade.measurement.holds()) : std::nullopt);
  return verdicts;
}

Trial with_flux(Trial trial, const std::string& flux) {
  trial.scheme = Scheme(flux + trial.scheme.name().substr(trial.scheme.flux_name().size()));
  return trial;
}

/// The verdicts that are known so far, by scheme.
class Family {
 public:
  Family(const std::vector<Trial>& trials, std::span<const Grade> grades, int threads) : threads_(threads) {
    for (std::size_t k = 0; k < trials.size(); ++k)
      whole_[trials[k].scheme.name()] = verdicts_of(grades.subspan(k * checks().size(), checks().size()));
  }

  const Verdicts& whole(const Trial& trial) {
    Verdicts& verdicts = whole_[trial.scheme.name()];
    if (verdicts.empty()) verdicts = verdicts_of(report_card({trial}, threads_));
    return verdicts;
  }

  const Verdicts& at_least_on_face(const Trial& trial) {
    if (whole_.contains(trial.scheme.name())) return whole(trial);
    Verdicts& verdicts = on_face_[trial.scheme.name()];
    if (verdicts.empty()) {
      std::vector<Grade> grades;
      for (const Check& check : checks()) grades.push_back(check.on_face ? grade(trial, check) : Grade());
      verdicts = verdicts_of(grades);
    }
    return verdicts;
  }

 private:
  int threads_;
  std::map<std::string, Verdicts> whole_;
  std::map<std::string, Verdicts> on_face_;
};

/// A slip takes properties away, so a property that the other flux lacks counts double.
int distance_on_face(const Verdicts& own, const Verdicts& other) {
  int distance = 0;
  for (std::size_t k = 0; k < own.size(); ++k) {
    if (checks()[k].on_face && own[k] && own[k] != other[k]) distance += own[k] == true ? 2 : 1;
  }
  return distance;
}

Peculiarities compare(const Trial& trial, Family& family) {
  const Verdicts own = family.whole(trial);
  const std::vector<Equation> served = served_equations(trial.scheme);
  std::optional<Trial> relative;
  int least_distance = 0;
  std::vector<bool> missed_by_others(own.size());
  for (const Flux& flux : built_ins().fluxes()) {
    const bool rival = std::ranges::any_of(served, [&](const Equation& e) { return flux.supports(e); });
    if (!rival || flux.name == trial.scheme.flux().name) continue;
    const Trial other = with_flux(trial, flux.name);
    const Verdicts& verdicts = family.at_least_on_face(other);
    for (std::size_t k = 0; k < own.size(); ++k)
      missed_by_others[k] = missed_by_others[k] || verdicts[k] == false;
    const int distance = distance_on_face(own, verdicts);
    if (relative && distance >= least_distance) continue;
    relative = other;
    least_distance = distance;
  }
  if (!relative) return {};
  const Verdicts& theirs = family.whole(*relative);
  Peculiarities result{relative->scheme.name()};
  for (std::size_t k = 0; k < own.size(); ++k) {
    if (!own[k] || !theirs[k] || own[k] == theirs[k]) continue;
    (own[k] == true ? result.gained : result.lost).push_back(checks()[k].name);
    if (own[k] == false && checks()[k].on_face && !missed_by_others[k])
      result.alone.push_back(checks()[k].name);
  }
  return result;
}

}  // namespace

std::vector<Peculiarities> peculiarities(const std::vector<Trial>& trials, const std::vector<Grade>& grades,
                                         int threads) {
  Family family(trials, grades, threads);
  std::vector<Peculiarities> result;
  result.reserve(trials.size());
  for (const Trial& trial : trials) result.push_back(compare(trial, family));
  return result;
}

}  // namespace fluxlab::verification
