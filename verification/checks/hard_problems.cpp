// Near-vacua and very strong shocks: how much the positivity guard must do, and whether it is enough.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/base/errors.hpp"
#include "verification/checks/equation_symmetries.hpp"
#include "verification/checks/face_flux.hpp"
#include "verification/checks/tubes.hpp"

namespace fluxlab::verification {
namespace {

/// Two streams that part at three times the speed of sound.
std::optional<Problem> parting_streams(const Equation& equation) {
  if (!equation.has_density()) return std::nullopt;
  const StatePair pair = {flow_state(equation, -1.5, 0), flow_state(equation, 1.5, 0)};
  if (!is_allowed(equation, pair)) return std::nullopt;
  return tube_between(equation, pair, equation.name() + " parting", 0.15 / sound_speed(equation, pair.left),
                      100);
}

Progress progress_of(const Trial& trial, const Problem& problem) {
  const Settings settings = trial.settings(problem.t_end);
  Simulation simulation(problem, settings);
  advance_within_budget(simulation, settings.end_time(problem));
  return simulation.progress();
}

class Tally {
 public:
  /// With `must_finish`, throws Breakdown if the scheme fails even with the `cold` guard.
  void run(const Trial& trial, const Problem& problem, bool must_finish) {
    try {
      const Progress progress = progress_of(trial, problem);
      const auto acts = progress.acts_of(Guard::positivity);
      acts_ += acts;
      // Until the guard first acts the run is the unguarded one, which would stop there.
      if (acts > 0) needing_.push_back(fmt::format("{} times on {}", acts, problem.name));
      for (const std::string& guard : progress.guards_withheld().names())
        withheld_[guard].push_back(problem.name);
    } catch (const Breakdown& breakdown) {
      if (first_breakdown_.empty())
        first_breakdown_ = fmt::format("on {}: {}", problem.name, breakdown.what());
      broken_.push_back(fmt::format("{} ({})", problem.name, guarded_run(trial, problem, must_finish)));
    }
  }

  [[nodiscard]] Measurement result() const {
    std::vector<std::string> sentences;
    if (!broken_.empty())
      sentences.push_back(fmt::format("As named, it breaks down on {}.", fmt::join(broken_, ", ")));
    for (const auto& [guard, problems] : withheld_)
      sentences.push_back(
          fmt::format("On {}, solve would add the guard {}.", fmt::join(problems, ", "), guard));
    const std::string on_guards = fmt::format("{}", fmt::join(sentences, " "));
    if (!broken_.empty()) return {.broke_down = true, .note = first_breakdown_, .on_guards = on_guards};
    return {.value = static_cast<double>(acts_),
            .limit = 0,
            .note = needing_.empty() ? "survives every problem without the positivity guard"
                                     : fmt::format("the positivity guard acts {}", fmt::join(needing_, ", ")),
            .on_guards = on_guards};
  }

 private:
  static std::string guarded_run(Trial trial, const Problem& problem, bool must_finish) {
    trial.guards = Guards{Guard::positivity, Guard::cold};
    try {
      return fmt::format("finishes with {}", fmt::join(progress_of(trial, problem).guards.names(), " and "));
    } catch (const Breakdown& breakdown) {
      if (must_finish)
        throw Breakdown(fmt::format("on {}, even with the cold guard: {}", problem.name, breakdown.what()));
      return "and with the cold guard too";
    }
  }

  std::int64_t acts_ = 0;
  std::vector<std::string> needing_;
  std::vector<std::string> broken_;
  std::string first_breakdown_;
  std::map<std::string, std::vector<std::string>> withheld_;
};

}  // namespace

Measurement positivity(const Trial& trial) {
  const std::vector<Problem> problems = problems_for(
      trial, {"double-rarefaction", "near-vacuum", "leblanc", "noh", "stationary-contact", "blast-wave"});
  Tally tally;
  for (const Problem& problem : problems) tally.run(trial, problem, true);
  bool applies = !problems.empty();
  for (const Equation& form : fullest_forms(trial)) {
    const auto parting = parting_streams(form);
    if (!parting || (!problems.empty() && problems[0].equation.family == form.family)) continue;
    tally.run(trial, *parting, false);
    applies = true;
  }
  return applies ? tally.result() : Measurement();
}

}  // namespace fluxlab::verification
