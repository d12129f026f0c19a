// Expressions, against the same formulas in C++.
#include <fmt/format.h>

#include <numbers>

#include "solver/expressions/run_evaluator.hpp"
#include "solver/expressions/scope.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(expressions_suite)

using fluxlab::detail::RowProgram;
using fluxlab::detail::run_length;
using fluxlab::detail::RunEvaluator;
using fluxlab::detail::RunValues;
using fluxlab::detail::Scope;

RowProgram program_of(const std::string& expression) {
  Scope scope(2);
  const auto term = scope.compile(expression);
  return {scope.terms(), {term}};
}

struct Written {
  std::string text;
  double (*value)(double x, double y);
};

// clang-format off
#define BOTH(formula) {#formula, [](double x, [[maybe_unused]] double y) -> double { return formula; }}
// clang-format on
using std::abs, std::acos, std::asin, std::atan, std::atan2, std::cos, std::cosh, std::erf, std::exp,
    std::floor, std::log, std::log10, std::pow, std::sin, std::sinh, std::sqrt, std::tan, std::tanh;

const std::vector<Written> library_functions = {
    BOTH(acos(x)),   BOTH(asin(x)),   BOTH(atan(x)),      BOTH(atan2(x, y)), BOTH(cos(x)),
    BOTH(cosh(x)),   BOTH(erf(x)),    BOTH(exp(x)),       BOTH(log(x)),      BOTH(log10(x)),
    BOTH(pow(x, y)), BOTH(pow(x, 3)), BOTH(pow(x, -2.5)), BOTH(pow(x, 0.7)), BOTH(sin(x)),
    BOTH(sinh(x)),   BOTH(sqrt(x)),   BOTH(tan(x)),       BOTH(tanh(x))};

const std::vector<Written> other_formulas = {
    BOTH(abs(x - y) * floor(3 * x)),
    BOTH(1 - x - 0.5 / (y + 2) * 2),
    BOTH(-3 * -x + +y),
    BOTH(x < 0.5    ? x
         : x <= 0.7 ? -x
                    : 2 * y),
    BOTH(x < 0.5 ? y < 0 ? 1 : 2 : 3),
    BOTH((x >= 0.2) + (y != 0) - (y == 0.2)),
    BOTH(x + 1 > 2 * y and y < 0.1),
    {"x > 0.8 || x > 0.2 && y < 0",
     [](double x, double y) -> double { return x > 0.8 || (x > 0.2 && y < 0); }},
    {"-x**3 + 2^-y*3 + 2^x^3",
     [](double x, double y) { return -pow(x, 3) + pow(2, -y) * 3 + pow(2, pow(x, 3)); }},
    {"LN(x + 1) - pi*sign(y)",
     [](double x, double y) { return log(x + 1) - std::numbers::pi * ((y > 0) - (y < 0)); }},
    {"min(x, y)/max(x + 1, 1.5)", [](double x, double y) { return std::min(x, y) / std::max(x + 1, 1.5); }},
    {"mod(y, x + 0.3)", [](double x, double y) { return y - (x + 0.3) * floor(y / (x + 0.3)); }}};
#undef BOTH

bool same(double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); }

BOOST_AUTO_TEST_CASE(a_point_has_the_value_of_the_formula) {
  // Some coordinates stay as they were, and so does all that depends on them alone.
  const std::vector<std::array<double, 2>> path = {{0, 0},      {0.45, 0}, {0.45, -0.7}, {0.45, -0.7},
                                                   {0.85, 0.2}, {0, 0.2},  {0.65, 0}};
  for (const auto* formulas : {&library_functions, &other_formulas}) {
    for (const auto& [text, value] : *formulas) {
      const RowProgram program = program_of(text);
      for (const auto [x, y] : path)
        BOOST_TEST(same(program(x, y, 0)[0], value(x, y)), text << " at " << x << ", " << y);
    }
  }
}

RunValues on_run(const RowProgram& program, const RunValues& x, const RunValues& y) {
  RunEvaluator evaluator(program);
  evaluator.move_to({.x = x, .y = y, .count = run_length});
  return evaluator.result(0);
}

/// Of all sizes and both signs, with those at which a function's method or its domain may end.
RunValues mixed_arguments(Random& random) {
  const std::array special = {0.0,    1.0,   -1.0,     0.5,       2.0,        -3.0, std::numbers::pi,
                              1e-310, 1e300, HUGE_VAL, -HUGE_VAL, double{NAN}};
  RunValues values;
  for (double& value : values) {
    value = random.below(8) == 0
                ? special[random.below(special.size())]
                : random.between(-1, 1) * pow(10, random.between(-2, random.below(4) == 0 ? 8 : 2));
  }
  return values;
}

BOOST_AUTO_TEST_CASE(a_run_has_those_values_to_rounding_whatever_its_neighbours) {
  Random random(35);
  for (const auto& [text, value] : library_functions) {
    const RowProgram program = program_of(text);
    for (int round = 0; round < 30; ++round) {
      RunValues x = mixed_arguments(random);
      RunValues y = mixed_arguments(random);
      const RunValues found = on_run(program, x, y);
      int wrong = 0;
      for (int k = 0; k < run_length; ++k) {
        const double exact = value(x[k], y[k]);
        if (!same(found[k], exact) && !(abs(found[k] - exact) <= 1e-14 * abs(exact) + 1e-300)) wrong = k + 1;
      }
      const int k = std::max(wrong - 1, 0);
      BOOST_TEST(wrong == 0, fmt::format("{} at {}, {} is {}", text, x[k], y[k], found[k]));
      for (RunValues* values : {&x, &y}) std::ranges::rotate(*values, values->begin() + 1);
      RunValues moved = on_run(program, x, y);
      std::ranges::rotate(moved, moved.end() - 1);
      BOOST_TEST(std::ranges::equal(moved, found, same), text);
    }
  }
}

BOOST_AUTO_TEST_CASE(odd_and_even_functions_of_a_run_are_so_to_the_bit) {
  Random random(36);
  const RunValues x = mixed_arguments(random);
  for (const char* gap :
       {"sin(x) + sin(-x)", "cos(x) - cos(-x)", "tan(x) + tan(-x)", "tanh(x) + tanh(-x)", "erf(x) + erf(-x)",
        "atan(x) + atan(-x)", "asin(x) + asin(-x)", "sinh(x) + sinh(-x)", "cosh(x) - cosh(-x)",
        "x^3 + (-x)^3", "x^4 - (-x)^4", "cos(0*x) - 1"})
    BOOST_TEST(
        std::ranges::none_of(on_run(program_of(gap), x, x), [](double value) { return abs(value) > 0; }),
        gap);
}

BOOST_AUTO_TEST_CASE(derivatives_are_the_limits_of_differences) {
  constexpr double h = 1e-6;
  for (const auto* formulas : {&library_functions, &other_formulas}) {
    for (const auto& [text, value] : *formulas) {
      const RowProgram program = program_of(text).with_derivatives();
      for (const auto& [x, y] : {std::pair(0.45, -0.7), {0.62, 0.9}, {0.85, 0.3}}) {
        const Unknowns found = program(x, y, 0);
        BOOST_TEST(abs(found[1] - (value(x + h, y) - value(x - h, y)) / (2 * h)) < 1e-7, text);
        BOOST_TEST(abs(found[2] - (value(x, y + h) - value(x, y - h)) / (2 * h)) < 1e-7, text);
      }
    }
  }
  BOOST_TEST(program_of("sin(x - 3*t)^2").with_derivatives()(1, 0, 2)[3] == -3 * sin(-10), relative(1e-14));
}

/// Each constant is `link`, with the one before in place of its {0}. The last of them is `c`.
Problem chain(int constants, const std::string& link, const std::string& use) {
  std::string text =
      "equation = 'burgers'\nt_end = 1\ncells = [4]\ndomain.x = [0, 1]\n" + use + "\n[constants]\nc0 = 'x'\n";
  for (int k = 1; k < constants; ++k)
    text += fmt::format("c{} = '{}'\n", k, fmt::format(fmt::runtime(link), fmt::format("c{}", k - 1)));
  return parse_problem(text + fmt::format("c = 'c{}'\n", constants - 1), "chain", "chain.toml");
}

std::string times(int count, const std::string& part) {
  std::string text;
  while (count-- > 0) text += part;
  return text;
}

BOOST_AUTO_TEST_CASE(expressions_past_the_stated_size_are_refused_wherever_they_stand) {
  for (const char* use : {"initial.u = 'c'", "initial.u = 0\nsource.u = 'c'",
                          "initial.u = 0\nboundary = {left.u = 'c', right = 'free'}"})
    expect_error([&] { chain(250, "{0}" + times(900, "+x"), use); }, {"chain.toml:", "constants.c", "50000"});
}

BOOST_AUTO_TEST_CASE(deep_and_doubling_chains_within_it_have_their_values_and_bounds) {
  const Problem deep = chain(50, "{0}" + times(900, "+x"), "initial.u = 'c'");
  BOOST_TEST(deep.initial(1, 0, 0)[0] == 1 + 49 * 900);
  const fluxlab::detail::Span unit = {0, 1};
  BOOST_TEST(deep.initial.hides_nothing_in({{unit, unit, unit}}));
  BOOST_TEST(chain(999, "{0} + {0}", "initial.u = 'c'").initial(1, 0, 0)[0] == std::ldexp(1, 998));
  BOOST_TEST(program_of(times(3999, "-") + "x")(2, 0, 0)[0] == -2);
  BOOST_TEST(program_of(times(1999, "x^") + "x")(1, 0, 0)[0] == 1);
}

BOOST_AUTO_TEST_CASE(a_square_is_rounded_once) {
  const RowProgram square = program_of("x^2 + 0*pow(x, 2)");
  for (int k = 1; k < 1000; ++k) BOOST_TEST(square(1.0 / k, 0, 0)[0] == (1.0 / k) * (1.0 / k));
}

BOOST_AUTO_TEST_CASE(a_branch_that_is_not_taken_does_no_harm) {
  const RowProgram program = program_of("x > 0 ? sqrt(x) + 1/x : 2");
  BOOST_TEST(program(-0.5, 0, 0)[0] == 2);
  BOOST_TEST(program(0, 0, 0)[0] == 2);
  BOOST_TEST(program(0.25, 0, 0)[0] == 4.5);
  BOOST_TEST(program.with_derivatives()(-0.5, 0, 0)[1] == 0);
  BOOST_TEST(program.is_surely_smooth({{fluxlab::detail::Span{-2, -1}}}));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
