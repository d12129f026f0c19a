// The terms of a balance law on one state. The formulas are compiled for batches only.
#include "solver/catalogue/any_site.hpp"

namespace fluxlab {
namespace {

using detail::AnySite;
using detail::Components;

Fields<Batch> fields_of(const Unknowns& values) {
  return generate<FixedField::most>([&](int f) { return Batch(values[f]); });
}

AnySite site_of(const Equation& equation, const LocalState& state, int direction) {
  const Unknowns primitive = equation.to_primitive(state.conserved);
  AnySite site{{}, {}, equation.celerity(state.conserved), fields_of(state.fields)};
  for (int c = 0; c < equation.size(); ++c) {
    site.conserved[c] = state.conserved[equation.along[direction].order[c]];
    site.primitive[c] = primitive[equation.along[direction].order[c]];
  }
  return site;
}

/// Calls a formula of the table, and puts its result into the stored order.
template <class Formula, class... Arguments>
Unknowns call(const Equation& equation, int direction, Formula formula, const Arguments&... arguments) {
  Components result{};
  formula(equation.along[direction].formulas.get(), arguments..., result.data());
  Unknowns values;
  for (int c = 0; c < equation.size(); ++c) values[equation.along[direction].order[c]] = result[c].lane(0);
  return values;
}

}  // namespace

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
  if (!has_products()) return {};
  return call(*this, direction, model->balance.product, site_of(*this, a, direction),
              site_of(*this, b, direction));
}

Unknowns Equation::source(const LocalState& here) const {
  if (!has_source() || is_dry(here.conserved)) return {};
  return call(*this, 0, model->balance.source, site_of(*this, here, 0));
}

std::optional<Unknowns> Equation::after_source(const LocalState& here, double dt) const {
  if (model->balance.after_source == nullptr) return std::nullopt;
  if (is_dry(here.conserved)) return here.conserved;
  return call(*this, 0, model->balance.after_source, site_of(*this, here, 0), dt);
}

Unknowns Equation::to_equilibrium(const LocalState& here, int direction) const {
  const Unknowns stored =
      call(*this, direction, model->balance.to_equilibrium, site_of(*this, here, direction));
  Unknowns values;
  for (int c = 0; c < size(); ++c) values[c] = stored[along[direction].order[c]];
  return values;
}

Unknowns Equation::from_equilibrium(const Unknowns& values, const Unknowns& fields, const LocalState& cell,
                                    int direction) const {
  Components given;
  std::ranges::copy(values, given.begin());
  const Fields<Batch> there = fields_of(fields);
  return to_conserved(call(*this, direction, model->balance.from_equilibrium, &given, &there,
                           site_of(*this, cell, direction)));
}

}  // namespace fluxlab
