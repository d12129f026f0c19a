// What a scheme must leave as it is.
#include <cmath>

#include "solver/problems/problem.hpp"
#include "verification/checks/check.hpp"
#include "verification/measures/face_probe.hpp"
#include "verification/measures/norms.hpp"
#include "verification/measures/random_states.hpp"

namespace fluxlab::verification {
namespace {

using Boundary = BoundaryCondition::Kind;

Solution initial_state(const Setup& setup) {
  return sampled(setup.equation, setup.initial, setup.mesh, 0, Sampling::centres);
}

/// How far two states that meet at x = 1/2 move in unit time.
Measurement drift_of_jump(const Trial& trial, const Unknowns& left, const Unknowns& right, int shown) {
  Setup setup = unit_box(Equation::euler(2), {50, 2}, Boundary::free);
  setup.initial = [=](double x, double /*y*/, double /*t*/) { return x < 0.5 ? left : right; };
  const Solution start = initial_state(setup);
  const Solution end = run_to_end(setup, trial.settings(1));
  const auto curve = [&](const Solution& s) {
    return component(as_primitive(s, setup.equation).row(0), shown);
  };
  return {.value = largest_difference(start, end),
          .limit = 1e-13,
          .profile = Profile{"x", setup.equation.primitive_names[shown], centres(setup.mesh.x), curve(end),
                             curve(start)}};
}

}  // namespace

Measurement consistency(const Trial& trial) {
  Random random(1);
  double worst = 0;
  for (const Equation& equation : sample_equations()) {
    if (!trial.scheme.flux().supports(equation)) continue;
    for (int sample = 0; sample < 40; ++sample) {
      const int direction = sample % equation.dimensions;
      const Unknowns state =
          random.state(equation, 0.9, sample < 4 ? 0 : 5);  // At rest, subsonic and supersonic.
      const Unknowns expected = equation.flux(equation.to_conserved(state), direction);
      const Unknowns found = FaceProbe(trial.scheme, equation, direction,
                                       Row(2UL * detail::max_radius, equation.to_conserved(state)))
                                 .fluxes()[0];
      double scale = 1;
      for (const double value : expected) scale = std::max(scale, std::abs(value));
      for (int c = 0; c < equation.size(); ++c)
        worst = worse(worst, std::abs(found[c] - expected[c]) / scale);
    }
  }
  return {.value = worst, .limit = 1e-13};
}

Measurement conservation(const Trial& trial) {
  Problem box = load_problem("implosion");
  box.mesh = box.mesh.with_cells({30, 26});
  Setup torus = unit_box(Equation::euler(2), {19, 14}, Boundary::periodic);
  torus.initial = cell_by_cell(torus.mesh, Random(2).states(torus.equation, torus.mesh.cells(), 0.3, 0.3));
  double worst = 0;
  for (const Setup& setup : {static_cast<const Setup&>(box), torus}) {
    Settings settings = trial.settings(0.5);
    settings.guard = true;
    const Unknowns before = totals(initial_state(setup));
    const Unknowns after = totals(run_to_end(setup, settings));
    for (int c = 0; c < Unknowns::capacity; ++c) {
      const bool momentum = c == 1 || c == 2;  // Walls push.
      if (!momentum || setup.periodic(0))
        worst = worse(worst, std::abs(after[c] - before[c]) / before[momentum ? 0 : c]);
    }
  }
  return {.value = worst, .limit = 1e-12};
}

Measurement free_stream(const Trial& trial) {
  double worst = 0;
  for (const Equation& equation : sample_equations()) {
    if (!trial.scheme.flux().supports(equation)) continue;
    for (const double speed : {0.0, 0.5, 8.0}) {
      Setup setup = unit_box(equation, {11, equation.dimensions == 2 ? 7 : 1}, Boundary::free);
      setup.initial = [state = Random(3).state(equation, 0.5, speed)](double /*x*/, double /*y*/,
                                                                      double /*t*/) { return state; };
      worst = worse(worst, largest_difference(initial_state(setup), run_to_end(setup, trial.settings(0.2))));
    }
  }
  return {.value = worst, .limit = 1e-14};
}

Measurement stationary_contact(const Trial& trial) {
  return drift_of_jump(trial, {1.4, 0, 0, 1}, {0.5, 0, 0, 1}, 0);
}

Measurement stationary_shear(const Trial& trial) {
  return drift_of_jump(trial, {1, 0, 0.7, 1}, {1, 0, -0.4, 1}, 2);
}

}  // namespace fluxlab::verification
