#include "studies/cli/default_ladder.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "solver/stepping/simulation.hpp"
#include "studies/text/progress.hpp"

namespace fluxlab::studies {
namespace {

/// In cell-steps of Euler's equations in 2-D. One core takes 30 to 50 seconds for them.
constexpr double affordable_work = 8e8;
/// What a step costs on any mesh, with sides that give part of a state.
constexpr double cells_worth_of_a_step = 200;
constexpr std::size_t fewest_meshes = 3;
constexpr int fewest_cells = 8;

/// From the first step on the coarsest mesh. It is zero if that cannot be taken, which the study then
/// reports.
double steps_for_each_column(const Problem& problem, Settings settings, Cells coarsest) try {
  settings.cells = coarsest;
  settings.sampling = Sampling::centres;
  return settings.end_time(problem) / Simulation(problem, settings).time_step() / coarsest.x;
} catch (const InputError&) {
  return 0;
}

double cost_of_cell_step(const Problem& problem) {
  return problem.equation.size() / 4.0 * problem.mesh.dimensions / 2 * (problem.is_balance_law() ? 2 : 1);
}

}  // namespace

std::vector<Cells> affordable_ladder(const Arguments& arguments, const Problem& problem, double runs) {
  std::vector<Cells> ladder = read_ladder(arguments, problem.mesh);
  if (arguments.has("--cells") || arguments.has("--schemes")) return ladder;
  const Cells usual = ladder.back();
  const double per_column =
      runs * cost_of_cell_step(problem) *
      steps_for_each_column(problem, with_common_settings({}, arguments), ladder.front());
  const auto is_too_costly = [&](Cells finest) {
    return per_column * finest.x * (cells_worth_of_a_step + 1.0 * finest.x * finest.y) > affordable_work;
  };
  while (is_too_costly(ladder.back())) {
    if (const int coarser = ladder.front().x / 2; coarser >= fewest_cells) {
      for (int factor = 1; Cells & cells : ladder)
        cells = cells_with_x(coarser * std::exchange(factor, 2 * factor), problem.mesh);
    } else if (ladder.size() > fewest_meshes) {
      ladder.pop_back();
    } else {
      break;
    }
  }
  if (ladder.back() != usual) {
    report::announce(
        fmt::format("The meshes end at {} cells, to keep a study of so many schemes short. For "
                    "finer ones, give --schemes or --cells",
                    problem.mesh.with_cells(ladder.back()).label()));
  }
  return ladder;
}

}  // namespace fluxlab::studies
