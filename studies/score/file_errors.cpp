#include "studies/score/file_errors.hpp"

#include <algorithm>

#include "verification/exact/exact_solution.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::studies {
namespace {

using verification::Grid;
using verification::Row;

/// A velocity cannot be had from a density of exactly zero, so such a cell is measured as at rest.
Solution with_dry_cells_at_rest(const Solution& solution, const Equation& equation) {
  const auto row = [=](int j) {
    Row cells = solution.row(j);
    for (Unknowns& cell : cells) {
      if (equation.has_density() && cell[0] == 0) {
        std::fill_n(cell.begin(), 1 + equation.dimensions, 0);
        cell[0] = 1e-300;
      }
    }
    return cells;
  };
  return {solution.mesh, row, solution.sampling};
}

Solution truth_on(const Truth& truth, const Problem& problem, double t, const Grid& grid, Sampling sampling) {
  if (grid.is_plain()) return truth.on(problem.mesh.with_cells(grid.cells()), sampling);
  if (const auto& computed = truth.computed()) return remembered(restricted(*computed, grid, sampling));
  return remembered(sampled(problem, verification::exact_solution(problem, t), grid, t, sampling));
}

}  // namespace

Yardstick::Yardstick(const Truth& truth, const Problem& problem, double t, const Grid& grid,
                     Sampling sampling)
    : equation_(problem.equation), grid_(grid), truth_(truth_on(truth, problem, t, grid, sampling)) {}

Errors Yardstick::errors(const Solution& solution) const {
  return verification::errors(with_dry_cells_at_rest(solution, equation_), truth_, equation_, &grid_);
}

Unknowns Yardstick::totals(const Solution& solution) const {
  return verification::totals(weighted(solution, grid_));
}

void Yardstick::allow_for_digits(Errors& found, const SolutionFile& file) const {
  const auto nothing = [&](int /*j*/) { return Row(file.solution.mesh.x.cells, Unknowns{}); };
  const auto sizes = verification::errors(with_dry_cells_at_rest(file.solution, equation_),
                                          {file.solution.mesh, nothing}, equation_);
  for (std::size_t v = 0; v < found.size(); ++v)
    found[v].rounding_level =
        std::max(found[v].rounding_level, 2.5 * std::pow(10.0, -file.digits) * sizes[v].error.linf);
}

}  // namespace fluxlab::studies
