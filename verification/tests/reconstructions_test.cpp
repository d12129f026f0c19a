// The high-order reconstructions against published errors and other codes.
#include <numbers>

#include "solver/base/series.hpp"
#include "verification/measures/face_probe.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(reconstructions_suite)

/// On data with smooth and sharp extrema and with jumps. At unit speed the upwind flux is the face value.
void expect_face_values(const std::string& name, const std::vector<double>& expected, double tolerance) {
  Row cells;
  for (const double q : {0.0, 0.1, 0.5, 0.9, 1.0, 0.95, 0.6, 0.62, 3.0, 3.1, 3.05, 1.0, 0.2, 0.25, 1.5, 1.4})
    cells.push_back({q});
  const Row found = FaceProbe(Scheme("lcd/" + name), Equation::linear({{{1}}}), 0, cells).fluxes();
  BOOST_REQUIRE(found.size() == expected.size());
  for (std::size_t face = 0; face < found.size(); ++face)
    BOOST_TEST(std::abs(found[face][0] - expected[face]) < tolerance, name << " at face " << face);
}

BOOST_AUTO_TEST_CASE(ppm_matches_athena) {
  // Computed by Athena++ (Stone, Tomida, White and Felker 2020).
  expect_face_values("ppm",
                     {0.725, 0.9875, 1.00625, 0.8375, 0.6, 0.794166666666667, 3.08125, 3.10625, 2.9375, 0.425,
                      0.0541666666666667},
                     1e-13);
}

BOOST_AUTO_TEST_CASE(forms_in_jumps_match_the_printed_ones) {
  // From a separate scalar program, with the formulas in cell values, to nine digits.
  const std::vector<std::pair<std::string, std::vector<double>>> cases = {
      {"weno-z",
       {0.725, 0.997413673, 1.00219148, 0.822588241, 0.523884033, 0.935612862, 3.08598597, 3.10087452,
        2.90654112, 0.373709355, 0.0794101902}},
      {"teno",
       {0.725, 1.0025, 1.0025, 0.7965, 0.516428571, 0.753333333, 3.075, 3.1, 2.975, 0.303333333,
        0.0791666667}},
      {"ateno",
       {0.71875, 0.988671875, 0.99609375, 0.78984375, 0.540909091, 0.76875, 3.06875, 3.09375, 2.96875,
        0.383203125, 0.114453125}},
      {"mp5", {0.725, 1.0025, 1.0025, 0.7965, 0.6, 0.7, 3.1, 3.1, 2.85, 0.303333333, 0.0791666667}},
      {"amp5",
       {0.71875, 0.988671875, 0.99609375, 0.78984375, 0.6, 0.7, 3.1, 3.1, 2.85, 0.383203125, 0.114453125}},
      {"thinc-bvd",
       {0.765614708, 0.980952306, 1, 0.862524202, 0.6, 0.665837899, 3.08548552, 3.1, 2.9393968, 0.376248861,
        0.2}},
  };
  for (const auto& [name, expected] : cases) expect_face_values(name, expected, 1e-8);
}

BOOST_AUTO_TEST_CASE(what_a_row_of_faces_keeps_for_the_next_changes_no_bit) {
  // Faces in x share their cells' work within a run, and those in y between rows. These meshes have several
  // runs of faces, flat and not, and the second has two strips of columns.
  const Problem problem = load_problem("implosion");
  for (const auto& [name, cells] :
       {std::pair("lcd/aweno-z/primitive", 150), std::pair("cu/aweno-js/conserved", 530),
        std::pair("lcd/aweno-z", 150), std::pair("hllc/ppm/primitive/hancock", 150),
        std::pair("lcd/aweno-z/primitive/hancock+cold", 150)}) {
    Simulation simulation(problem, {.scheme = Scheme(name), .cells = {{cells, cells}}, .threads = 2});
    for (int step = 0; step < 4; ++step) simulation.step(problem.t_end);
    int asymmetric = 0;
    for (int j = 0; j < cells; ++j) {
      for (int i = 0; i < j; ++i)
        asymmetric += simulation.conserved(i, j)[1] != simulation.conserved(j, i)[2] ? 1 : 0;
    }
    BOOST_TEST(asymmetric == 0, name);
  }
}

BOOST_AUTO_TEST_CASE(the_short_series_reach_rounding) {
  using fluxlab::detail::factorial_series;
  for (int k = 1; k <= 160; ++k) {
    const double x = 0.01 * k;
    BOOST_TEST((factorial_series<0, 1>(x * x)) == std::cosh(x), relative(1e-15));
    BOOST_TEST((x * factorial_series<1, 1>(x * x)) == std::sinh(x), relative(1e-15));
    BOOST_TEST((x * factorial_series<1, -1>(x * x)) == std::sin(x), relative(1e-15));
  }
}

BOOST_AUTO_TEST_CASE(mp5_overshoots_on_lax_as_published) {
  // The largest densities in a separate program. The exact one is 1.304.
  for (const auto& [name, peak] : {std::pair("lcd/mp5", 1.311128853), std::pair("lcd/amp5", 1.325920203)}) {
    const Row end = run_to_end(load_problem("lax"), {.scheme = Scheme(name)}).row(0);
    BOOST_TEST(std::ranges::max(component(end, 0)) == peak, relative(1e-8));
  }
}

BOOST_AUTO_TEST_CASE(fifth_order_errors_match_jiang_and_shu) {
  // Jiang and Shu (1996): sin πx on 320 cells at t = 1. MP5 and TENO must reach their linear scheme.
  // WENO's largest error is quoted as 1.35e-9, but the one here comes from a separate program.
  Setup setup = unit_box(Equation::linear({{{0.5}}}), {320, 1}, Boundary::periodic);
  setup.initial = [](double x, double /*y*/, double /*t*/) {
    return Unknowns{std::sin(2 * std::numbers::pi * x)};
  };
  struct Case {
    const char* name;
    double l1, linf;
  };
  for (const auto& [name, l1, linf] :
       {Case{"weno-js", 6.79e-10, 1.276e-9}, {"mp5", 9.73e-11, 1.53e-10}, {"teno", 9.73e-11, 1.53e-10}}) {
    const Scheme scheme(std::string("lcd/") + name + "/conserved/ssprk104");
    const Row end = run_to_end(setup, {.scheme = scheme, .t_end = 1, .cfl = 0.2}).row(0);
    double sum = 0;
    double largest = 0;
    for (int i = 0; i < 320; ++i) {
      const double error = std::abs(end[i][0] + std::sin(2 * std::numbers::pi * setup.mesh.x.centre(i)));
      sum += error;
      largest = std::max(largest, error);
    }
    BOOST_TEST(sum / 320 == l1, relative(0.01));
    BOOST_TEST(largest == linf, relative(0.01));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
