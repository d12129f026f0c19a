#include "studies/truth/free_ends.hpp"

#include <fmt/format.h>

#include <map>

#include "solver/base/errors.hpp"
#include "solver/sampling/solids.hpp"
#include "verification/exact/candidate.hpp"

namespace fluxlab::studies {
namespace {

using verification::largest_of;
using verification::plus;

/// Of the flow's amplitude. The uncertainty of the reference covers what weaker waves reflect.
constexpr double faintest_wave = 0.01;
/// Of the mean gap between two schemes. A smaller gap at the side is lost among their other errors.
constexpr double least_telling_gap = 0.5;
constexpr int steps_between_looks = 8;
constexpr std::int64_t most_steps = 20'000;

/// In units of the run's scales. Zero beside a solid cell.
double gap_between(const Simulation& flow, const Unknowns& a, const Unknowns& b) {
  Unknowns gap = plus(a, -1, b);
  std::ranges::transform(gap, flow.progress().scales.conserved, gap.begin(), std::divides());
  return largest_of(gap);
}

double amplitude_of(const Simulation& flow) {
  const Mesh& mesh = flow.mesh();
  double amplitude = 0;
  Unknowns first = solid_cell;
  for (int k = 0; k < mesh.cell_count(); k += 3) {
    const Unknowns cell = flow.conserved(k % mesh.x.cells, k / mesh.x.cells);
    if (is_solid(first)) first = cell;
    amplitude = std::max(amplitude, gap_between(flow, cell, first));
  }
  return amplitude;
}

/// A flow that changes alike everywhere across the side, such as a wave along it, suits a free end.
bool has_wave_on_side(const Simulation& flow, const Simulation& start, int side, double faintest) {
  const int direction = side / 2;
  const int cells = flow.mesh().axis(direction).cells;
  const auto cell = [&](const Simulation& of, int depth, int k) {
    const int across = side % 2 == 0 ? depth : cells - 1 - depth;
    return direction == 0 ? of.conserved(across, k) : of.conserved(k, across);
  };
  for (int k = 0; k < flow.mesh().axis(1 - direction).cells; ++k) {
    const Unknowns edge = cell(flow, 0, k);
    if (is_solid(edge)) continue;
    const Unknowns speeds = flow.equation().speeds(edge, direction);
    const bool all_leave = side % 2 == 0 ? speeds[flow.equation().size() - 1] <= 0 : speeds[0] >= 0;
    if (!all_leave && gap_between(flow, edge, cell(start, 0, k)) > faintest &&
        gap_between(flow, edge, cell(flow, cells / 16, k)) > faintest / 4)
      return true;
  }
  return false;
}

bool has_ended(const Simulation& flow, double end) {
  return flow.time() >= end || flow.progress().steps >= most_steps;
}

/// Whether two schemes disagree beside the side, as they do where a reflection has set the state.
bool disagree_on_side(const Simulation& one, const Simulation& other, int side) {
  const Mesh& mesh = one.mesh();
  const int cells = mesh.axis(side / 2).cells;
  const int depth = cells / 16;
  double everywhere = 0;
  double beside = 0;
  for (int k = 0; k < mesh.cell_count(); ++k) {
    const std::array place = {k % mesh.x.cells, k / mesh.x.cells};
    const double gap =
        gap_between(one, one.conserved(place[0], place[1]), other.conserved(place[0], place[1]));
    everywhere += gap / cells;
    if (side % 2 == 0 ? place[side / 2] < depth : place[side / 2] >= cells - depth) beside += gap / depth;
  }
  return beside > least_telling_gap * everywhere;
}

}  // namespace

std::string wave_through_free_end(const Problem& problem, const Settings& settings) try {
  std::vector<int> free_sides;
  for (int side = 0; side < 2 * problem.mesh.dimensions; ++side) {
    if (problem.sides[side].size() == 1 && problem.sides[side][0].is_open()) free_sides.push_back(side);
  }
  if (free_sides.empty()) return "";
  Settings quick{.scheme = Scheme(problem.equation.has_eigenvectors() ? "lcd-robust" : "hlle"),
                 .cells = problem.mesh.dimensions == 2 ? Cells{48, 48} : Cells{400},
                 .sampling = Sampling::averages,
                 .threads = 1};
  if (!detail::first_fluid_cell(problem, quick.mesh(problem))) return "";
  const Simulation start(problem, quick);
  Simulation flow(problem, quick);
  const double end = settings.end_time(problem);
  std::map<int, double> crossed_at;
  for (double amplitude = amplitude_of(flow); !has_ended(flow, end);) {
    for (int step = 0; step < steps_between_looks; ++step) flow.step(end);
    amplitude = std::max(amplitude, amplitude_of(flow));
    for (const int side : free_sides) {
      if (has_wave_on_side(flow, start, side, faintest_wave * amplitude + 1e-12))
        crossed_at.try_emplace(side, flow.time());
    }
  }
  if (crossed_at.empty()) return "";
  quick.scheme = Scheme("hlle/weno-z");
  Simulation other(problem, quick);
  while (!has_ended(other, flow.time())) other.step(flow.time());
  std::erase_if(crossed_at, [&](const auto& entry) { return !disagree_on_side(flow, other, entry.first); });
  if (crossed_at.empty()) return "";
  const auto [side, time] =
      *std::ranges::min_element(crossed_at, {}, [](const auto& entry) { return entry.second; });
  return fmt::format("a wave has crossed the free {} end by t = {:.3g}", verification::side_name(side), time);
} catch (const Breakdown&) {
  return "";  // The reference meets the same, and says so.
}

}  // namespace fluxlab::studies
