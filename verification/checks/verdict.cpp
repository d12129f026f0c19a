#include "verification/checks/verdict.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "verification/checks/equation_checks.hpp"
#include "verification/checks/order.hpp"
#include "verification/checks/patterns.hpp"

namespace fluxlab::verification {
namespace {

constexpr std::size_t most_reasons = 3;

std::string failure_text(const std::string& measures, const Measurement& m) {
  if (!m.value) return "it breaks down";
  return fmt::format("the {} is {:.3g}, {} the limit of {:.3g}", measures, *m.value,
                     m.at_least ? "below" : "above", m.limit);
}

Reason broken_promise(const Check& check, const Grade& grade) {
  return {check.name,
          fmt::format("FAILS{}: {}", check.required || grade.measurement.broke_down ? "" : " its own promise",
                      failure_text(check.measures, grade.measurement)),
          check.usual_cause, grade.measurement.note};
}

/// A check on a face points to a term, and a run only to its effect. But a reason for "wrong" comes first.
std::vector<Reason> reasons_against(std::span<const Grade> grades, const std::vector<Suspicion>& suspect) {
  std::vector<Reason> reasons;
  const auto add = [&](Reason reason) {
    if (std::ranges::count(reasons, reason.check, &Reason::check) == 0) reasons.push_back(std::move(reason));
  };
  const auto add_broken = [&](bool runs_too) {
    for (std::size_t k = 0; k < grades.size(); ++k) {
      if (grades[k].breaks_promise() && (runs_too || checks()[k].on_face || reasons.empty()))
        add(broken_promise(checks()[k], grades[k]));
    }
  };
  add_broken(false);
  for (const auto& [check, outcome, finding] : suspect)
    add({check->name, finding, check->usual_cause, outcome.measurement.note});
  add_broken(true);
  reasons.resize(std::min(reasons.size(), most_reasons));
  return reasons;
}

/// A scheme is described by the parts that set it apart from the default one.
bool is_of_interest(const Scheme& scheme, Part part) {
  const Scheme standard;
  const bool own_reconstruction = &scheme.reconstruction() != &standard.reconstruction();
  const bool own_integrator = &scheme.integrator() != &standard.integrator();
  if (part == Part::reconstruction) return own_reconstruction;
  if (part == Part::integrator) return own_integrator;
  return &scheme.flux() != &standard.flux() || (part == Part::whole && own_reconstruction) ||
         !(own_reconstruction || own_integrator);
}

void add_virtue(Judgement& judgement, const Check& check, const Grade& grade) {
  std::array<std::vector<std::string>, 2> equations;  // Where it misses, and where it holds.
  for (const Outcome& outcome : grade.outcomes)
    equations[outcome.measurement.holds() ? 1 : 0].push_back(outcome.equation);
  if (check.virtue.empty() || grade.outcomes.empty()) return;
  if (equations[0].empty()) {
    judgement.good_at.push_back(check.virtue);
  } else {
    judgement.bad_at.push_back(equations[1].empty()
                                   ? check.virtue
                                   : fmt::format("{} ({})", check.virtue, fmt::join(equations[0], ", ")));
  }
}

}  // namespace

std::string name_of(Verdict verdict) {
  return std::array{"sound", "suspect", "wrong"}[static_cast<std::size_t>(verdict)];
}

Judgement judge(const Trial& trial, std::span<const Grade> grades) {
  const std::vector<Suspicion> suspect = suspicions(trial, grades);
  Judgement judgement{trial.scheme.name(), suspect.empty() ? Verdict::sound : Verdict::suspect,
                      reasons_against(grades, suspect)};
  for (std::size_t k = 0; k < grades.size(); ++k) {
    const Check& check = checks()[k];
    const Grade& grade = grades[k];
    if (grade.breaks_promise()) judgement.verdict = Verdict::wrong;
    if (grade.skipped) {
      judgement.skipped.push_back(check.name);
    } else if (grade.outcomes.empty() && check.promised_by(trial.scheme) && !check.required) {
      judgement.untested.push_back(check.name);
    } else if (grade.measurement.misses() && is_intended(trial.scheme, check)) {
      judgement.intended.push_back(check.name);
    } else if (grade.measurement.misses() && check.name == "collision" && judgement.reasons.empty()) {
      judgement.reasons.push_back(
          {check.name, "a known defect of some textbook wave speeds: they cross in a supersonic collision",
           check.usual_cause, grade.measurement.note});
    } else if (check.name == "order" && check.promised_by(trial.scheme) &&
               is_below_declared(grade.measurement) && judgement.reasons.empty()) {
      judgement.reasons.push_back({check.name, "the measured order is below the declared one",
                                   "the reconstruction loses order at extrema", grade.measurement.note});
    }
    for (const Outcome& outcome : grade.outcomes) {
      if (!outcome.measurement.on_guards.empty())
        judgement.on_guards.push_back(outcome.measurement.on_guards);
    }
    if (is_of_interest(trial.scheme, check.part)) add_virtue(judgement, check, grade);
  }
  return judgement;
}

Judgement judge_equation(const std::string& name, std::span<const Grade> grades) {
  Judgement judgement{name};
  for (const Grade& grade : grades) {
    const EquationCheck& check = *std::ranges::find(equation_checks(), grade.check, &EquationCheck::name);
    if (!grade.breaks_promise()) continue;
    judgement.verdict = Verdict::wrong;
    if (judgement.reasons.size() == most_reasons ||
        std::ranges::count(judgement.reasons, check.name, &Reason::check) > 0)
      continue;
    judgement.reasons.push_back({check.name, "FAILS: " + failure_text(check.measures, grade.measurement),
                                 check.usual_cause, grade.measurement.note});
  }
  return judgement;
}

}  // namespace fluxlab::verification
