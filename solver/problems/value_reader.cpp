#include "solver/problems/value_reader.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "solver/base/names.hpp"
#include "solver/catalogue/carried_fields.hpp"
#include "solver/expressions/parser.hpp"

namespace fluxlab::detail {
namespace {

/// Where a value is out of bounds, it names that expression's place in the file.
StateFunction checked_state(const StateFunction& function, const std::vector<std::string>& places,
                            const Equation& equation) {
  std::vector<bool> positive(equation.size());
  for (int c = 0; c < equation.size(); ++c) positive[c] = equation.roles[c] == Variable::positive;
  const auto within_bounds = [function, places, positive, dimensions = equation.dimensions,
                              dry_land = equation.has_dry_land()](double x, double y, double t) {
    Unknowns values = function(x, y, t);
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
  const Term::Id value = term(entry);
  entry.blame([&] { scope_.define(name, value); });
  compiling_.pop_back();
  pending_.erase(name);
}

Term::Id ValueReader::term(const Entry& entry) {
  const auto literal = entry.literal();
  if (!literal && !entry.is_text()) entry.refuse("expected a number, or an expression in quotes");
  for (const std::string& typed :
       literal ? std::vector<std::string>() : entry.blame([&] { return names_in(entry.text()); })) {
    if (!scope_.knows(typed)) compile_declared(Scope::match(typed, declared_));
  }
  const Term::Id id =
      literal ? scope_.number(*literal) : entry.blame([&] { return scope_.compile(entry.text()); });
  if (const double value = scope_.terms()[id].number; !std::isfinite(value))
    entry.refuse(fmt::format("the value must be finite, not {}", value));
  return id;
}
// NOLINTEND(misc-no-recursion)

double ValueReader::number(const Entry& entry) {
  const Term value = scope_.terms()[term(entry)];
  if (!value.is_number()) entry.refuse("this must be a constant: it cannot depend on x, y or t");
  return value.number;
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

Term::Id ValueReader::field_term(const FixedField& field) {
  const auto given = fields_.find(field.name);
  return given != fields_.end() ? term(given->second) : scope_.number(field.standard);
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

  std::vector<Term::Id> terms;
  std::vector<std::string> places;
  for (const std::string& name : names) {
    const auto field = field_named(*equation.family, name);
    const bool is_potential = equation.is_potential(static_cast<int>(terms.size()));
    const Entry entry = field || is_potential ? table : table.require(name, name + " = ...");
    terms.push_back(is_potential ? scope_.number(0)
                    : field      ? field_term(equation.family->fields[*field])
                                 : term(entry));
    places.push_back(entry.place() + (field ? "." + name : ""));
  }
  const RowProgram values = program(terms);
  return {checked_state(values.function(), places, equation), values.needs_any(Term::on_time), terms};
}

Unknowns ValueReader::constant_state(const Entry& table, const Equation& equation) {
  const StateFunction function = state(table, equation).function;
  for (const Entry& member : table.members()) number(member);
  return function(0, 0, 0);
}

SourceFunction ValueReader::rates(const Entry& table, const Equation& equation) {
  table.allow_only(equation.conserved_names);
  for (int c = 0; c < equation.size(); ++c) {
    const std::string& name = equation.primitive_names[c];
    if (fields_.contains(name) && scope_.knows(name)) continue;
    if (scope_.knows(name))
      table.refuse(fmt::format("'{}' is a variable here, so it cannot name a constant too", name));
    scope_.define(name, Term::first_variable + c);
  }
  std::vector<Term::Id> terms;
  for (const std::string& name : equation.conserved_names) {
    const auto entry = table.find(name);
    terms.push_back(entry ? term(*entry) : scope_.number(0));
  }
  return program(terms);
}

ValueReader::Varying ValueReader::scalar(const Entry& entry) {
  const Term::Id value = term(entry);
  const auto function = [values_at = program({value}), place = entry.place(), dimensions = dimensions_](
                            double x, double y, double t) {
    const Unknowns values = values_at(x, y, t);
    if (std::isnan(values[0]))
      throw InputError(
          fmt::format("{}: the value at {} is not a number", place, describe_point(dimensions, x, y, t)));
    return values;
  };
  return {function, scope_.terms()[value].needs_any(Term::on_time), {value}};
}

}  // namespace fluxlab::detail
