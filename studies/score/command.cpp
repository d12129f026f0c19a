#include <algorithm>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "studies/score/score_report.hpp"
#include "studies/store/workspace.hpp"

namespace fluxlab::studies {
namespace {

const std::string default_schemes = "lcd";

std::vector<SolutionFile> read_files(const Arguments& arguments, const Problem& problem, double t) {
  if (arguments.operands.size() < 2)
    throw InputError("score takes a problem and then one file for each mesh. See --help");
  FileReading reading{arguments.list("--columns")};
  if (const auto sampling = arguments.text("--sampling")) {
    const bool averages = detail::index_of("sampling", *sampling, {"averages", "centres", "points"}) == 0;
    reading.sampling = averages ? Sampling::averages : Sampling::centres;
  }
  std::vector<SolutionFile> files;
  for (const std::string& path : std::span(arguments.operands).subspan(1))
    files.push_back(read_solution_file(path, problem, t, reading));
  std::ranges::stable_sort(files, {}, [](const SolutionFile& file) { return file.solution.mesh.x.cells; });
  return files;
}

int score(const Arguments& arguments) {
  const Problem problem = read_problem(arguments, arguments.operands.front());
  const Settings settings = with_common_settings({}, arguments);
  const int variable = read_variable(arguments, problem.equation);
  ScoreRequest request{problem, settings, read_files(arguments, problem, settings.end_time(problem)),
                       read_schemes(arguments, default_schemes, problem.equation)};
  request.reference =
      read_reference(arguments, problem, settings, request.files.back().solution.mesh.cells());
  validate(request);
  Narrator narrator;
  const Workspace workspace(arguments, "score " + problem.name, narrator);
  const Score result = measure_score(request, workspace.store);
  report::write_score(request, result, variable, narrator.log(), workspace.folder, arguments.command_line);
  return result.any_failed() ? 1 : 0;
}

}  // namespace

Command score_command() {
  return {
      .name = "score",
      .summary = "Judge another code's results: errors, orders and conservation, beside our schemes",
      .operand = "PROBLEM FILE...",
      .operand_help = problem_help + "\nOne for each mesh: columns of text, Athena++'s .tab, or our .h5",
      .options = with_common_options(
          {schemes_option(default_schemes),
           {"--columns", "NAME,...",
            "What the columns hold, with - for one to skip (default: the header's names)"},
           {"--sampling", "averages|points",
            "What the values are (default: what the file says, or else averages)"},
           variable_option("Whose table and figure come first"),
           reference_option(),
           store_option()}),
      .examples = {"score sod mine-100.txt mine-200.txt mine-400.txt",
                   "score density-wave fd-*.dat --columns x,rho,u,p --sampling points --schemes lcd/aweno-z"},
      .run = score};
}

}  // namespace fluxlab::studies
