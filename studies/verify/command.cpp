#include <fmt/format.h>

#include <algorithm>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/runs/extensions.hpp"
#include "studies/cli/shared_options.hpp"
#include "studies/store/job_warnings.hpp"
#include "studies/text/progress.hpp"
#include "studies/verify/card_summary.hpp"
#include "verification/checks/equation_checks.hpp"

namespace fluxlab::studies {
namespace {

using verification::Trial;
using verification::Verdict;

/// The default flux on each equation that --with has loaded, and on no other.
std::vector<Trial> trials_of_user_equations() {
  std::vector<Trial> trials;
  for (const detail::Extension* file : users_files()) {
    for (const std::string& name : file->equations)
      trials.push_back({.scheme = Scheme("lcd"), .family = &registry().equation(name)});
  }
  for (Trial& trial : trials) {
    if (served_equations(trial).empty()) trial.scheme = Scheme("hlle");
  }
  std::erase_if(trials, [](const Trial& trial) { return served_equations(trial).empty(); });
  return trials;
}

/// Those of --schemes, where the flux `all` stands for every one; else what --with has loaded; else every
/// flux.
std::vector<Trial> read_trials(const Arguments& arguments, report::Card& card) {
  std::vector<std::string> names = arguments.has("--schemes") ? arguments.list("--schemes") : user_schemes();
  if (!arguments.has("--schemes")) {
    const auto has_equation = [](const detail::Extension* file) { return !file->equations.empty(); };
    if (names.empty() && std::ranges::any_of(users_files(), has_equation)) return trials_of_user_equations();
    if (!names.empty()) card.baseline = "lcd";
    names.emplace_back(names.empty() ? "all" : card.baseline);
  }
  std::vector<Trial> trials;
  for (const Scheme& scheme : expand_schemes(names, [](const Flux& /*flux*/) { return true; }))
    trials.push_back({scheme});
  return trials;
}

verification::CheckFilter read_checks(const Arguments& arguments) {
  if (!arguments.has("--checks")) return {};
  std::vector<std::string> names;
  for (const std::string& name : arguments.list("--checks"))
    names.push_back(name == "faces" ? name : verification::check_named(name).name);
  return [names](const verification::Check& check) {
    return std::ranges::count(names, check.name) > 0 ||
           (check.on_face && std::ranges::count(names, "faces") > 0);
  };
}

/// Validates the settings, with a flux that serves the problem at hand, and keeps each new warning.
void examine_settings(Settings settings, const Scheme& scheme, std::vector<std::string>& warnings) {
  settings.scheme = Scheme("rusanov" + scheme.name().substr(scheme.flux_name().size()));
  if (scheme.variables() == Variables::equilibrium)
    settings.scheme = settings.scheme.in(Variables::characteristic);
  const Job job{load_problem("sod"), settings};
  settings.validate(job.problem);
  for (const std::string& warning : job_warnings(job)) {
    if (std::ranges::count(warnings, warning) == 0) warnings.push_back(warning);
  }
}

void judge_schemes(report::Card& card, const std::vector<Trial>& trials) {
  const std::size_t count = verification::checks().size();
  for (std::size_t k = 0; k < trials.size(); ++k) {
    const auto grades = std::span(card.grades).subspan(k * count, count);
    card.judgements.push_back(judge(trials[k], grades));
    for (const verification::Likeness& likeness : likenesses(trials[k], grades)) {
      if (std::ranges::count(card.likenesses, likeness.subject, &verification::Likeness::subject) == 0)
        card.likenesses.push_back(likeness);
    }
    if (trials[k].family == nullptr) continue;
    card.judgements.back().subject += " on " + trials[k].family->name;
    for (verification::Grade& grade : grades) grade.scheme = card.judgements.back().subject;
  }
}

void judge_equations(report::Card& card) {
  for (const EquationFamily& family : registry().equations()) {
    std::vector<verification::Grade> grades;
    for (const Equation& equation : verification::sample_equations()) {
      if (equation.name() == family.name)
        std::ranges::move(verification::grade_equation(equation), std::back_inserter(grades));
    }
    const verification::Judgement judgement = judge_equation(family.name, grades);
    if (judgement.verdict != Verdict::sound || !verification::is_built_in(family))
      card.judgements.push_back(judgement);
    std::ranges::move(grades, std::back_inserter(card.equations));
  }
}

void add_curves(report::Card& card, const Trial& trial) {
  const Scheme& scheme = trial.scheme;
  if (!trial.takes(Equation::euler(1)) || !trial.takes(Equation::euler(2))) return;
  try {
    card.responses.emplace_back(scheme.name(), wave_response(trial));
  } catch (const Breakdown& breakdown) {
    report::announce(fmt::format("No dispersion curve: {}", breakdown.what()));
  }
  if (std::ranges::any_of(card.damping, [&](const auto& entry) { return entry.first == scheme.flux_name(); }))
    return;
  std::vector<double> mach_numbers(
      64);  // These straddle Mach 1, where upwinding does not damp the slow wave.
  for (int k = 0; double& mach : mach_numbers) mach = 1e-3 * std::pow(10.0, (k++ + 0.5) / 16);
  card.damping.emplace_back(scheme.flux_name(), verification::damping_curves(scheme, mach_numbers));
}

int verify(const Arguments& arguments) {
  const Settings settings = with_common_settings({}, arguments);
  if (settings.t_end == 0)
    throw InputError("--t-end must be positive here: runs of no length would pass every check");
  report::Card card{.grades = {}, .longest_time = settings.t_end};
  const verification::CheckFilter wanted = read_checks(arguments);
  std::vector<Trial> trials = read_trials(arguments, card);
  for (Trial& trial : trials) {
    examine_settings(settings, trial.scheme, card.warnings);
    verification::validate_declarations(trial.scheme);
    trial.guards = settings.guard ? settings.guards : Guards();
    trial.cfl = settings.cfl;
    trial.longest_time = settings.t_end;
  }
  const StudyFolder output = prepare_study(arguments, "verify");
  for (const std::string& warning : card.warnings) report::announce("Warning: " + warning);
  report::announce(fmt::format("Checking {} scheme{}", trials.size(), trials.size() == 1 ? "" : "s"));

  card.grades = report_card(trials, settings.threads, wanted);
  judge_schemes(card, trials);
  judge_equations(card);
  for (const Trial& trial : trials) {
    if (!wanted) add_curves(card, trial);
  }
  if (arguments.has("--table")) report::print_grades(card);
  report::write_card(card, output.path(), arguments.command_line);
  report::print_summary(card);
  const Verdict failing = arguments.has("--strict") ? Verdict::suspect : Verdict::wrong;
  return std::ranges::any_of(card.judgements,
                             [&](const auto& judgement) { return judgement.verdict >= failing; })
             ? 1
             : 0;
}

}  // namespace

Command verify_command() {
  auto options = with_common_options(
      {schemes_option("those of --with, or all"),
       {"--strict", "", "Exit with status 1 for a suspect scheme too"},
       {"--checks", "NAME,...", "Make only these checks; `faces` means all that need no run"},
       {"--table", "", "Print every check's result, as the report has them"}});
  std::ranges::find(options, "--t-end", &Option::flag)->help = "Cut every check's run short at this time";
  return {.name = "verify",
          .summary = "Judge schemes sound, suspect or wrong, and say what they are good at",
          .options = options,
          .examples = {"verify", "verify --with mine.cpp", "verify --schemes lcd,hllc/aweno-z"},
          .run = verify};
}

}  // namespace fluxlab::studies
