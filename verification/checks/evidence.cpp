#include "verification/checks/evidence.hpp"

#include <fmt/format.h>

namespace fluxlab::verification {

std::string label_of(const Equation& equation) {
  std::string constants;
  for (std::size_t k = 0; k < equation.family->constants.size(); ++k) {
    constants += fmt::format("{}{} = {}", k == 0 ? " (" : ", ", equation.family->constants[k].name,
                             equation.along[0].constants[k]);
  }
  return fmt::format("{} {}-D{}{}", equation.name(), equation.dimensions, constants,
                     constants.empty() ? "" : ")");
}

std::string state_text(const Equation& equation, const Unknowns& primitive) {
  std::string text = "{";
  for (int c = 0; c < equation.size(); ++c)
    text += fmt::format("{}{} = {}", c > 0 ? ", " : "", equation.primitive_names[c], primitive[c]);
  return text + "}";
}

std::string wave_name(const Equation& equation, int wave) {
  if (equation.name() != "euler") return fmt::format("no. {} of {}", wave + 1, equation.size());
  if (wave == equation.size() - 1) return "u + c";
  return std::array{"u - c", "entropy", "shear"}.at(wave);
}

Unknowns plus(const Unknowns& a, double factor, const Unknowns& b) {
  Unknowns sum;
  for (int c = 0; c < Unknowns::capacity; ++c) sum[c] = a[c] + factor * b[c];
  return sum;
}

Unknowns times(const Unknowns& factors, const Unknowns& values) {
  Unknowns product;
  for (int c = 0; c < Unknowns::capacity; ++c) product[c] = factors[c] * values[c];
  return product;
}

int largest_place(const Unknowns& values) {
  const auto size = [](double value) { return worse(0, std::abs(value)); };
  return static_cast<int>(std::ranges::max_element(values, {}, size) - values.begin());
}

double largest_magnitude(const Unknowns& values) { return worse(0, std::abs(values[largest_place(values)])); }

Unknowns short_state(Random& random, const Equation& equation, double spread, double speed) {
  Unknowns state;
  for (int attempt = 0; attempt < 1000; ++attempt) {
    state = random.state(equation, spread, speed);
    for (double& value : std::span(state).first(equation.size())) {
      if (value == 0) continue;
      const double unit = std::pow(10.0, 4 - std::floor(std::log10(std::abs(value))));
      value = std::round(value * unit) / unit;
    }
    if (equation.admissible(equation.to_conserved(state))) break;
  }
  return state;
}

const Registry& built_ins() {
  static const Registry own = [] {
    Registry fresh;
    detail::add_built_in_schemes(fresh);
    return fresh;
  }();
  return own;
}

bool is_built_in(const Flux& flux) {
  return std::ranges::count(built_ins().fluxes(), flux.name, &Flux::name) > 0;
}

bool is_built_in(const Equation& equation) {
  return std::ranges::count(built_ins().equations(), equation.name(), &EquationFamily::name) > 0;
}

}  // namespace fluxlab::verification
