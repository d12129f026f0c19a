#include "verification/readers/namings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace fluxlab::verification {
namespace {

using Kind = Column::Kind;
using Names = std::vector<std::string>;

bool is_index(const Quantity& column) {
  const auto is_whole = [](double value) { return value == std::floor(value); };
  const auto [low, high] = std::ranges::minmax(column.values);
  return std::ranges::all_of(column.values, is_whole) && high > low && std::abs(low) <= 8 &&
         std::ranges::adjacent_find(column.values, [](double a, double b) { return b > a + 1; }) ==
             column.values.end();
}

/// A smeared jump is monotone too, but it has nearly flat tails.
bool is_like_coordinates(const Quantity& column) {
  const auto& values = column.values;
  const double mean_step = (values.back() - values.front()) / static_cast<double>(values.size());
  const auto lags = [&](double a, double b) { return !((b - a) * mean_step > 0.1 * mean_step * mean_step); };
  return std::ranges::adjacent_find(values, lags) == values.end();
}

/// Indices and coordinates, which come before the variables.
Names leading_names(const Listing& listing, const Equation& equation) {
  const auto& columns = listing.columns;
  Names names;
  while (names.size() < columns.size() && columns[names.size()].from_mesh)
    names.push_back(columns[names.size()].name);
  if (!names.empty()) return names;
  while (names.size() + equation.dimensions + 1 < columns.size() && is_index(columns[names.size()]))
    names.emplace_back("-");
  const auto left = std::ssize(columns) - std::ssize(names);
  if (equation.dimensions == 2) {
    names.insert(names.end(), {"x", "y"});
  } else if (left > equation.size() || (left > 1 && is_like_coordinates(columns[names.size()]))) {
    names.emplace_back("x");
  }
  return names;
}

/// `constant` of the `count` columns come first, and may be the coordinates that the problem lacks.
std::vector<Names> usual_orders(const Equation& equation, std::size_t count, std::size_t constant) {
  std::vector<Names> orders = {equation.primitive_names, equation.conserved_names};
  Names pressure_second = equation.primitive_names;
  if (const auto p = std::ranges::find(pressure_second, "p");
      equation.has_density() && p != pressure_second.end()) {
    std::rotate(pressure_second.begin() + 1, p, p + 1);
    orders.push_back(pressure_second);
  }
  // Some codes write three velocities in any dimension.
  if (equation.has_density() && equation.size() == equation.dimensions + 2 && count >= 5) {
    for (Names order : {equation.primitive_names, equation.conserved_names}) {
      order.insert(order.end() - 1, 3 - equation.dimensions, "-");
      orders.push_back(order);
    }
  }
  for (Names order : std::vector(orders)) {
    for (std::size_t k = 0; k < constant && order.size() < count; ++k) {
      order.insert(order.begin(), "-");
      orders.push_back(order);
    }
  }
  for (int c = 1; c < equation.size() && count == 1; ++c) orders.push_back({equation.primitive_names[c]});
  std::vector<Names> distinct;
  for (Names& order : orders) {
    order.resize(count, "-");
    if (std::ranges::count(distinct, order) == 0) distinct.push_back(order);
  }
  return distinct;
}

/// New names for some columns, by their places.
using Changes = std::vector<std::pair<std::size_t, std::string>>;

/// Each column as another form of the same unknown, and then all of them as conserved variables.
std::vector<Changes> other_forms(const Naming& stated, const std::vector<std::size_t>& used,
                                 const Equation& equation) {
  std::vector<Changes> all;
  Changes to_conserved;
  for (int unknown = 0; unknown < equation.size(); ++unknown) {
    Names forms = {equation.primitive_names[unknown], equation.conserved_names[unknown]};
    for (const EnergyForm& form : std::span(energy_forms).subspan(1)) {
      if (forms[1] == energy_forms[0].name) forms.emplace_back(form.name);
    }
    const auto c =
        std::ranges::find_first_of(used, forms, {}, [&](std::size_t k) { return stated.columns[k].name; });
    if (c == used.end()) continue;
    const std::string& name = stated.columns[*c].name;
    for (const std::string& form : forms) {
      if (form != name) all.push_back({{*c, form}});
    }
    if (name == forms[0] && name != forms[1]) to_conserved.emplace_back(*c, forms[1]);
  }
  if (to_conserved.size() > 1) all.push_back(to_conserved);
  return all;
}

Naming changed(const Naming& stated, const std::vector<std::size_t>& used, const Changes& changes) {
  Naming naming = stated;
  for (std::size_t c = 0; c < naming.columns.size(); ++c) {
    if (naming.columns[c].kind == Kind::variable && std::ranges::count(used, c) == 0)
      naming.columns[c].name.clear();
  }
  for (const auto& [c, name] : changes) {
    naming.columns[c].name = name;
    naming.meaning +=
        fmt::format("{}'{}' held {}", naming.meaning.empty() ? "" : " and ", stated.columns[c].written, name);
  }
  return naming;
}

}  // namespace

std::string example_header(const Equation& equation, std::string_view separator) {
  Names names = equation.dimensions == 2 ? Names{"x", "y"} : Names{"x"};
  std::ranges::copy(equation.primitive_names, std::back_inserter(names));
  return fmt::format("{}", fmt::join(names, separator));
}

std::optional<Naming> stated_naming(const Listing& listing, const Equation& equation) {
  const auto is_named = [](const Quantity& column) { return !column.from_mesh && !column.name.empty(); };
  if (std::ranges::none_of(listing.columns, is_named)) return std::nullopt;
  Names names(listing.columns.size());
  std::ranges::transform(listing.columns, names.begin(), &Quantity::name);
  Naming naming{name_columns(names, equation)};
  // A column that the user has named displaces one that the file calls the same.
  const auto& columns = naming.columns;
  for (std::size_t c = 0; c < columns.size(); ++c) {
    if (listing.columns[c].source.empty() || columns[c].name.empty()) continue;
    for (std::size_t other = 0; other < columns.size(); ++other) {
      if (listing.columns[other].source.empty() && columns[other].name == columns[c].name)
        naming.columns[other] = {columns[other].written, Kind::derived};
    }
  }
  // Without x the rows would be spread over the domain, so a first column that runs like it is x by any name.
  const auto first =
      std::ranges::find_if(naming.columns, [](const Column& column) { return column.kind != Kind::skipped; });
  if (equation.dimensions == 1 && std::ranges::count(columns, "x", &Column::name) == 0 &&
      first != naming.columns.end() && first->kind == Kind::unknown) {
    const Quantity& column = listing.columns[first - naming.columns.begin()];
    if (column.values.size() > 2 && is_like_coordinates(column) && !is_index(column))
      *first = {first->written, Kind::coordinate, "x"};
  }
  return naming;
}

std::vector<Naming> usual_namings(const Listing& listing, const Equation& equation) {
  const Names leading = leading_names(listing, equation);
  if (leading.size() >= listing.columns.size()) {
    listing.refuse(fmt::format("nothing names its {} columns, which are too few for {}",
                               listing.columns.size(), example_header(equation, ", ")));
  }
  const auto rest = std::span(listing.columns).subspan(leading.size());
  const auto varies = [](const Quantity& column) {
    return std::ranges::min(column.values) != std::ranges::max(column.values);
  };
  const std::size_t constant =
      std::min<std::size_t>(std::ranges::find_if(rest, varies) - rest.begin(), 3 - equation.dimensions);
  std::vector<Naming> namings;
  for (const Names& order : usual_orders(equation, rest.size(), constant)) {
    Names names = leading;
    names.insert(names.end(), order.begin(), order.end());
    const auto own = names.begin() + std::ranges::count(listing.columns, true, &Quantity::from_mesh);
    namings.push_back({name_columns(names, equation), fmt::format("{}", fmt::join(own, names.end(), ","))});
  }
  return namings;
}

std::vector<Naming> mistaken_namings(const Naming& stated, const std::vector<std::size_t>& used,
                                     const Equation& equation) {
  std::vector<Naming> namings;
  for (const Changes& changes : other_forms(stated, used, equation))
    namings.push_back(changed(stated, used, changes));
  for (const std::size_t c : used) {
    for (const std::size_t other : used) {
      if (other > c)
        namings.push_back(
            changed(stated, used, {{c, stated.columns[other].name}, {other, stated.columns[c].name}}));
    }
  }
  return namings;
}

}  // namespace fluxlab::verification
