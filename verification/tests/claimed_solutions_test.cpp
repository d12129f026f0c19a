// An [exact] table is tested before it is trusted.
#include <fmt/format.h>

#include "verification/exact/exact_solution.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(claimed_solutions_suite)

const std::string line = "t_end = 0.3\ncells = [50]\ndomain.x = [0, 1]\n";
const std::string ring = line + "boundary = {left = 'periodic', right = 'periodic'}\n";
const std::string torus = R"(t_end = 0.3
  cells = [20, 20]
  domain = {x = [0, 1], y = [0, 1]}
  boundary = {left = 'periodic', right = 'periodic', bottom = 'periodic', top = 'periodic'}
)";

/// With one state for both [initial] and [exact].
Problem claiming(const std::string& rest, const std::string& state) {
  return parse_problem(fmt::format("{0}initial = {{{1}}}\nexact = {{{1}}}", rest, state), "test", "test");
}

std::string objection_to(const Problem& problem) { return why_no_exact_solution(problem, problem.t_end); }

BOOST_AUTO_TEST_CASE(a_speed_that_is_one_percent_off_shows) {
  const std::vector<std::pair<std::string, std::string>> waves = {
      {ring, "rho = '1 + 0.2*sin(2*pi*(x - k*t))', u = 1, p = 1"},
      {ring, "rho = '1e-20*(1 + 1e-6*sin(2*pi*(x - k*t)))', u = 1, p = 1e-20"},
      {line, "rho = 'x < 0.3 + k*t ? 2 : 1', u = 1, p = 1"},
      {line + "equation = 'burgers'\n", "u = 'x < 0.3 + k*t ? 2 : 0'"},
      {line + "equation = 'burgers'\n", "u = 'min(1, max(0, (x - 0.2)/(0.1 + k*t)))'"},
      {torus, "rho = '1 + 0.2*sin(2*pi*(x + y - 2*k*t))', u = 1, v = 1, p = 1"}};
  for (const auto& [rest, state] : waves) {
    BOOST_TEST_CONTEXT(state) {
      const Problem right = claiming(rest + "constants.k = 1\n", state);
      BOOST_TEST(objection_to(right) == "");
      BOOST_TEST(relative_uncertainty_of_exact_solution(right, right.t_end) < 1e-9);
      BOOST_TEST(objection_to(claiming(rest + "constants.k = 1.01\n", state))
                     .starts_with("it does not satisfy the equation near x = "));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_data_the_ends_the_source_and_the_entropy_condition_count) {
  const std::string wave = "rho = '1 + 0.2*sin(2*pi*(x - t))', u = 1, p = 1";
  const std::string walls = line + "boundary = {left = 'wall', right = 'wall'}\n";
  const std::vector<std::pair<Problem, std::string>> claims = {
      {parse_problem(ring + "initial = {rho = 1, u = 1, p = 1}\nexact = {" + wave + "}", "test", "test"),
       "initial data"},
      {claiming(walls, wave), "left boundary"},
      {claiming(ring, "rho = '1 + 0.2*sin(6*(x - t))', u = 1, p = 1"), "left boundary"},
      {claiming(ring + "source.energy = 0.1\n", wave), "balance of energy"},
      {claiming(ring + "gravity = [0.1]\n", wave), "does not satisfy the equation"},
      {claiming(line + "equation = 'burgers'\n", "u = 'x < 0.5 ? -1 : 1'"), "expansion shock"}};
  for (const auto& [problem, cause] : claims)
    BOOST_TEST(objection_to(problem).find(cause) != std::string::npos,
               cause << ": " << objection_to(problem));
}

BOOST_AUTO_TEST_CASE(a_nearly_exact_solution_stays_in_use_with_its_uncertainty) {
  // The terms that linearising drops are of the order of the amplitude squared.
  const Problem sound =
      claiming(ring + "constants.s = '1e-4*sin(2*pi*(x - t))'\n", "rho = '1 + s', u = 's', p = '1/1.4 + s'");
  BOOST_TEST(objection_to(sound) == "");
  BOOST_TEST(std::abs(std::log10(relative_uncertainty_of_exact_solution(sound, 0.3) / 1e-8)) < 1);
  BOOST_TEST(std::abs(std::log10(relative_uncertainty_of_exact_solution(load_problem("sound-wave"), 1) /
                                 2e-12)) < 0.5);
  const Problem five_digits = load_problem("ryu-jones-2a");
  BOOST_TEST(std::abs(std::log10(relative_uncertainty_of_exact_solution(five_digits, five_digits.t_end) /
                                 1e-5)) < 1);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
