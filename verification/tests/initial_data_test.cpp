#include <fmt/format.h>

#include <numbers>

#include "solver/sampling/mesh_fit.hpp"
#include "studies/store/job_warnings.hpp"
#include "studies/truth/truth.hpp"
#include "verification/exact/exact_solution.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(initial_data_suite)

namespace {

using std::numbers::pi;

Problem gas_at_rest(int dimensions, const std::string& rho, const std::string& p) {
  const std::string line = R"(cells = [8]
      domain.x = [0, 1]
      boundary = {left = "wall", right = "wall"})";
  const std::string plane = R"(cells = [8, 8]
      domain = {x = [0, 1], y = [0, 1]}
      boundary = {left = "wall", right = "wall", bottom = "wall", top = "wall"})";
  return parse_problem(fmt::format("t_end = 1\n{}\ninitial = {{rho = \"{}\", u = 0, {}p = \"{}\"}}",
                                   dimensions == 1 ? line : plane, rho, dimensions == 1 ? "" : "v = 0, ", p),
                       "gas", "gas");
}

Cells square(const Problem& problem, int count) { return {count, problem.mesh.dimensions == 2 ? count : 1}; }

verification::Solution start_of(const Problem& problem, const Settings& settings) {
  return verification::solution_of(Simulation(problem, settings), settings.scheme);
}

bool warns(const Problem& problem, int cells) {
  return !studies::job_warnings({problem, {.cells = square(problem, cells)}}).empty();
}

}  // namespace

BOOST_AUTO_TEST_CASE(every_run_of_a_study_starts_with_the_energy_of_a_narrow_feature) {
  struct Feature {
    int dimensions;
    std::string shape;
    double integral;
    double tolerance;
  };
  for (const auto& [dimensions, shape, integral, tolerance] :
       std::vector<Feature>{{1, "x < 0.004", 0.004, 1e-9},
                            {1, "abs(x - 0.3713) < 5e-5", 1e-4, 1e-8},
                            {1, "exp(-((x - 0.41)/0.004)^2)", 0.004 * std::sqrt(pi), 1e-9},
                            {1, "max(0, 1 - ((x - 0.6)/0.02)^2)", 0.08 / 3, 1e-9},
                            {2, "(x - 0.3713)^2 + (y - 0.61)^2 < 0.01^2", pi * 1e-4, 2e-3},
                            {2, "abs(y - 0.3713) < 0.001", 0.002, 1e-4}}) {
    const Problem problem = gas_at_rest(dimensions, "1", "1e-12 + 0.4*(" + shape + ")");
    for (const int cells : dimensions == 1 ? std::vector{7, 150, 400} : std::vector{16}) {
      for (const char* scheme : {"lcd", "lcd/aweno-z"}) {
        const auto job = studies::accuracy_job(problem, {}, Scheme(scheme), square(problem, cells));
        BOOST_TEST_CONTEXT(shape << ", " << scheme << " on " << cells) {
          BOOST_TEST(totals(start_of(problem, job.settings))[dimensions + 1] == integral + 2.5e-12,
                     relative(tolerance));
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(averages_that_spare_the_fine_panels_are_those_that_take_them) {
  const auto expect_alike = [](const Problem& problem, const StateFunction& function, int cells, double t) {
    const StateFunction unknown = [&](double x, double y, double time) { return function(x, y, time); };
    const Mesh mesh = problem.mesh.with_cells(square(problem, cells));
    const auto means = [&](const StateFunction& of) {
      return sampled(problem.equation, of, mesh, t, Sampling::averages);
    };
    BOOST_TEST(static_cast<bool>(function.hides_nothing_in));
    BOOST_TEST(largest_difference(means(function), means(unknown)) < (mesh.dimensions == 1 ? 1e-10 : 1e-5),
               problem.text);
  };
  // All but the first have a thin feature that no first sample meets.
  for (const char* rho :
       {"2 + sin(40*x)*x^3", "1 + 1/(1 + 1e8*(x - 0.31)^2)", "1 + (1e-3/x > 1 && 1e-3/x < 2)",
        "sqrt(x - 0.3) < 0.02 ? 5 : 1", "1 + 1/cosh(3000*(x - 0.53))", "1 + (1 - (x - 0.307)^2)^(1e7 + x)",
        "1 + atan2(1e-15, x - 0.307) - atan2(1e-15, x - 0.306)"}) {
    for (const int cells : {3, 50})
      expect_alike(gas_at_rest(1, rho, "1"), gas_at_rest(1, rho, "1").initial, cells, 0);
  }
  const Problem plane = gas_at_rest(2, "2 + sin(2*x + y) + exp(-4e4*((x - 0.3)^2 + (y - 0.55)^2))", "1");
  expect_alike(plane, plane.initial, 8, 0);
  for (const char* name : {"sod", "colliding-shocks", "double-rarefaction", "ritter", "acoustics"}) {
    const Problem tube = load_problem(name);
    for (const double share : {0.02, 1.0})
      expect_alike(tube, whole_line_solution(tube), 6, share * tube.t_end);
  }
}

BOOST_AUTO_TEST_CASE(no_quadrants_draw_a_warning) {
  for (const std::string& name : built_in_problem_names()) {
    if (name.starts_with("quadrants-"))
      BOOST_TEST(studies::job_warnings({load_problem(name), {}}).empty(), name);
  }
}

BOOST_AUTO_TEST_CASE(conservative_points_are_of_sixth_order_up_to_the_ends) {
  for (const int dimensions : {1, 2}) {
    const Problem problem =
        gas_at_rest(dimensions, dimensions == 1 ? "2 + sin(5*x + 1)" : "2 + sin(5*x + 3*y + 1)", "1");
    const auto error = [&](int cells) {
      Settings settings{.cells = square(problem, cells), .sampling = Sampling::conservative};
      const auto conservative = start_of(problem, settings);
      settings.sampling = Sampling::centres;
      return errors(conservative, start_of(problem, settings), problem.equation)[0].error.linf;
    };
    BOOST_TEST(verification::observed_order(error(16), error(32), 2) > 5.7);
  }
}

BOOST_AUTO_TEST_CASE(centres_that_have_the_totals_are_left_as_they_are) {
  for (const char* name : {"density-wave", "vortex", "sod", "blast-wave"}) {
    const Problem problem = load_problem(name);
    const auto job = studies::accuracy_job(problem, {}, Scheme("lcd/aweno-z"), problem.mesh.cells());
    BOOST_TEST((job.settings.sampling == Sampling::centres), name);
  }
}

BOOST_AUTO_TEST_CASE(a_missed_feature_is_found_beside_a_larger_one_and_on_a_large_mesh) {
  const Problem spike = gas_at_rest(1, "x < 0.5 ? 8 : abs(x - 0.7) < 0.001 ? 3 : 1", "1");
  BOOST_TEST(warns(spike, 100));
  BOOST_TEST(!warns(spike, 1000));
  BOOST_TEST(std::abs(detail::measure_mesh_fit(spike, spike.mesh.with_cells({100})).place[0] - 0.7) < 0.01);
  // The quarter disc covers 1.77 cells, and one centre.
  BOOST_TEST(warns(gas_at_rest(2, "1", "x^2 + y^2 < 0.0015^2 ? 1 : 1e-8"), 1000));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
