#include <algorithm>

#include "solver/base/names.hpp"
#include "studies/cli/default_ladder.hpp"
#include "studies/converge/convergence_report.hpp"
#include "studies/notes/guard_notes.hpp"
#include "studies/store/workspace.hpp"

namespace fluxlab::studies {
namespace {

/// A run, one with half the step, and the coarser meshes, shared between two cores.
constexpr double runs_for_each_scheme = 1.7;

/// Papers give it as a fraction, such as 5/3.
std::optional<double> read_dt_power(const Arguments& arguments) {
  const auto text = arguments.text("--dt-power");
  const auto parts = detail::split(text.value_or(""), '/');
  if (parts.size() != 2) return arguments.number("--dt-power");
  return parse_number_of("--dt-power", parts[0]) / parse_number_of("--dt-power", parts[1]);
}

int converge(const Arguments& arguments) {
  arguments.refuse_together("--cesaro", "--reference");
  const Problem problem = read_problem(arguments, arguments.operands.front());
  const std::vector<Scheme> schemes = read_schemes(arguments, "all", problem);
  const double runs = runs_for_each_scheme * static_cast<double>(schemes.size());
  ConvergenceRequest request{.problem = problem,
                             .settings = with_common_settings({}, arguments),
                             .schemes = schemes,
                             .ladder = affordable_ladder(arguments, problem, runs),
                             .cesaro = arguments.has("--cesaro"),
                             .variable = read_variable(arguments, problem.equation),
                             .dt_power = read_dt_power(arguments)};
  request.reference = read_reference(arguments, problem, request.settings, request.ladder.back());
  validate(request);
  Narrator narrator;
  const Workspace workspace(arguments, "converge " + problem.name, narrator);
  Convergence result = measure_convergence(request, workspace.store);
  if (add_guarded_forms(request.schemes, narrator.log()))
    result = measure_convergence(request, workspace.store);
  report::write_convergence(request, result, narrator.log(), workspace.folder, arguments.command_line);

  const auto failed = [](const ConvergenceRow& row) { return counts_as_failure(row.run); };
  return std::ranges::any_of(result.series,
                             [&](const auto& series) { return std::ranges::any_of(series.second, failed); })
             ? 1
             : 0;
}

}  // namespace

Command converge_command() {
  return {
      .name = "converge",
      .summary = "Measure errors and orders of accuracy on a ladder of meshes",
      .operand = "PROBLEM",
      .operand_help = problem_help,
      .options = with_common_options({schemes_option("all"),
                                      {"--cells", "N,...", "The meshes (default: four, each twice the last)"},
                                      variable_option("Whose table and figure come first"),
                                      reference_option(),
                                      {"--dt-power", "P",
                                       "Let the step fall as dx^P from the first mesh, as in 5/3 (default: "
                                       "shorten it until it causes under 5 % of the error)"},
                                      {"--cesaro", "", "Measure the convergence of Cesàro means"},
                                      store_option()}),
      .examples = {"converge density-wave", "converge vortex --schemes cu,lcd,lcd/aweno-z --cells 80,160,320",
                   "converge kelvin-helmholtz --schemes lcd --cesaro"},
      .run = converge};
}

}  // namespace fluxlab::studies
