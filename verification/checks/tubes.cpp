#include "verification/checks/tubes.hpp"

#include <fmt/format.h>

#include "verification/checks/equation_symmetries.hpp"
#include "verification/checks/memo.hpp"
#include "verification/exact/exact_solution.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::verification {
namespace {

/// The time in which the fastest wave that the two states suggest crosses a third of the tube.
double crossing_time(const Equation& equation, const StatePair& pair) {
  const auto [slowest, fastest] =
      equation.speeds_between(equation.to_conserved(pair.left), equation.to_conserved(pair.right), 0);
  return rounded(0.33 / std::max({-slowest[0], fastest[equation.size() - 1], 0.1}));
}

}  // namespace

std::vector<Problem> problems_for(const Trial& trial, std::initializer_list<const char*> names) {
  std::vector<Problem> problems;
  for (const char* name : names) {
    if (Problem problem = load_problem(name); trial.takes(problem.equation))
      problems.push_back(std::move(problem));
  }
  return problems;
}

Problem tube_between(const Equation& equation, const StatePair& pair, std::string name, double t_end,
                     int cells, double x0) {
  Problem tube{unit_box(equation, {cells, 1}, BoundaryCondition::Kind::copy),
               std::move(name),
               "",
               "",
               {},
               RiemannData{x0, pair.left, pair.right}};
  tube.t_end = t_end;
  tube.initial = [=](double x, double /*y*/, double /*t*/) { return x < x0 ? pair.left : pair.right; };
  return tube;
}

Problem turned(const Problem& tube, const Equation& equation) {
  const RiemannData data = tube.riemann.value_or(RiemannData());
  const auto image = [&](const Unknowns& state) {
    return times(equation.mirror_signs(0), lifted(tube.equation, equation, state));
  };
  StatePair pair = {image(data.right), image(data.left)};
  const double c = sound_speed(tube.equation, data.left);
  for (const int k : sliding_variables(equation)) {
    pair.left[k] += 0.42 * c;
    pair.right[k] += 0.84 * c;
  }
  // Other constants may give faster waves, which must stay inside.
  const double t_end = 0.87 * tube.t_end * c / sound_speed(equation, pair.right) / tube.mesh.x.length();
  return tube_between(equation, pair, tube.name + " turned", t_end, tube.mesh.x.cells,
                      (tube.mesh.x.upper - data.x0) / tube.mesh.x.length());
}

std::vector<Problem> generated_tubes(const Equation& equation) {
  std::vector<Problem> tubes;
  for (const int choice : {0, 2}) {
    StatePair pair = {generic_state(equation, choice), generic_state(equation, choice + 1)};
    StatePair steeper = pair;
    for (int c = 0; c < equation.size(); ++c) {
      if (equation.roles[c] == Variable::positive) steeper.right[c] = (c == 0 ? 0.4 : 0.3) * pair.left[c];
    }
    if (is_allowed(equation, steeper)) pair = steeper;
    if (equation.has_density() && choice > 0) {
      steeper = pair;
      steeper.left[1] = 0.8 * sound_speed(equation, pair.left);
      steeper.right[1] = 0.7 * sound_speed(equation, pair.left);
      if (is_allowed(equation, steeper)) pair = steeper;
    }
    tubes.push_back(tube_between(equation, pair, fmt::format("{} tube {}", equation.name(), tubes.size() + 1),
                                 crossing_time(equation, pair), 100));
  }
  return tubes;
}

const Row& solution_of_tube(const Problem& tube, double t) {
  static Memo<Row> memo;
  return memo(
      fmt::format("{} {} {} {}", tube.name, label_of(tube.equation), tube.mesh.x.cells, t), [tube, t] {
        const StateFunction exact = tube.exact ? tube.exact : whole_line_solution(tube);
        if (exact) return sampled(tube.equation, exact, tube.mesh, t, Sampling::averages).row(0);
        const Cells cells = {tube.mesh.x.cells, 1};
        const Settings fine = {
            .scheme = Scheme("hlle/van-leer"), .cells = Cells{8 * cells.x, 1}, .t_end = t, .threads = 1};
        return restricted(run_to_end(tube, fine), cells, Sampling::averages).row(0);
      });
}

}  // namespace fluxlab::verification
