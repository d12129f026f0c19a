#include "solver/equations/parts/gas_riemann.hpp"
#include "verification/exact/exact_solution.hpp"
#include "verification/exact/riemann.hpp"
#include "verification/measures/face_probe.hpp"
#include "verification/measures/norms.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(exact_suite)

struct StarState {
  double p, u, rho_left, rho_right;
};

StarState star_state(double gamma, const Unknowns& left, const Unknowns& right) {
  const detail::GasFan fan(gamma, false, {left[0], left[1], 0, left[2]}, {right[0], right[1], 0, right[2]});
  const double u = fan.contact_speed();
  return {fan.at(u).p, u, fan.at(std::nextafter(u, -HUGE_VAL)).density, fan.at(u).density};
}

BOOST_AUTO_TEST_CASE(euler_star_states_are_the_published_ones) {
  // Toro (2009), table 4.3, to six digits; the longer ones from ExactPack and ryujin; Noh's in the limit p →
  // 0.
  struct Case {
    const char* problem;
    StarState star;
    double tolerance;
  };
  for (const auto& [name, star, tolerance] :
       {Case{"sod", {0.303130178050, 0.927452620049, 0.426319428178, 0.265573711705}, 1e-10},
        {"sonic-sod", {0.4662935668, 1.360905519, 0.5798666875, 0.3397002349}, 1e-9},
        {"lax", {2.466097919207, 1.528723026633, 0.344568474190, 1.304084532026}, 1e-10},
        {"double-rarefaction", {0.00189387342, 0, 0.0218521182, 0.0218521182}, 1e-8},
        {"strong-shock", {460.894, 19.5975, 0.57506, 5.99924}, 1e-5},
        {"colliding-shocks", {1691.64, 8.68975, 14.2823, 31.0426}, 1e-5},
        {"stationary-contact", {460.893787491, 1.38872e-6, 0.575062298477, 5.999240704796}, 1e-10},
        {"leblanc", {5.15577927651e-4, 0.621838671392, 5.40793353493e-2, 3.99999806043e-3}, 1e-9},
        {"noh", {4.0 / 3, 0, 4, 4}, 1e-5}}) {
    BOOST_TEST_CONTEXT(name) {
      const Problem problem = load_problem(name);
      const RiemannData data = problem.riemann.value_or(RiemannData());
      const StarState found = star_state(problem.equation.gamma(), data.left, data.right);
      BOOST_TEST(found.p == star.p, relative(tolerance));
      BOOST_TEST(std::abs(found.u - star.u) <= tolerance * std::max(1.0, star.u));
      BOOST_TEST(found.rho_left == star.rho_left, relative(tolerance));
      BOOST_TEST(found.rho_right == star.rho_right, relative(tolerance));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_vacuum_opens_at_the_escape_speed) {
  const auto fan =
      solve_riemann(Equation::euler(1), {1.4, -7, 1}, {1.4, 8, 1});  // The fronts: -7 + 5 and 8 - 5.
  for (const double speed : {-1.99, 0.0, 2.99}) BOOST_TEST(fan(speed)[0] + fan(speed)[2] == 0);
  for (const double speed : {-2.01, 3.01}) BOOST_TEST(fan(speed)[0] > 0);
  const auto just = solve_riemann(Equation::euler(1), {7, -1, 0.2}, {7, 1, 0.2});
  BOOST_TEST(just(0)[0] < 1e-50);
}

BOOST_AUTO_TEST_CASE(riemann_solutions_obey_the_integral_conservation_law) {
  // Over [-s, s] at t = 1, the total is s (U_l + U_r) + F(U_l) - F(U_r): wrong fans or shock speeds break
  // this.
  Random random(31);
  for (const Equation& equation : sample_equations()) {
    for (int sample = 0; sample < 20; ++sample) {
      const double speed = sample < 15 ? 2 : 12;  // The fast ones open vacua and dry beds.
      const Unknowns left = random.state(equation, 0.9, speed);
      const Unknowns right = random.state(equation, 0.9, speed);
      const auto fan = solve_riemann(equation, left, right);
      if (!fan) continue;
      const Mesh line{.x = {-30, 30, 1500}};
      const Unknowns total = totals(sampled(
          equation, [&](double x, double /*y*/, double /*t*/) { return fan(x); }, line, 0,
          Sampling::averages));
      const auto flux = [&](const Unknowns& state) {
        return FaceProbe(Scheme("rusanov/constant"), equation, 0, Row(2, equation.to_conserved(state)))
            .fluxes()[0];
      };
      const Unknowns product =
          equation.product({equation.to_conserved(left)}, {equation.to_conserved(right)}, 0);
      for (int c = 0; c < equation.size(); ++c) {
        if (product[c] != 0) continue;  // Such a component has no conservation law.
        const double expected = 30 * (equation.to_conserved(left)[c] + equation.to_conserved(right)[c]) +
                                flux(left)[c] - flux(right)[c];
        BOOST_TEST(std::abs(total[c] - expected) < 1e-6 * (1 + std::abs(expected)),
                   equation.name() << " " << sample << ": " << total[c] << " and " << expected);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(fans_are_continuous_where_the_entropy_condition_asks) {
  BOOST_TEST(solve_riemann(Equation::burgers(1), {-1}, {2})(0.5)[0] == 0.5);
  // Ritter's dam break: at the dam, h = 4/9 and u = 2c/3.
  const Unknowns at_dam = solve_riemann(Equation::shallow_water(1, 9), {1, 0}, {1e-6, 0})(0);
  BOOST_TEST(at_dam[0] == 4.0 / 9, relative(1e-14));
  BOOST_TEST(at_dam[1] == 2.0, relative(1e-14));
}

BOOST_AUTO_TEST_CASE(a_riemann_solution_is_withheld_once_a_boundary_or_gravity_spoils_it) {
  Problem tube = load_problem("sod");
  tube.sides[1] = {{.kind = Boundary::wall}};
  BOOST_TEST(static_cast<bool>(exact_solution(tube, 0.28)));  // The shock, at speed 1.752, arrives at 0.285.
  BOOST_TEST(!exact_solution(tube, 0.29));
  tube.gravity = {1, 0};
  BOOST_TEST(!exact_solution(tube, 0.1));
}

BOOST_AUTO_TEST_CASE(a_periodic_linear_system_is_solved_by_characteristics) {
  const Problem waves = parse_problem(R"toml(
    equation = "linear"
    A = [[0, 1], [1, 0]]
    t_end = 1
    cells = [8]
    domain.x = [0, 1]
    boundary = { left = "periodic", right = "periodic" }
    initial = { q1 = "x", q2 = 0 }
  )toml",
                                      "waves", "waves");
  const Unknowns state = exact_solution(waves, 1)(0.1, 0, 0.3);  // d'Alembert, from x = 0.8 and x = 0.4
  BOOST_TEST(state[0] == 0.6, relative(1e-14));
  BOOST_TEST(state[1] == 0.2, relative(1e-14));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
