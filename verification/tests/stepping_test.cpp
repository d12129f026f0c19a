#include "verification/measures/continued.hpp"
#include "verification/measures/norms.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(stepping_suite)

BOOST_AUTO_TEST_CASE(implosion_and_rayleigh_taylor_are_symmetric_at_any_cell_count) {
  for (const char* flux : {"cu", "lcd"}) {
    for (const int n : {1, 2, 7, 24, 30, 37}) {
      const auto box = all_rows(
          run_to_end(load_problem("implosion"), {.scheme = Scheme(flux), .cells = {{n, n}}, .t_end = 1}));
      const auto column = all_rows(run_to_end(load_problem("rayleigh-taylor"),
                                              {.scheme = Scheme(flux), .cells = {{n, 40}}, .t_end = 1}));
      for (int i = 0; i < n; ++i) {
        for (int j = 0; j < n; ++j)
          BOOST_REQUIRE(box[j][i] == (Unknowns{box[i][j][0], box[i][j][2], box[i][j][1], box[i][j][3]}));
        for (const Row& row : column)
          BOOST_REQUIRE(row[n - 1 - i] == (Unknowns{row[i][0], -row[i][1], row[i][2], row[i][3]}));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_closed_box_keeps_its_mass_and_energy_over_a_long_run) {
  const Problem implosion = load_problem("implosion");
  const auto at = [&](double t) { return totals(run_to_end(implosion, {.cells = {{16, 12}}, .t_end = t})); };
  const Unknowns before = at(0);
  const Unknowns after = at(150);  // 25,000 steps, as many as Example 7 takes
  for (const int c : {0, 3}) BOOST_TEST(after[c] == before[c], relative(1e-12));
}

BOOST_AUTO_TEST_CASE(threads_share_a_line_without_changing_it) {
  const auto on = [](int threads) {
    return run_to_end(load_problem("blast-wave"), {.cells = {{9001}}, .t_end = 2e-4, .threads = threads});
  };
  BOOST_TEST(largest_difference(on(1), on(4)) == 0);
}

BOOST_AUTO_TEST_CASE(flat_runs_of_cells_give_the_bytes_that_each_face_would) {
  // A narrow torus has no flat run, and the wide one repeats it as long as nothing reaches its edge.
  for (const char* name : {"lcd", "roe/aweno-z", "hllc/van-leer/primitive/hancock"}) {
    const auto bump_in = [&](int columns, int before) {
      Setup setup = unit_box(Equation::euler(2), {columns, 8}, Boundary::periodic);
      setup.mesh.x = {-1.0 * before, 1.0 * (columns - before), columns};
      setup.mesh.y.upper = 8;
      setup.initial = [](double x, double y, double /*t*/) {
        return Values{x > 30 && x < 33 ? 3.0 : 1.0, 0.25, 0, y < 3 ? 2.0 : 1.0};
      };
      return all_rows(run_to_end(setup, {.scheme = Scheme(name), .t_end = 0.25, .dt = 0.125}));
    };
    const auto narrow = bump_in(64, 0);
    const auto wide = bump_in(640, 300);
    for (int j = 0; j < 8; ++j) {
      for (int i = 0; i < 640; ++i) BOOST_REQUIRE(wide[j][i] == narrow[j][std::clamp(i - 300, 0, 63)]);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_time_step_heeds_both_directions_and_the_ghost_cells) {
  Setup setup = unit_box(Equation::euler(2), {10, 40}, Boundary::free);
  setup.initial = [](double /*x*/, double /*y*/, double /*t*/) {
    return Unknowns{1.4, 2, -0.5, 1};
  };  // c = 1
  BOOST_TEST(Simulation(setup).time_step() == 0.4 / 40 / 1.5, relative(1e-14));
  setup.sides[0] = {{.kind = Boundary::state, .state = [](double /*x*/, double /*y*/, double /*t*/) {
                       return Unknowns{1.4, 9, 0, 1};
                     }}};
  BOOST_TEST(Simulation(setup).time_step() == 0.4 / 10 / 10, relative(1e-14));
}

BOOST_AUTO_TEST_CASE(a_fixed_step_that_divides_the_time_leaves_no_sliver) {
  struct Case {
    double t_end;
    double dt;
    int steps;
  };
  for (const auto& [t_end, dt, steps] :
       {Case{0.3, 0.1, 3}, {0.7, 0.007, 100}, {1, 1e-5, 100'000}, {0.25, 0.1, 3}}) {
    Simulation simulation(load_problem("advection"), {.cells = {{4}}, .t_end = t_end, .dt = dt});
    simulation.run();
    BOOST_TEST(simulation.progress().steps == steps);
    BOOST_TEST(simulation.time() == t_end);
  }
}

BOOST_AUTO_TEST_CASE(an_unstable_fixed_step_is_not_left_to_the_guard) {
  expect_error([] { return Simulation(load_problem("sod"), {.dt = 0.01}); }, {"CFL number of 2.37"});
  expect_error([] { return Simulation(load_problem("acoustics-2d"), {.dt = 0.9 / 64}); },
               {"1.8 in x and y together"});
  // This one is stable until the shock forms.
  expect_error<Breakdown>([] { Simulation(load_problem("sod"), {.dt = 0.004}).run(); }, {"fixed time step"});
}

BOOST_AUTO_TEST_CASE(integrators_reach_their_orders_with_boundaries_that_vary_in_time) {
  // One upwind cell of unit width with inflow sin t obeys q' = sin t - q.
  const Problem cell = parse_problem(R"toml(
    equation = "linear"
    A = [[1]]
    t_end = 2
    cells = [1]
    domain.x = [0, 1]
    boundary = { left = { q1 = "sin(t)" }, right = "free" }
    initial.q1 = 1
  )toml",
                                     "cell", "cell");
  const double exact = 1.5 * std::exp(-2) + (std::sin(2) - std::cos(2)) / 2;
  for (const Integrator& integrator : registry().integrators()) {
    // Its half step comes from the slopes, of which there are none here.
    if (integrator.name == "hancock") continue;
    const auto error = [&](double dt) {
      return std::abs(
          run_to_end(cell, {.scheme = Scheme("lcd/constant/conserved/" + integrator.name), .dt = dt})
              .row(0)[0][0] -
          exact);
    };
    BOOST_TEST(std::abs(observed_order(error(0.02), error(0.01), 2) - integrator.order) < 0.1,
               integrator.name);
  }
}

BOOST_AUTO_TEST_CASE(inflow_that_starts_in_a_medium_at_rest_is_not_stepped_over) {
  const Problem inflow = parse_problem(R"(
    equation = "burgers"
    t_end = 1
    cells = [1000]
    domain.x = [0, 1]
    boundary = { left = { u = "t > 0.205 ? 1 : 0" }, right = "free" }
    initial.u = 0
  )",
                                       "inflow", "inflow");
  BOOST_TEST(totals(run_to_end(inflow, {}))[0] == (1 - 0.205) / 2, relative(2e-3));
}

BOOST_AUTO_TEST_CASE(cell_averages_place_a_jump_inside_a_cell) {
  const Equation scalar = Equation::burgers(2);
  const auto step = [](double x, double /*y*/, double /*t*/) { return Unknowns{x < 0.313 ? 1.0 : 0.0}; };
  BOOST_TEST(sample_cell(scalar, step, Mesh().with_cells({10}), 3, 0, 0, Sampling::averages)[0] == 0.13,
             relative(1e-9));
  const auto air = [](double x, double /*y*/, double /*t*/) {
    return Unknowns{x < 0.524 ? 1.2 : 1, 0, 0, 1e5};
  };
  BOOST_TEST(
      sample_cell(Equation::euler(2), air, unit_square(10, 10), 5, 0, 0, Sampling::averages)[0] == 1.048,
      relative(1e-5));
  const auto disc = [](double x, double y, double /*t*/) {
    return Unknowns{std::hypot(x, y) < 0.7 ? 1.0 : 0.0};
  };
  BOOST_TEST(
      totals(sampled(scalar, disc, unit_square(7, 5), 0, Sampling::averages))[0] == std::atan(1) * 0.49,
      relative(1e-4));
}

BOOST_AUTO_TEST_CASE(a_rewound_run_repeats_itself_to_the_bit) {
  // Between them these have sides that move, switches, a guard, a shore, a steady state and a cleaned field.
  for (const auto& [name, scheme] : {std::pair("double-mach", "lcd-robust+mood"),
                                     {"noh", "lcd"},
                                     {"thacker", "lcd"},
                                     {"atmosphere", "lcd+adaptive"},
                                     {"orszag-tang", "hlld"},
                                     {"ritter", "lcd"}}) {
    const Problem problem = load_problem(name);
    const Settings settings{.scheme = Scheme(scheme),
                            .cells = Cells{24, problem.mesh.dimensions == 2 ? 8 : 1}};
    const Simulation start(problem, settings);
    Simulation run = continued(start, problem, settings);
    const auto to_end = [&] {
      run.run();
      return std::pair(run.progress().steps, all_rows(solution_of(run, settings.scheme)));
    };
    const auto first = to_end();
    run.rewind(state_of(start));
    BOOST_TEST(run.time() == 0);
    BOOST_TEST((to_end() == first), name);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
