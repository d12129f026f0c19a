#include "verification/measures/norms.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(guard_suite)

BOOST_AUTO_TEST_CASE(the_printed_schemes_stop_on_examples_3_and_4) {
  for (const char* problem : {"stationary-contact", "blast-wave"}) {
    for (const char* flux : {"cu", "lcd"}) {
      Simulation simulation(load_problem(problem), {.scheme = Scheme(flux), .guard = false});
      expect_error<Breakdown>([&] { simulation.run(); }, {"cell ", "x = ", "t = ", "p = -", "guard is off"});
      for (int i = 0; i < simulation.mesh().x.cells; ++i)
        BOOST_REQUIRE(simulation.equation().admissible(simulation.conserved(i)));
    }
  }
}

BOOST_AUTO_TEST_CASE(an_idle_guard_changes_nothing) {
  const Problem sod = load_problem("sod");
  BOOST_TEST(largest_difference(run_to_end(sod, {}), run_to_end(sod, {.guard = false})) == 0);
}

/// Gas that rushes apart from (x0, y0) on a torus.
Setup torn_gas(Cells cells, double x0, double y0) {
  Setup setup = unit_box(Equation::euler(2), cells, Boundary::periodic);
  setup.initial = [=](double x, double y, double /*t*/) {
    return Unknowns{1, std::fmod(x - x0 + 1, 1) < 0.5 ? 6.0 : -6.0,
                    std::fmod(y - y0 + 1, 1) < 0.5 ? 6.0 : -6.0, 0.01};
  };
  setup.t_end = 0.03;
  return setup;
}

BOOST_AUTO_TEST_CASE(first_order_cells_conserve_and_do_not_notice_a_periodic_edge) {
  for (const char* name : {"roe", "roe/aweno-z"}) {
    const Setup at_edge = torn_gas({40, 32}, 0, 0);
    const Settings settings{.scheme = Scheme(name)};
    Simulation edge(at_edge, settings);
    Simulation middle(torn_gas({40, 32}, 0.25, 0.25), settings);
    const Unknowns before = totals(solution_of(edge, settings.scheme));
    edge.run();
    middle.run();
    BOOST_TEST(edge.progress().guarded_cells > 0);
    BOOST_TEST(edge.progress().guarded_cells == middle.progress().guarded_cells);
    BOOST_TEST(edge.progress().guarded_faces == middle.progress().guarded_faces);
    const Unknowns after = totals(solution_of(edge, settings.scheme));
    for (const int c : {0, 3}) BOOST_TEST(after[c] == before[c], relative(1e-14));
    for (int j = 0; j < 32; ++j) {
      for (int i = 0; i < 40; ++i)
        BOOST_REQUIRE(edge.conserved(i, j) == middle.conserved((i + 10) % 40, (j + 8) % 32));
    }
  }
}

BOOST_AUTO_TEST_CASE(counts_do_not_depend_on_tiles_or_threads) {
  std::vector<Progress> runs;
  for (const int threads : {1, 2, 5}) {
    Simulation simulation(torn_gas({1040, 16}, 0, 0),
                          {.scheme = Scheme("roe/mc/conserved"), .t_end = 0.001, .threads = threads});
    simulation.run();
    BOOST_TEST(simulation.threads() == threads);
    runs.push_back(simulation.progress());
    BOOST_TEST(runs.back().guarded_faces == runs[0].guarded_faces);
    BOOST_TEST(runs.back().guarded_cells == runs[0].guarded_cells);
  }
  BOOST_TEST(runs[0].guarded_faces * runs[0].guarded_cells > 0);
}

BOOST_AUTO_TEST_CASE(the_step_is_halved_when_first_order_fluxes_are_not_enough) {
  // In 2-D, Rusanov's flux keeps positivity only up to a CFL number of 1/2.
  Setup setup = unit_box(Equation::euler(2), {9, 9}, Boundary::free);
  setup.initial = [](double x, double y, double /*t*/) {
    return Unknowns{std::hypot(x - 0.5, y - 0.5) < 0.01 ? 1 : 1e-3, 5, 5, 1e-6};
  };
  Simulation simulation(setup, {.scheme = Scheme("rusanov/constant/conserved/rk1"), .cfl = 0.9});
  const double allowed = simulation.time_step();
  simulation.step(1);
  BOOST_TEST(simulation.progress().halved_steps == 1);
  BOOST_TEST(simulation.time() == allowed / 2);
}

BOOST_AUTO_TEST_CASE(conserved_variables_do_not_heat_a_vacuum) {
  for (const char* scheme : {"cu/mc/conserved", "roe/mc/conserved", "rusanov/mc/conserved"}) {
    Simulation simulation(load_problem("near-vacuum"), {.scheme = Scheme(scheme), .cells = {{300}}});
    for (int step = 0; step < 600; ++step) simulation.step(0.6);  // The exact speeds call for 270.
    BOOST_TEST(simulation.time() == 0.6, scheme);
  }
}

BOOST_AUTO_TEST_CASE(it_gives_up_in_the_end) {
  // The sink drains the energy in a billionth of the time, whatever the flux.
  Setup setup = unit_box(Equation::euler(1), {4}, Boundary::periodic);
  setup.source = [](double /*x*/, double /*y*/, double /*t*/, const Unknowns& /*state*/) {
    return Unknowns{0, 0, -1e9};
  };
  setup.initial = [](double /*x*/, double /*y*/, double /*t*/) { return Values{1, 0, 1}; };
  expect_error<Breakdown>([&] { Simulation(setup).step(1); },
                          {"cell 0", "10 halvings", "p is no longer positive", "source", "Try"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
