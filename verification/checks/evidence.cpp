#include "verification/checks/evidence.hpp"

#include <fmt/format.h>

#include <numeric>
#include <utility>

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
  if (equation.has_density() && (wave == 0 || wave == equation.size() - 1))
    return wave == 0 ? "u - c" : "u + c";
  if (equation.has_density() && equation.has_eigenvectors()) {
    Random random(1);
    const Unknowns state = short_state(random, equation, 0.5, 0.5);
    Unknowns small;
    small[wave] = 1e-7;
    const Unknowns moved = plus(equation.to_conserved(state), 1, equation.from_waves(state, small, 0));
    Unknowns change = plus(equation.to_primitive(moved), -1, state);
    const int c = largest_place(change);
    const double size = std::abs(std::exchange(change[c], 0));
    const bool alone = largest_magnitude(change) < 1e-4 * size;
    if (alone && c == 0) return "entropy";
    if (alone) return equation.roles[c] == Variable::y_component ? "shear" : equation.primitive_names[c];
  }
  return fmt::format("no. {} of {}", wave + 1, equation.size());
}

Unknowns times(const Unknowns& factors, const Unknowns& values) {
  Unknowns product;
  for (int c = 0; c < Unknowns::capacity; ++c) product[c] = factors[c] * values[c];
  return product;
}

double dot(const Unknowns& a, const Unknowns& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

int largest_place(const Unknowns& values) {
  const auto size = [](double value) { return worse(0, std::abs(value)); };
  return static_cast<int>(std::ranges::max_element(values, {}, size) - values.begin());
}

double largest_magnitude(const Unknowns& values) { return worse(0, std::abs(values[largest_place(values)])); }

double rounded(double value) {
  if (value == 0) return 0;
  const double unit = std::pow(10.0, 4 - std::floor(std::log10(std::abs(value))));
  return std::round(value * unit) / unit;
}

Unknowns short_state(Random& random, const Equation& equation, double spread, double speed) {
  Unknowns state;
  for (int attempt = 0; attempt < 1000; ++attempt) {
    state = random.state(equation, spread, speed);
    for (double& value : std::span(state).first(equation.size())) value = rounded(value);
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

bool is_built_in(const Reconstruction& reconstruction) {
  return std::ranges::count(built_ins().reconstructions(), reconstruction.name, &Reconstruction::name) > 0;
}

bool is_built_in(const EquationFamily& family) {
  return std::ranges::count(built_ins().equations(), family.name, &EquationFamily::name) > 0;
}

}  // namespace fluxlab::verification
