#include <algorithm>

#include "solver/base/names.hpp"
#include "studies/league/league_report.hpp"
#include "studies/output/progress.hpp"
#include "studies/store/workspace.hpp"

namespace fluxlab::studies {
namespace {

std::vector<Cells> league_ladder(const Arguments& arguments, const Mesh& mesh) {
  if (arguments.has("--cells")) return read_ladder(arguments, mesh);
  std::vector<Cells> ladder;
  // In 1-D each count puts the blast waves' jumps on cell edges.
  for (const int x : mesh.dimensions == 1 ? std::vector{200, 400, 800, 1600} : std::vector{56, 80, 112, 160})
    ladder.push_back(cells_with_x(x, mesh));
  return ladder;
}

int league(const Arguments& arguments) {
  const auto names = arguments.operands.empty()
                         ? std::vector<std::string>{"shock-entropy", "blast-wave", "vortex"}
                         : arguments.operands;
  std::vector<report::Division> divisions;
  for (const std::string& reconstruction :
       detail::split(arguments.text("--reconstructions").value_or("mc,aweno-z"), ',')) {
    for (const std::string& name : names) {
      const Problem problem = load_problem(name);
      const CostRequest request{.problem = problem,
                                .settings = with_common_settings({.threads = 1}, arguments),
                                .schemes = expand_schemes({"all/" + reconstruction}, problem.equation),
                                .ladder = league_ladder(arguments, problem.mesh),
                                .reference_threads = with_common_settings({}, arguments).threads};
      validate(request);
      divisions.push_back({request, {}});
    }
  }
  Narrator narrator;
  const Workspace workspace(arguments, "league", narrator);
  for (auto& [request, cost] : divisions) {
    report::announce("Timing all fluxes on " + request.problem.name + " with " +
                     request.schemes[0].reconstruction().name);
    cost = measure_cost(request, workspace.store);
  }
  report::write_league(divisions, static_cast<int>(names.size()), narrator.log(), workspace.folder,
                       arguments.command_line);
  return std::ranges::any_of(divisions, [](const auto& division) { return division.cost.any_failed(); }) ? 1
                                                                                                         : 0;
}

}  // namespace

Command league_command() {
  return {.name = "league",
          .summary = "Rank all fluxes by cost, on several problems at second and fifth order",
          .operand = "PROBLEM...",
          .operand_help = "Default: shock-entropy, blast-wave and vortex",
          .options = with_common_options(
              {{"--reconstructions", "R,...", "Default: mc,aweno-z"},
               {"--cells", "N,...", "The meshes (default: 200 to 1600 in 1-D, 56 to 160 in 2-D)"},
               store_option()}),
          .examples = {"league", "league sod lax --reconstructions mc"},
          .run = league};
}

}  // namespace fluxlab::studies
