#include "solver/sweep/draining.hpp"

#include <bit>

#include "solver/boundaries/border.hpp"
#include "solver/kernels/batches.hpp"

namespace fluxlab::detail {
namespace {

/// The cell is the i-th of the row.
void cut_outflow(const SweepPlan& plan, const RowUpdate& row, int i, CellIndex cell, double theta,
                 std::vector<Cut>& cuts) {
  for (int side = 0; side < 2 * plan.mesh.dimensions; ++side) {
    const double* const H = (side % 2 == 0 ? row.lower_flux : row.upper_flux)[side / 2] + i;
    if (!(side % 2 == 0 ? *H < 0 : *H > 0)) continue;
    Unknowns withheld;
    for (int c = 0; c < row.equation->size(); ++c)
      withheld[c] = row.dt / row.spacing[side / 2] * ((1 - theta) * H[c * row.flux_stride]);
    cuts.push_back({cell, side, withheld});
    if (const auto other = neighbour_of(plan.setup, plan.mesh, cell, side);
        other && !plan.solid.covers(other->i, other->j))
      cuts.push_back({*other, side ^ 1, withheld});
  }
}

}  // namespace

void find_cuts(const SweepPlan& plan, const RowUpdate& row, CellIndex first, Findings& findings) {
  const std::array dt_per_spacing = {row.dt / row.spacing[0], row.dt / row.spacing[1]};
  for (int i = 0; i < row.count; i += lanes) {
    const auto leaving = [&](int d) {
      return dt_per_spacing[d] *
             (max(Batch::load(row.upper_flux[d] + i), 0.0) - min(Batch::load(row.lower_flux[d] + i), 0.0));
    };
    const Batch outflow = row.lower_flux[1] != nullptr ? leaving(0) + leaving(1) : leaving(0);
    Batch held = Batch::load(row.start + i);
    if (row.source != nullptr) held = max(held + row.dt * min(Batch::load(row.source + i), 0.0), 0.0);
    each_bit(true_lanes(outflow > held) & plan.solid.fluid_from(first.i + i, first.j, row.count - i),
             [&](int lane) {
               const CellIndex cell = {first.j, first.i + i + lane};

               cut_outflow(plan, row, i + lane, cell, held.lane(lane) / outflow.lane(lane), findings.cuts);
               if (row.from[i + lane] > 0) ++findings.shore.drained_cells;
             });
  }
}

void apply_cuts(std::vector<Cut> cuts, const StageTask& task) {
  std::ranges::sort(cuts, {}, &Cut::cell);
  for (auto cut = cuts.begin(); cut != cuts.end();) {
    const auto [j, i] = cut->cell;
    std::array<Unknowns, 4> by_side;
    for (; cut != cuts.end() && cut->cell == CellIndex{j, i}; ++cut) by_side[cut->side] = cut->withheld;
    // Each direction's terms meet each other first, for the sake of symmetry.
    Unknowns outflow = task.into->get(i, j) - ((by_side[1] - by_side[0]) + (by_side[3] - by_side[2]));
    // Rounding can take a drained cell below zero.
    const double held = (task.from_base ? task.base : task.from)->row(j)[i];
    const double largest = std::ranges::max(
        {std::abs(by_side[0][0]), std::abs(by_side[1][0]), std::abs(by_side[2][0]), std::abs(by_side[3][0])});
    if (outflow[0] > held && outflow[0] <= held + 4 * depth_rounding * largest) outflow[0] = held;
    task.into->set(i, j, outflow);
  }
}

}  // namespace fluxlab::detail
