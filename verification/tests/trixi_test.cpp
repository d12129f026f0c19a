// Errors that Trixi.jl stores for its first-order finite volumes, in test/test_tree_2d_blockfv.jl.
#include <numbers>

#include "verification/measures/norms.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(trixi_suite)

constexpr double pi = std::numbers::pi;

/// Forward Euler on a periodic square, with Δt = Δx / (2 max(|u| + |v| + 2c)) unless `dt` is given.
std::vector<VariableError> errors_of(const std::string& flux, const Equation& equation,
                                     const StateFunction& flow, const Axis& side, double t_end,
                                     std::optional<double> dt = {}) {
  Setup setup{.equation = equation, .mesh = {2, side, side}, .initial = flow};
  setup.sides.fill({{.kind = Boundary::periodic}});
  const Scheme scheme(flux + "/constant/conserved/rk1");
  setup.sampling = Sampling::centres;
  Simulation simulation(setup, {.scheme = scheme, .t_end = t_end, .cfl = 1, .dt = dt});
  while (simulation.time() < t_end) {
    double fastest = 0;
    for (int k = 0; k < side.cells * side.cells && !dt; ++k) {
      const Unknowns W = simulation.primitive(k % side.cells, k / side.cells);
      fastest = std::max(fastest, std::abs(W[1]) + std::abs(W[2]) + 2 * std::sqrt(1.4 * W[3] / W[0]));
    }
    simulation.step(dt ? t_end : std::min(t_end, simulation.time() + 0.5 * side.spacing() / fastest));
  }
  return errors(solution_of(simulation, scheme),
                sampled(equation, flow, setup.mesh, t_end, Sampling::centres), equation);
}

BOOST_AUTO_TEST_CASE(advection) {
  const auto flow = [](double x, double y, double t) {
    return Values{1 + 0.5 * std::sin(pi * (x + y + 0.5 * t))};
  };
  BOOST_TEST(
      errors_of("lcd", Equation::linear({{{0.2}}, {{-0.7}}}), flow, {-1, 1, 64}, 0.5, 1.0 / 32)[0].error.l2 ==
          0.017295205942012868,
      relative(1e-11));
}

BOOST_AUTO_TEST_CASE(density_wave) {
  const auto flow = [](double x, double y, double t) {
    return Values{1 + 0.98 * std::sin(2 * pi * (x + y - 0.3 * t)), 0.1, 0.2, 20};
  };
  for (const char* flux : {"hllc", "lcd"})
    BOOST_TEST(
        errors_of(flux, Equation::euler(2), flow, {-1, 1, 128}, 0.05)[0].error.l2 == 0.003190908142060662,
        relative(1e-10));
}

BOOST_AUTO_TEST_CASE(vortex) {
  const auto flow = [](double x, double y, double t) {
    const double f = 5 / (2 * pi) * std::exp((1 - (x - t) * (x - t) - (y - t) * (y - t)) / 2);
    const double density = std::pow(1 - 0.4 * f * f / 70, 2.5);
    return Values{density, 1 - f * (y - t), 1 + f * (x - t), 25 * std::pow(density, 1.4)};
  };
  const auto found = errors_of("hllc", Equation::euler(2), flow, {-10, 10, 80}, 1);
  BOOST_TEST(found.front().error.l2 == 0.0009463095855559644, relative(1e-10));
  BOOST_TEST(found.back().error.l2 == 0.09388027508058767, relative(1e-10));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
