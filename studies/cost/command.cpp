#include "solver/base/errors.hpp"
#include "studies/cli/default_ladder.hpp"
#include "studies/cost/cost_report.hpp"
#include "studies/notes/narrator.hpp"
#include "studies/store/workspace.hpp"

namespace fluxlab::studies {
namespace {

/// The stored run and the rounds of its timing, with the coarser meshes.
constexpr double runs_for_each_scheme = 16;

Cost measure_with_guarded_forms(CostRequest& request, const RunStore& store, const RunLog& log) {
  try {
    Cost result = measure_cost(request, store);
    if (!add_guarded_forms(request.schemes, log)) return result;
  } catch (const Breakdown&) {  // At equal time, the others have then no time to match.
    if (!add_guarded_forms(request.schemes, log, true)) throw;
  }
  Cost result = measure_cost(request, store);
  return add_guarded_forms(request.schemes, log) ? measure_cost(request, store) : result;
}

int cost(const Arguments& arguments) {
  arguments.refuse_together("--equal-time", "--error");
  const Problem problem = read_problem(arguments, arguments.operands.front());
  const bool equal_time = arguments.has("--equal-time");
  const std::vector<Scheme> schemes = read_schemes(arguments, equal_time ? "lcd,cu" : "all", problem);
  const double runs = runs_for_each_scheme * static_cast<double>(schemes.size());
  CostRequest request{.problem = problem,
                      .settings = with_common_settings({.threads = 1}, arguments),
                      .schemes = schemes,
                      .ladder = equal_time && !arguments.has("--cells")
                                    ? std::vector{problem.mesh.cells()}
                                    : affordable_ladder(arguments, problem, runs),
                      .target_error = arguments.number("--error"),
                      .equal_time = equal_time,
                      .variable = read_variable(arguments, problem.equation),
                      .reference_threads = with_common_settings({}, arguments).threads,
                      .scales_cfl = !arguments.has("--cfl")};
  request.reference = read_reference(arguments, problem, request.settings, request.ladder.back(),
                                     least_reference_factor(equal_time));
  validate(request);
  Narrator narrator;
  const Workspace workspace(arguments, (equal_time ? "equal-time " : "cost ") + problem.name, narrator);
  const Cost result = measure_with_guarded_forms(request, workspace.store, narrator.log());
  report::write_cost(request, result, narrator.log(), workspace.folder, arguments.command_line);
  return result.any_failed() ? 1 : 0;
}

}  // namespace

Command cost_command() {
  return {.name = "cost",
          .summary = "Compare schemes by the CPU time that they need for an error",
          .operand = "PROBLEM",
          .operand_help = problem_help,
          .options = with_common_options(
              {schemes_option("all, or lcd,cu with --equal-time"),
               {"--cells", "N,...", "The meshes; with --equal-time, the first scheme's one"},
               {"--equal-time", "", "Give each scheme the mesh that costs what the first one's does"},
               {"--error", "E", "The L1 error at which to rank (default: one that most schemes span)"},
               variable_option("Whose error counts"),
               reference_option(),
               store_option()}),
          .examples = {"cost shock-entropy --schemes lcd,hllc,lcd/aweno-z",
                       "cost implosion --equal-time --schemes lcd,cu --cells 200"},
          .run = cost};
}

}  // namespace fluxlab::studies
