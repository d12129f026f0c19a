#include "solver/boundaries/given_states.hpp"

#include "solver/base/errors.hpp"
#include "solver/boundaries/border.hpp"
#include "solver/boundaries/incoming_waves.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

/// Part of a state is completed from the initial state in the cell beside it.
void visit_side(const Setup& setup, const Border& border, const BoundaryCondition& condition,
                const Visit& visit) {
  constexpr int samples = 32;
  const Equation& equation = setup.equation;
  const Border lattice{border.mesh.with_cells({samples, samples}), border.side};
  const bool is_part = condition.kind == BoundaryCondition::Kind::part;
  for (int k = 0; k < (border.mesh.dimensions == 2 ? samples : 1); ++k) {
    const double along = lattice.place(k);
    const auto at_layer = [&](int layer) {
      return as_x_and_y(border.side, border.normal().centre(border.index(layer)), along);
    };
    const auto [inner_x, inner_y] = at_layer(-1);
    const auto [i, j] = border.cell(nearest_cell(border.tangent(), along), -1);
    if (is_solid(setup, border.mesh, i, j) || is_solid(setup, inner_x, inner_y)) continue;
    const auto [x, y] = is_part ? border.point(along) : at_layer(0);
    // Times that crowd towards the start, and so do not keep step with any period.
    for (int step = 0; step <= (condition.varies_in_time ? samples : 0); ++step) try {
        const double t = setup.t_end * std::pow(1.0 * step / samples, 1.5);
        const Unknowns inside = equation.to_conserved(setup.initial(inner_x, inner_y, 0));
        if ((condition.where && !condition.where(x, y, t)) || !equation.admissible(inside)) continue;
        const Unknowns state =
            completed_state(equation, border.side, condition, inside, condition.state(x, y, t));
        if (equation.admissible(state)) visit(state);
      } catch (const InputError&) {
        continue;  // The run reports it if it gets there.
      }
  }
}

/// Water spreads at no more than twice its celerity, so neighbours that part faster leave dry land between
/// them.
bool tears_open(const Setup& setup, const Mesh& mesh, Range rows) {
  const Equation& equation = setup.equation;
  const auto front = [&](int i, int j, int direction, double sign) {
    const Unknowns primitive = setup.initial(mesh.centre(i, j), 0);
    return primitive[1 + direction] + sign * 2 * equation.celerity(equation.to_conserved(primitive));
  };
  bool tears = false;
  each_fluid_cell(setup, mesh, rows, [&](int i, int j) {
    tears = tears ||
            (i > 0 && !is_solid(setup, mesh, i - 1, j) && front(i - 1, j, 0, 1) <= front(i, j, 0, -1)) ||
            (j > 0 && !is_solid(setup, mesh, i, j - 1) && front(i, j - 1, 1, 1) <= front(i, j, 1, -1));
  });
  return tears;
}

}  // namespace

void visit_given_states(const Setup& setup, const Mesh& mesh, const Field& field, Range rows,
                        const Visit& visit) {
  std::optional<Unknowns> last;
  each_fluid_cell(setup, mesh, rows, [&](int i, int j) {
    const Unknowns cell = field.get(i, j);
    if (std::exchange(last, cell) != cell) visit(cell);
  });
  for (int side = 0; side < 2 * mesh.dimensions; ++side) {
    for (const BoundaryCondition& condition : setup.sides[side]) {
      if (condition.state) visit_side(setup, {mesh, side}, condition, visit);
    }
  }
}

bool may_have_dry_cells(const Setup& setup, const Mesh& mesh, const Field& field, Team& team) {
  const Equation& equation = setup.equation;
  if (!equation.has_dry_land()) return false;
  bool dry = setup.is_balance_law() || setup.steady;
  bool fast = false;
  visit_given_states(setup, mesh, field, team.rows(mesh), [&](const Unknowns& state) {
    const Unknowns primitive = equation.to_primitive(state);
    dry = dry || equation.is_dry(state);
    fast = fast || std::max(std::abs(primitive[1]), std::abs(primitive[mesh.dimensions])) >=
                       2 * equation.celerity(state);
  });
  return team.any(dry) || (team.any(fast) && team.any(tears_open(setup, mesh, team.rows(mesh))));
}

}  // namespace fluxlab::detail
