#include "solver/catalogue/equation.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/catalogue/registry.hpp"

namespace fluxlab {
namespace {

ConstantValues constants_of(const EquationFamily& family, const std::map<std::string, double>& given) {
  std::vector<std::string> names;
  std::vector<double> values;
  for (const Constant& constant : family.constants) {
    const auto found = given.find(constant.name);
    if (found == given.end() && !constant.standard) {
      throw InputError(fmt::format("the {} equation needs the constant {}: {}", family.name, constant.name,
                                   constant.description));
    }
    const double value = found == given.end() ? constant.standard.value_or(0) : found->second;
    constant.validate(value);
    names.push_back(constant.name);
    values.push_back(value);
  }
  for (const auto& entry : given) {
    if (std::ranges::count(names, entry.first) == 0)
      throw InputError(detail::unknown_name("constant", entry.first, names));
  }
  return {values};
}

const detail::Model& model_for(const EquationFamily& family, int dimensions, std::optional<int> size = {}) {
  if (dimensions != 1 && dimensions != 2)
    throw InputError(fmt::format("a problem has 1 or 2 dimensions, not {}", dimensions));
  if (dimensions == 2 && !family.only_1d.empty())
    throw InputError(
        fmt::format("the {} equation is for 1-D problems only: {}", family.name, family.only_1d));
  for (const detail::Model& model : family.models) {
    if ((model.key.dimensions == 0 || model.key.dimensions == dimensions) &&
        size.value_or(model.key.size) == model.key.size)
      return model;
  }
  throw InputError(fmt::format("the {} equation has no {}-D form", family.name, dimensions));
}

/// Whether the state is admissible, and not just through what rounding makes of it.
bool is_truly_admissible(const Equation& equation, const Unknowns& primitive, int changed) {
  const Unknowns conserved = equation.to_conserved(primitive);
  const Unknowns kept = equation.to_primitive(conserved);
  for (int c = 0; c < equation.size(); ++c) {
    if (c != changed && primitive[c] != 0 && !(std::abs(kept[c] / primitive[c] - 1) < 0.01)) return false;
  }
  return equation.admissible(conserved);
}

/// Such as "gamma above 1": each change of one variable alone that would make a state admissible.
std::vector<std::string> bounds_missed(const Equation& equation, const Unknowns& primitive) {
  std::vector<std::string> bounds;
  for (int c = 0; c < equation.size(); ++c) {
    const auto admits = [&](double value) {
      Unknowns changed = primitive;
      changed[c] = value;
      return is_truly_admissible(equation, changed, c);
    };
    for (int k = 0; k < 160; ++k) {
      const double step = (k % 2 == 0 ? 1 : -1) * std::ldexp(std::abs(primitive[c]) + 1e-3, k / 2 - 20);
      double good = primitive[c] + step;
      if (!admits(good)) continue;
      double bad = primitive[c];
      for (int halving = 0; halving < 40; ++halving)
        (admits((good + bad) / 2) ? good : bad) = (good + bad) / 2;
      bounds.push_back(fmt::format("{} {} {:.6g}", equation.primitive_names[c], step > 0 ? "above" : "below",
                                   std::abs(good) < 1e-9 * std::abs(step) ? 0 : good));
      break;
    }
  }
  return bounds;
}

}  // namespace

void Constant::validate(double value) const {
  if (!(value > above) || !std::isfinite(value)) {
    const std::string bound = above == 0 ? "positive" : fmt::format("above {}", above);
    throw InputError(
        fmt::format("{} must be {}, not {}", name, std::isfinite(above) ? bound : "finite", value));
  }
}

double ConstantValues::operator[](std::size_t index) const {
  if (index < values.size()) return values[index];
  throw InputError(
      fmt::format("its constructor reads constants[{}], but its registration has {} in `.constants`", index,
                  values.size()));
}

Equation Equation::of(const EquationFamily& family, int dimensions, const std::vector<Variable>& variables,
                      std::array<Coefficients, 2> along) {
  Equation equation{&family, &model_for(family, dimensions, std::ssize(variables)), dimensions};
  for (const Variable& variable : variables) {
    equation.primitive_names.push_back(variable.name);
    equation.conserved_names.push_back(variable.conserved.empty() ? variable.name : variable.conserved);
    equation.roles.push_back(variable.role);
  }
  if (const auto& field = family.solenoidal; field && equation.model->line != nullptr) {
    const auto place = [&](const std::string& name) {
      return static_cast<int>(detail::index_of("variable", name, equation.primitive_names));
    };
    equation.cleaning = {{place(field->components[0]), place(field->components[1])}, place(field->potential)};
  }
  if (dimensions == 1) along[1] = along[0];
  along[1].direction = dimensions - 1;
  try {
    for (Coefficients& coefficients : along) coefficients.formulas = equation.model->construct(coefficients);
  } catch (const InputError& error) {
    throw InputError(fmt::format("the {} equation: {}", family.name, error.what()));
  }
  equation.along = std::move(along);
  return equation;
}

Equation Equation::named(const std::string& name, int dimensions,
                         const std::map<std::string, double>& constants) {
  const EquationFamily& family = registry().equation(name).form_in(dimensions);
  if (family.from_matrices != nullptr)
    throw InputError(fmt::format("the {} equation is defined by its matrices", family.name));
  std::vector<Variable> variables = family.variables;
  if (model_for(family, dimensions).key.size < std::ssize(variables))
    std::erase_if(variables, [](const Variable& v) { return v.role == Variable::y_component; });
  const Coefficients along_x{constants_of(family, constants)};
  Coefficients along_y = along_x;
  std::array<std::vector<int>, 2> components;
  for (int c = 0; c < std::ssize(variables); ++c) {
    if (variables[c].role == Variable::x_component) components[0].push_back(c);
    if (variables[c].role == Variable::y_component) components[1].push_back(c);
  }
  for (std::size_t k = 0; k < std::min(components[0].size(), components[1].size()); ++k)
    std::swap(along_y.order[components[0][k]], along_y.order[components[1][k]]);
  return of(family, dimensions, variables, {along_x, along_y});
}

Equation Equation::euler(int dimensions, double gamma) {
  return named("euler", dimensions, {{"gamma", gamma}});
}

Equation Equation::shallow_water(int dimensions, double g) {
  return named("shallow-water", dimensions, {{"g", g}});
}

Equation Equation::burgers(int dimensions) { return named("burgers", dimensions); }

Equation Equation::linear(const std::vector<Matrix>& matrices, std::vector<std::string> names) {
  return registry().equation("linear").from_matrices(matrices, std::move(names));
}

std::optional<double> Equation::constant(const std::string& key) const {
  const auto found = std::ranges::find(family->constants, key, &Constant::name);
  if (found == family->constants.end()) return std::nullopt;
  return along[0].constants[found - family->constants.begin()];
}

Unknowns Equation::mirror_signs(int direction) const {
  Unknowns signs = Unknowns::filled(1);
  const bool named = direction == 1 && !family->mirrored_in_y.empty();
  for (int c = 0; c < size(); ++c) {
    if (std::ranges::count(named ? family->mirrored_in_y : family->mirrored, primitive_names[c]) > 0)
      signs[named ? c : along[direction].order[c]] = -1;
  }
  return signs;
}

Unknowns Equation::wall_signs(int direction, bool field_crosses) const {
  const auto& field = family->solenoidal;
  if (!field) return mirror_signs(direction);
  Unknowns signs = Unknowns::filled(1);
  for (int c = 0; c < size(); ++c) {
    const bool held = is_potential(c) || std::ranges::count(field->held_by_wall, primitive_names[c]) > 0;
    if (field_crosses ? held : roles[c] == Variable::x_component) signs[along[direction].order[c]] = -1;
  }
  return signs;
}

void Equation::set_cleaning_speed(double speed) {
  for (Coefficients& coefficients : along) {
    coefficients.cleaning_speed = speed;
    coefficients.formulas = model->construct(coefficients);
  }
}

bool Equation::is_dry(const Unknowns& conserved) const {
  return has_dry_land() && conserved[0] >= 0 &&
         std::ranges::all_of(conserved, [](double value) { return std::abs(value) < 1e-300; });
}

bool Equation::admissible(const Unknowns& conserved) const {
  return is_dry(conserved) || model->point.admissible(along[0], conserved);
}

Unknowns Equation::flux(const Unknowns& conserved, int direction) const {
  return is_dry(conserved) ? Unknowns() : model->point.flux(along[direction], conserved);
}

Unknowns Equation::speeds(const Unknowns& conserved, int direction) const {
  return is_dry(conserved) ? Unknowns() : model->point.speeds(along[direction], conserved);
}

double Equation::largest_speed(const Unknowns& conserved, int direction) const {
  const Unknowns all = speeds(conserved, direction);
  return std::max(std::abs(all[0]), std::abs(all[size() - 1]));
}

std::array<Unknowns, 2> Equation::speeds_between(const Unknowns& left, const Unknowns& right,
                                                 int direction) const {
  if (!is_convex()) return model->point.speeds_between(along[direction], left, right);
  std::array range = {speeds(left, direction), speeds(right, direction)};
  for (int wave = 0; wave < size(); ++wave) {
    if (range[0][wave] > range[1][wave]) std::swap(range[0][wave], range[1][wave]);
  }
  return range;
}

double Equation::celerity(const Unknowns& conserved) const {
  return is_dry(conserved) ? 0 : model->point.celerity(along[0], conserved);
}

Unknowns Equation::to_waves(const Unknowns& primitive, const Unknowns& change, int direction) const {
  return model->point.basis.to_waves(along[direction], primitive, primitive, change);
}

Unknowns Equation::from_waves(const Unknowns& primitive, const Unknowns& waves, int direction) const {
  return model->point.basis.from_waves(along[direction], primitive, primitive, waves);
}

double Equation::entropy(const Unknowns& conserved) const {
  return is_dry(conserved) ? 0 : model->point.entropy(along[0], conserved);
}

double Equation::kinetic_energy(const Unknowns& conserved) const {
  if (is_dry(conserved)) return 0;
  if (model->point.kinetic_energy != nullptr) return model->point.kinetic_energy(along[0], conserved);
  if (!has_density()) return 0;
  const Unknowns primitive = to_primitive(conserved);
  return primitive[0] * (primitive[1] * primitive[1] + (dimensions == 2 ? primitive[2] * primitive[2] : 0)) /
         2;
}

std::optional<int> Equation::bed() const {
  const auto found = std::ranges::find(family->fields, FixedField::bed, &FixedField::role);
  if (found == family->fields.end()) return std::nullopt;
  return static_cast<int>(found - family->fields.begin());
}

Unknowns Equation::standard_fields() const {
  Unknowns values;
  std::ranges::transform(family->fields, values.begin(), &FixedField::standard);
  return values;
}

Unknowns Equation::product(const LocalState& a, const LocalState& b, int direction) const {
  return has_products() ? model->point.product(along[direction], a, b) : Unknowns();
}

Unknowns Equation::source(const LocalState& here) const {
  return has_source() && !is_dry(here.conserved) ? model->point.source(along[0], here) : Unknowns();
}

std::optional<Unknowns> Equation::after_source(const LocalState& here, double dt) const {
  if (model->point.after_source == nullptr) return std::nullopt;
  return is_dry(here.conserved) ? here.conserved : model->point.after_source(along[0], here, dt);
}

Unknowns Equation::to_equilibrium(const LocalState& here, int direction) const {
  return model->point.to_equilibrium(along[direction], here);
}

Unknowns Equation::from_equilibrium(const Unknowns& values, const Unknowns& fields, const LocalState& cell,
                                    int direction) const {
  return to_conserved(model->point.from_equilibrium(along[direction], values, fields, cell));
}

Unknowns Equation::natural_scales(const Unknowns& conserved) const {
  Unknowns scales;
  for (int c = 0; c < size(); ++c) scales[c] = std::abs(conserved[c]);
  // Nothing else drives a lone unknown, and at a sonic point its flux over its speed has no bound.
  if (size() == 1 || !admissible(conserved)) return scales;
  for (int direction = 0; direction < dimensions; ++direction) {
    const double speed = largest_speed(conserved, direction);
    const Unknowns flow = flux(conserved, direction);
    for (int c = 0; c < size() && speed > 0; ++c) {
      if (roles[c] != Variable::positive) scales[c] = std::max(scales[c], std::abs(flow[c]) / speed);
    }
    if (has_density()) scales[1 + direction] = conserved[0] * speed;
  }
  if (cleaning) {
    const auto [x, y] = cleaning->field;
    scales[x] = scales[y] = scales[cleaning->potential] = std::max(scales[x], scales[y]);
  }
  return scales;
}

std::optional<int> Equation::lost_in_rounding(const Unknowns& primitive) const {
  const Unknowns kept = to_primitive(to_conserved(primitive));
  for (int c = 0; c < size(); ++c) {
    if (roles[c] == Variable::positive && primitive[c] > 0 &&
        std::abs(kept[c] - primitive[c]) > 0.01 * primitive[c] && std::isfinite(kept[c]))
      return c;
  }
  return std::nullopt;
}

std::string Equation::objection_to(const Unknowns& primitive) const {
  if (const auto c = lost_in_rounding(primitive)) {
    const Unknowns conserved = to_conserved(primitive);
    const bool kinetic = kinetic_energy(conserved) > conserved[*c] / 2;
    return fmt::format(
        "{0} is lost in rounding beside {1}, since a double holds 16 digits of {2} = {3:.3g}. Raise {0} "
        "above {4:.0e}{5}",
        primitive_names[*c], kinetic ? "the kinetic energy" : "the other terms", conserved_names[*c],
        conserved[*c], 1e-12 * conserved[*c],
        kinetic ? ", or solve in a frame that moves with the flow" : "");
  }
  std::vector<std::string> positive;
  for (int c = 0; c < size(); ++c) {
    if (roles[c] == Variable::positive) positive.push_back(primitive_names[c]);
  }
  const bool plain_cause =
      std::ranges::any_of(primitive, [](double v) { return !std::isfinite(v); }) ||
      !std::ranges::equal(roles, std::span(primitive).first(size()),
                          [](auto role, double v) { return role != Variable::positive || v > 0; });
  if (!plain_cause) {
    const std::vector<std::string> cures = bounds_missed(*this, primitive);
    return cures.empty() ? fmt::format("the {} equation does not admit this state, or it overflows", name())
                         : fmt::format("the {} equation does not admit this state. It needs {}", name(),
                                       fmt::join(cures, ", or "));
  }
  return positive.empty() ? "all values must be finite"
                          : fmt::format("{} must be {}positive, and all values finite",
                                        fmt::join(positive, " and "), has_dry_land() ? "zero or " : "");
}

std::string Equation::describe(const Unknowns& primitive) const {
  std::string text;
  for (int c = 0; c < size(); ++c) {
    if (is_potential(c) && primitive[c] == 0) continue;
    text += fmt::format("{}{} = {:.6g}", c > 0 ? ", " : "", primitive_names[c], primitive[c]);
  }
  return text;
}

}  // namespace fluxlab
