// Which guards run, when they come in, and how they and the steps are counted.
#include <numbers>
#include <numeric>

#include "verification/measures/norms.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(named_guards_suite)

using std::numbers::pi;

Setup collision_at(double mach) {
  Setup setup = unit_box(Equation::euler(1, 5.0 / 3), {100}, Boundary::free);
  setup.t_end = 1;
  setup.initial = [=](double x, double /*y*/, double /*t*/) {
    return Values{1, x < 0.5 ? 1.0 : -1.0, 0.6 / (mach * mach)};
  };
  return setup;
}

Progress progress_at_end(const Setup& setup, const Settings& settings) {
  Simulation simulation(setup, settings);
  simulation.run();
  return simulation.progress();
}

BOOST_AUTO_TEST_CASE(a_scheme_names_its_further_guards) {
  BOOST_TEST(Scheme("LCD+entropy+cold").name() == "lcd+cold+entropy");
  BOOST_TEST(Scheme("lcd-robust:1e+1+cold/mc:1.5").name() == "lcd-robust:10/mc:1.5+cold");
  expect_error([] { return Scheme("lcd+colt"); }, {"did you mean 'cold'"});
}

BOOST_AUTO_TEST_CASE(a_named_scheme_does_not_change_where_the_flow_begins_to_count_as_cold) {
  const Settings named = as_named({.scheme = Scheme("roe")});
  BOOST_TEST(largest_difference(run_to_end(collision_at(14.9999), named),
                                run_to_end(collision_at(15.0001), named)) < 1e-3);
  const Progress without = progress_at_end(collision_at(15.01), named);
  BOOST_TEST(
      (without.guards == Guards{Guard::positivity} && without.guards_withheld() == Guards{Guard::cold}));
  BOOST_TEST(without.cold_faces == 0);
  BOOST_TEST(progress_at_end(collision_at(15.01), {}).cold_faces > 0);
  BOOST_TEST(progress_at_end(collision_at(14.99), {}).cold_faces == 0);
  BOOST_TEST(progress_at_end(collision_at(14.99), as_named({.scheme = Scheme("roe+cold")})).cold_faces > 0);
}

BOOST_AUTO_TEST_CASE(no_guard_means_none) {
  Simulation simulation(load_problem("leblanc"), {.scheme = Scheme("hllc"), .guard = false});
  BOOST_TEST(simulation.progress().guards.empty());
  expect_error<Breakdown>([&] { simulation.run(); }, {"guard is off"});
}

/// Without pressure each parcel obeys x'' = sin 2πx, and ρ = dx₀/dx.
double density_of_stirred_dust(double x, double t) {
  const auto place = [&](double start) {
    constexpr int steps = 400;
    double at = start;
    double speed = 0;
    for (int k = 0; k < steps; ++k) {
      speed += (k == 0 ? 0.5 : 1) * t / steps * std::sin(2 * pi * at);
      at += t / steps * speed;
    }
    return at;
  };
  double low = 0;
  double high = 1;
  while (high - low > 1e-9) (place((low + high) / 2) < x ? low : high) = (low + high) / 2;
  return 2e-5 / (place(low + 1e-5) - place(low - 1e-5));
}

BOOST_AUTO_TEST_CASE(cold_comes_in_when_gas_at_rest_is_stirred) {
  for (const double pressure : {1e-4, 1e-6}) {
    Setup setup = unit_box(Equation::euler(1, 5.0 / 3), {100}, Boundary::periodic);
    setup.t_end = 0.4;
    setup.initial = [=](double /*x*/, double /*y*/, double /*t*/) { return Values{1, 0, pressure}; };
    setup.source = [](double x, double /*y*/, double /*t*/, const Unknowns& w) {
      return Unknowns{0, w[0] * std::sin(2 * pi * x), w[0] * w[1] * std::sin(2 * pi * x)};
    };
    Simulation simulation(setup);
    BOOST_TEST(!simulation.progress().guards.contains(Guard::cold));
    simulation.run();
    double error = 0;
    for (int i = 0; i < 100; ++i)
      error +=
          std::abs(simulation.primitive(i)[0] - density_of_stirred_dust(setup.mesh.x.centre(i), 0.4)) / 100;
    BOOST_TEST(error < 2e-3);
    BOOST_TEST(simulation.progress().time_of_call_for(Guard::cold).value_or(0) > 0);
  }
}

BOOST_AUTO_TEST_CASE(a_plasma_of_low_beta_is_cold) {
  // With bx = 0 and γ = 2 this is the tube of a gas whose pressure is p + by²/2.
  const std::string tube = "gamma = 2\nt_end = 0.15\ncells = [400]\ndomain.x = [0, 1]\nriemann.x0 = 0.5\n";
  const Problem plasma = parse_problem(tube + R"toml(equation = "mhd"
    bx = 0
    riemann.left = { rho = 1, u = 0, v = 0, w = 0, p = 1e-6, by = 1, bz = 0 }
    riemann.right = { rho = 0.125, u = 0, v = 0, w = 0, p = 1e-7, by = "sqrt(0.1)", bz = 0 })toml",
                                       "plasma", "plasma");
  const auto fan = Equation::euler(1, 2).model->point.riemann(Equation::euler(1, 2).along[0], {1, 0, 0.5},
                                                              {0.125, 0, 0.05});
  const Row end = run_to_end(plasma, {.scheme = Scheme("lcd/aweno-z")}).row(0);
  double error = 0;
  for (int i = 0; i < 400; ++i)
    error += std::abs(end[i][0] - fan((plasma.mesh.x.centre(i) - 0.5) / 0.15)[0]) / 400;
  BOOST_TEST(error < 2e-3);  // One cell's worth of its jumps.
  BOOST_TEST(!progress_at_end(load_problem("brio-wu"), {}).guards.contains(Guard::cold));
}

BOOST_AUTO_TEST_CASE(each_step_has_one_bound) {
  const Progress sod = progress_at_end(load_problem("sod"), {});
  BOOST_TEST(sod.steps_bounded_by(StepBound::cfl) == sod.steps - 1);
  BOOST_TEST(sod.steps_bounded_by(StepBound::output) == 1);
  BOOST_TEST(progress_at_end(load_problem("sod"), {.dt = 5e-4}).steps_bounded_by(StepBound::fixed) == 400);
  const Progress blast = progress_at_end(load_problem("leblanc"), {.cells = {{100}}});
  BOOST_TEST(std::reduce(blast.steps_set_by.begin(), blast.steps_set_by.end()) == blast.steps);
}

BOOST_AUTO_TEST_CASE(a_fixed_step_is_never_halved) {
  Setup gust = unit_box(Equation::euler(1), {100}, Boundary::free);
  gust.initial = [](double /*x*/, double /*y*/, double /*t*/) { return Values{1, 0, 1}; };
  const auto state = [](double /*x*/, double /*y*/, double t) {
    return Values{1, t > 0.0024 && t < 0.0026 ? 30.0 : 0.0, 1};
  };
  gust.sides[0] = {{.kind = Boundary::state, .state = state, .varies_in_time = true}};
  expect_error<Breakdown>([&] { run_to_end(gust, {.t_end = 0.01, .dt = 0.001}); },
                          {"t = 0.0025", "boundary", "fixed time step"});

  Setup drained = unit_box(Equation::euler(1), {4}, Boundary::periodic);
  drained.initial = gust.initial;
  drained.source = [](double /*x*/, double /*y*/, double /*t*/, const Unknowns& /*w*/) {
    return Unknowns{0, 0, -300};
  };
  expect_error<Breakdown>([&] { Simulation(drained, {.t_end = 1, .dt = 0.01}).step(1); },
                          {"step 1", "never halved"});
}

/// A source, even one of zeros, takes the two sweeps.
Progress expect_one_pass_like_two(Setup setup, const Settings& settings) {
  Simulation one_pass(setup, settings);
  setup.source = [](double /*x*/, double /*y*/, double /*t*/, const Unknowns& /*w*/) { return Unknowns(); };
  Simulation two_passes(setup, settings);
  one_pass.run();
  two_passes.run();
  BOOST_TEST((all_rows(solution_of(one_pass, settings.scheme)) ==
              all_rows(solution_of(two_passes, settings.scheme))));
  for (const Guard guard : every_guard)
    BOOST_TEST(one_pass.progress().acts_of(guard) == two_passes.progress().acts_of(guard));
  return one_pass.progress();
}

BOOST_AUTO_TEST_CASE(hancock_in_one_pass_gives_the_bytes_and_counts_of_two) {
  for (const char* name : {"lcd/mc/characteristic/hancock", "lcd-robust/aweno-z/characteristic/hancock"}) {
    for (const Boundary ends : {Boundary::periodic, Boundary::wall, Boundary::free}) {
      Setup setup = unit_box(Equation::euler(2), {530, 9}, ends);
      setup.gravity = {0.3, -1};
      setup.initial = [](double x, double y, double /*t*/) {
        return Values{x < 0.5 && y < 0.4 ? 20.0 : 1.0, x > 0.3 ? std::sin(90 * x) : 0, y < 0.6 ? 0.3 : 0,
                      0.02};
      };
      const Settings settings{
          .scheme = Scheme(name).with({Guard::cold}), .t_end = 6e-4, .dt = 2e-4, .threads = 2};
      BOOST_TEST(expect_one_pass_like_two(setup, settings).cold_faces > 0);
    }
  }
}

BOOST_AUTO_TEST_CASE(so_it_does_where_face_states_are_replaced) {
  for (const int dimensions : {1, 2}) {
    Setup setup = unit_box(Equation::euler(dimensions), {150, dimensions == 2 ? 7 : 1}, Boundary::periodic);
    setup.initial = cell_by_cell(setup.mesh, Random(3).states(setup.equation, setup.mesh.cells(), 0.99, 3));
    // The step is so short that no cell goes wrong, which would call for the two sweeps.
    const Settings settings{.scheme = Scheme("lcd/mc/characteristic/hancock"),
                            .t_end = 3e-7,
                            .dt = 1e-7,
                            .guards = Guards{Guard::positivity}};
    const Progress progress = expect_one_pass_like_two(setup, settings);
    BOOST_TEST((progress.guarded_faces > 0 && progress.guarded_cells == 0));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
