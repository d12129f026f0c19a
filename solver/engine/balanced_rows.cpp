#include "solver/engine/balanced_rows.hpp"

#include "solver/engine/balanced_stage.hpp"

namespace fluxlab::detail {
namespace {

/// The left sites, the right sites and H.
int lines_per_row(const SiteFormulas& eq) { return 2 * (eq.values_in_state() + eq.fields) + eq.size; }

}  // namespace

BalancedRows::BalancedRows(const SweepPlan& plan)
    : stage_(plan.balance),
      mesh_(plan.mesh),
      eq_{{plan.setup.equation, 0, plan.scales}, {plan.setup.equation, 1, plan.scales}},
      lines_(std::min(RowWindow::widest, mesh_.x.cells), {0, 3 * lines_per_row(eq_[0])}, 1, {}) {
  faces_.reserve(mesh_.dimensions);
  for (int direction = 0; direction < mesh_.dimensions; ++direction) faces_.emplace_back(plan, direction);
}

FaceLines BalancedRows::lines_of(int direction, int j) {
  const int first = (direction == 0 ? 2 : j % 2) * lines_per_row(eq_[0]);
  const int per_site = eq_[0].values_in_state() + eq_[0].fields;
  return {
      {lines_.row(first), lines_.row(first + per_site)}, lines_.row(first + 2 * per_site), lines_.stride()};
}

/// Each direction's terms meet each other first, and then the other's, for the sake of symmetry.
void BalancedRows::add_outflow(const RowUpdate& row, int direction, int j, int i, Components& outflow) {
  const SiteFormulas& eq = eq_[direction];
  Components product;
  if (eq.balance.product != nullptr) {
    eq.load(lines_of(direction, j).sites[1] + i, lines_.stride(), ends_[0]);
    eq.load(lines_of(direction, j + direction).sites[0] + i + 1 - direction, lines_.stride(), ends_[1]);
    eq.balance.product(eq.formulas, ends_[0], ends_[1], product.data());
  }
  const double* const lower = (direction == 0 ? row.flux_west : row.flux_south) + i;
  const double* const upper = (direction == 0 ? row.flux_east : row.flux_north) + i;
  const double per_spacing = 1 / mesh_.axis(direction).spacing();
  for (int k = 0; k < eq.size; ++k) {
    const int c = eq.order[k];
    Batch net = Batch::load(upper + c * row.flux_stride) - Batch::load(lower + c * row.flux_stride);
    if (eq.balance.product != nullptr) net += product[k];
    outflow[c] = direction == 0 ? per_spacing * net : outflow[c] + per_spacing * net;
  }
}

void BalancedRows::find_rates(const RowUpdate& row, CellIndex first, Stage::Faces kind) {
  Field& rates = stage_->flux_rates();
  for (int i = 0; i < row.count; i += lanes) {
    Components outflow;
    for (int direction = 0; direction < mesh_.dimensions; ++direction)
      add_outflow(row, direction, first.j, i, outflow);
    for (int c = 0; c < eq_[0].size; ++c)
      (-outflow[c]).store(rates.row(first.j) + c * rates.stride() + first.i + i);
  }
  if (Draining* const draining = stage_->draining(kind)) {
    draining->take(
        row, first,
        {lines_of(0, first.j).upwind, lines_of(1, first.j).upwind, lines_of(1, first.j + 1).upwind},
        lines_.stride());
  }
}

}  // namespace fluxlab::detail
