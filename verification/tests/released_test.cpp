// Code as users wrote it against version 0.1, which must go on compiling and mean the same.
#include "fluxlab/fluxlab.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(released_suite)

BOOST_AUTO_TEST_CASE(values_go_in_and_come_out) {
  const Problem sod = load_problem("sod");
  Setup setup{Equation::euler(1), sod.mesh, sod.t_end};
  setup.initial = [&](double x, double y, double t) {
    if (x > 0.5) return Values{0.125, 0, 0.1};
    return sod.initial(x, y, t);
  };
  const std::function<Values(double, double, double)> copy = setup.initial;
  BOOST_TEST(setup.equation.to_primitive(setup.equation.to_conserved({1, 0, 1})) == copy(0, 0, 0));

  Simulation simulation(setup,
                        {Scheme("hllc/aweno-z"), Cells{400}, 0.2, 0.4, {}, true, Sampling::centres, 1});
  simulation.run();
  const Values W = simulation.primitive(240);
  BOOST_TEST(W[2] == 0.303130178050, relative(1e-4));
  BOOST_TEST(simulation.conserved(240)[1] == W[0] * W[1], relative(1e-15));
  BOOST_TEST(W[3] == 0.0);
}

BOOST_AUTO_TEST_CASE(the_same_calls_serve_more_than_four_unknowns) {
  const Problem problem = load_problem("brio-wu");
  const Simulation simulation(problem);
  BOOST_TEST(simulation.primitive(0)[5] == 1.0);
  BOOST_TEST(simulation.all_primitive(0) == simulation.primitive(0));
  BOOST_TEST(simulation.all_conserved(0) ==
             problem.equation.to_conserved(problem.initial.all(problem.mesh.x.centre(0), 0, 0)));
}

BOOST_AUTO_TEST_CASE(the_four_factories) {
  BOOST_TEST(Equation::euler(2, 2).to_conserved({1, 2, 0, 3}) == (Values{1, 2, 0, 5}));
  BOOST_TEST(Equation::shallow_water(1, 1).to_primitive({2, 6}) == (Values{2, 3}));
  BOOST_TEST(Equation::burgers(2).to_conserved({7}) == Values{7});
  BOOST_TEST(Equation::linear({{{0, 1}, {1, 0}}}, {"p", "u"}).to_primitive({1, 2}) == (Values{1, 2}));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
