#include <algorithm>

#include "studies/converge/convergence_report.hpp"

namespace fluxlab::studies {
namespace {

int converge(const Arguments& arguments) {
  arguments.refuse_together("--cesaro", "--reference");
  const Problem problem = load_problem(arguments.operands.front());
  ConvergenceRequest request{.problem = problem,
                             .settings = with_common_settings({}, arguments),
                             .schemes = read_schemes(arguments, "all", problem.equation),
                             .ladder = read_ladder(arguments, problem.mesh),
                             .cesaro = arguments.has("--cesaro")};
  request.reference = read_reference(arguments, problem.mesh, request.ladder.back());
  validate(request);
  const Path folder = prepare_study(arguments, "converge " + problem.name);
  const Convergence result = measure_convergence(request, RunStore(arguments, folder));
  report::write_convergence(request, result, folder, arguments.command_line);

  const auto failed = [](const ConvergenceRow& row) {
    return row.outcome.status != detail::Status::finished;
  };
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
      .options =
          with_common_options({schemes_option("all"),
                               {"--cells", "N,...", "The meshes (default: four, each twice the last)"},
                               {"--reference", "N", "Measure errors against a fifth-order run on this mesh"},
                               {"--cesaro", "", "Measure the convergence of Cesàro means"},
                               store_option()}),
      .examples = {"converge density-wave", "converge vortex --schemes cu,lcd,lcd/aweno-z --cells 80,160,320",
                   "converge kelvin-helmholtz --schemes lcd --cesaro"},
      .run = converge};
}

}  // namespace fluxlab::studies
