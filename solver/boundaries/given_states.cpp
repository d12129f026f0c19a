#include "solver/boundaries/given_states.hpp"

#include "solver/base/errors.hpp"
#include "solver/boundaries/incoming_waves.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

/// Part of a state is completed from the initial state in the cell beside it.
Unknowns state_at(const Setup& setup, const Mesh& mesh, int side, const BoundaryCondition& condition,
                  std::array<double, 3> place) {
  const Equation& equation = setup.equation;
  if (condition.kind != BoundaryCondition::Kind::part)
    return equation.to_conserved(condition.state(place[0], place[1], place[2]));
  const Axis& normal = mesh.axis(side / 2);
  place[side / 2] = normal.centre(side % 2 == 0 ? 0 : normal.cells - 1);
  const Unknowns inside = equation.to_conserved(setup.initial(place[0], place[1], 0));
  place[side / 2] = side % 2 == 0 ? normal.lower : normal.upper;
  return equation.admissible(inside) ? completed_state(equation, side, condition, inside, place) : inside;
}

/// Whether the cell beside a point of a side is solid, or the part of it that faces the point.
bool is_behind_solid(const Setup& setup, const Mesh& mesh, int side, double x, double y) {
  const int i = nearest_cell(mesh.x, x);
  const int j = nearest_cell(mesh.y, y);
  return is_solid(setup, mesh, i, j) ||
         is_solid(setup, side < 2 ? mesh.x.centre(i) : x, side < 2 ? y : mesh.y.centre(j));
}

void visit_side(const Setup& setup, const Mesh& mesh, int side, const BoundaryCondition& condition,
                const Visit& visit) {
  constexpr int samples = 32;
  const Axis& normal = mesh.axis(side / 2);
  const Axis& tangent = mesh.axis(1 - side / 2);
  const Axis along{tangent.lower, tangent.upper, mesh.dimensions == 2 ? samples : 1};
  const double across = normal.centre(side % 2 == 0 ? -1 : normal.cells);
  const int last_step = condition.varies_in_time ? samples : 0;
  // Times that crowd towards the start, and so do not keep step with any period.
  for (int step = 0; step <= last_step; ++step) {
    const double t = setup.t_end * std::pow(1.0 * step / samples, 1.5);
    for (int k = 0; k < along.cells; ++k) {
      const double position = mesh.dimensions == 2 ? along.centre(k) : 0;
      const auto [x, y] = side < 2 ? std::pair(across, position) : std::pair(position, across);
      if (is_behind_solid(setup, mesh, side, x, y)) continue;
      try {
        if (condition.where && !condition.where(x, y, t)) continue;
        const Unknowns state = state_at(setup, mesh, side, condition, {x, y, t});
        if (setup.equation.admissible(state)) visit(state);
      } catch (const InputError&) {
        continue;  // The run reports it if it gets there.
      }
    }
  }
}

/// Water spreads at no more than twice its celerity, so neighbours that part faster leave dry land between
/// them.
bool tears_open(const Setup& setup, const Mesh& mesh, Range rows) {
  const Equation& equation = setup.equation;
  const auto front = [&](int i, int j, int direction, double sign) {
    const Unknowns primitive =
        setup.initial(mesh.x.centre(i), mesh.dimensions == 2 ? mesh.y.centre(j) : 0, 0);
    return primitive[1 + direction] + sign * 2 * equation.celerity(equation.to_conserved(primitive));
  };
  for (int j = rows.begin; j < rows.end; ++j) {
    for (int i = 0; i < mesh.x.cells; ++i) {
      if (is_solid(setup, mesh, i, j)) continue;
      if (i > 0 && !is_solid(setup, mesh, i - 1, j) && front(i - 1, j, 0, 1) <= front(i, j, 0, -1))
        return true;
      if (j > 0 && !is_solid(setup, mesh, i, j - 1) && front(i, j - 1, 1, 1) <= front(i, j, 1, -1))
        return true;
    }
  }
  return false;
}

}  // namespace

void visit_given_states(const Setup& setup, const Mesh& mesh, const Field& field, Range rows,
                        const Visit& visit) {
  std::optional<Unknowns> last;
  for (int j = rows.begin; j < rows.end; ++j) {
    for (int i = 0; i < mesh.x.cells; ++i) {
      if (is_solid(setup, mesh, i, j)) continue;
      const Unknowns cell = field.get(i, j);
      if (cell != last) visit(cell);
      last = cell;
    }
  }
  for (int side = 0; side < 2 * mesh.dimensions; ++side) {
    for (const BoundaryCondition& condition : setup.sides[side]) {
      if (condition.kind == BoundaryCondition::Kind::state || condition.kind == BoundaryCondition::Kind::part)
        visit_side(setup, mesh, side, condition, visit);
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
