#include "verification/checks/equation_points.hpp"

#include <fmt/format.h>

#include "verification/checks/sample_states.hpp"

namespace fluxlab::verification {

std::string Point::text() const {
  return fmt::format("{} along {}, at {}", label_of(equation), "xy"[direction],
                     state_text(equation, primitive));
}

std::vector<Equation> with_other_constants(const Equation& equation) {
  const auto other = with_constants(equation, [](const Constant& constant, double value) {
    return value + std::min(std::abs(value), value - constant.above) / 8;
  });
  if (!other || equation.family->constants.empty()) return {equation};
  return {equation, *other};
}

Measurement worst_point(const Equation& given, double limit,
                        const std::function<void(Worst&, const Point&)>& examine) {
  Worst worst;
  Random random(14);
  for (const Equation& equation : with_other_constants(given)) {
    for (int sample = 0; sample < 40; ++sample) {
      examine(worst, {equation, sample % equation.dimensions,
                      short_state(random, equation, 0.8, sample < 20 ? 0.5 : 3)});
    }
  }
  return worst.against(limit);
}

Unknowns rate_along(const Equation& equation, int direction, const std::function<LocalState(double s)>& path,
                    double step) {
  const LocalState origin = path(0);
  Unknowns rate;
  for (const auto& [steps, weight] :
       {std::pair(-2, 1), std::pair(-1, -8), std::pair(1, 8), std::pair(2, -1)}) {
    const LocalState moved = path(steps * step);
    rate =
        plus(rate, weight / (12 * step),
             plus(equation.flux(moved.conserved, direction), 1, equation.product(origin, moved, direction)));
  }
  return rate;
}

}  // namespace fluxlab::verification
