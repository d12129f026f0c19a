#include "studies/figures/flow_curves.hpp"

namespace fluxlab::report {

Curve profile(const std::string& label, const verification::Solution& solution, Curve::Style style,
              int component) {
  return {label, verification::centres(solution.mesh.x), verification::component(solution.row(0), component),
          style};
}

LinePanel spectrum_panel(const std::string& title) {
  return {title,
          {.label = "waves across the domain", .logarithmic = true},
          {.label = "kinetic energy", .logarithmic = true}};
}

}  // namespace fluxlab::report
