#include "studies/score/codes.hpp"
#include "studies/score/score_report.hpp"
#include "studies/store/guard_notes.hpp"
#include "studies/store/workspace.hpp"

namespace fluxlab::studies {
namespace {

const std::string default_schemes = "lcd";

int score(const Arguments& arguments) {
  const Problem problem = read_problem(arguments, arguments.operands.front());
  const auto variable =
      arguments.has("--variable") ? std::optional(read_variable(arguments, problem.equation)) : std::nullopt;
  ScoreRequest request{problem, with_common_settings({}, arguments), read_codes(arguments, problem),
                       read_schemes(arguments, default_schemes, problem.equation)};
  settle_time(request);
  request.reference = read_reference(arguments, problem, request.settings, request.ladder().back());
  validate(request);
  Narrator narrator;
  const Workspace workspace(arguments, "score " + problem.name, narrator);
  Score result = measure_score(request, workspace.store);
  if (add_guarded_forms(request.schemes, narrator.log())) result = measure_score(request, workspace.store);
  report::write_score(request, result, variable, narrator.log(), workspace.folder, arguments.command_line);
  return result.any_failed() ? 1 : 0;
}

}  // namespace

Command score_command() {
  return {
      .name = "score",
      .summary = "Judge another code's results: errors, orders and conservation, beside our schemes",
      .operand = "PROBLEM FILE...",
      .operand_help = problem_help +
                      "\nOne for each mesh: text, .npy, .npz, HDF5, legacy VTK or Clawpack's fort.q. "
                      "NAME=FILE names the code of this file and those after it",
      .options = with_common_options(
          {schemes_option(default_schemes),
           {"--columns", "NAME,...",
            "What the columns hold, with - for one to skip, or pairs such as rho=ARRAY (default: the file's "
            "names)"},
           {"--axes", "xy|yx",
            "The order of a 2-D array's indices (default: what its shape shows, or else yx)"},
           {"--sampling", "averages|points",
            "What the values are (default: what the file says, or else averages)"},
           variable_option("Whose table and figure come first"),
           reference_option(),
           store_option()}),
      .examples = {"score sod mine-100.txt mine-200.txt mine-400.txt",
                   "score sod mine=out.npz athena=Sod.block0.out1.00025.vtk",
                   "score sod out.h5 --columns x=grid/x,rho=prim[0]",
                   "score density-wave fd-*.dat --columns x,rho,u,p --sampling points --schemes lcd/aweno-z"},
      .run = score};
}

}  // namespace fluxlab::studies
