#include "verification/measures/conserved_totals.hpp"

#include "verification/measures/random_states.hpp"

namespace fluxlab::verification {

std::vector<bool> conserved_totals(const Setup& setup) {
  const Equation& equation = setup.equation;
  std::vector kept(equation.size(), true);
  const auto note = [&](const Unknowns& term) {
    for (int c = 0; c < equation.size(); ++c) kept[c] = kept[c] && !(std::abs(term[c]) > 0);
  };
  Random random(16);
  std::optional<LocalState> before;
  for (int sample = 0; sample < 1000; ++sample) {
    const double x = random.between(setup.mesh.x.lower, setup.mesh.x.upper);
    const double y = equation.dimensions == 2 ? random.between(setup.mesh.y.lower, setup.mesh.y.upper) : 0;
    if (is_solid(setup, x, y)) continue;
    const Unknowns primitive = random.state(equation, 0.5, 0.5);
    const LocalState here = among_fields(equation, primitive, setup.fields_at(x, y));
    if (before) note(equation.product(*before, here, sample % equation.dimensions));
    note(equation.source(here));
    if (setup.source) note(setup.source(x, y, random.between(0, setup.t_end), primitive));
    if (equation.has_gravity())
      note(equation.model->point.gravity(equation.along[0], here.conserved, setup.gravity));
    before = here;
  }
  return kept;
}

}  // namespace fluxlab::verification
