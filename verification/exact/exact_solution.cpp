#include "verification/exact/exact_solution.hpp"

#include <algorithm>
#include <cmath>

#include "verification/exact/riemann.hpp"

namespace fluxlab::verification {
namespace {

using Kind = BoundaryCondition::Kind;

bool nearly_equal(const Values& a, const Values& b) {
  double gap = 0;
  double scale = 0;
  for (int c = 0; c < max_unknowns; ++c) {
    gap = std::max(gap, std::abs(a[c] - b[c]));
    scale = std::max(scale, std::abs(a[c]));
  }
  return gap <= 1e-12 * scale;
}

/// Whether the solution on the whole line meets a side's condition up to time t.
bool respects(const Problem& problem, const StateFunction& solution, int side, double t) {
  const BoundaryCondition& condition = problem.sides[side].front();
  const int direction = side / 2;
  if (problem.sides[side].size() > 1) return false;
  if (condition.kind == Kind::free) return true;
  if (condition.kind == Kind::periodic) return direction == 1;
  const Mesh& mesh = problem.mesh;
  const double edge = side % 2 == 0 ? mesh.axis(direction).lower : mesh.axis(direction).upper;
  constexpr int samples = 32;
  for (int k = 0; k <= samples; ++k) {
    const Axis& along = mesh.axis(1 - direction);
    const double position = along.lower + along.length() * k / samples;
    const double x = direction == 0 ? edge : position;
    const double y = direction == 0 ? position : edge;
    for (int step = 0; step <= samples; ++step) {
      const double time = t * step / samples;
      const Values inside = solution(x, y, time);
      const bool holds = condition.kind == Kind::wall
                             ? inside[problem.equation.reflected_component(direction)] == 0
                             : nearly_equal(inside, condition.state(x, y, time));
      if (!holds) return false;
    }
  }
  return true;
}

StateFunction riemann_solution(const Problem& problem, const RiemannData& data, double t_end) {
  if (problem.gravity != std::array<double, 2>{}) return {};
  const auto fan = solve_riemann(problem.equation, data.left, data.right);
  StateFunction solution = [fan, x0 = data.x0, initial = problem.initial](double x, double y, double t) {
    return t > 0 ? fan((x - x0) / t) : initial(x, y, 0);
  };
  for (int side = 0; side < 2 * problem.mesh.dimensions; ++side) {
    if (!respects(problem, solution, side, t_end)) return {};
  }
  return solution;
}

StateFunction periodic_linear_solution(const Problem& problem) {
  return [equation = problem.equation, axis = problem.mesh.x, initial = problem.initial](
             double x, double /*y*/, double t) {
    return superpose_waves(equation, [&](double speed) {
      const double origin = x - speed * t;
      return initial(origin - axis.length() * std::floor((origin - axis.lower) / axis.length()), 0, 0);
    });
  };
}

}  // namespace

StateFunction exact_solution(const Problem& problem, double t) {
  if (problem.exact) return problem.exact;
  if (problem.riemann) return riemann_solution(problem, *problem.riemann, t);
  if (problem.equation.kind == Equation::Kind::linear && problem.mesh.dimensions == 1 &&
      problem.periodic(0)) {
    return periodic_linear_solution(problem);
  }
  return {};
}

}  // namespace fluxlab::verification
