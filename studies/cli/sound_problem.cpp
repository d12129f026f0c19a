#include "studies/cli/sound_problem.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "solver/base/simd.hpp"
#include "solver/boundaries/given_states.hpp"
#include "solver/runs/build_info.hpp"
#include "solver/sampling/sampling.hpp"
#include "studies/text/progress.hpp"
#include "verification/checks/equation_checks.hpp"
#include "verification/exact/exact_solution.hpp"
#include "verification/measures/field_sources.hpp"

namespace fluxlab::studies {
namespace {

std::vector<Unknowns> states_of(const Problem& problem) {
  const Mesh mesh = problem.mesh.with_cells(problem.mesh.dimensions == 2 ? Cells{64, 64} : Cells{4096});
  const Range rows = {0, mesh.y.cells};
  detail::Field field(mesh.x.cells, rows, problem.equation.size(), {});
  sample_initial_data(problem, mesh, rows, Sampling::centres, field);
  std::vector<Unknowns> states;
  visit_given_states(problem, mesh, field, rows, [&](const Unknowns& state) { states.push_back(state); });
  return states;
}

/// Without a member of that name, `state.celerity` is zero.
std::string missing_celerity(const Equation& equation, const std::vector<Unknowns>& states) {
  if (states.empty() ||
      std::ranges::any_of(states, [&](const Unknowns& state) { return equation.celerity(state) != 0; }))
    return "";
  return equation.model->point.speeds_read_celerity(equation.along[0], states.front())
             ? "its `speeds` reads state.celerity, but it defines no `celerity`"
             : "";
}

/// A scalar solution stays within the range of its data, so its speed need only be monotone there.
std::string hidden_inflection(const Equation& equation, const std::vector<Unknowns>& states) {
  if (states.empty() || equation.size() > 1 || !equation.is_convex()) return "";
  const auto [least, most] = std::ranges::minmax(states, {}, [](const Unknowns& state) { return state[0]; });
  constexpr int parts = 1024;
  for (int direction = 0; direction < equation.dimensions; ++direction) {
    std::vector<double> speeds;
    for (int k = 0; k <= parts; ++k)
      speeds.push_back(equation.speeds({std::lerp(least[0], most[0], 1.0 * k / parts)}, direction)[0]);
    const auto [slowest, fastest] = std::ranges::minmax(speeds);
    double variation = 0;
    for (int k = 0; k < parts; ++k) variation += std::abs(speeds[k + 1] - speeds[k]);
    if (variation <= std::abs(speeds.back() - speeds.front()) + 1e-6 * std::max(fastest, -slowest)) continue;
    return fmt::format(
        "its flux is not convex over the data, from {} = {:.6g} to {:.6g}, where its speed both rises and "
        "falls. Such an "
        "equation needs `speeds_between`",
        equation.conserved_names[0], least[0], most[0]);
  }
  return "";
}

std::string failed_check(const Equation& equation) {
  for (const verification::EquationCheck& check : verification::equation_checks()) {
    if (check.name == "steady-curve") continue;  // A miss costs the balance, and leaves the scheme right.
    if (check.name == "fan" && equation.is_convex()) continue;  // It need only be so over the data.
    const verification::Measurement found = check.run(equation);
    if (found.misses())
      return fmt::format("it fails the check `{}`: {}. The usual cause: {}", check.name, found.note,
                         check.usual_cause);
  }
  return "";
}

void require_sound_equation(const Problem& problem, const Arguments& arguments) {
  const Equation& equation = problem.equation;
  if (detail::is_built_in(equation)) return;
  const std::vector<Unknowns> states = states_of(problem);
  std::string fault = failed_check(equation);
  if (const std::string cause = fault.empty() ? "" : missing_celerity(equation, states); !cause.empty())
    fault = cause;
  if (fault.empty()) fault = hidden_inflection(equation, states);
  if (fault.empty()) return;
  if (!arguments.has("--unchecked"))
    throw InputError(fmt::format("the {} equation is refused: {}. To run it anyway, give --unchecked",
                                 equation.name(), fault));
  report::announce(
      fmt::format("Warning: the {} equation is run unchecked, although {}", equation.name(), fault));
}

/// Cleaning would change such a field, and the run would solve some other problem.
void require_no_divergence(const Problem& problem) {
  const std::string field = problem.equation.family->solenoidal.value_or(SolenoidalField()).name;
  if (const auto place = verification::find_field_source(problem)) {
    throw InputError(fmt::format(
        "{}: the initial data are not free of divergence: div {} is not zero near x = {:.3g}, y = {:.3g}. "
        "The field across a jump or a periodic side must be the same on both sides of it",
        problem.name, field, (*place)[0], (*place)[1]));
  }
  if (const auto source = verification::find_side_source(problem)) {
    throw InputError(fmt::format(
        "{}: div {} is not zero at the {} side: near x = {:.3g}, y = {:.3g} it gives {} = {:.4g} at t = "
        "{:.3g}, where the initial data have {:.4g}. The field across a side must be that inside it",
        problem.name, field, side_names[source->side], source->place[0], source->place[1],
        problem.equation
            .primitive_names[problem.equation.cleaning.value_or(Cleaning()).field[source->side / 2]],
        source->given, source->t, source->inside));
  }
}

}  // namespace

void require_sound_problem(const Problem& problem, const Arguments& arguments) {
  require_sound_equation(problem, arguments);
  require_no_divergence(problem);
  if (const std::string why = verification::why_not_steady(problem); !why.empty()) {
    throw InputError(
        fmt::format("{}: [steady] is not a steady state of the problem, and would be held all the same: {}",
                    problem.name, why));
  }
}

}  // namespace fluxlab::studies
