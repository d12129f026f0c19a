#include "studies/score/evidence.hpp"

#include <algorithm>

namespace fluxlab::studies {
namespace {

Solution initial_data_on(const verification::Grid& grid, const Problem& problem, Sampling sampling) {
  return remembered(grid.is_plain()
                        ? verification::sampled(problem, problem.initial,
                                                problem.mesh.with_cells(grid.cells()), 0, sampling)
                        : sampled(problem, problem.initial, grid, 0, sampling));
}

double fastest_wave(const Solution& solution, const Equation& equation) {
  double speed = 0;
  for (int j = 0; j < solution.mesh.y.cells; ++j) {
    for (const Unknowns& cell : solution.row(j)) {
      if (is_solid(cell) || !equation.admissible(cell)) continue;
      for (int d = 0; d < equation.dimensions; ++d) speed = std::max(speed, equation.largest_speed(cell, d));
    }
  }
  return speed;
}

}  // namespace

FileEvidence::FileEvidence(const Scored& of, const SolutionFile& read, const Problem& problem, double t)
    : scored(of),
      file(read),
      problem_(problem),
      initial_(initial_data_on(file.grid, problem, file.solution.sampling)),
      start_(initial_, file.grid, problem),
      truth_(scored.truth, file.grid, problem),
      own_(file.solution, file.grid, problem),
      travel_(t * std::max(fastest_wave(initial_, problem.equation),
                           fastest_wave(scored.truth, problem.equation))) {
  const auto& names = problem.equation.conserved_names;
  for (std::size_t v = 0; v < scored.errors.size(); ++v) {
    if (std::ranges::count(names, scored.errors[v].variable) == 0) continue;
    final_jumps_ = std::fmax(final_jumps_, truth_.jumps(v) / scale(v));
    for (const verification::Texture* texture : {&start_, &truth_}) {
      true_roughness_ = std::fmax(true_roughness_, texture->detail(v, truth_.spacing()) / scale(v));
      first_order_error_ = std::fmax(first_order_error_, texture->detail(v, widest_smearing()) / scale(v));
    }
  }
  for (int side = 0; side < 2 * problem.mesh.dimensions; ++side) {
    crossings_ =
        std::max(crossings_, problem.periodic(side / 2) ? 0 : travel_ / problem.mesh.axis(side / 2).length());
    own_changes_[side] = change_beside(side, file.solution, file.known);
    true_changes_[side] = change_beside(side, scored.truth, std::vector(file.known.size(), true));
  }
}

double FileEvidence::noise(std::size_t v) const {
  // Rounding adds up over thousands of steps, and iterations stop short of it.
  const double arithmetic = file.may_be_single ? 2e-5 : 1e-10;
  const double digits = 2 * scored.errors[v].rounding_level + (file.rounding.empty() ? 0 : file.rounding[v]);
  // A file of ones and zeros has round values, rather than a single digit.
  return arithmetic * scale(v) + std::min(digits, 0.02 * scale(v));
}

/// That of Lax and Friedrichs at a CFL number of a quarter.
double FileEvidence::widest_smearing() const {
  return 2 * std::sqrt(travel_ * truth_.spacing()) + truth_.spacing();
}

double FileEvidence::first_order_successor(std::size_t v, const FileEvidence& coarse) const {
  double width = coarse.truth_.spacing() / 2;
  while (coarse.truth_.detail(v, width) < coarse.error(v) && width < coarse.widest_smearing()) width *= 1.4;
  // Such a scheme smears over a width that goes as the root of the cells' size.
  const double ratio = truth_.detail(v, width * std::sqrt(truth_.spacing() / coarse.truth_.spacing())) /
                       coarse.truth_.detail(v, width);
  return std::min(coarse.error(v), coarse.truth_.detail(v, width)) * ratio;
}

double FileEvidence::roughness(std::size_t v) const { return own_.detail(v, truth_.spacing()); }

bool FileEvidence::is_unresolved(std::size_t v, double coarser) const {
  for (int step = 0;; ++step) {
    const double width = truth_.spacing() * std::pow(2.0, step / 2.0);
    const double detail = truth_.detail(v, width);
    if (width > widest_smearing() * std::sqrt(coarser) || (step > 0 && detail > 2.5 * error(v))) return false;
    // Smoothing takes from a jump in proportion to its width, but from a short wave all that there is.
    const double short_waves = 2 * detail - truth_.detail(v, 2 * width);
    const double lost = detail - own_.detail(v, width);
    if (std::min(short_waves, lost) > 0.25 * error(v)) return true;
  }
}

double FileEvidence::excess(int c) const {
  // A total that cannot change is known better from the start than from a reference.
  const Unknowns& expected = is_open(c) || problem_.solid ? scored.true_totals : scored.initial_totals;
  return (scored.totals[c] - expected[c]) / problem_.mesh.with_cells({1, 1}).cell_volume();
}

double FileEvidence::sampling_gap(std::size_t v, int c) const {
  const bool holds_averages = file.solution.sampling == Sampling::averages;
  const Solution other =
      initial_data_on(file.grid, problem_, holds_averages ? Sampling::centres : Sampling::averages);
  const double at_start = verification::errors(other, initial_, problem_.equation, &file.grid)[v].error.l1;
  const double at_end = verification::totals(weighted(scored.truth, file.grid))[c] - scored.true_totals[c];
  // The room that an obstacle leaves depends on the mesh.
  const double room = problem_.solid ? scale(v) / std::min(file.grid.x.cells, file.grid.y.cells) : 0;
  return 1.5 * (at_start + std::abs(at_end) / problem_.mesh.with_cells({1, 1}).cell_volume()) + room;
}

bool FileEvidence::is_closed(int side, int c) const {
  const Equation& equation = problem_.equation;
  const auto is_wall = [](const BoundaryCondition& condition) {
    return condition.kind == BoundaryCondition::Kind::wall;
  };
  // A wall pushes on what its mirror negates.
  return problem_.periodic(side / 2) ||
         (std::ranges::all_of(problem_.sides[side], is_wall) && equation.wall_signs(side / 2, false)[c] > 0 &&
          equation.wall_signs(side / 2, true)[c] > 0);
}

bool FileEvidence::is_open(int c) const {
  for (int side = 0; side < 2 * problem_.mesh.dimensions; ++side) {
    if (!is_closed(side, c)) return true;
  }
  return false;
}

double FileEvidence::leak_through_sides(int c) const {
  double leak = 0;
  for (int side = 0; side < 2 * problem_.mesh.dimensions; ++side) {
    if (!is_closed(side, c))
      leak +=
          2 * (own_changes_[side] + true_changes_[side]) * travel_ / problem_.mesh.axis(side / 2).length();
  }
  return leak;
}

bool FileEvidence::has_reached_open_side() const {
  for (int side = 0; side < 2 * problem_.mesh.dimensions; ++side) {
    if (!is_closed(side, 0) && (is_long() || true_changes_[side] > 1e-6)) return true;
  }
  return false;
}

double FileEvidence::change_beside(int side, const Solution& solution, const std::vector<bool>& known) const {
  const Mesh& mesh = solution.mesh;
  const int edge = side % 2 == 0 ? 0 : mesh.axis(side / 2).cells - 1;
  double largest = 0;
  if (problem_.periodic(side / 2)) return largest;
  for (int j = side < 2 ? 0 : edge; j < (side < 2 ? mesh.y.cells : edge + 1); ++j) {
    const verification::Row now = solution.row(j);
    const verification::Row before = initial_.row(j);
    for (int i = side < 2 ? edge : 0; i < (side < 2 ? edge + 1 : mesh.x.cells); ++i) {
      const auto ends = verification::error_values(now[i], problem_.equation);
      const auto starts = verification::error_values(before[i], problem_.equation);
      for (std::size_t v = 0; v < ends.size(); ++v) {
        if (known[v] && scale(v) > 0) largest = std::fmax(largest, std::abs(ends[v] - starts[v]) / scale(v));
      }
    }
  }
  return largest;
}

}  // namespace fluxlab::studies
