#include <fmt/format.h>

#include <algorithm>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "studies/cli/shared_options.hpp"
#include "studies/output/progress.hpp"
#include "studies/store/job_warnings.hpp"
#include "studies/verify/card_report.hpp"
#include "verification/checks/equation_checks.hpp"

namespace fluxlab::studies {
namespace {

/// Whatever equations they serve: the flux `all` stands for every one.
std::vector<Scheme> schemes_on_trial(const Arguments& arguments) {
  std::vector<std::string> names = arguments.has("--schemes") ? arguments.list("--schemes") : user_schemes();
  if (!arguments.has("--schemes")) names.emplace_back(names.empty() ? "all" : "lcd");
  return expand_schemes(names, [](const Flux& /*flux*/) { return true; });
}

/// Validates the settings, with a flux that serves the problem at hand, and keeps each new warning.
void examine_settings(Settings settings, const Scheme& scheme, std::vector<std::string>& warnings) {
  settings.scheme = Scheme("rusanov" + scheme.name().substr(scheme.flux_name().size()));
  const Job job{load_problem("sod"), settings};
  settings.validate(job.problem);
  for (const std::string& warning : job_warnings(job)) {
    if (std::ranges::count(warnings, warning) == 0) warnings.push_back(warning);
  }
}

void add_curves(report::Card& card, const verification::Trial& trial) {
  const Scheme& scheme = trial.scheme;
  if (!scheme.flux().supports(Equation::euler(1)) || !scheme.flux().supports(Equation::euler(2))) return;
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
  std::vector<verification::Trial> trials;
  for (const Scheme& scheme : schemes_on_trial(arguments)) {
    examine_settings(settings, scheme, card.warnings);
    trials.push_back({scheme, settings.cfl, settings.t_end});
  }
  const Path folder = prepare_study(arguments, "verify");
  for (const std::string& warning : card.warnings) report::announce("Warning: " + warning);
  report::announce(fmt::format("Running {} checks on {} scheme{}", verification::checks().size(),
                               trials.size(), trials.size() == 1 ? "" : "s"));

  for (const Equation& equation : verification::sample_equations())
    std::ranges::move(verification::grade_equation(equation), std::back_inserter(card.equations));
  card.grades = report_card(trials, settings.threads);
  card.peculiarities = peculiarities(trials, card.grades, settings.threads);
  for (const auto& trial : trials) add_curves(card, trial);
  report::write_card(card, folder, arguments.command_line);
  return card.broken_promises() > 0 ? 1 : 0;
}

}  // namespace

Command verify_command() {
  auto options = with_common_options({schemes_option("all")});
  std::ranges::find(options, "--t-end", &Option::flag)->help = "Cut every check's run short at this time";
  return {.name = "verify",
          .summary = "Grade schemes on the properties that they should have",
          .options = options,
          .examples = {"verify", "verify --schemes lcd,hllc/aweno-z"},
          .run = verify};
}

}  // namespace fluxlab::studies
