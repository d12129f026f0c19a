#include <algorithm>

#include "studies/notes/guard_notes.hpp"
#include "studies/score/codes.hpp"
#include "studies/score/score_report.hpp"
#include "studies/store/workspace.hpp"

namespace fluxlab::studies {
namespace {

const std::string default_schemes = "lcd";

int score(const Arguments& arguments) {
  const Problem problem = read_problem(arguments, arguments.operands.front());
  ScoreRequest request{problem, with_common_settings({}, arguments), read_codes(arguments, problem), {}};
  if (arguments.text("--schemes") != "none")
    request.schemes = read_schemes(arguments, default_schemes, problem);
  if (arguments.has("--variable")) request.variable = read_variable(arguments, problem.equation);
  settle_time(request);
  request.reference = read_reference(arguments, problem, request.settings, request.ladder().back());
  validate(request);
  Narrator narrator;
  const Workspace workspace(arguments, "score " + problem.name, narrator);
  Score result = score_codes(request, workspace.store);
  score_schemes(result, request, workspace.store);
  if (add_guarded_forms(request.schemes, narrator.log())) score_schemes(result, request, workspace.store);
  report::write_score(request, result, narrator.log(), workspace.folder, arguments.command_line);
  return std::ranges::count(result.verdicts, verification::Verdict::wrong, &CodeVerdict::verdict) > 0 ? 1 : 0;
}

}  // namespace

Command score_command() {
  Option schemes = schemes_option(default_schemes);
  schemes.help += ". `none` runs none";
  return {
      .name = "score",
      .summary = "Judge another code's results: errors, orders, conservation and a verdict",
      .operand = "PROBLEM FILE...",
      .operand_help =
          problem_help +
          "\nOne for each mesh: text, Tecplot, .npy, .npz, HDF5, legacy VTK or Clawpack's fort.q. "
          "NAME=FILE names the code of this file and those after it",
      .options = with_common_options(
          {schemes,
           {"--expect-order", "P", "A code that misses this order is wrong"},
           {"--columns", "NAME,...",
            "What the columns hold, with - for one to skip, or pairs such as rho=ARRAY (default: the file's "
            "names)"},
           {"--axes", "xy|yx",
            "The order of a 2-D array's indices (default: what the file shows, or else what fits)"},
           {"--sampling", "averages|points",
            "What the values are (default: what they show, or the file says, or else averages)"},
           variable_option("Whose table and figure come first"),
           reference_option(),
           store_option()}),
      .examples = {"score sod mine-100.txt mine-200.txt mine-400.txt",
                   "score sod mine=out.npz athena=Sod.block0.out1.00025.vtk",
                   "score sod out.h5 --columns x=grid/x,rho=prim[0]",
                   "score density-wave fd-*.dat --columns x,rho,u,p --expect-order 5 --schemes none"},
      .run = score};
}

}  // namespace fluxlab::studies
