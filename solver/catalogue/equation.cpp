#include "solver/catalogue/equation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/errors.hpp"
#include "solver/kernels/models.hpp"

namespace fluxlab {
namespace {

template <class Eq>
Vector<Eq, double> to_vector(const Eq& /*eq*/, const Values& values, const Coefficients& along) {
  return generate<Eq::size>([&](int c) { return values[along.order[c]]; });
}

template <int N>
Values to_values(const Vec<double, N>& vector) {
  Values values{};
  std::ranges::copy(vector.components, values.begin());
  return values;
}

void require_dimensions(int dimensions) {
  if (dimensions != 1 && dimensions != 2) {
    throw InputError(fmt::format("a problem has 1 or 2 dimensions, not {}", dimensions));
  }
}

/// An equation whose components 1 and 2 are the x and y momenta.
Equation with_momentum(Equation equation) {
  require_dimensions(equation.dimensions);
  equation.along[1] = equation.along[0];
  if (equation.dimensions == 2) {
    equation.along[1].order = {0, 2, 1, 3};
  } else {
    equation.primitive_names.erase(equation.primitive_names.begin() + 2);
    equation.conserved_names.erase(equation.conserved_names.begin() + 2);
  }
  return equation;
}

}  // namespace

Equation Equation::euler(int dimensions, double gamma) {
  if (!(gamma > 1) || !is_finite(gamma))
    throw InputError(fmt::format("gamma must be above 1, not {}", gamma));
  return with_momentum({Kind::euler,
                        dimensions,
                        {"rho", "u", "v", "p"},
                        {"rho", "rho_u", "rho_v", "energy"},
                        {Coefficients{.gamma = gamma}}});
}

Equation Equation::shallow_water(int dimensions, double g) {
  if (!(g > 0) || !is_finite(g)) throw InputError(fmt::format("g must be positive, not {}", g));
  return with_momentum(
      {Kind::shallow_water, dimensions, {"h", "u", "v"}, {"h", "h_u", "h_v"}, {Coefficients{.g = g}}});
}

Equation Equation::burgers(int dimensions) {
  require_dimensions(dimensions);
  return {Kind::burgers, dimensions, {"u"}, {"u"}};
}

const std::vector<std::string>& Equation::kind_names() {
  static const std::vector<std::string> names = {"euler", "shallow-water", "burgers", "linear"};
  return names;
}

int Equation::reflected_component(int direction) const { return has_density() ? 1 + direction : -1; }

Values Equation::to_conserved(const Values& primitive) const {
  return detail::visit_model(*this, 0, [&](const auto& eq) {
    return to_values(eq.to_conserved(to_vector(eq, primitive, along[0])));
  });
}

Values Equation::to_primitive(const Values& conserved) const {
  return detail::visit_model(*this, 0, [&](const auto& eq) {
    return to_values(fluxlab::to_primitive(eq, to_vector(eq, conserved, along[0])));
  });
}

bool Equation::admissible(const Values& conserved) const {
  return detail::visit_model(*this, 0, [&](const auto& eq) -> bool {
    return eq.admissible(fluxlab::to_primitive(eq, to_vector(eq, conserved, along[0])));
  });
}

double Equation::largest_speed(const Values& conserved, int direction) const {
  return detail::visit_model(*this, direction, [&](const auto& eq) {
    return fluxlab::largest_speed(eq, make_state(eq, to_vector(eq, conserved, along[direction])));
  });
}

Values Equation::natural_scales(const Values& conserved) const {
  Values scales{};
  std::ranges::transform(conserved, scales.begin(), [](double value) { return abs(value); });
  if (!has_density() || !admissible(conserved)) return scales;
  for (int direction = 0; direction < dimensions; ++direction)
    scales[1 + direction] = conserved[0] * largest_speed(conserved, direction);
  return scales;
}

std::string Equation::requirement() const {
  if (kind == Kind::euler) return "rho and p must be positive, and all values finite";
  if (kind == Kind::shallow_water) return "h must be positive, and all values finite";
  return "all values must be finite";
}

std::string Equation::describe(const Values& primitive) const {
  std::string text;
  for (int c = 0; c < size(); ++c) {
    text += fmt::format("{}{} = {:.6g}", c > 0 ? ", " : "", primitive_names[c], primitive[c]);
  }
  return text;
}

}  // namespace fluxlab
