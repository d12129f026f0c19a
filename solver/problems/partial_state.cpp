#include "solver/problems/partial_state.hpp"

#include <fmt/format.h>

#include "solver/catalogue/carried_fields.hpp"

namespace fluxlab::detail {
namespace {

using Given = BoundaryCondition::Given;

const std::vector<std::string> other_keys = {"where", "type"};

std::vector<Given> variables_in(const Entry& table, const Equation& equation) {
  std::vector<std::string> keys = equation.primitive_names;
  std::vector<Given> given;
  for (int c = 0; c < equation.size(); ++c) {
    const std::string& primitive = equation.primitive_names[c];
    const std::string& conserved = equation.conserved_names[c];
    if (table.find(primitive)) given.push_back({c, false});
    if (conserved == primitive) continue;
    keys.push_back(conserved);
    const auto entry = table.find(conserved);
    if (entry && table.find(primitive)) {
      entry->refuse(
          fmt::format("'{}' and '{}' stand for the same unknown, and could contradict each other: "
                      "keep one",
                      primitive, conserved));
    }
    if (entry) given.push_back({c, true});
  }
  keys.insert(keys.end(), other_keys.begin(), other_keys.end());
  table.allow_only(keys);
  return given;
}

ValueReader::Varying read_values(const Entry& table, const Equation& equation,
                                 const std::vector<Given>& given, ValueReader& values) {
  using Allowed = ValueReader::Allowed;
  std::vector<ValueReader::Value> each;
  for (const auto [c, conserved] : given) {
    const Allowed sign = c == 0 && equation.has_dry_land() ? Allowed::non_negative : Allowed::positive;
    each.push_back(
        values.value(table.require((conserved ? equation.conserved_names : equation.primitive_names)[c], ""),
                     equation.roles[c] == Variable::positive ? sign : Allowed::finite));
  }
  return values.checked(each);
}

/// A conserved variable depends on its own primitive partner and on others that are found before it, so each
/// round settles at least one more. Empty if they do not settle.
std::optional<Unknowns> primitive_from(const Equation& equation, const std::vector<Given>& given,
                                       const Unknowns& values) {
  Unknowns primitive;
  for (const auto [c, conserved] : given) primitive[c] = conserved ? 2 : values[c];
  for (int round = 0; round < equation.size(); ++round) {
    Unknowns state = equation.to_conserved(primitive);
    for (const auto [c, conserved] : given) state[c] = conserved ? values[c] : state[c];
    primitive = equation.to_primitive(state);
    for (const auto [c, conserved] : given) primitive[c] = conserved ? primitive[c] : values[c];
  }
  const Unknowns state = equation.to_conserved(primitive);
  const bool holds = std::ranges::all_of(given, [&](const Given& one) {
    const double value = values[one.component];
    return !one.conserved || std::abs(state[one.component] - value) <= 1e-9 * std::abs(value);
  });
  return holds ? std::optional(primitive) : std::nullopt;
}

}  // namespace

BoundaryState read_boundary_state(const Entry& table, const Equation& equation, ValueReader& values) {
  const std::vector<Given> given = variables_in(table, equation);
  const int wanted = equation.size() - (equation.cleaning ? 1 : 0);  // No state gives the potential.
  const bool is_whole = std::ssize(given) >= wanted;
  const auto carried = std::ranges::count_if(equation.primitive_names, [&](const std::string& name) {
    return field_named(*equation.family, name).has_value();
  });
  if (given.empty() ||
      (std::ssize(given) + carried >= wanted && std::ranges::none_of(given, &Given::conserved)))
    return {values.state(table, equation, other_keys)};
  if (!is_whole && !equation.has_eigenvectors()) {
    table.refuse(fmt::format(
        "this is only part of a state, and the {} equation has no eigenvectors to find the rest with: give "
        "every variable, or give the equation a `basis`",
        equation.name()));
  }
  ValueReader::Varying read = read_values(table, equation, given, values);
  if (!is_whole) return {read, given};
  read.function = [mixed = read.function, equation, given, place = table.place()](double x, double y,
                                                                                  double t) {
    if (const auto primitive = primitive_from(equation, given, mixed(x, y, t))) return *primitive;
    throw InputError(fmt::format("{}: no state has the values that are given at {}", place,
                                 describe_point(equation.dimensions, x, y, t)));
  };
  return {read};
}

}  // namespace fluxlab::detail
