#include "solver/problems/boundary_reader.hpp"

#include <fmt/format.h>

#include "solver/base/names.hpp"
#include "solver/problems/partial_state.hpp"

namespace fluxlab::detail {
namespace {

using Kind = BoundaryCondition::Kind;

Kind read_kind(const Entry& entry, const Equation& equation) {
  if (!entry.is_text()) entry.refuse(R"(expected "free", "wall", "periodic", "copy", or a state in { }))");
  const auto kind = static_cast<Kind>(entry.blame([&] {
    return index_of("boundary", entry.text(), {"free", "wall", "periodic", "copy"});
  }));
  if (kind == Kind::wall && !equation.has_walls()) {
    entry.refuse(
        fmt::format(R"(the {} equation has no walls: use "free", "periodic" or a state)", equation.name()));
  }
  return kind;
}

BoundaryCondition read_condition(const Entry& entry, const Equation& equation, ValueReader& values) {
  if (!entry.is_table()) return {.kind = read_kind(entry, equation)};
  BoundaryCondition condition;
  std::vector<Term::Id> terms;
  if (const auto type = entry.find("type")) {
    entry.allow_only({"type", "where"});
    condition.kind = read_kind(*type, equation);
  } else {
    const auto [state, given] = read_boundary_state(entry, equation, values);
    condition = {.kind = given.empty() ? Kind::state : Kind::part,
                 .state = state.function,
                 .varies_in_time = state.uses_time,
                 .given = given};
    terms = state.terms;
  }
  if (const auto where = entry.find("where")) {
    const auto test = values.condition(*where);
    condition.where = [holds = test.function](double x, double y, double t) {
      return holds(x, y, t)[0] != 0;
    };
    condition.varies_in_time = condition.varies_in_time || test.uses_time;
    terms.push_back(test.terms.front());
  }
  condition.variation = std::bind_front(&RowProgram::variation, values.program(terms));
  return condition;
}

Side read_side(const Entry& entry, const Equation& equation, ValueReader& values) {
  const auto items = entry.is_array() ? entry.items() : std::vector{entry};
  if (items.empty()) entry.refuse("the list of conditions is empty");
  Side side;
  for (const Entry& item : items) {
    side.push_back(read_condition(item, equation, values));
    const bool last = &item == &items.back();
    if (last && side.back().where)
      item.refuse("the last condition covers the rest of the side, so it takes no 'where'");
    if (!last && !side.back().where) item.refuse("every condition but the last needs a 'where'");
    if (items.size() > 1 && side.back().kind == Kind::periodic)
      item.refuse("a periodic boundary covers its whole side");
  }
  return side;
}

}  // namespace

std::array<Side, 4> read_boundaries(const Entry& table, const Equation& equation, ValueReader& values) {
  const std::vector<std::string> names(side_names.begin(), side_names.begin() + 2L * equation.dimensions);
  table.allow_only(names);
  auto sides = Setup().sides;
  for (std::size_t s = 0; s < names.size(); ++s) {
    const Entry entry =
        table.require(names[s], fmt::format(R"({} = "free", "wall", "periodic" or a state)", names[s]));
    sides[s] = read_side(entry, equation, values);
    if (s % 2 == 1 && (sides[s][0].kind == Kind::periodic) != (sides[s - 1][0].kind == Kind::periodic)) {
      entry.refuse(fmt::format("only one of {} and {} is periodic: make both periodic, or neither",
                               names[s - 1], names[s]));
    }
  }
  return sides;
}

}  // namespace fluxlab::detail
