// A fixed field that the flux or the speeds depend on is listed among the variables too, under the same name.
// That unknown then holds the field's value, and no stage changes it.
#pragma once

#include "solver/catalogue/equation_info.hpp"

namespace fluxlab::detail {

/// The field that a variable of this name carries.
inline std::optional<int> field_named(const EquationInfo& equation, const std::string& name) {
  const auto found = std::ranges::find(equation.fields, name, &FixedField::name);
  if (found == equation.fields.end()) return std::nullopt;
  return static_cast<int>(found - equation.fields.begin());
}

inline bool carries_fields(const EquationInfo& equation) {
  return std::ranges::any_of(equation.variables, [&](const Variable& variable) {
    return field_named(equation, variable.name).has_value();
  });
}

}  // namespace fluxlab::detail
