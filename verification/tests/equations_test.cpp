// MHD, large linear systems, sources and the one-step integrators.
#include <fmt/format.h>

#include <numbers>

#include "verification/exact/exact_solution.hpp"
#include "verification/measures/norms.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(equations_suite)

/// Of the L1 error of one variable, from `cells` to twice as many.
double order_of(const Problem& problem, const std::string& name, int variable, int cells, double cfl = 0.4) {
  const Scheme scheme(name);
  const auto error = [&](int refinement) {
    const int n = cells * refinement;
    const Solution end = run_to_end(problem, {.scheme = scheme,
                                              .cells = {{n, problem.mesh.dimensions == 2 ? n : 1}},
                                              .cfl = cfl_for_order(scheme, cfl, refinement),
                                              .sampling = meaning_of_unknowns(scheme)});
    const Solution exact = sampled(problem.equation, exact_solution(problem, problem.t_end), end.mesh,
                                   problem.t_end, end.sampling);
    return errors(end, exact, problem.equation)[variable].error.l1;
  };
  return observed_order(error(1), error(2), 2);
}

BOOST_AUTO_TEST_CASE(the_alfven_wave_shows_the_designed_orders) {
  BOOST_TEST(order_of(load_problem("alfven-wave"), "lcd", 5, 64) == 2.0, relative(0.05));
  BOOST_TEST(order_of(load_problem("alfven-wave"), "lcd/aweno-z", 5, 32) == 5.0, relative(0.05));
}

BOOST_AUTO_TEST_CASE(ryu_and_jones_states_are_reached_between_the_waves) {
  const Problem problem = load_problem("ryu-jones-2a");
  Simulation simulation(problem, {.cells = {{1000}}});
  simulation.run();
  for (const double speed : {-0.4, 0.2, 0.42, 0.74, 0.965, 1.6}) {
    const int i = static_cast<int>((0.2 * speed + 0.5) * 1000);
    const Unknowns exact = problem.exact(simulation.mesh().x.centre(i), 0, 0.2);
    for (int c = 0; c < 7; ++c)
      BOOST_TEST(std::abs(simulation.primitive(i)[c] - exact[c]) < 3e-3, speed << " " << c);
  }
}

BOOST_AUTO_TEST_CASE(mhd_eigenvectors_stay_regular_where_speeds_coincide) {
  // a² = 1 here, so these hold every order of the sound and Alfvén speeds, and the triple point.
  for (const double bx : {0.0, 0.5, 1.0, -1.0, 2.0}) {
    for (const double across : {0.0, 1e-200, 1e-9, 1.0}) {
      const Equation mhd = Equation::named("mhd", 1, {{"gamma", 2}, {"bx", bx}});
      const Unknowns W = {1, 0.3, -0.2, 0.1, 0.5, 0.6 * across, -0.8 * across};
      const Unknowns U = mhd.to_conserved(W);
      for (int wave = 0; wave < 7; ++wave) {
        Unknowns unit;
        unit[wave] = 1;
        const Unknowns r = mhd.from_waves(W, unit, 0);
        const auto flux_at = [&](double step) {
          Unknowns moved;
          for (int c = 0; c < 7; ++c) moved[c] = U[c] + step * r[c];
          return mhd.flux(moved, 0);
        };
        for (int c = 0; c < 7; ++c) {
          BOOST_TEST(std::abs(mhd.to_waves(W, r, 0)[c] - unit[c]) < 1e-12);
          BOOST_TEST(std::abs((flux_at(1e-5)[c] - flux_at(-1e-5)[c]) / 2e-5 - mhd.speeds(U, 0)[wave] * r[c]) <
                     1e-7);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(what_mhd_cannot_do_is_refused_with_the_reason) {
  expect_error([] { return Equation::named("mhd", 2, {{"bx", 1}}); }, {"constant", "bx"});
  expect_error([] { return Equation::named("mhd", 1); }, {"needs the constant bx"});
}

BOOST_AUTO_TEST_CASE(linear_systems_of_every_size_converge_with_every_general_flux) {
  for (const int size : {5, 8, 9, 12}) {
    Matrix a(size, std::vector<double>(size));
    for (int k = 0; k + 1 < size; ++k) a[k][k + 1] = a[k + 1][k] = 0.3 + 0.02 * k;
    Problem problem = load_problem("advection");
    problem.equation = Equation::linear({a});
    problem.exact = {};
    problem.t_end = 0.2;
    problem.initial = [=, length = problem.mesh.x.length()](double x, double /*y*/, double /*t*/) {
      Unknowns state;
      for (int c = 0; c < size; ++c) state[c] = std::sin(2 * std::numbers::pi * x / length + c);
      return state;
    };
    for (const Flux& flux : registry().fluxes()) {
      if (flux.supports(problem.equation))
        BOOST_TEST(order_of(problem, flux.name + "/aweno-z", size - 1, 32) > 4.7,
                   flux.name << " on " << size);
    }
  }
}

Problem periodic_problem(const std::string& keys, const std::string& sections, bool planar = false) {
  return parse_problem(fmt::format("{}\ncells = {}\ndomain = {{ x = [0, 1]{} }}\nboundary = {{ left = "
                                   "'periodic', right = 'periodic'{} }}\n{}",
                                   keys, planar ? "[8, 8]" : "[8]", planar ? ", y = [0, 1]" : "",
                                   planar ? ", bottom = 'periodic', top = 'periodic'" : "", sections),
                       "mine", "mine.toml");
}

BOOST_AUTO_TEST_CASE(friction_slows_a_uniform_flow_and_heats_it) {
  // With the rate -k ρu on the momentum alone, u = exp(-k t), and the lost kinetic energy stays as heat.
  for (const double k : {0.5, 1e4}) {
    const Problem problem = periodic_problem(
        "t_end = 1", fmt::format("initial = {{ rho = 2, u = 1, p = 1 }}\nsource.rho_u = '-{}*rho*u'", k));
    const Unknowns end = as_primitive(run_to_end(problem, {}), problem.equation).row(0)[3];
    BOOST_TEST(std::abs(end[1] - std::exp(-k)) < 1e-7);
    BOOST_TEST(end[2] == 1 + 0.4 * (1 - std::exp(-2 * k)), relative(1e-7));
  }
}

BOOST_AUTO_TEST_CASE(manufactured_solutions_show_the_designed_orders) {
  const Problem gas = periodic_problem("t_end = 0.1\nmanufactured = true\ngravity = [1]", R"toml(
    exact = { rho = "2 + 0.3*sin(2*pi*x - t)", u = "1 + 0.2*cos(2*pi*x + 3*t)", p = "3 + sin(2*pi*x)*exp(-t)" }
    source.energy = "-rho*u^2")toml");
  BOOST_TEST(order_of(gas, "lcd", 0, 64) > 1.8);
  BOOST_TEST(order_of(gas, "lcd/aweno-z", 0, 64) > 4.8);
  const Problem water =
      periodic_problem("t_end = 0.02\nmanufactured = true\nequation = 'shallow-water'", R"toml(
    exact = { h = "2 + 0.2*sin(2*pi*(x + y) - t)", u = "0.5 + 0.1*cos(2*pi*y)", v = "0.3*sin(2*pi*x)*(1 + t)" })toml",
                       true);
  BOOST_TEST(order_of(water, "hlle/aweno-z", 0, 20) > 4.7);
}

BOOST_AUTO_TEST_CASE(bad_sources_are_refused) {
  const std::string start = "initial = { rho = 1, u = 0, p = 1 }\n";
  expect_error([&] { return periodic_problem("t_end = 1", start + "source.u = 1"); },
               {"unknown key 'u'", "rho_u"});
  expect_error([&] { return periodic_problem("t_end = 1\nmanufactured = true", start); },
               {"needs an [exact]"});
  expect_error([&] { return periodic_problem("t_end = 1\ncfl = 0.1", start); }, {"--cfl"});
  expect_error([&] { return run_to_end(periodic_problem("t_end = 1", start + "source.rho = '1/u'"), {}); },
               {"source is not finite"});
}

BOOST_AUTO_TEST_CASE(one_step_integrators_are_second_order_near_their_stability_limits) {
  Problem vortex = load_problem("vortex");
  vortex.t_end = 0.5;
  for (const std::string name : {"hancock", "vl2"}) {
    BOOST_TEST(order_of(load_problem("density-wave"), "hllc/mc/primitive/" + name, 0, 128, 0.95) > 1.8, name);
    BOOST_TEST(order_of(vortex, "lcd/mc/characteristic/" + name, 0, 80, 0.45) > 1.8, name);
  }
}

BOOST_AUTO_TEST_CASE(hancock_shifts_by_one_cell_at_a_cfl_number_of_one) {
  Setup setup = unit_box(Equation::linear({{{1}}}), {16}, Boundary::periodic);
  const auto start = Random(7).states(setup.equation, {16}, 0, 1);
  setup.initial = cell_by_cell(setup.mesh, start);
  const Row end =
      run_to_end(setup, {.scheme = Scheme("lcd/mc/conserved/hancock"), .t_end = 3.0 / 16, .cfl = 1}).row(0);
  for (int i = 0; i < 16; ++i) BOOST_TEST(std::abs(end[(i + 3) % 16][0] - start[0][i][0]) < 1e-14);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
