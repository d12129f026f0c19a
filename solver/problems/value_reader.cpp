#include "solver/problems/value_reader.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include <cmath>

#include "solver/base/names.hpp"
#include "solver/catalogue/carried_fields.hpp"
#include "solver/problems/expression_program.hpp"

namespace fluxlab::detail {
namespace {

std::vector<Term::Pointer> terms_of(const std::vector<Formula>& formulas) {
  std::vector<Term::Pointer> terms(formulas.size());
  std::ranges::transform(formulas, terms.begin(), &Formula::term);
  return terms;
}

/// Where a value is out of bounds, it names that formula's place in the file.
StateFunction checked_state(const std::vector<Formula>& formulas, const std::vector<std::string>& places,
                            const Equation& equation) {
  std::vector<bool> positive(equation.size());
  for (int c = 0; c < equation.size(); ++c) positive[c] = equation.roles[c] == Variable::positive;
  const StateFunction function = function_of(terms_of(formulas));
  const auto within_bounds = [function, places, positive, dimensions = equation.dimensions,
                              dry_land = equation.has_dry_land()](double x, double y, double t) {
    Unknowns values = function.all(x, y, t);
    for (std::size_t c = 0; c < places.size(); ++c) {
      if (std::isfinite(values[c]) && (!positive[c] || values[c] > 0)) continue;
      const bool may_be_zero = c == 0 && dry_land;
      if (may_be_zero && values[c] == 0) return Unknowns();  // A dry place has no velocity.
      const char* const bound =
          may_be_zero ? "0 or more, and finite. For dry land, write max(0, ...)" : "positive and finite";
      throw InputError(fmt::format("{}: the value at {} is {:.6g}, and must be {}", places[c],
                                   describe_point(dimensions, x, y, t), values[c],
                                   positive[c] ? bound : "finite"));
    }
    return values;
  };
  return StateFunction(within_bounds).varying_as(function);
}

}  // namespace

std::string describe_point(int dimensions, double x, double y, double t) {
  return fmt::format("x = {:.6g}{}{}", x, dimensions == 2 ? fmt::format(", y = {:.6g}", y) : "",
                     t != 0 ? fmt::format(", t = {:.6g}", t) : "");
}

void ValueReader::declare(const std::vector<Entry>& definitions) {
  for (const Entry& entry : definitions) {
    pending_.emplace(entry.key(), entry);
    if (pending_.size() > max_constants)
      entry.refuse(fmt::format("a file may have at most {} constants", max_constants));
    declared_.push_back(entry.key());
  }
}

void ValueReader::finish() {
  for (const std::string& name : declared_) compile_declared(name);
}

// NOLINTBEGIN(misc-no-recursion): a constant may use others; cycles are refused
void ValueReader::compile_declared(const std::string& name) {
  const auto found = pending_.find(name);
  if (found == pending_.end()) return;
  const Entry entry = found->second;
  if (std::ranges::find(compiling_, name) != compiling_.end()) {
    entry.refuse(
        fmt::format("this is defined in terms of itself: {} -> {}", fmt::join(compiling_, " -> "), name));
  }
  compiling_.push_back(name);
  const Formula value = formula(entry);
  entry.blame([&] { scope_.define(name, value); });
  compiling_.pop_back();
  pending_.erase(name);
}

Formula ValueReader::formula(const Entry& entry) {
  Formula result;
  if (const auto literal = entry.literal()) {
    result.value = *literal;
  } else {
    if (!entry.is_text()) entry.refuse("expected a number, or an expression in quotes");
    for (const std::string& typed : entry.blame([&] { return Scope::names_in(entry.text()); })) {
      if (!scope_.knows(typed)) compile_declared(Scope::match(typed, declared_));
    }
    result = entry.blame([&] { return scope_.compile(entry.text()); });
  }
  if (!result.varying_term && !std::isfinite(result.value))
    entry.refuse(fmt::format("the value must be finite, not {}", result.value));
  return result;
}
// NOLINTEND(misc-no-recursion)

double ValueReader::number(const Entry& entry) {
  const Formula value = formula(entry);
  if (value.varying_term) entry.refuse("this must be a constant: it cannot depend on x, y or t");
  return value.value;
}

std::vector<double> ValueReader::numbers(const Entry& entry, std::size_t count) {
  const auto items = entry.is_array() ? entry.items() : std::vector{entry};
  if (items.size() != count) {
    entry.refuse(fmt::format("expected a list of {} number{}, not {}{}", count, count == 1 ? "" : "s",
                             items.size(),
                             items.size() > count ? ". Is one of the commas a decimal comma?" : ""));
  }
  std::vector<double> values(count);
  std::ranges::transform(items, values.begin(), [&](const Entry& item) { return number(item); });
  return values;
}

void ValueReader::declare_field(const Entry& entry) {
  declare({entry});
  fields_.emplace(lower_case(entry.key()), entry);
}

Formula ValueReader::field_formula(const FixedField& field) {
  const auto given = fields_.find(field.name);
  return given != fields_.end() ? formula(given->second) : Formula{.value = field.standard};
}

ValueReader::Varying ValueReader::state(const Entry& table, const Equation& equation,
                                        const std::vector<std::string>& other_keys) {
  const auto& names = equation.primitive_names;
  auto keys = names;
  if (equation.cleaning) keys.erase(keys.begin() + equation.cleaning->potential);
  for (const FixedField& field : equation.family->fields) {
    if (const auto entry = table.find(field.name))
      entry->refuse("this is a fixed field: give it once, above the first [section]");
    std::erase(keys, field.name);
  }
  keys.insert(keys.end(), other_keys.begin(), other_keys.end());
  table.allow_only(keys);

  std::vector<Formula> formulas;
  std::vector<std::string> places;
  for (const std::string& name : names) {
    const auto field = field_named(*equation.family, name);
    const bool is_potential = equation.is_potential(static_cast<int>(formulas.size()));
    const Entry entry = field || is_potential ? table : table.require(name, name + " = ...");
    formulas.push_back(is_potential ? Formula()
                       : field      ? field_formula(equation.family->fields[*field])
                                    : formula(entry));
    places.push_back(entry.place() + (field ? "." + name : ""));
  }
  const StateFunction function = checked_state(formulas, places, equation);
  return {function, std::ranges::any_of(formulas, &Formula::uses_time), terms_of(formulas)};
}

Unknowns ValueReader::constant_state(const Entry& table, const Equation& equation) {
  const StateFunction function = state(table, equation).function;
  for (const Entry& member : table.members()) number(member);
  return function.all(0, 0, 0);
}

SourceFunction ValueReader::rates(const Entry& table, const Equation& equation) {
  table.allow_only(equation.conserved_names);
  for (int c = 0; c < equation.size(); ++c) {
    const std::string& name = equation.primitive_names[c];
    if (fields_.contains(name) && scope_.knows(name)) continue;
    if (scope_.knows(name))
      table.refuse(fmt::format("'{}' is a variable here, so it cannot name a constant too", name));
    scope_.define(name, {.uses_position = true, .varying_term = variable_term("state", c)});
  }
  std::vector<Formula> formulas;
  for (const std::string& name : equation.conserved_names) {
    const auto entry = table.find(name);
    formulas.push_back(entry ? formula(*entry) : Formula());
  }
  const auto terms = terms_of(formulas);
  const auto any_term = [&](bool Term::*flag) { return std::ranges::any_of(terms, flag); };
  return WrittenSource{program_of(terms), std::bind_front(variation_of, terms), any_term(&Term::uses_state),
                       any_term(&Term::uses_time), any_term(&Term::has_moving_features)};
}

ValueReader::Varying ValueReader::scalar(const Entry& entry) {
  const Formula value = formula(entry);
  const auto function = [values_at = function_of({value.term()}), place = entry.place(),
                         dimensions = dimensions_](double x, double y, double t) {
    const Unknowns values = values_at.all(x, y, t);
    if (std::isnan(values[0]))
      throw InputError(
          fmt::format("{}: the value at {} is not a number", place, describe_point(dimensions, x, y, t)));
    return values;
  };
  return {function, value.uses_time, {value.term()}};
}

}  // namespace fluxlab::detail
