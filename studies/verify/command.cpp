#include <fmt/format.h>

#include <algorithm>

#include "solver/base/errors.hpp"
#include "studies/cli/shared_options.hpp"
#include "studies/output/progress.hpp"
#include "studies/verify/card_report.hpp"

namespace fluxlab::studies {
namespace {

int verify(const Arguments& arguments) {
  const Settings settings = with_common_settings({}, arguments);
  if (settings.t_end == 0)
    throw InputError("--t-end must be positive here: runs of no length would pass every check");
  const Problem any_problem = load_problem("sod");
  std::vector<verification::Trial> trials;
  for (const Scheme& scheme : read_schemes(arguments, "all", any_problem.equation)) {
    Settings own = settings;
    own.scheme = scheme;
    own.validate(any_problem);
    scheme.require_support(Equation::euler(2));
    trials.push_back({scheme, settings.cfl, settings.t_end});
  }
  const Path folder = prepare_study(arguments, "verify");
  report::announce(fmt::format("Running {} checks on {} scheme{}", verification::checks().size(),
                               trials.size(), trials.size() == 1 ? "" : "s"));

  report::Card card{.grades = report_card(trials, settings.threads), .longest_time = settings.t_end};
  for (const auto& trial : trials) {
    try {
      card.responses.emplace_back(trial.scheme.name(), wave_response(trial));
    } catch (const Breakdown& breakdown) {
      report::announce(fmt::format("No dispersion curve: {}", breakdown.what()));
    }
  }
  report::write_card(card, folder, arguments.command_line);
  return std::ranges::any_of(card.grades, &verification::Grade::breaks_promise) ? 1 : 0;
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
