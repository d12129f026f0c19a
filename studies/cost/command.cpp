#include "solver/base/names.hpp"
#include "studies/cost/cost_report.hpp"

namespace fluxlab::studies {
namespace {

int cost(const Arguments& arguments) {
  arguments.refuse_together("--equal-time", "--error");
  const Problem problem = load_problem(arguments.operands.front());
  const bool equal_time = arguments.has("--equal-time");
  CostRequest request{.problem = problem,
                      .settings = with_common_settings({.threads = 1}, arguments),
                      .schemes = read_schemes(arguments, equal_time ? "lcd,cu" : "all", problem.equation),
                      .ladder = equal_time && !arguments.has("--cells")
                                    ? std::vector{problem.mesh.cells()}
                                    : read_ladder(arguments, problem.mesh),
                      .target_error = arguments.number("--error"),
                      .equal_time = equal_time};
  request.reference =
      read_reference(arguments, problem.mesh, request.ladder.back(), least_reference_factor(equal_time));
  if (const auto variable = arguments.text("--variable"))
    request.variable = detail::index_of("variable", *variable, problem.equation.primitive_names);
  validate(request);
  const Path folder = prepare_study(arguments, (equal_time ? "equal-time " : "cost ") + problem.name);
  const Cost result = measure_cost(request, RunStore(arguments, folder));
  report::write_cost(request, result, folder, arguments.command_line);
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
               {"--variable", "NAME", "Whose error counts (default: the first, such as rho)"},
               {"--reference", "N", "Measure errors against a fifth-order run on this mesh"},
               store_option()}),
          .examples = {"cost shock-entropy --schemes lcd,hllc,lcd/aweno-z",
                       "cost implosion --equal-time --schemes lcd,cu --cells 200"},
          .run = cost};
}

}  // namespace fluxlab::studies
