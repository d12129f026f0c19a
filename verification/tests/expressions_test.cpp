// Our own evaluation of expressions, against muParser's, which works out those that are constant.
#include <fmt/format.h>

#include <random>

#include "solver/problems/expression_program.hpp"
#include "solver/problems/scope.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(expressions_suite)

using fluxlab::detail::function_of;
using fluxlab::detail::Scope;
using Coordinates = std::array<double, 3>;

double by_muparser(const std::string& expression, const Coordinates& place) {
  Scope scope(1);
  std::string constant = expression;
  for (int k = 0; k < 3; ++k) {
    scope.define({"XYT"[k], '_'}, {.value = place[k]});
    for (std::size_t at = 0; (at = constant.find({'(', "xyt"[k], ')'})) != std::string::npos;)
      constant.replace(at, 3, {"XYT"[k], '_'});
  }
  return scope.compile(constant).value;
}

/// Few brackets, so that precedence decides. Each coordinate is in brackets, by which `by_muparser` finds it.
// NOLINTBEGIN(misc-no-recursion): the depth falls
std::string random_expression(std::mt19937& random, int depth) {
  const auto one_of = [&](std::initializer_list<const char*> list) {
    return std::string(list.begin()[random() % list.size()]);
  };
  const auto part = [&] { return random_expression(random, depth - 1); };
  const auto joined = [&](const std::string& between) {
    const std::string first = part();
    return first + between + part();
  };
  switch (depth == 0 ? 0 : random() % 9) {
    case 0: {
      const std::string sign = one_of({"", "", "", "-", "+"});
      return sign + one_of({"(x)", "(y)", "(t)", "(x)", "0", "0.3", "3", "pi"});
    }
    case 1: {
      const std::string name =
          one_of({"abs", "acos", "asin", "atan", "cos", "cosh", "erf", "exp", "floor", "ln", "log", "log10",
                  "sign", "sin", "sinh", "sqrt", "tan", "tanh", "-"});
      return name + "(" + part() + ")";
    }
    case 2: {
      const std::string name = one_of({"atan2", "max", "min", "mod", "pow"});
      return name + "(" + joined(", ") + ")";
    }
    case 3: {
      const std::string condition =
          "(" + joined(one_of({" < ", " <= ", " > ", " >= ", " == ", " != "})) + ")";
      return "(" + condition + " ? " + joined(" : ") + ")";
    }
    case 4:
      return "(" + joined(one_of({" && ", " || ", " < ", " >= "})) + ")";
    default:
      return joined(one_of({" + ", " - ", "*", "/", "^"}));
  }
}
// NOLINTEND(misc-no-recursion)

void expect_the_values_of_muparser(const std::string& expression) {
  // Some coordinates stay as they were, and so does all that depends on them alone.
  const std::vector<Coordinates> path = {{0, 0, 0},         {0.45, 0, 0},      {0.45, -0.7, 0},
                                         {0.45, -0.7, 1.5}, {0.45, -0.7, 1.5}, {0.85, 0.2, 1.5},
                                         {0, 0.2, 0},       {0.65, 0, 2}};
  const std::vector terms = {Scope(2).compile(expression).term()};
  const StateFunction state = function_of(terms);
  const auto source = program_of(terms);
  for (const Coordinates& place : path) {
    const double expected = by_muparser(expression, place);
    const auto [x, y, t] = place;
    for (const double found : {state.all(x, y, t)[0], source(x, y, t, {})[0]}) {
      const bool agree = found == expected || (std::isnan(found) && std::isnan(expected));
      BOOST_TEST(agree, fmt::format("{} at {}, {}, {}: {} for {}", expression, x, y, t, found, expected));
    }
  }
}

BOOST_AUTO_TEST_CASE(states_and_sources_have_the_values_of_constants) {
  std::mt19937 random(1);  // NOLINT(bugprone-random-generator-seed): a test must repeat
  for (int count = 0; count < 400; ++count) expect_the_values_of_muparser(random_expression(random, 3));
}

BOOST_AUTO_TEST_CASE(so_have_conditions_without_brackets) {
  for (const char* expression :
       {"(x) < 0.5 ? (x) : (x) <= 0.7 ? -(x) : 2*(t)", "(x) < 0.5 ? (y) < 0 ? 1 : 2 : 3",
        "((x) >= 0.2 || (x) > 0.9 && (t) != 2) + ((t) == 2)", "(x) > 0.5 and (t) < 2 or (y) < 0",
        "-(x)**3 < (y) + 0.1"})
    expect_the_values_of_muparser(expression);
}

BOOST_AUTO_TEST_CASE(a_tree_too_deep_to_be_bounded_still_has_its_values) {
  Scope scope(1);
  std::string more;
  for (int k = 0; k < 900; ++k) more += "+x";
  scope.define("c0", scope.compile("x"));
  for (int k = 1; k < 100; ++k)
    scope.define(fmt::format("c{}", k), scope.compile(fmt::format("c{}{}", k - 1, more)));
  const StateFunction sum = function_of({scope.compile("c99").term()});
  const fluxlab::detail::Span unit = {0, 1};
  BOOST_TEST(!sum.hides_nothing_in({{unit, unit, unit}}));
  BOOST_TEST(sum.all(1, 0, 0)[0] == 1 + 99 * 900);
}

BOOST_AUTO_TEST_CASE(a_square_is_rounded_once) {
  const StateFunction square = function_of({Scope(1).compile("x^2 + 0*pow(x, 2)").term()});
  for (int k = 1; k < 1000; ++k) BOOST_TEST(square.all(1.0 / k, 0, 0)[0] == (1.0 / k) * (1.0 / k));
}

BOOST_AUTO_TEST_CASE(a_branch_that_is_not_taken_does_no_harm) {
  const Problem problem = parse_problem(
      "t_end = 1\ncells = [4]\ndomain.x = [-1, 1]\ninitial = {rho = 'x > 0 ? sqrt(x) + 1/x : 2', u = 0, p = "
      "1}",
      "test", "test");
  BOOST_TEST(problem.initial.all(-0.5, 0, 0)[0] == 2);
  BOOST_TEST(problem.initial.all(0, 0, 0)[0] == 2);
  BOOST_TEST(problem.initial.all(0.25, 0, 0)[0] == 4.5);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
