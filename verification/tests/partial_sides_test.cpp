// Sides that give part of a state, against the jump conditions and the Riemann invariants.
#include <fmt/format.h>

#include "solver/boundaries/incoming_waves.hpp"
#include "verification/measures/norms.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(partial_sides_suite)

namespace {

const std::string water = "equation = 'shallow-water'\ng = 1\n";

Problem channel(const std::string& keys, const std::string& left, const std::string& right,
                const std::string& initial) {
  return parse_problem(
      fmt::format(
          "{}\ncells = [100]\ndomain.x = [0, 1]\nboundary = {{left = {}, right = {}}}\ninitial = {{{}}}",
          keys, left, right, initial),
      "test", "test");
}

Simulation finished(const Problem& problem, const Settings& settings = {}) {
  Simulation run(problem, settings);
  run.run();
  return run;
}

std::int64_t count_of(const Simulation& run, int side, SideEvent event) {
  return run.progress().side_events[side][static_cast<int>(event)];
}

double largest_change(const Problem& problem, const Simulation& run) {
  const Simulation at_start(problem);
  double largest = 0;
  for (int i = 0; i < run.mesh().x.cells; ++i) {
    const Unknowns start = at_start.primitive(i);
    for (int c = 0; c < problem.equation.size(); ++c)
      largest = std::max(largest, std::abs(run.primitive(i)[c] - start[c]));
  }
  return largest;
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_pressure_sends_in_the_fan_or_the_shock_that_leads_to_it) {
  const double c = std::sqrt(1.4);
  for (const auto& [p, u] : {std::pair(0.5, 5 * c * (1 - std::pow(0.5, 1.0 / 7))),
                             std::pair(2.0, -std::sqrt((2 / 2.4) / (2 + 1.0 / 6)))}) {
    const Problem problem =
        channel("t_end = 0.4", "'wall'", fmt::format("{{p = {}}}", p), "rho = 1, u = 0, p = 1");
    for (const char* scheme : {"lcd", "cu/mc/primitive/hancock", "hllc/weno-z", "lcd/aweno-z"}) {
      const Simulation run = finished(problem, {.scheme = Scheme(scheme)});
      BOOST_TEST(run.primitive(90)[2] == p, relative(3e-3));
      BOOST_TEST(run.primitive(90)[1] == u, relative(5e-3));
      BOOST_TEST((run.progress().side_events == SideCounts()));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_fast_outflow_heeds_only_what_is_beyond_its_standing_shock) {
  const auto released = [](const Equation& equation, int c, const Unknowns& inside, double value) {
    const auto found = fluxlab::detail::IncomingWaves(equation, 1, {{c, false}}, {value})
                           .state_beside(equation.to_conserved(inside));
    return found.event == SideEvent::released && found.conserved == equation.to_conserved(inside);
  };
  for (const double speed : {1.0, 1.01, 1.5, 3.0, 10.0, 100.0}) {
    BOOST_TEST_CONTEXT("at a Mach or Froude number of " << speed) {
      const double depth = (std::sqrt(1 + 8 * speed * speed) - 1) / 2;
      const double pressure = 1 + 2.8 / 2.4 * (speed * speed - 1);
      for (const double factor : {0.999, 1.001}) {
        BOOST_TEST(released(Equation::shallow_water(1, 1), 0, {1, speed}, factor * depth) == (factor < 1));
        BOOST_TEST(released(Equation::euler(1), 2, {1.4, speed, 1}, factor * pressure) == (factor < 1));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_shut_gate_sends_a_bore_up_a_fast_stream) {
  // A depth of 4 at rest needs u = 3 √(5/8) ahead of the bore.
  const std::string stream = "h = 1, u = '3*sqrt(5/8)'";
  const Simulation run = finished(channel(water + "t_end = 0.6", "{" + stream + "}", "{h_u = 0}", stream));
  BOOST_TEST(run.primitive(85)[0] == 4, relative(5e-3));
  const Problem open = channel(water + "t_end = 0.6", "{" + stream + "}", "{h = 0.5}", stream);
  const Simulation free = finished(open);
  BOOST_TEST(largest_change(open, free) < 1e-14);
  BOOST_TEST(count_of(free, 1, SideEvent::released) == free.progress().steps);
}

BOOST_AUTO_TEST_CASE(too_great_an_outflow_is_choked_and_counted) {
  for (const char* outlet : {"{h_u = 10}", "{h = 0.01}"}) {
    const Problem problem = channel(water + "t_end = 0.8", "'wall'", outlet, "h = 1, u = 0");
    const Simulation run = finished(problem);
    // Ritter's discharge at a dam.
    BOOST_TEST(1 - totals(solution_of(run, Scheme()))[0] == 0.8 * 8 / 27, relative(0.01));
    BOOST_TEST(count_of(run, 1, SideEvent::choked) > 0);
  }
}

BOOST_AUTO_TEST_CASE(a_lake_and_a_uniform_stream_stay_as_they_are_on_a_slope) {
  const Problem lake = channel(water + "t_end = 2\nbed = 'x^2 - 0.5*x'", "{h_u = 0}", "{h = '2 - bed'}",
                               "h = '2 - bed', u = 0");
  // Manning's formula: u = h^(2/3) √slope / n.
  const Problem stream = channel(water + "t_end = 2\nbed = '-0.04*x'\nmanning = 0.4", "{h_u = 0.5}",
                                 "{h = 1}", "h = 1, u = 0.5");
  for (const char* scheme : {"lcd", "cu/weno-z", "roe/mc/equilibrium", "hlle/mc/primitive/hancock"}) {
    BOOST_TEST(largest_change(lake, finished(lake, {.scheme = Scheme(scheme)})) < 1e-13, scheme);
    BOOST_TEST(largest_change(stream, finished(stream, {.scheme = Scheme(scheme)})) < 1e-12, scheme);
  }
}

BOOST_AUTO_TEST_CASE(a_discharge_fills_dry_land) {
  for (const auto& [discharge, volume] : {std::pair("0.1", 0.05), std::pair("'0.8*t'", 0.1)}) {
    const Simulation run = finished(
        channel(water + "t_end = 0.5", fmt::format("{{h_u = {}}}", discharge), "'wall'", "h = 0, u = 0"));
    BOOST_TEST(totals(solution_of(run, Scheme()))[0] == volume, relative(5e-3));
  }
}

BOOST_AUTO_TEST_CASE(a_lake_stays_at_rest_where_its_shore_crosses_a_side) {
  const Problem problem = parse_problem(R"toml(equation = "shallow-water"
    bed = "8*(y - 0.5)^2 + 0.3*x + 0.05*sin(9*x)"
    t_end = 0.1
    cells = [24, 24]
    domain = {x = [0, 1], y = [0, 1]}
    boundary = {left = {h_u = 0}, right = {h = "max(0, 1 - bed)"}, bottom = {h = 0}, top = {v = 0}}
    initial = {h = "max(0, 1 - bed)", u = 0, v = 0})toml",
                                        "test", "test");
  for (const Sampling sampling : {Sampling::centres, Sampling::averages}) {
    const Simulation run = finished(problem, {.sampling = sampling});
    double fastest = 0;
    for (int k = 0; k < 24 * 24; ++k) fastest = std::max(fastest, std::abs(run.primitive(k % 24, k / 24)[1]));
    BOOST_TEST(fastest < 1e-13);
  }
}

BOOST_AUTO_TEST_CASE(a_much_denser_or_lighter_gas_enters_with_its_given_mass_flux) {
  const Equation gas = Equation::euler(1);
  for (const double rho : {0.05, 20.0}) {
    const auto [state, event] =
        fluxlab::detail::IncomingWaves(gas, 0, {{0, false}, {1, true}}, {rho, 0.1 * rho})
            .state_beside(gas.to_conserved(Unknowns{1, 0, 1}));
    BOOST_TEST(!event);
    BOOST_TEST(gas.to_primitive(state)[1] == 0.1, relative(1e-10));
    // A piston at that speed.
    BOOST_TEST(gas.to_primitive(state)[2] == std::pow(1 + 0.02 / std::sqrt(1.4), 7), relative(0.01));
  }
}

BOOST_AUTO_TEST_CASE(a_steady_atmosphere_stays_put_under_a_given_pressure) {
  const std::string air = "rho = 'exp(-x)', u = 0, p = 'exp(-x)'";
  for (const char* top : {"{p = 'exp(-1)'}", "{p = 'exp(-x)', rho = 'exp(-x)'}"}) {
    const Problem problem = channel("t_end = 5\ngravity = [-1]\nsteady = {" + air + "}", "{u = 0}", top, air);
    BOOST_TEST(largest_change(problem, finished(problem)) < 1e-14);
  }
}

BOOST_AUTO_TEST_CASE(a_driven_wave_is_second_order_up_to_both_sides) {
  const Problem problem =
      channel("equation = 'linear'\nunknowns = ['p', 'u']\nA = [[0, 1], [1, 0]]\nt_end = 1",
              "{u = 'exp(-t)'}", "{p = 'exp(1 - t)'}", "p = 'exp(x)', u = 'exp(x)'");
  for (const char* scheme : {"lcd", "lcd/mc/primitive/hancock"}) {
    const auto error = [&](int cells) {
      const Simulation run = finished(problem, {.scheme = Scheme(scheme), .cells = Cells{cells}});
      double largest = 0;
      for (int i = 0; i < cells; ++i)
        largest = std::max(largest, std::abs(run.primitive(i)[0] - std::exp(run.mesh().x.centre(i) - 1)));
      return largest;
    };
    BOOST_TEST(observed_order(error(40), error(80), 2) > 1.85,
               scheme << ": " << error(40) << ", " << error(80));
  }
}

BOOST_AUTO_TEST_CASE(mirror_and_diagonal_symmetry_hold_to_the_bit_on_any_threads) {
  const Problem problem = parse_problem(R"toml(t_end = 0.15
    cells = [66, 66]
    domain = {x = [-1, 1], y = [-1, 1]}
    initial = {rho = 1, u = 0, v = 0, p = "1 + (x^2 + y^2)"}
    [boundary]
    left = [{where = "abs(y) < 0.3", rho = 2, rho_u = "1 + t", v = 0}, {p = 1}]
    right = [{where = "abs(y) < 0.3", rho = 2, rho_u = "-(1 + t)", v = 0}, {p = 1}]
    bottom = [{where = "abs(x) < 0.3", rho = 2, rho_v = "1 + t", u = 0}, {p = 1}]
    top = [{where = "abs(x) < 0.3", rho = 2, rho_v = "-(1 + t)", u = 0}, {p = 1}])toml",
                                        "test", "test");
  const Simulation run = finished(problem, {.threads = 1});
  const Simulation shared = finished(problem, {.threads = 2});
  int unlike = 0;
  for (int k = 0; k < 66 * 66; ++k) {
    const int i = k % 66;
    const int j = k / 66;
    const double rho = run.conserved(i, j)[0];
    unlike += rho != run.conserved(65 - i, j)[0] || rho != run.conserved(j, i)[0] ||
              run.conserved(i, j) != shared.conserved(i, j);
  }
  BOOST_TEST(unlike == 0);
  BOOST_TEST(run.conserved(0, 33)[1] == 1.15, relative(0.03));
}

BOOST_AUTO_TEST_CASE(a_whole_state_may_have_conserved_names) {
  const Problem problem =
      channel("t_end = 1", "{rho = 2, rho_u = 6, energy = 19}", "'free'", "rho = 1, u = 0, p = 1");
  BOOST_TEST((problem.sides[0][0].kind == Boundary::state));
  const Unknowns state = problem.sides[0][0].state(0, 0, 0);
  BOOST_TEST(state[1] == 3, relative(1e-14));
  BOOST_TEST(state[2] == 4, relative(1e-14));
}

BOOST_AUTO_TEST_CASE(values_that_cannot_hold_are_refused) {
  const auto refused = [](const std::string& left, const std::vector<std::string>& words) {
    expect_error([&] { finished(channel("t_end = 1", left, "'free'", "rho = 1, u = 0, p = 1")); }, words);
  };
  refused("{rho = 1, u = 1, rho_u = 2}", {"'u' and 'rho_u'", "keep one"});
  refused("{p = 0}", {"boundary.left.p", "positive"});
  refused("{p = '1 - 2*t'}", {"boundary.left.p", "t = 0.5"});
  refused("{u = '1/x'}", {"boundary.left.u", "finite"});
  refused("{rhou = 1}", {"rho_u"});
  refused("{}", {"'rho' is missing"});
  refused("{rho = 1, rho_u = 4, energy = 1}", {"left boundary", "must be positive"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
