// Exact solutions of balance laws, and the tests that they and a [steady] state must pass.
#include <fmt/format.h>

#include "verification/exact/exact_solution.hpp"
#include "verification/measures/conserved_totals.hpp"
#include "verification/measures/norms.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(balance_solutions_suite)

const std::string line = "t_end = 0.05\ncells = [50]\ndomain.x = [0, 1]\n";
const std::string water = line + "equation = 'shallow-water'\n";
const std::string walls = "boundary = {left = 'wall', right = 'wall'}\n";

Problem parsed(const std::string& text) { return parse_problem(text, "test", "test"); }

std::string objection_to(const Problem& problem) { return why_no_exact_solution(problem, problem.t_end); }

void expect_in(const std::string& found, const std::string& part) {
  BOOST_TEST(found.find(part) != std::string::npos, "expected '" << part << "' in: " << found);
}

/// A built-in problem, with one piece of its text changed.
Problem edited(const std::string& name, const std::string& from, const std::string& to) {
  std::string text = load_problem(name).text;
  return parsed(text.replace(text.find(from), from.size(), to));
}

/// The values are from bisection and quadrature, in a separate program.
BOOST_AUTO_TEST_CASE(the_built_in_flows_have_their_known_values) {
  struct Known {
    const char* problem;
    double x;
    double depth;
  };
  for (const auto& [name, x, depth] : {Known{"bump-subcritical", 9, 1.787184575},
                                       {"bump-subcritical", 10, 1.707347468},
                                       {"bump-transcritical", 1, 1.014446798},
                                       {"bump-transcritical", 10, 0.6202564437},
                                       {"bump-transcritical", 20, 0.4057809453},
                                       {"bump-shock", 1, 0.4137357306},
                                       {"bump-shock", 10, 0.148921934},
                                       {"bump-shock", 11.665618384, 0.07597027371},
                                       {"bump-shock", 11.665618385, 0.2593217977},
                                       {"ritter", 5, 0.002222222222},
                                       {"dam-break-step", 9.9, 3.092284592},
                                       {"dam-break-step", 15.1985, 1.899914448},
                                       {"dam-break-step", 15.1986, 1},
                                       {"macdonald", 0, 0.7483235583},
                                       {"macdonald", 500, 1.112299103}}) {
    const Problem problem = load_problem(name);
    const StateFunction exact = problem.exact ? problem.exact : whole_line_solution(problem);
    BOOST_TEST_CONTEXT(name << " at " << x) {
      BOOST_TEST(exact(x, 0, problem.t_end)[0] == depth, relative(2e-9));
    }
  }
  BOOST_TEST(load_problem("dam-break-step").exact(10.1, 0, 1)[1] == 2.46233025, relative(1e-8));
  const Problem channel = load_problem("macdonald");
  BOOST_TEST(channel.fields_at(0, 0)[0] == 6.952245349, relative(1e-9));
  BOOST_TEST(std::abs(channel.fields_at(1000, 0)[0]) < 1e-10);
  BOOST_TEST(load_problem("thacker").t_end == 5 * 2.006066681, relative(1e-9));
  BOOST_TEST(load_problem("thacker-planar").t_end == 4.485701465, relative(1e-9));
  const Problem bowl = load_problem("thacker-radial");
  BOOST_TEST(bowl.exact(2, 2, 2.242850733)[0] == 0.125, relative(1e-9));
  BOOST_TEST(bowl.exact(2, 2, 2.242850733 / 2)[0] == 0.08, relative(1e-9));
}

/// Those of a separate program, with the flux lcd and θ = 1.3.
BOOST_AUTO_TEST_CASE(the_errors_are_about_the_known_ones_or_less) {
  for (const auto& [name, cells, known] :
       {std::tuple("ritter", Cells{100}, 1.59e-5), std::tuple("thacker", Cells{100}, 3.00e-3),
        std::tuple("thacker-planar", Cells{50, 50}, 3.53e-4),
        std::tuple("thacker-radial", Cells{50, 50}, 4.51e-4), std::tuple("bump-shock", Cells{200}, 5.3e-4),
        std::tuple("macdonald", Cells{50}, 3.1e-4)}) {
    const Problem problem = load_problem(name);
    // A cell that holds a shock has no point value to compare, and averages are dear in 2-D.
    const Sampling sampling = cells.y > 1 ? Sampling::centres : Sampling::averages;
    const Solution end =
        run_to_end(problem, {.scheme = Scheme("lcd/mc:1.3"), .cells = cells, .sampling = sampling});
    const Solution exact =
        sampled(problem.equation, problem.exact ? problem.exact : whole_line_solution(problem), end.mesh,
                problem.t_end, sampling);
    const double error = errors(end, exact, problem.equation)[0].error.l1;
    BOOST_TEST(error < 1.25 * known, name << ": " << error);
  }
}

BOOST_AUTO_TEST_CASE(ritters_fan_runs_onto_dry_land_either_way) {
  for (const int way : {1, -1}) {
    const Problem problem = way > 0
                                ? load_problem("ritter")
                                : edited("ritter", "left = { h = 0.005, u = 0 }\nright = { h = 0, u = 0 }",
                                         "left = { h = 0, u = 3 }\nright = { h = 0.005, u = 0 }");
    BOOST_TEST_REQUIRE(objection_to(problem) == "");
    const auto at = [&](double from_dam) { return exact_solution(problem, 6)(5 + way * from_dam, 0, 6); };
    BOOST_TEST(way * at(0)[1] == 0.1476482306, relative(1e-9));
    BOOST_TEST(at(2.657668)[0] > 0);
    BOOST_TEST((at(2.657669)[0] == 0 && at(2.657669)[1] == 0));
  }
}

BOOST_AUTO_TEST_CASE(a_wrong_claim_is_refused) {
  const std::string unbalanced = "does not satisfy the equation";
  expect_in(objection_to(edited("bump-subcritical", "outlet^2) - bed", "outlet^2) - 1.02*bed")), unbalanced);
  expect_in(objection_to(edited("bump-shock", "11.665618384315364", "11.7")), unbalanced);
  expect_in(objection_to(edited("dam-break-step", "? 0 : 1", "? 0 : 1.02")), unbalanced);
  expect_in(objection_to(edited("macdonald", "manning = \"n\"", "manning = 0.0335")), unbalanced);
  expect_in(objection_to(edited("thacker", "sqrt(2*g*h0)", "sqrt(2.04*g*h0)")), unbalanced);
  expect_in(objection_to(edited("bump-subcritical", "{ h = \"outlet\" }", "{ h = 2.02 }")), "right boundary");
  expect_in(objection_to(edited("bump-subcritical", "{ h_u = \"q\" }", "{ h_u = 4.5 }")), "left boundary");
  // No wave enters at a supercritical outlet.
  BOOST_TEST(objection_to(edited("bump-transcritical", "\"copy\"", "{ h = 0.66 }")) == "");
}

BOOST_AUTO_TEST_CASE(a_lake_beside_a_cliff_is_exact_if_it_is_level) {
  const auto lake = [](const std::string& depth) {
    return parsed(water + walls + "bed = 'x < 0.3 ? 0 : x < 0.6 ? 0.2 : 3'\n" +
                  fmt::format("initial = {{h = '{0}', u = 0}}\nexact = {{h = '{0}', u = 0}}", depth));
  };
  BOOST_TEST(objection_to(lake("max(0, 1 - bed)")) == "");
  BOOST_TEST(relative_uncertainty_of_exact_solution(lake("max(0, 1 - bed)"), 0.05) == 0);
  expect_in(objection_to(lake("x < 0.6 ? 1 : 0")), "near x = 0.2");
}

BOOST_AUTO_TEST_CASE(a_riemann_problem_has_a_fan_only_on_a_flat_bed_without_friction) {
  const std::string dam = "riemann = {x0 = 0.5, left = {h = 1, u = 0}, right = {h = 0.5, u = 0}}\n";
  BOOST_TEST(objection_to(parsed(water + dam + "bed = 7\nmanning = 0")) == "");
  expect_in(objection_to(parsed(water + dam + "bed = '1e-6*x'")), "`bed` is not uniform");
  expect_in(objection_to(parsed(water + dam + "manning = 1e-4")), "friction");
  BOOST_TEST(!whole_line_solution(parsed(water + dam + "manning = 1e-4")));
  BOOST_TEST(objection_to(parsed(water + dam + "boundary = {left = {h_u = 0}, right = {h = 0.5}}")) == "");
  expect_in(objection_to(parsed(water + dam + "boundary = {left = {h_u = 0.1}, right = 'free'}")), "left");
}

BOOST_AUTO_TEST_CASE(a_steady_state_must_be_one) {
  const auto why = [](const std::string& rest) { return why_not_steady(parsed(line + rest)); };
  const std::string air = "steady = {rho = 'exp(-9.81*x)', u = 0, p = 'exp(-9.81*x)'}\n";
  BOOST_TEST(why(air + walls + "gravity = [-9.81]") == "");
  expect_in(why(air + walls + "gravity = [-9.8]"), "rho_u is off by 0.102 %");
  expect_in(why(air + "gravity = [-9.81]\nboundary = {left = 'periodic', right = 'periodic'}"), "boundary");
  expect_in(why("steady = {rho = 1, u = 0, p = '1 + 3*x'}"), "at the rate -3");
  expect_in(why(walls + "steady = {rho = 1, u = 0.1, p = 1}"), "left boundary");
  // What comes later, from a source or a side, is a disturbance.
  BOOST_TEST(why(air + "gravity = [-9.81]\nsource.energy = 'sin(t)'\n" +
                 "boundary = {left = {rho = 1, u = '0.1*sin(t)', p = 1}, right = 'wall'}") == "");
  expect_in(why(air + "gravity = [-9.81]\nsource.energy = 0.1"), "energy");
  BOOST_TEST(why_not_steady(edited("macdonald", "[initial]", "[steady]")) == "");
  BOOST_TEST(why_not_steady(edited("lake-at-rest-2d", "[initial]", "[steady]")) == "");
}

BOOST_AUTO_TEST_CASE(a_total_is_conserved_unless_a_term_acts_on_it) {
  const auto kept = [](const std::string& name) { return conserved_totals(load_problem(name)); };
  BOOST_TEST(kept("ritter") == std::vector({true, true}));
  BOOST_TEST(kept("bump-shock") == std::vector({true, false}));
  BOOST_TEST(kept("rayleigh-taylor") == std::vector({true, true, false, false}));
  BOOST_TEST(conserved_totals(edited("ritter", "g = 9.81", "manning = 0.1")) == std::vector({true, false}));
}

BOOST_AUTO_TEST_CASE(the_velocity_of_a_film_is_no_error) {
  const auto flow = [](const Row& cells) {
    return Solution{Mesh().with_cells({3}), [=](int) { return cells; }};
  };
  const auto error = errors(flow({{1, 1.5}, {1e-6, 1e-4}, {1e-9, 1e-6}}), flow({{1, 1}, {2e-6, 0}, {0, 0}}),
                            Equation::shallow_water(1));
  BOOST_TEST(error[0].error.linf == 1e-6, relative(1e-12));
  BOOST_TEST(error[1].error.linf == 0.5);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
