// The fluxes against exact solutions, other codes and their published properties.
#include "verification/checks/low_mach.hpp"
#include "verification/exact/riemann.hpp"
#include "verification/measures/face_probe.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(fluxes_suite)

/// Between two primitive states.
Unknowns flux_between(const std::string& flux, const Equation& equation, const Unknowns& left,
                      const Unknowns& right) {
  return FaceProbe(Scheme(flux + "/constant"), equation, 0,
                   {equation.to_conserved(left), equation.to_conserved(right)})
      .fluxes()[0];
}

/// Relative to the expected components, or to 1 where they are small.
double gap(const Unknowns& found, const Unknowns& expected) {
  double worst = 0;
  for (int c = 0; c < Unknowns::capacity; ++c)
    worst = worse(worst, std::abs(found[c] - expected[c]) / std::max(1.0, std::abs(expected[c])));
  return worst;
}

/// With densities and pressures from 1e-3 to 1e3.
Unknowns wild_state(Random& random, const Equation& equation, double speed) {
  Unknowns state = random.state(equation, 0.5, speed);
  if (equation.has_density()) state[0] = std::pow(10, random.between(-3, 3));
  if (equation.size() == 4) state[3] = std::pow(10, random.between(-3, 3));
  return state;
}

BOOST_AUTO_TEST_CASE(godunov_gives_the_flux_of_the_exact_solution) {
  Random random(31);
  for (const Equation& equation : {Equation::euler(2), Equation::euler(2, 1.1), Equation::euler(2, 3),
                                   Equation::shallow_water(2), Equation::burgers(1)}) {
    double worst = 0;
    int vacua = 0;
    for (int sample = 0; sample < 600; ++sample) {
      const auto draw = [&] {
        return sample % 3 == 0 ? random.state(equation, 0.5, 2)
                               : wild_state(random, equation, sample % 3 == 1 ? 2 : 30);
      };
      const Unknowns left = draw();
      const Unknowns right = draw();
      const Unknowns exact = solve_riemann(equation, left, right)(0);
      const bool vacuum = equation.has_density() && exact[0] == 0;
      vacua += vacuum ? 1 : 0;
      worst = worse(worst, gap(flux_between("godunov", equation, left, right),
                               vacuum ? Unknowns{} : equation.flux(equation.to_conserved(exact), 0)));
    }
    BOOST_TEST(worst < 1e-9, equation.name() << " " << worst);
    BOOST_TEST((vacua > 0 || !equation.has_density()));
  }
}

BOOST_AUTO_TEST_CASE(godunov_is_exact_to_rounding_on_weak_waves) {
  const Equation gas = Equation::euler(1);
  for (int k = 0; k < 25; ++k) {
    const double jump = 1e-6 * std::pow(1.5, k);
    for (const double sign : {-1, 1}) {
      const Unknowns left = {1, 0.2, 1};
      const Unknowns right = {1 + jump, 0.2 + sign * jump, 1 - jump};
      const Unknowns exact = gas.flux(gas.to_conserved(solve_riemann(gas, left, right)(0)), 0);
      BOOST_TEST(gap(flux_between("godunov", gas, left, right), exact) < 1e-14, jump);
    }
  }
}

BOOST_AUTO_TEST_CASE(entropy_stable_meets_tadmors_inequality) {
  // [w]·F <= [ρu], where w are the entropy variables.
  const Equation gas = Equation::euler(2);
  const auto entropy_variables = [](const Unknowns& w) {
    const double beta = w[0] / w[3];
    const double s = std::log(w[3]) - 1.4 * std::log(w[0]);
    return Unknowns{(1.4 - s) / 0.4 - beta * (w[1] * w[1] + w[2] * w[2]) / 2, beta * w[1], beta * w[2],
                    -beta};
  };
  const auto violations = [&](const char* flux) {
    Random random(32);
    int count = 0;
    for (int sample = 0; sample < 600; ++sample) {
      const auto draw = [&] {
        return sample % 2 == 0 ? random.state(gas, 0.1, 0.1) : wild_state(random, gas, 3);
      };
      const Unknowns left = draw();
      const Unknowns right = draw();
      const Unknowns found = flux_between(flux, gas, left, right);
      double destroyed = left[0] * left[1] - right[0] * right[1];
      for (int c = 0; c < 4; ++c)
        destroyed += (entropy_variables(right)[c] - entropy_variables(left)[c]) * found[c];
      count += destroyed <= 0 ? 0 : 1;
    }
    return count;
  };
  BOOST_TEST(violations("entropy-stable") == 0);
  BOOST_TEST(violations("godunov") == 0);
  BOOST_TEST(violations("roe") > 0);
}

BOOST_AUTO_TEST_CASE(regrouped_fluxes_match_their_printed_forms) {
  // From a separate scalar program, with the formulas and matrices as their sources give them.
  struct Case {
    const char* flux;
    double left_u, right_u;
    Unknowns expected;
  };
  const std::vector<Case> cases = {
      {"tv", -0.03, 0.06, {0.05623774284377, 0.8949732290338, 0.005623774284377, 0.1767980375617}},
      {"tv", -0.4, -1.5, {-0.3898991034349, 1.934613229834, 0.07797982068698, -3.516354458946}},
      {"hllc-lm", -0.03, 0.06, {0.03509807989675, 0.9186511092825, 0.003265898730393, 0.1201810762739}},
      {"hllc-lm", -0.4, -1.5, {-0.7482034595873, 2.3183210449, 0.1496406919175, -5.021066180902}},
      {"slau2", -0.03, 0.06, {0.04029554070128, 0.9407353871959, 0.004029554070128, 0.1412540031513}},
      {"slau2", -0.4, -1.5, {-0.486559227438, 1.969699190431, 0.09731184548761, -3.111546259466}},
      {"entropy-stable",
       -0.03,
       0.06,
       {0.05249383169051, 0.90420267588, -0.0008246915845257, 0.2134475318504}},
      {"entropy-stable", -0.4, -1.5, {-0.8623417620507, 2.308998521209, 0.1571170881025, -5.154746138244}},
  };
  for (const auto& [flux, left_u, right_u, expected] : cases) {
    const Unknowns found =
        flux_between(flux, Equation::euler(2), {1, left_u, 0.1, 1}, {0.6, right_u, -0.2, 0.9});
    BOOST_TEST(gap(found, expected) < 1e-12, flux << " at u = " << left_u);
  }
}

// The numbers in the next three cases were computed by Athena++ (Stone, Tomida, White and Felker 2020).

BOOST_AUTO_TEST_CASE(hlld_matches_athena_in_each_part_of_its_fan) {
  const Equation plasma = load_problem("brio-wu").equation;
  const std::vector<std::pair<double, Unknowns>> cases = {
      {-4, {-2.8, 12.40375, 1.14, -0.955, -34.5775, 1.825, -3.675}},
      {-1.6,
       {-1.089471944515, 3.011957882363, 0.6350595110681, -0.8024375318071, -6.315809680874, 0.8434234104885,
        -1.466452673599}},
      {-0.4,
       {-0.1804712829261, 1.488026009434, 0.09780675234012, -0.5437696765258, -1.004155162763,
        0.6399595292949, -0.5175026360997}},
      {0.2,
       {0.3972120595026, 1.588722647044, -0.4100036393474, -0.2562352364947, 1.103482639743, 0.6886282149722,
        -0.154348699389}},
      {1.3,
       {1.605029960732, 3.791188869303, -0.7389737332227, 0.3495005606681, 6.666055989852, 1.477142055017,
        0.5157852330099}},
      {4, {4.536, 20.39995, -0.70464, 1.818, 54.0342468, 4.1925, 2.145}},
  };
  for (const auto& [u, expected] : cases) {
    const Unknowns found = flux_between("hlld", plasma, {1.08, 0.2 + u, 0.01, 0.5, 0.95, 1, 0.6},
                                        {0.7, u, -0.3, 0.1, 1, -0.4, 0.9});
    BOOST_TEST(gap(found, expected) < 1e-12, "at u = " << u);
  }
}

BOOST_AUTO_TEST_CASE(lhllc_matches_athena_with_and_without_compression_along_the_face) {
  const Equation gas = Equation::euler(2);
  const Unknowns left = {1, 0.3, 0.1, 1};
  const Unknowns right = {0.6, 0.2, -0.2, 0.7};
  const Unknowns plain = {0.372124320769995, 1.00702585139378, 0.0372124320769995, 1.27865125845108};
  const Unknowns compressed = {0.308241305134305, 0.979621563788953, 0.0308241305134305, 1.05914370740684};
  BOOST_TEST(gap(flux_between("lhllc", gas, left, right), plain) < 1e-13);

  Setup setup = unit_box(gas, {8, 7}, Boundary::free);
  setup.initial = [&](double x, double y, double /*t*/) {
    Unknowns state = x < 0.5 ? left : right;
    state[2] -= 0.5 * (std::floor(7 * y) - 3);
    return state;
  };
  constexpr double dt = 0.01;
  Simulation simulation(setup, {.scheme = Scheme("lhllc/constant/conserved/rk1"), .dt = dt});
  simulation.step(1);
  // Cells 1 and 3 of the middle row differ only in the flux through their right face: θ does not act at the
  // faces above and below them, which are compressed most across.
  const double outflow = (simulation.conserved(1, 3)[0] - simulation.conserved(3, 3)[0]) / (8 * dt);
  BOOST_TEST(outflow + left[0] * left[1] == compressed[0], relative(1e-12));
}

BOOST_AUTO_TEST_CASE(a_whole_run_with_lhllc_and_vl2_matches_athena) {
  Simulation simulation(load_problem("sod"),
                        {.scheme = Scheme("lhllc/van-leer/primitive/vl2"), .cells = Cells{64}, .t_end = 0.2});
  simulation.run();
  BOOST_TEST(simulation.progress().steps == 69);
  for (const auto& [cell, rho] : {std::pair(20, 0.81505474370921716), std::pair(30, 0.45925061905295861),
                                  std::pair(42, 0.39413368636830842), std::pair(53, 0.25400589211371133)})
    BOOST_TEST(simulation.conserved(cell)[0] == rho, relative(1e-12));
}

BOOST_AUTO_TEST_CASE(low_mach_fluxes_keep_a_slow_vortex_unless_waves_are_limited_one_by_one) {
  // Of Gresho's vortex at Mach 0.01, Athena++ keeps this share of the kinetic energy in primitive variables,
  // and has 6.4 times as much in characteristic ones.
  BOOST_TEST(low_mach_loss({Scheme("lhllc/van-leer/primitive")}).value.value_or(1) == 1 - 0.96725333,
             relative(1e-4));
  const Trial slau2{Scheme("slau2/mc/primitive")};
  BOOST_TEST((low_mach_gain(slau2).holds() && low_mach_loss(slau2).holds()));
  for (const char* name : {"lhllc", "slau2"})
    BOOST_TEST(low_mach_gain({.scheme = Scheme(name), .cfl = 0.2}).value.value_or(0) > 0.25, name);
}

BOOST_AUTO_TEST_CASE(low_mach_fluxes_need_a_shorter_step_with_hancock) {
  const Scheme scheme("lhllc/mc/primitive/hancock");
  BOOST_TEST(low_mach_gain({.scheme = scheme, .cfl = 0.2}).holds());
  BOOST_TEST(low_mach_gain({.scheme = scheme, .cfl = 0.4}).value.value_or(0) > 1);
}

BOOST_AUTO_TEST_CASE(lcd_robust_is_lcd_where_no_shock_runs_along_a_face) {
  for (const auto& [name, cells] :
       {std::pair("blast-wave", Cells{100}), std::pair("gresho", Cells{32, 32})}) {
    const Problem problem = load_problem(name);
    const auto with = [&, mesh = cells](const char* flux) {
      return run_to_end(problem, {.scheme = Scheme(flux), .cells = mesh, .t_end = 0.03});
    };
    BOOST_TEST(largest_difference(with("lcd"), with("lcd-robust")) == 0, name);
  }
}

BOOST_AUTO_TEST_CASE(lcd_robust_keeps_a_strong_shock_plane_and_lcd_does_not) {
  const Problem duct = parse_problem(R"toml(
    t_end = 6
    cells = [160, 12]
    domain = { x = [0, 160], y = [0, 12] }
    [boundary]
    left = { rho = "160/27", u = "133/8*sqrt(1.4)", v = 0, p = 466.5 }
    right = "free"
    bottom = "wall"
    top = "wall"
    [initial]
    rho = "(x < 5 ? 160/27 : 1) + 5e-4*sin(13*x*y + 78*y)"
    u = "x < 5 ? 133/8*sqrt(1.4) : 0"
    v = 0
    p = "x < 5 ? 466.5 : 1"
  )toml",
                                     "duct", "a Mach 20 shock");
  const auto cross_flow = [&](const char* flux) {
    double largest = 0;
    for (const Row& row : all_rows(as_primitive(run_to_end(duct, {.scheme = Scheme(flux)}), duct.equation))) {
      for (const Unknowns& cell : row) largest = worse(largest, std::abs(cell[2]));
    }
    return largest;
  };
  BOOST_TEST(cross_flow("lcd") > 1);
  BOOST_TEST(cross_flow("lcd-robust") < 0.1);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
