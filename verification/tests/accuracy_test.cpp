#include <filesystem>
#include <fstream>
#include <iterator>

#include "verification/exact/exact_solution.hpp"
#include "verification/measures/norms.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(accuracy_suite)

double density_error(const Solution& computed, const Solution& truth, const Problem& problem) {
  return errors(computed, truth, problem.equation)[0].error.l1;
}

double error_against_exact(const Problem& problem, const Settings& settings) {
  const double t = settings.end_time(problem);
  const Solution computed = run_to_end(problem, settings);
  return density_error(
      computed, sampled(problem.equation, exact_solution(problem, t), computed.mesh, t, settings.sampling),
      problem);
}

/// Its means over the problem's own cells. Those in references/ are from
/// `fluxlab solve NAME --flux hllc --integrator hancock --cfl 0.8 --cells 16000`.
std::vector<double> true_density(const Problem& problem) {
  if (problem.riemann) {
    const StateFunction exact = exact_solution(problem, problem.t_end);
    return component(sampled(problem.equation, exact, problem.mesh, problem.t_end, Sampling::averages).row(0),
                     0);
  }
  std::ifstream file(std::filesystem::path(FLUXLAB_TESTS_FOLDER) / "references" / (problem.name + ".txt"));
  return {std::istream_iterator<double>(file), {}};
}

BOOST_AUTO_TEST_CASE(the_one_dimensional_examples_have_their_known_errors) {
  // From a separate transcription of the schemes, against Athena++ on 16,000 cells.
  const std::map<std::string, std::map<std::string, double>> known = {
      {"shock-bubble", {{"cu", 0.60}, {"lcd", 0.41}, {"lcd/aweno-z", 0.31}}},
      {"shock-entropy", {{"cu", 0.33}, {"lcd", 0.18}, {"lcd/aweno-z", 0.012}}},
      {"stationary-contact", {{"cu", 0.106}, {"lcd", 0.054}}},
      {"blast-wave", {{"cu", 0.099}, {"lcd", 0.092}, {"lcd/aweno-z", 0.062}}},
      {"shu-osher", {{"lcd/aweno-z", 0.17}}}};
  for (const auto& [name, errors_by_scheme] : known) {
    const Problem problem = load_problem(name);
    const std::vector<double> truth = true_density(problem);
    BOOST_TEST_REQUIRE(std::ssize(truth) == problem.mesh.x.cells);
    for (const auto& [scheme, error] : errors_by_scheme) {
      const Row end = run_to_end(problem, {.scheme = Scheme(scheme)}).row(0);
      double sum = 0;
      for (std::size_t i = 0; i < truth.size(); ++i) sum += std::abs(end[i][0] - truth[i]);
      BOOST_TEST_INFO(name << " " << scheme);
      BOOST_TEST(sum * problem.mesh.x.spacing() == error, relative(0.1));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_density_wave_has_its_known_errors) {
  for (const auto& [cells, error] :
       std::map<int, double>{{32, 3.99e-3}, {64, 1.20e-3}, {128, 3.24e-4}, {256, 8.21e-5}}) {
    BOOST_TEST(error_against_exact(load_problem("density-wave"),
                                   {.cells = {{cells}}, .sampling = Sampling::centres}) == error,
               relative(0.005));
  }
}

BOOST_AUTO_TEST_CASE(every_built_in_exact_solution_passes_its_own_tests) {
  for (const std::string& name : built_in_problem_names()) {
    const Problem problem = load_problem(name);
    if (problem.exact) BOOST_TEST(why_no_exact_solution(problem, problem.t_end) == "", name);
    if (name != "sound-wave" && name != "ryu-jones-2a")
      BOOST_TEST(relative_uncertainty_of_exact_solution(problem, problem.t_end) == 0, name);
  }
}

BOOST_AUTO_TEST_CASE(every_exact_solution_is_approached_under_refinement) {
  for (const std::string& name : built_in_problem_names()) {
    const Problem problem = load_problem(name);
    // The density of these is uniform, and its error is no measure of the flow's.
    if (name == "gresho" || name.starts_with("alfven-wave") || name == "mhd-vortex") continue;
    if (!exact_solution(problem, problem.t_end)) continue;
    if (problem.fields) continue;  // These have a test of their own.
    const bool planar = problem.mesh.dimensions == 2;
    const auto error = [&](int n) {
      const int rows = std::max(1, n * problem.mesh.y.cells / problem.mesh.x.cells);
      return error_against_exact(
          problem, {.cells = {{n, planar ? rows : 1}}, .t_end = problem.t_end / (planar ? 4 : 1)});
    };
    const bool smooth = !problem.riemann && name != "burgers-2d" && name != "ryu-jones-2a";
    BOOST_TEST(observed_order(error(planar ? 32 : 180), error(planar ? 128 : 720), 4) > (smooth ? 1.7 : 0.6),
               name);
  }
}

BOOST_AUTO_TEST_CASE(every_flux_converges_on_the_other_equations) {
  for (const char* name : {"dam-break", "burgers-fan", "burgers-shock", "acoustics"}) {
    const Problem problem = load_problem(name);
    for (const Flux& flux : registry().fluxes()) {
      if (!flux.supports(problem.equation)) continue;
      BOOST_TEST(
          error_in_cells(run_to_end(problem, {.scheme = Scheme(flux.name)}), problem, problem.t_end) < 3,
          name << " " << flux.name);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_gresho_vortex_stays_put) {
  const Problem problem = load_problem("gresho");
  const Solution end = run_to_end(problem, {.t_end = 0.2});
  const auto error = errors(end, sampled(problem.equation, problem.exact, end.mesh, 0.2, Sampling::centres),
                            problem.equation);
  BOOST_TEST(error[1].error.l1 < 0.005);  // Of a peak speed of 1.
}

BOOST_AUTO_TEST_CASE(the_two_dimensional_shock_problems_finish) {
  for (const std::string& name : built_in_problem_names()) {
    if (!name.starts_with("quadrants")) continue;
    for (const char* scheme : {"lcd", "lcd/aweno-z"})
      BOOST_CHECK_NO_THROW(run_to_end(load_problem(name), {.scheme = Scheme(scheme), .cells = {{48, 48}}}));
  }
  for (const char* scheme : {"lcd", "lcd/aweno-z"}) {
    // Along the top, the shock is where the boundary says: at x = 1/6 + 5/√3, in cell 91.
    const Row top =
        run_to_end(load_problem("double-mach"), {.scheme = Scheme(scheme), .cells = {{120, 30}}}).row(29);
    BOOST_TEST(top[84][0] == 8.0, relative(0.05));
    BOOST_TEST(top[97][0] == 1.4, relative(0.01));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
