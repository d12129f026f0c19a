#include "studies/league/noisy_flow.hpp"

#include "solver/base/errors.hpp"
#include "solver/sampling/solids.hpp"
#include "verification/measures/random_states.hpp"

namespace fluxlab::studies {
namespace {

constexpr int side = 16;
constexpr int steps = 100;
constexpr double amplitude = 1e-4;

/// In primitive variables.
Unknowns fastest_cell(const Simulation& start) {
  const Mesh& mesh = start.mesh();
  const Equation& equation = start.equation();
  Unknowns fastest;
  double highest = -1;
  for (int k = 0; k < mesh.cell_count(); ++k) {
    const Unknowns cell = start.conserved(k % mesh.x.cells, k / mesh.x.cells);
    if (is_solid(cell)) continue;
    double rate = 0;
    for (int direction = 0; direction < mesh.dimensions; ++direction) {
      const Unknowns speeds = equation.speeds(cell, direction);
      rate += std::max(std::abs(speeds[0]), std::abs(speeds[equation.size() - 1])) /
              (direction == 0 ? mesh.x : mesh.y).spacing();
    }
    if (rate <= highest) continue;
    highest = rate;
    fastest = equation.to_primitive(cell);
  }
  return fastest;
}

/// The root mean square of the differences between neighbours along x, each over its variable's scale.
double roughness(const Simulation& flow) {
  double sum = 0;
  for (int k = 0; k < flow.mesh().cell_count(); ++k) {
    const Unknowns here = flow.conserved(k % side, k / side);
    const Unknowns next = flow.conserved((k + 1) % side, k / side);
    for (int c = 0; c < flow.equation().size(); ++c)
      sum += std::pow((next[c] - here[c]) / flow.progress().scales.conserved[c], 2);
  }
  return std::sqrt(sum / static_cast<double>(flow.mesh().cell_count()));
}

}  // namespace

NoisyFlow::NoisyFlow(const Simulation& start)
    : box_(verification::unit_box(start.equation(), {side, start.mesh().dimensions == 2 ? side : 1},
                                  BoundaryCondition::Kind::periodic)) {
  if (box_.mesh.dimensions == 2) box_.mesh.y.upper = start.mesh().y.spacing() / start.mesh().x.spacing();
  verification::Random random(1);
  std::vector cells(box_.mesh.y.cells, verification::Row(side, fastest_cell(start)));
  for (verification::Row& row : cells) {
    for (Unknowns& cell : row) {
      for (int c = 0; c < box_.equation.size(); ++c) cell[c] *= 1 + random.between(-amplitude, amplitude);
    }
  }
  box_.initial = verification::cell_by_cell(box_.mesh, cells);
}

bool NoisyFlow::stays_quiet(const Scheme& scheme, double cfl) const {
  Simulation flow(box_, {.scheme = scheme, .cfl = cfl, .threads = 1});
  const double before = roughness(flow);
  if (before == 0) return true;  // A state of zeros takes no noise.
  try {
    for (int step = 0; step < steps; ++step) flow.step(std::numeric_limits<double>::max());
  } catch (const Breakdown&) {
    return false;
  }
  return roughness(flow) <= 2 * before;
}

}  // namespace fluxlab::studies
