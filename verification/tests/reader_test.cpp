#include <numbers>

#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(reader_suite)

const std::string tube = R"(title = "Tube"
gamma = 1.4
t_end = 0.2
cells = [200]
[domain]
x = [0, 1]
[boundary]
left = "free"
right = "wall"
[initial]
rho = "x < 0.5 ? 1 : 0.125"
u = 0
p = 1
)";

Problem edited(const std::string& from, const std::string& to) {
  std::string text = tube;
  BOOST_REQUIRE(text.find(from) != std::string::npos);
  return parse_problem(text.replace(text.find(from), from.size(), to), "tube", "tube.toml");
}

double value_of(const std::string& expression, const std::string& constants = "") {
  return edited("u = 0\np = 1\n", "u = \"" + expression + "\"\np = 1\n[constants]\n" + constants)
      .initial(3, 0, 0)[1];
}

BOOST_AUTO_TEST_CASE(expressions_have_their_plain_meaning) {
  BOOST_TEST(value_of("pi") == std::numbers::pi);
  BOOST_TEST(value_of("2**x**2") == 512);
  BOOST_TEST(value_of("-x**2") == -9);
  BOOST_TEST(value_of("2^-1 + 1/4") == 0.75);
  BOOST_TEST(value_of("1 - -x") == 4);
  BOOST_TEST(value_of("log(exp(2)) + log10(100)") == 4.0, relative(1e-15));
  BOOST_TEST(value_of("x > 1 AND x < 2 or X == 3 ? Gamma : 0") == 1.4);
  BOOST_TEST(value_of("x < 1 && x < 2 || x > 2") == 1);
  BOOST_TEST(value_of("x > 2 || x < 2 && x < 1") == 1);
  BOOST_TEST(value_of("mod(-1, x) + max(.5, 1.e0) + 1E-1") == 3.1);
  BOOST_TEST(value_of("a + T", "a = \"2*b\"\nb = \"x + 1\"\nT = 300\n") == 308);
  BOOST_TEST(value_of("R - r", "R = 5\nr = 1\n") == 4);
  BOOST_TEST(value_of("amp", "AMP = 2\n") == 2);
}

BOOST_AUTO_TEST_CASE(slips_in_expressions_are_refused_with_their_remedy) {
  const auto refused = [](const std::string& expression, const std::string& reason) {
    expect_error([&] { value_of(expression); }, {"tube.toml:12: initial.u", reason});
  };
  refused("0,5", "decimal comma");
  refused("2*(0,5)", "decimal comma");
  refused("max(0,5, x)", "decimal comma");
  refused("sin(0,5)", "decimal comma");
  refused("0.1 < x < 0.9 ? 1 : 2", "do not chain");
  refused("x = 0.5 ? 1 : 2", "==");
  refused("x += 1", "==");
  refused("2x", "* to multiply");
  refused("1 000", "operator is missing");
  refused("sine(x)", "did you mean 'sin'");
  refused("y", "unknown name");
  refused("x +", "cannot read");
  refused("x ? 1", "cannot read");
  refused("x : 1", "cannot read");
  refused("2 * / x", "'/' stands where a value should");
  refused("max(x)", "takes two arguments");
  refused("sin x", "argument in brackets");
  refused("x(2)", "write x*(");
  refused("1.2.3", "not a number");
  refused("x)", "no '(' to close");
  refused("(x", "never closed");
  refused("x − 1", "no meaning");
  refused("", "empty");
  refused("1/0", "finite");
  refused("sqrt(-x)", "x = 3");
}

BOOST_AUTO_TEST_CASE(a_wrong_file_is_refused_with_its_line_key_and_remedy) {
  const auto refused = [](const std::string& from, const std::string& to,
                          const std::vector<std::string>& parts) {
    expect_error([&] { return Simulation(edited(from, to)); }, parts);
  };
  refused("gamma", "gama", {"tube.toml:2: gama", "did you mean 'gamma'"});
  refused("1.4", "1,4", {"tube.toml:2", "gamma", "decimal comma"});
  refused("1.4", "5/3", {"tube.toml:2", "in quotes"});
  refused("1.4", "1", {"tube.toml:2: gamma", "above 1"});
  refused("1.4", "nan", {"tube.toml:2: gamma", "finite"});
  refused("gamma = 1.4", "gamma = 1.4\nGamma = 2", {"repeats"});
  refused("gamma = 1.4", "g = 9.8", {"tube.toml:2: g", "shallow-water"});
  refused("0.2", "-1", {"tube.toml:3: t_end"});
  refused("t_end = 0.2", "", {"'t_end' is missing"});
  refused("[200]", "[200.5]", {"tube.toml:4: cells", "whole number"});
  refused("[200]", "[200, 200]", {"tube.toml:4: cells", "domain.y"});
  refused("[0, 1]", "[0, 0,5]", {"tube.toml:6: domain.x", "decimal comma"});
  refused("[0, 1]", "[1, 0]", {"tube.toml:6: domain.x"});
  refused("\"free\"", "\"periodic\"", {"tube.toml:9: boundary.right", "both periodic"});
  refused("\"wall\"", "\"wal\"", {"tube.toml:9", "did you mean 'wall'"});
  refused("\"wall\"", "{ u = 0, rho_u = 0 }", {"tube.toml:9", "keep one"});
  refused("\"wall\"", "{ rho = -1, u = 0, p = 1 }", {"tube.toml:9: boundary.right.rho", "positive"});
  refused("\"wall\"", R"(["wall", "free"])", {"needs a 'where'"});
  refused("0.125", "-0.125", {"tube.toml:11: initial.rho", "x = 0.5025", "positive"});
  refused("u = 0", "u = 0\nv = 0", {"tube.toml:13: initial.v", "unknown key"});
  refused("p = 1", "p = 1\n[constants]\na = \"b\"\nb = \"a\"", {"in terms of itself"});
  refused("p = 1", "p = 1\n[constants]\nx = 1", {"constants.x", "already has a meaning"});
  refused("p = 1", "p = 1\n[constants]\nGamma = 2", {"constants.Gamma", "top-level key"});
  refused("p = 1", "p = 1\n[riemann]", {"keep one"});
  refused("Tube", "D\xFCse", {"tube.toml:1", "UTF-8"});
  refused("title", std::string("t\0i\0", 4), {"tube.toml:1", "UTF-8"});
}

BOOST_AUTO_TEST_CASE(the_stated_limits_are_enforced) {
  const auto repeated = [](const std::string& part, int times) {
    std::string text;
    while (times-- > 0) text += part;
    return text;
  };
  expect_error([&] { edited("[200]", repeated("[", 100'000)); }, {"32 deep"});
  expect_error([&] { edited("gamma", repeated("a.", 100'000) + "b"); }, {"32 deep"});
  expect_error([&] { value_of(repeated("(", 33) + "1" + repeated(")", 33)); }, {"32 deep"});
  expect_error([&] { value_of(repeated("1+", 2000) + "1"); }, {"limit is 4000"});
  expect_error([&] { edited("[200]", "[1e9]"); }, {"100000000"});
  BOOST_TEST(value_of(repeated("1+", 1999) + "1") == 2000);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
