// MHD in 2-D: its orders, its cleaning, its walls and gravity, and the test of its initial data.
#include <fmt/format.h>

#include <numbers>

#include "verification/exact/exact_solution.hpp"
#include "verification/measures/field_sources.hpp"
#include "verification/measures/norms.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(planar_mhd_suite)

enum { rho, u, v, w, p, bx, by, bz, psi };
using std::numbers::pi;

/// Gas on the unit square, with `more` above the first section.
Problem plasma(const std::string& state, const std::string& sides = "periodic",
               const std::string& more = "") {
  return parse_problem(fmt::format(R"(equation = "mhd"
                                      t_end = 0.2
                                      cells = [24, 24]
                                      domain = {{x = [0, 1], y = [0, 1]}}
                                      boundary = {{left = "{0}", right = "{0}", bottom = "{0}", top = "{0}"}}
                                      initial = {{{1}}}
                                      {2})",
                                   sides, state, more),
                       "plasma", "plasma");
}

Problem with_field(const std::string& x, const std::string& y, const std::string& sides = "periodic") {
  return plasma(fmt::format(R"(rho = 1, u = 0, v = 0, w = 0, p = 1, bx = "{}", by = "{}", bz = 0)", x, y),
                sides);
}

Solution at_start(const Problem& problem) { return run_to_end(problem, {.t_end = 0}); }

double order_of(const std::string& name, const std::string& text, int variable, Cells coarse, double t_end) {
  const Problem problem = load_problem(name);
  const Scheme scheme(text);
  const auto error = [&](int refinement) {
    const Solution end = run_to_end(problem, {.scheme = scheme,
                                              .cells = {{refinement * coarse.x, refinement * coarse.y}},
                                              .t_end = t_end,
                                              .cfl = cfl_for_order(scheme, 0.4, refinement)});
    const Solution exact = sampled(problem.equation, problem.exact, end.mesh, t_end, Sampling::centres);
    return errors(end, exact, problem.equation)[variable].error.l1;
  };
  return observed_order(error(1), error(2), 2);
}

BOOST_AUTO_TEST_CASE(the_exact_solutions_show_the_designed_orders) {
  for (const char* scheme : {"lcd", "hlld/van-leer/primitive/vl2", "cu/mc/conserved/hancock"}) {
    BOOST_TEST(order_of("alfven-wave-2d", scheme, bz, {48, 24}, 0.25) > 1.75, scheme);
    BOOST_TEST(order_of("mhd-vortex", scheme, bx, {64, 64}, 0.25) > 1.75, scheme);
  }
  BOOST_TEST(order_of("alfven-wave-2d", "hlld/aweno-z", bz, {24, 12}, 0.25) > 4.5);
  BOOST_TEST(order_of("mhd-vortex", "lcd/aweno-z", bx, {64, 64}, 0.125) > 4.5);
}

BOOST_AUTO_TEST_CASE(orszag_and_tang_have_the_energies_of_another_code) {
  const Solution end = run_to_end(load_problem("orszag-tang"),
                                  {.scheme = Scheme("hlld/van-leer/primitive/vl2"), .cells = {{128, 128}}});
  double kinetic = 0;
  double magnetic = 0;
  const auto rows = all_rows(end);
  for (const Row& row : rows) {
    for (const Unknowns& U : row) {
      kinetic += (U[u] * U[u] + U[v] * U[v]) / U[rho] / 2 * end.mesh.cell_volume();
      magnetic += (U[bx] * U[bx] + U[by] * U[by]) / 2 * end.mesh.cell_volume();
    }
  }
  // Idefix, with HLLD, a linear reconstruction and constrained transport, on the same mesh.
  BOOST_TEST(kinetic == 0.044677, relative(0.02));
  BOOST_TEST(magnetic == 0.060295, relative(0.02));
  BOOST_TEST(totals(end)[p] == 79 / (72 * pi), relative(1e-13));
  const Unknowns half_turn = {1, -1, -1, 1, 1, -1, -1, 1, 1};
  bool symmetric = true;
  for (int k = 0; k < 128 * 64; ++k) {
    for (int c = 0; c <= psi; ++c)
      symmetric =
          symmetric && rows[k / 128][k % 128][c] == half_turn[c] * rows[127 - k / 128][127 - k % 128][c];
  }
  BOOST_TEST(symmetric);
}

BOOST_AUTO_TEST_CASE(the_hard_problems_finish_with_every_flux) {
  Problem thin = load_problem("orszag-tang");
  thin.t_end = 1;
  thin.initial = [full = thin.initial](double x, double y, double t) {
    Unknowns state = full(x, y, t);
    state[p] /= 10;
    return state;
  };
  for (const Problem& problem : {thin, load_problem("rotor"), load_problem("mhd-blast")}) {
    for (const Flux& flux : registry().fluxes()) {
      BOOST_TEST(flux.supports(problem.equation) == flux.supports(load_problem("brio-wu").equation));
      if (!flux.supports(problem.equation)) continue;
      BOOST_TEST(!Scheme(flux.name).flux_kernel(problem.equation).face_by_face, flux.name);
      BOOST_CHECK_NO_THROW(run_within_budget(problem, {.scheme = Scheme(flux.name), .cells = {{32, 32}}}));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_divergence_is_measured_and_dies_as_the_telegraph_equation_says) {
  const Problem problem = with_field("1e-6*sin(2*pi*x)", "0");
  constexpr int cells = 64;
  Simulation simulation(problem, {.scheme = Scheme("hlld/aweno-z"), .cells = {{cells, 4}}, .cfl = 0.05});
  const Divergence start = simulation.divergence().value_or(Divergence());
  BOOST_TEST(start.mean == 4e-6, relative(0.005));
  BOOST_TEST(start.largest == 2 * pi * 1e-6, relative(0.005));
  BOOST_TEST(start.unit == 1e-6 * cells / std::numbers::sqrt2, relative(1e-9));
  // B_tt + d B_t = c² B_xx, with c the speed of sound and d = 0.4 c/Δx, from rest.
  const double c = std::sqrt(5.0 / 3);
  const double d = 0.4 * c * cells;
  const double root = std::sqrt(d * d - 16 * pi * pi * c * c);
  const double slow = (root - d) / 2;
  const double fast = (-root - d) / 2;
  simulation.advance_to(0.5);
  BOOST_TEST(simulation.divergence().value_or(Divergence()).mean / start.mean ==
                 (slow * std::exp(fast / 2) - fast * std::exp(slow / 2)) / root,
             relative(0.02));
  BOOST_TEST(!Simulation(load_problem("brio-wu")).divergence());
}

BOOST_AUTO_TEST_CASE(sources_of_the_field_are_found_and_sheets_and_kinks_are_none) {
  const std::string r = "sqrt((x - 0.5)^2 + (y - 0.5)^2)";
  const std::vector<Problem> sound = {
      with_field("0.3", "0.7"),
      with_field("0", "abs(x - 0.5) < 0.25 ? 1 : -1"),
      with_field(fmt::format("{0} < 0.3 ? (0.5 - y)/{0} : 0", r),
                 fmt::format("{0} < 0.3 ? (x - 0.5)/{0} : 0", r)),
      with_field("x + 2*y < 1.3 ? -0.559 : 1.23", "x + 2*y < 1.3 ? 1.118 : 0.224", "free"),
      with_field("tanh((y - 0.5)/0.001)", "0", "free"),
      with_field("sin(50*pi*x)*cos(50*pi*y)", "-cos(50*pi*x)*sin(50*pi*y)"),
      with_field("x", "-y", "free")};
  for (const Problem& problem : sound) BOOST_TEST(!find_field_source(problem), problem.text);
  for (const std::string& name : built_in_problem_names())
    BOOST_TEST(!find_field_source(load_problem(name)), name);

  for (const Problem& problem : {with_field("sin(2*pi*x)", "0"), with_field("x", "-y"),
                                 with_field("sin(2*pi*y) + 0.05*sin(2*pi*x)", "sin(2*pi*x)")})
    BOOST_TEST(find_field_source(problem).has_value(), problem.text);
  Problem blocked = with_field("1", "0");
  blocked.solid = [](double x, double /*y*/) { return x < 0.2; };
  BOOST_TEST(!find_field_source(blocked));
  const auto place = find_field_source(with_field("x < 0.3 ? 0.75 : 0.7", "x < 0.3 ? 1 : -1", "free"));
  BOOST_TEST(std::abs(place.value_or(std::array{0.0, 0.0})[0] - 0.3) < 0.02);
}

BOOST_AUTO_TEST_CASE(a_side_must_give_the_normal_field_that_is_inside_or_that_induction_makes) {
  const auto with_inflow = [](const std::string& x, const std::string& y) {
    Problem problem = with_field("1", "0", "free");
    problem.sides[0] = {
        {.kind = Boundary::state,
         .state =
             plasma(fmt::format("rho = 1, u = 5, v = 0, w = 0, p = 1, bx = '{}', by = '{}', bz = 0", x, y))
                 .initial,
         .varies_in_time = true}};
    return find_side_source(problem);
  };
  BOOST_TEST(!with_inflow("1", "3"));
  // The field of the potential (5t - x)² sin y, which the flow carries in.
  BOOST_TEST(!with_inflow("1 + (5*t - x)^2*cos(y)", "2*(5*t - x)*sin(y)"));
  BOOST_TEST(with_inflow("y > 0.9 ? 2 : 1", "0").value_or(SideSource()).place[1] > 0.9);
  BOOST_TEST(with_inflow("t > 0.1 ? 2 : 1", "0").value_or(SideSource()).t == 0.1, relative(0.01));
  for (const std::string& name : built_in_problem_names())
    BOOST_TEST(!find_side_source(load_problem(name)), name);
}

BOOST_AUTO_TEST_CASE(a_divergence_takes_no_heat_from_gas_at_rest_however_strong_the_field) {
  const Scheme scheme("hlld/aweno-z");
  for (const double guide : {0.0, 1.0, 30.0}) {
    const Problem problem = plasma(
        fmt::format("rho = 1, u = 0, v = 0, w = 0, p = 1, bx = '0.1*sin(2*pi*x)', by = 0, bz = {}", guide));
    Simulation simulation(problem, {.scheme = scheme, .cells = {{64, 4}}});
    simulation.step(1);
    const Unknowns cell = as_primitive(solution_of(simulation, scheme), problem.equation).row(0)[0];
    // ψ = -c t div B, and the gas gains (1 - B²/ρc²) ψ²/2.
    const double c2 = 5.0 / 3 + guide * guide;
    const double unit = c2 * std::pow(0.2 * pi * simulation.time(), 2) / 2;
    const double heat = 1.5 * (cell[p] - std::pow(cell[rho], 5.0 / 3));
    BOOST_TEST(std::abs(heat / unit - (1 - guide * guide / c2)) < 0.02, guide << ": " << heat / unit);
  }
}

BOOST_AUTO_TEST_CASE(walls_keep_a_uniform_field_and_the_totals) {
  for (const char* scheme : {"lcd", "rusanov/aweno-z", "hlld/mc/primitive/hancock"}) {
    const Problem still = with_field("0.6", "-0.8", "wall");
    BOOST_TEST(largest_difference(run_to_end(still, {.scheme = Scheme(scheme)}), at_start(still)) < 1e-14);
    // The field crosses two of the walls, and runs along the others.
    const Problem blast = plasma(
        R"(rho = 1, u = 0.1, v = 0.2, w = 0.3, p = "x + y < 0.5 ? 3 : 1", bx = 1, by = 0, bz = 0.5)", "wall");
    const Unknowns before = totals(at_start(blast));
    const Unknowns after = totals(run_to_end(blast, {.scheme = Scheme(scheme)}));
    for (const int c : {rho, p, bz}) BOOST_TEST(after[c] == before[c], relative(1e-13));
  }
}

BOOST_AUTO_TEST_CASE(gas_slips_along_a_wall_that_the_field_does_not_cross) {
  Problem channel = plasma("rho = 1, u = 0.5, v = 0, w = 0.2, p = 1, bx = 1, by = 0, bz = 0.5");
  channel.sides[2] = channel.sides[3] = {{.kind = Boundary::wall}};
  BOOST_TEST(largest_difference(run_to_end(channel, {.scheme = Scheme("cu")}), at_start(channel)) < 1e-14);
}

BOOST_AUTO_TEST_CASE(a_wall_ties_the_field_lines_that_cross_it) {
  // A standing Alfvén wave between conductors: v = a sin πx cos πt, and by = a cos πx sin πt.
  constexpr double a = 1e-6;
  Setup line = unit_box(Equation::named("mhd", 1, {{"bx", 1}}), {64, 1}, Boundary::wall);
  line.initial = [](double x, double /*y*/, double /*t*/) {
    return Unknowns{1, 0, a * std::sin(pi * x), 0, 1};
  };
  const Row end = run_to_end(line, {.t_end = 0.5}).row(0);
  for (int i = 0; i < 64; ++i)
    BOOST_TEST(std::abs(end[i][5] / a - std::cos(pi * line.mesh.x.centre(i))) < 3e-3);
}

BOOST_AUTO_TEST_CASE(a_plasma_falls_freely) {
  const Problem problem = plasma("rho = 2, u = 0, v = 0, w = 0, p = 1, bx = 0.3, by = 0.4, bz = 0.5",
                                 "periodic", "gravity = [0.5, -1]");
  const Unknowns end = problem.equation.to_primitive(run_to_end(problem, {}).row(3)[4]);
  const Unknowns expected = {2, 0.1, -0.2, 0, 1, 0.3, 0.4, 0.5, 0};
  for (int c = 0; c <= psi; ++c) BOOST_TEST(std::abs(end[c] - expected[c]) < 1e-13);

  Setup line = unit_box(Equation::named("mhd", 1, {{"bx", 1}}), {8, 1}, Boundary::periodic);
  line.gravity = {0.5, 0};
  line.initial = [](double /*x*/, double /*y*/, double /*t*/) { return Unknowns{2, 0, 0, 0, 1, 0.4}; };
  const Unknowns fallen = line.equation.to_primitive(run_to_end(line, {.t_end = 0.2}).row(0)[3]);
  BOOST_TEST(fallen[u] == 0.1, relative(1e-13));
  BOOST_TEST(fallen[p] == 1.0, relative(1e-13));
}

BOOST_AUTO_TEST_CASE(a_steady_vortex_is_kept_while_the_cleaning_speed_changes) {
  const std::string state =
      R"toml(rho = 1, u = "-f*(y - 0.5)", v = "f*(x - 0.5)", w = 0, p = "1 - f*f*r2/2", bx = "-f*(y - 0.5)", by = "f*(x - 0.5)", bz = 0)toml";
  const Problem problem =
      plasma(state, "periodic",
             "steady = {" + state + "}\n" +
                 R"toml(constants = {r2 = "(x - 0.5)^2 + (y - 0.5)^2", f = "3*exp(-100*r2)"})toml");
  BOOST_TEST(largest_difference(run_to_end(problem, {}), at_start(problem)) < 1e-13);

  // A hot spot in a corner sets the cleaning speed, and in three steps nothing of it reaches the middle.
  Problem heated = problem;
  heated.mesh = heated.mesh.with_cells({64, 64});
  heated.initial = [&](double x, double y, double t) {
    Unknowns hot = problem.initial(x, y, t);
    if (x + y < 0.05) hot[p] *= 5;
    return hot;
  };
  Simulation simulation(heated);
  const Unknowns before = simulation.conserved(30, 34);
  for (int step = 0; step < 3; ++step) simulation.step(1);
  for (int c = 0; c <= psi; ++c) BOOST_TEST(std::abs(simulation.conserved(30, 34)[c] - before[c]) < 1e-14);
}

BOOST_AUTO_TEST_CASE(a_state_on_a_side_is_whole_without_the_potential) {
  for (const std::string flow : {"u = 3", "rho_u = 6"}) {
    const std::string state = "{rho = 2, " + flow + ", v = 0, w = 0, p = 1, bx = 0.5, by = 0, bz = 1}";
    const Problem problem = parse_problem(
        "equation = 'mhd'\nt_end = 1\ncells = [4, 4]\ndomain = {x = [0, 1], y = [0, 1]}\n"
        "initial = {rho = 1, u = 0, v = 0, w = 0, p = 1, bx = 0.5, by = 0, bz = 0}\n"
        "boundary = {right = 'free', bottom = 'free', top = 'free', left = " +
            state + "}",
        "test", "test");
    const BoundaryCondition& inflow = problem.sides[0].front();
    BOOST_TEST((inflow.kind == Boundary::state));
    BOOST_TEST(inflow.state(0, 0.5, 0)[1] == 3, relative(1e-14));
  }
}

BOOST_AUTO_TEST_CASE(keys_of_the_wrong_form_are_refused) {
  const std::string state = "rho = 1, u = 0, v = 0, w = 0, p = 1, by = 0, bz = 0";
  expect_error([&] { return plasma(state, "free", "bx = 1"); }, {"bx", "in 2-D this is a variable"});
  expect_error([&] { return plasma(state); }, {"bx = ..."});
  expect_error([&] { return plasma(state + ", bx = 0, psi = 1"); }, {"psi"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
