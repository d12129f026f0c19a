// A dike or a plate holds, or the mesh is refused. Shapes that are merely pointed or round are not.
#include <fmt/format.h>

#include "solver/runs/job.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(thin_barriers_suite)

namespace {

Problem behind_dike(const std::string& bed, const std::string& h) {
  return parse_problem(fmt::format(R"toml(equation = "shallow-water"
      t_end = 5
      cells = [100]
      bed = "{}"
      domain.x = [0, 100]
      boundary = {{left = "wall", right = "wall"}}
      initial = {{h = "{}", u = 0}})toml",
                                   bed, h),
                       "dike", "dike");
}

Problem round_solid(const std::string& solid, const std::string& p = "1") {
  return parse_problem(fmt::format(R"toml(t_end = 0.02
      cells = [20, 20]
      solid = "{}"
      domain = {{x = [0, 1], y = [0, 1]}}
      boundary = {{left = "wall", right = "wall", bottom = "wall", top = "wall"}}
      initial = {{rho = 1, u = 0, v = 0, p = "{}"}})toml",
                                   solid, p),
                       "plate", "plate");
}

/// Those that the refusal names; none if there is no refusal.
Cells cells_that_would_do(const Problem& problem) try {
  detail::Job{problem}.validate();
  return {};
} catch (const InputError& error) {
  const std::string message = error.what();
  const std::string count = message.substr(message.rfind(". ") + 2);
  const int x = std::stoi(count);
  return {x, problem.mesh.dimensions == 2 ? std::stoi(count.substr(count.find('x') + 1)) : 1};
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_thin_dike_holds_on_the_mesh_that_the_refusal_names) {
  for (const char* bed : {"x > 50.6 && x < 51 ? 3 : 0", "x > 50.6 && x < 51.8 ? 1.1 : 0"}) {
    const Problem problem = behind_dike(bed, "x <= 50.6 ? 1 : 0");
    expect_error([&] { Simulation{problem}; }, {"crest of the bed near x = 5"});
    const Solution end = run_to_end(problem, {.cells = cells_that_would_do(problem)});
    const Row cells = end.row(0);
    for (int i = 0; i < end.mesh.x.cells; ++i) {
      if (end.mesh.x.centre(i) > 51.8) BOOST_REQUIRE(cells[i][0] == 0);
    }
  }
}

BOOST_AUTO_TEST_CASE(so_does_a_thin_plate_that_is_straight_slanted_or_bent) {
  for (const std::string distance :
       {"(x - 0.505)", "(x + 0.3*y - 0.6)", "(y + 0.9*x - 0.91)", "(sqrt(x^2 + y^2) - 0.6)"}) {
    const Problem problem =
        round_solid("abs" + distance + " < 0.015 || x + y < 0.1", distance + " < 0 ? 10 : 1");
    const Solution end = run_to_end(problem, {.cells = cells_that_would_do(problem)});
    BOOST_TEST(end.mesh.x.cells > 20);
    double moved = 0;
    for (const Row& row : all_rows(end)) {
      for (const Unknowns& cell : row) moved = std::fmax(moved, std::abs(cell[0] - 1));
    }
    BOOST_TEST(moved < 1e-12, distance << ": " << moved);
  }
}

BOOST_AUTO_TEST_CASE(tips_rims_and_crests_that_the_cells_keep_are_no_fault) {
  for (const char* solid :
       {"(x - 0.5)^2 + (y - 0.5)^2 < 0.2251^2", "abs(y - 0.5) < 0.1*(x - 0.2)", "y < 0.577*(x - 0.17)",
        "abs(x - 0.5) + abs(y - 0.51) < 0.22", "abs(x - 0.525) < 0.001", "abs(x + 0.3*y - 0.6) < 0.026"})
    BOOST_TEST(cells_that_would_do(round_solid(solid)).x == 0, solid);
  for (const char* bed :
       {"x > 50 && x < 51 ? 3 : 0", "x > 50.3 && x < 52.4 ? 0.5 : 0", "0.9*exp(-(x - 50)^2/9)",
        "0.02*sin(5*x)", "max(0, 9 - 2*abs(x - 50))", "x > 50.5 ? 2 : 0"})
    BOOST_TEST(cells_that_would_do(behind_dike(bed, "max(0, 1 - bed)")).x == 0, bed);
  Problem island = load_problem("lake-at-rest-2d");
  island.mesh = island.mesh.with_cells({40, 20});
  BOOST_TEST(cells_that_would_do(island).x == 0);
  for (const std::string& name : built_in_problem_names())
    BOOST_TEST(cells_that_would_do(load_problem(name)).x == 0, name);
}

BOOST_AUTO_TEST_CASE(a_ridge_under_water_counts_and_a_hill_does_not) {
  const auto under_water = [](const std::string& bed) {
    return parse_problem(fmt::format(R"toml(equation = "shallow-water"
        t_end = 1
        cells = [20, 20]
        bed = "{}"
        domain = {{x = [0, 1], y = [0, 1]}}
        initial = {{h = "1 - bed", u = 0, v = 0}})toml",
                                     bed),
                         "ridge", "ridge");
  };
  for (const std::string distance : {"(x - 0.5)", "(x + 0.3*y - 0.6)", "(sqrt(x^2 + y^2) - 0.6)"})
    BOOST_TEST(cells_that_would_do(under_water("0.8*exp(-" + distance + "^2/0.03^2)")).x > 20, distance);
  BOOST_TEST(cells_that_would_do(under_water("0.8*exp(-(x - 0.5)^2/0.04^2 - (y - 0.5)^2/0.14^2)")).x == 0);
  Problem hump = load_problem("lake-wave-2d");
  hump.mesh = hump.mesh.with_cells({16, 8});
  BOOST_TEST(cells_that_would_do(hump).x == 0);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
