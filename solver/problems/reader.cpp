// The keys of a problem file.
#include <fmt/format.h>

#include <algorithm>

#include <cmath>
#include <utility>

#include "solver/base/names.hpp"
#include "solver/engine/settings.hpp"
#include "solver/problems/boundary_reader.hpp"
#include "solver/problems/expression_text.hpp"
#include "solver/problems/problem.hpp"
#include "solver/problems/source_text.hpp"

namespace fluxlab {
namespace {

using detail::Entry;
using detail::ValueReader;
using Kind = Equation::Kind;

Kind read_kind(const Entry& file) {
  const auto entry = file.find("equation");
  if (!entry) return Kind::euler;
  const std::string name = entry->text();
  return static_cast<Kind>(
      entry->blame([&] { return detail::index_of("equation", name, Equation::kind_names()); }));
}

void refuse_unknown_keys(const Entry& file, Kind kind) {
  const std::vector<std::pair<std::string, Kind>> owned = {
      {"gamma", Kind::euler},     {"gravity", Kind::euler}, {"g", Kind::shallow_water},
      {"unknowns", Kind::linear}, {"a", Kind::linear},      {"b", Kind::linear}};
  std::vector<std::string> keys = {"title",  "equation", "t_end",   "cells", "constants",
                                   "domain", "boundary", "initial", "exact", "riemann"};
  for (const auto& [key, owner] : owned) {
    if (owner == kind) {
      keys.push_back(key);
    } else if (const auto entry = file.find(key)) {
      entry->refuse(fmt::format("this key belongs to equation = \"{}\": remove it",
                                Equation::kind_names()[static_cast<int>(owner)]));
    }
  }
  file.allow_only(keys);

  // Such a line would define a name that nothing uses, and leave the setting as it was.
  const auto constants = file.find("constants");
  for (const Entry& constant : constants ? constants->members() : std::vector<Entry>()) {
    const std::string name = detail::lower_case(constant.key());
    if (name.size() > 1 && std::ranges::count(keys, name) > 0) {
      constant.refuse("this is a top-level key: move it above the first [section], or choose another name");
    }
  }
}

std::vector<std::string> read_unknowns(const Entry& entry) {
  std::vector<std::string> names;
  std::vector<std::string> taken = {"x", "y", "where", "type"};
  for (const Entry& item : entry.items()) {
    const std::string name = detail::lower_case(item.text());
    if (!detail::is_identifier(name) || name.size() > 64 || std::ranges::find(taken, name) != taken.end()) {
      item.refuse(
          fmt::format("'{:.64}' will not do: names are distinct words of letters, digits and _, other than "
                      "x, y, where and type",
                      name));
    }
    names.push_back(name);
    taken.push_back(name);
    if (names.size() > max_unknowns)
      item.refuse(fmt::format("a linear system has at most {} unknowns", max_unknowns));
  }
  return names;
}

Equation read_linear(const Entry& file, int dimensions, ValueReader& values) {
  const auto unknowns = file.find("unknowns");
  const auto names = unknowns ? read_unknowns(*unknowns) : std::vector<std::string>();
  if (const auto b = file.find("b"); b && dimensions == 1)
    b->refuse("B is the matrix in y: remove it, or give domain.y");
  std::vector<Matrix> matrices;
  Equation equation;
  for (int direction = 0; direction < dimensions; ++direction) {
    const Entry entry = file.require(direction == 0 ? "a" : "b",
                                     fmt::format("{} = [[0, 1], [1, 0]], row by row", "AB"[direction]));
    const auto rows = entry.items();
    Matrix& matrix = matrices.emplace_back();
    for (const Entry& row : rows) matrix.push_back(values.numbers(row, rows.size()));
    equation = entry.blame([&] { return Equation::linear(matrices, names); });
  }
  return equation;
}

/// Reads the equation, and makes its constant known to expressions.
Equation read_equation(const Entry& file, Kind kind, int dimensions, ValueReader& values) {
  if (kind == Kind::linear) return read_linear(file, dimensions, values);
  if (kind == Kind::burgers) return Equation::burgers(dimensions);
  const bool euler = kind == Kind::euler;
  const std::string name = euler ? "gamma" : "g";
  const auto entry = file.find(name);
  const Coefficients standard;
  double constant = euler ? standard.gamma : standard.g;
  if (entry) constant = values.number(*entry);
  return entry.value_or(file).blame([&] {
    values.define(name, constant);
    return euler ? Equation::euler(dimensions, constant) : Equation::shallow_water(dimensions, constant);
  });
}

Mesh read_mesh(const Entry& file, const Entry& domain, int dimensions, ValueReader& values) {
  domain.allow_only({"x", "y"});
  const Entry cells = file.require("cells", dimensions == 1 ? "cells = [200] above the first [section]"
                                                            : "cells = [200, 200] above the first [section]");
  if (const std::size_t given = cells.is_array() ? cells.items().size() : 1;
      std::cmp_not_equal(given, dimensions)) {
    cells.refuse(dimensions == 1 ? "the domain has only x, so give one count, or add domain.y"
                                 : "the domain has x and y, so give [nx, ny]");
  }
  const auto counts = values.numbers(cells, dimensions);
  Mesh mesh{.dimensions = dimensions};
  for (int direction = 0; direction < dimensions; ++direction) {
    const double count = counts[direction];
    if (count < 1 || count > max_cells_per_side || count != std::floor(count)) {
      cells.refuse(
          fmt::format("a cell count is a whole number from 1 to {}, not {}", max_cells_per_side, count));
    }
    const Entry interval = domain.require(direction == 0 ? "x" : "y", "x = [0, 1]");
    const auto ends = values.numbers(interval, 2);
    if (!(ends[0] < ends[1])) interval.refuse("the lower end must come first, and differ from the upper");
    (direction == 0 ? mesh.x : mesh.y) = {ends[0], ends[1], static_cast<int>(count)};
  }
  return mesh;
}

void read_riemann(const Entry& table, Problem& problem, ValueReader& values) {
  table.allow_only({"x0", "left", "right"});
  const Entry x0 = table.require("x0", "x0 = 0.5");
  const RiemannData data{values.number(x0),
                         values.constant_state(table.require("left", "left = { ... }"), problem.equation),
                         values.constant_state(table.require("right", "right = { ... }"), problem.equation)};
  if (data.x0 <= problem.mesh.x.lower || data.x0 >= problem.mesh.x.upper)
    x0.refuse("the jump must lie inside domain.x");
  problem.riemann = data;
  problem.initial = [data](double x, double /*y*/, double /*t*/) {
    return x < data.x0 ? data.left : data.right;
  };
}

void read_data(const Entry& file, Problem& problem, ValueReader& values) {
  if (const auto riemann = file.find("riemann")) {
    for (const char* key : {"initial", "exact"}) {
      if (const auto other = file.find(key))
        other->refuse("[riemann] already stands for [initial] and [exact]: keep one");
    }
    read_riemann(*riemann, problem, values);
    return;
  }
  problem.initial =
      values.state(file.require("initial", "an [initial] or a [riemann] section"), problem.equation).function;
  if (const auto exact = file.find("exact")) problem.exact = values.state(*exact, problem.equation).function;
}

}  // namespace

Problem parse_problem(const std::string& text, const std::string& name, const std::string& origin) {
  Problem problem;
  problem.name = name;
  problem.text = detail::decode_source(text, origin);
  const toml::table root = detail::parse_toml(problem.text, origin);
  const Entry file(root, origin);
  const Kind kind = read_kind(file);
  refuse_unknown_keys(file, kind);

  const Entry domain = file.require("domain", "a [domain] section with x = [0, 1]");
  const int dimensions = domain.find("y") ? 2 : 1;
  ValueReader values(dimensions);
  if (const auto constants = file.find("constants")) values.declare(constants->members());
  problem.equation = read_equation(file, kind, dimensions, values);
  values.finish();

  if (const auto boundary = file.find("boundary"))
    problem.sides = read_boundaries(*boundary, problem.equation, values);
  const auto title = file.find("title");
  problem.title = title ? title->text() : name;
  problem.mesh = read_mesh(file, domain, dimensions, values);
  read_data(file, problem, values);
  const Entry t_end = file.require("t_end", "t_end = 0.2 above the first [section]");
  problem.t_end = values.number(t_end);
  if (problem.t_end < 0) t_end.refuse("the final time must be 0 or more");
  if (const auto gravity = file.find("gravity"))
    std::ranges::copy(values.numbers(*gravity, dimensions), problem.gravity.begin());
  return problem;
}

}  // namespace fluxlab
