#include "solver/sources/dry_friction.hpp"

namespace fluxlab::detail {
namespace {

/// Of the speed scale. A formula that rounds its jump off below this, to avoid 0/0, still counts as a jump.
constexpr double creep_share = 1e-6;
/// Of that speed. A friction that has half of its value so much earlier is no smooth drag.
constexpr double sliding_ratio = 1000;

using Pair = std::array<double, 2>;

double dot(Pair a, Pair b) { return a[0] * b[0] + a[1] * b[1]; }
double length(Pair a) { return std::sqrt(dot(a, a)); }
Pair plus(Pair a, double factor, Pair b) { return {a[0] + factor * b[0], a[1] + factor * b[1]}; }

/// Nothing has the direction of the diagonal.
Pair with_length(Pair a, double size) {
  const double own = length(a);
  return own > 0 ? plus({}, size / own, a) : Pair{size, size};
}

}  // namespace

bool DryFriction::may_act_in(const Setup& setup) {
  const Equation& equation = setup.equation;
  if (!setup.source || setup.manufactured || !equation.has_density()) return false;
  const auto* const program = setup.source.target<RowProgram>();
  for (int c = 0; c < equation.size(); ++c) {
    const bool is_allowed = c == 0 ? equation.has_dry_land() : c <= equation.dimensions;
    if (!is_allowed && (program == nullptr || program->gives(c))) return false;
  }
  if (program == nullptr) return true;
  const auto is_velocity = [&](Term::Id id) {
    return id > Term::first_variable && id <= Term::first_variable + equation.dimensions;
  };
  for (Term::Id id = Term::input_count; id < program->terms().size(); ++id) {
    if (std::ranges::any_of(program->terms()[id].operands, is_velocity)) return true;
  }
  return false;
}

DryFriction::DryFriction(const Setup& setup, const Mesh& mesh, Range rows, const Scales& scales)
    : equation_(setup.equation),
      creep_(creep_share * scales.speed),
      probed_(mesh.x.cells, rows, equation_.size(), scales.conserved),
      at_rest_(mesh.x.cells, rows, equation_.size(), {}),
      creeping_(mesh.x.cells, rows, equation_.size(), {}),
      sliding_(mesh.x.cells, rows, equation_.size(), {}) {}

DryFriction::Momentum DryFriction::momentum(const Field& field, CellRun run, int k) const {
  const double* const cell = field.row(run.j) + run.i + k;
  return {cell[field.stride()], equation_.dimensions == 2 ? cell[2 * field.stride()] : 0};
}

void DryFriction::probe(SourceRuns& source, const Field& state, CellRun run, double t,
                        const auto& momentum_of, Field& rates) {
  const std::ptrdiff_t stride = state.stride();
  double* const cells = probed_.row(run.j) + run.i;
  for (int c = 0; c < equation_.size(); ++c)
    std::copy_n(state.row(run.j) + c * stride + run.i, run.count, cells + c * stride);
  each_bit(run.fluid, [&](int k) {
    const Momentum q = momentum_of(k);
    for (int d = 0; d < equation_.dimensions; ++d) cells[(1 + d) * stride + k] = q[d];
  });
  source.find_rates(probed_, run, t, rates);
}

std::uint64_t DryFriction::cells_gripped(SourceRuns& source, const Field& state, CellRun run, double t) {
  const auto creep = [&](int k) { return creep_ * state.row(run.j)[run.i + k]; };
  const auto own = [&](int k) { return momentum(state, run, k); };
  probe(
      source, state, run, t, [](int /*k*/) { return Momentum{}; }, at_rest_);
  probe(
      source, state, run, t, [&](int k) { return with_length(own(k), creep(k)); }, creeping_);
  probe(
      source, state, run, t,
      [&](int k) { return with_length(own(k), std::max(length(own(k)), sliding_ratio * creep(k))); },
      sliding_);
  std::uint64_t cells = 0;
  each_bit(run.fluid, [&](int k) {
    const Pair rest = momentum(at_rest_, run, k);
    const Pair jump = plus(momentum(creeping_, run, k), -1, rest);
    const Pair whole = plus(momentum(sliding_, run, k), -1, rest);
    if (4 * dot(jump, jump) > dot(whole, whole) && dot(jump, with_length(own(k), 1)) < 0)
      cells |= std::uint64_t{1} << k;
  });
  return cells;
}

std::uint64_t DryFriction::hold(SourceRuns& source, const SourceStage& stage, const Field& rates,
                                CellRun run) {
  const double dt = stage.weight * stage.dt;
  // What the stage would have left without the friction.
  const auto pushed = [&](int k) {
    return plus(momentum(stage.into, run, k), dt,
                plus(momentum(at_rest_, run, k), -1, momentum(rates, run, k)));
  };
  probe(
      source, stage.from, run, stage.t,
      [&](int k) { return with_length(pushed(k), creep_ * stage.from.row(run.j)[run.i + k]); }, creeping_);
  std::uint64_t changed = 0;
  each_bit(run.fluid, [&](int k) {
    const Pair free = pushed(k);
    const Pair before = momentum(stage.from, run, k);
    const Pair jump = plus(momentum(creeping_, run, k), -1, momentum(at_rest_, run, k));
    const Pair slid = plus(free, dt, jump);
    const bool stops = dot(slid, free) <= 0;
    const bool slides_on = !stops && dot(before, free) > 0 && length(before) > stage.dt * length(jump);
    Unknowns cell = stage.into.get(run.i + k, run.j);
    if (slides_on || cell[0] == 0) return;
    for (int d = 0; d < equation_.dimensions; ++d) cell[1 + d] = stops ? 0 : slid[d];
    if (!equation_.admissible(cell)) return;
    stage.into.set(run.i + k, run.j, cell);
    changed |= std::uint64_t{1} << k;
  });
  return changed;
}

}  // namespace fluxlab::detail
