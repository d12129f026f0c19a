// Cold, nearly dry and falling flows, against their exact solutions.
#include <numbers>

#include "verification/exact/exact_solution.hpp"
#include "verification/measures/norms.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(hard_flows_suite)

/// Noh (1987): cold gas that falls on the origin, ahead of its shock.
Unknowns converging_gas(double x, double y, double t) {
  const double r = std::hypot(x, y);
  return {1 + t / r, -x / r, -y / r, 1e-6 * std::pow(1 + t / r, 5.0 / 3)};
}

Setup noh_in(double lower, double t_end) {
  Setup setup{
      .equation = Equation::euler(2, 5.0 / 3), .mesh = {2, {lower, 1, 32}, {lower, 1, 32}}, .t_end = t_end};
  setup.sides.fill({{.kind = Boundary::state, .state = converging_gas, .varies_in_time = true}});
  setup.initial = converging_gas;
  return setup;
}

BOOST_AUTO_TEST_CASE(cold_smooth_flow_is_second_order) {
  const Setup setup = noh_in(0.3, 0.5);
  const auto error = [&](int n) {
    const Solution end = run_to_end(setup, {.cells = {{n, n}}});
    return errors(end, sampled(setup.equation, converging_gas, end.mesh, 0.5, Sampling::centres),
                  setup.equation)[0]
        .error.l1;
  };
  BOOST_TEST(observed_order(error(20), error(40), 2) > 1.8);
}

BOOST_AUTO_TEST_CASE(nohs_implosion_is_right_on_both_sides_of_its_shock) {
  Setup setup = noh_in(0, 2);
  setup.sides[0] = setup.sides[2] = {{.kind = Boundary::wall}};
  for (const char* scheme : {"lcd-robust", "lcd/teno"}) {
    const auto rows = all_rows(run_to_end(setup, {.scheme = Scheme(scheme), .sampling = Sampling::centres}));
    for (int k = 0; k < 32 * 32; ++k) {
      const double r = std::hypot(setup.mesh.x.centre(k % 32), setup.mesh.y.centre(k / 32));
      const double density = rows[k / 32][k % 32][0];
      if (r > 0.3 && r < 0.58) BOOST_TEST(density == 16.0, relative(0.15));
      if (r > 0.76) BOOST_TEST(density == 1 + 2 / r, relative(0.01));
      BOOST_REQUIRE(density == rows[k % 32][k / 32][0]);
    }
  }
}

BOOST_AUTO_TEST_CASE(strained_gas_is_cold_at_a_mach_number_at_which_a_lone_shock_is_not) {
  Setup setup = unit_box(Equation::euler(1), {40}, Boundary::free);
  setup.initial = [](double x, double /*y*/, double /*t*/) { return Values{1.4, -10 * x, 1}; };
  BOOST_TEST(Simulation(setup).progress().guards.contains(Guard::cold));
  setup.initial = [](double x, double /*y*/, double /*t*/) { return Values{1.4, x < 0.5 ? 10.0 : 0.0, 1}; };
  BOOST_TEST(!Simulation(setup).progress().guards.contains(Guard::cold));
}

BOOST_AUTO_TEST_CASE(the_papers_examples_are_not_cold) {
  for (const char* name : {"shock-bubble", "shock-entropy", "stationary-contact", "blast-wave", "riemann-3",
                           "explosion", "implosion", "kelvin-helmholtz", "rayleigh-taylor"}) {
    const Problem problem = load_problem(name);
    Simulation simulation(
        problem,
        {.cells = {{problem.mesh.dimensions == 2 ? 24 : 400, problem.mesh.dimensions == 2 ? 24 : 1}}});
    simulation.run();
    const Scales scales = simulation.progress().scales;
    BOOST_TEST(!simulation.progress().guards.contains(Guard::cold), name);
    BOOST_TEST((scales.speed >= 0.1 && scales.speed <= 100), name << " must keep the printed ε");
  }
}

BOOST_AUTO_TEST_CASE(a_dam_breaks_onto_a_nearly_dry_bed_within_ritters_bound) {
  const double front = 2 * std::sqrt(9.81);
  for (const double depth : {1e-5, 1e-10}) {
    for (const char* scheme : {"lcd", "cu", "roe/mc/conserved", "lcd/aweno-z", "hllc/aweno-js"}) {
      Setup setup{.equation = Equation::shallow_water(1), .mesh = {.x = {-5, 5, 400}}, .t_end = 0.5};
      setup.initial = [=](double x, double /*y*/, double /*t*/) { return Values{x < 0 ? 1 : depth}; };
      const Row end = as_primitive(run_to_end(setup, {.scheme = Scheme(scheme)}), setup.equation).row(0);
      const double fastest = std::ranges::max(component(end, 1));
      BOOST_TEST((fastest > 0.88 * front && fastest <= front), scheme << " on " << depth << ": " << fastest);
      BOOST_TEST((end[199][0] + end[200][0]) / 2 == 4.0 / 9, relative(0.01));
    }
  }
}

BOOST_AUTO_TEST_CASE(cold_gas_falls_freely) {
  Setup setup = unit_box(Equation::euler(1), {50}, Boundary::periodic);
  setup.gravity = {-1, 0};
  setup.initial = [](double x, double /*y*/, double t) {
    return Values{1 + 0.5 * std::sin(2 * std::numbers::pi * (x + t * t / 2)), -t, 1e-8};
  };
  const Row end = as_primitive(run_to_end(setup, {.t_end = 1}), setup.equation).row(0);
  for (int i = 0; i < 50; ++i) {
    BOOST_TEST(std::abs(end[i][0] - setup.initial(setup.mesh.x.centre(i), 0, 1)[0]) < 0.02);
    BOOST_TEST(end[i][1] == -1.0, relative(1e-8));
    BOOST_TEST(end[i][2] == 1e-8, relative(1e-3));
  }
}

BOOST_AUTO_TEST_CASE(a_pressure_that_rounding_swallows_is_called_that) {
  Setup setup = unit_box(Equation::euler(1), {4}, Boundary::free);
  setup.initial = [](double /*x*/, double /*y*/, double /*t*/) { return Values{1, 1e7, 1e-3}; };
  expect_error([&] { return Simulation(setup); }, {"p is lost in rounding beside the kinetic energy"});
}

BOOST_AUTO_TEST_CASE(a_step_that_collapses_names_the_cell_and_a_remedy) {
  // u' = u² blows up at t = 1.
  Setup setup = unit_box(Equation::burgers(1), {8}, Boundary::periodic);
  setup.initial = [](double /*x*/, double /*y*/, double /*t*/) { return Values{1}; };
  setup.source = [](double /*x*/, double /*y*/, double /*t*/, const Unknowns& u) {
    return Unknowns{u[0] * u[0]};
  };
  expect_error<Breakdown>([&] { Simulation(setup, {.t_end = 2}).run(); },
                          {"at t = 1", "cell 0", "waves move at", "Try"});
}

BOOST_AUTO_TEST_CASE(an_exact_solution_ends_when_a_wave_crosses_a_copied_end) {
  // Sod's shock moves at 1.752, and the fast wave of Ryu and Jones at 2.264.
  for (const auto& [name, arrival] :
       {std::pair("sod", 0.5 / 1.752), std::pair("ryu-jones-2a", 0.5 / 2.264)}) {
    BOOST_TEST(static_cast<bool>(exact_solution(load_problem(name), 0.99 * arrival)));
    BOOST_TEST(why_no_exact_solution(load_problem(name), 1.01 * arrival)
                   .starts_with("a wave has crossed the copied right end"));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
