#include "verification/measures/norms.hpp"
#include "verification/measures/transfer.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(analysis_suite)

BOOST_AUTO_TEST_CASE(norms_are_means_and_cover_every_variable) {
  const Equation gas = Equation::euler(1);
  const Mesh line = Mesh{.x = {0, 8, 4}};
  const auto truth = field_of(line, [](double /*x*/, double /*y*/) { return Unknowns{2, 0, 5}; });
  const auto computed = field_of(line, [](double x, double /*y*/) {
    return Unknowns{2, x < 2 ? 4.0 : 0.0, 5};
  });
  const auto found = errors(computed, truth, gas);
  BOOST_TEST(error_variables(gas) == (std::vector<std::string>{"rho", "u", "p", "rho_u", "energy"}));
  BOOST_TEST(found[1].error.l1 == 0.5);
  BOOST_TEST(found[1].error.l2 == 1.0);
  BOOST_TEST(found[1].error.linf == 2.0);
  BOOST_TEST(found[2].error.linf == 1.6, relative(1e-14));
  BOOST_TEST(combined_error(found, gas) == 1.0);
}

BOOST_AUTO_TEST_CASE(each_variable_has_its_own_rounding_level) {
  const auto air = field_of(Mesh(), [](double /*x*/, double /*y*/) {
    return Unknowns{1.4, 0, 2.25e5};
  });  // c = 300
  const auto found = errors(air, air, Equation::euler(1));
  BOOST_TEST(found[0].rounding_level == 2e-13 * 1.4, relative(1e-12));
  BOOST_TEST(found[1].rounding_level == 2e-13 * 300, relative(1e-12));
}

BOOST_AUTO_TEST_CASE(orders_use_the_true_mesh_ratios) {
  BOOST_TEST(observed_order(27, 8, 1.5) == 3.0, relative(1e-14));
  const auto value = [](double n) { return std::pow(n, -2.5); };
  BOOST_TEST(
      order_from_differences(value(20) - value(30), value(30) - value(70), {20, 30, 70}).value_or(0) == 2.5,
      relative(1e-8));
  BOOST_TEST(order_from_differences(1, 2, {10, 20, 40}).value_or(0) == -1.0, relative(1e-8));
}

BOOST_AUTO_TEST_CASE(restriction_is_exact_for_quartics_on_meshes_that_do_not_nest) {
  const auto quartic = [](double x, double y, double /*t*/) {
    return Unknowns{std::pow(x, 4) - 2 * x * std::pow(y, 3) + 1};
  };
  const auto on = [&](Cells cells, Sampling sampling) {
    return sampled(Equation::burgers(2), quartic, unit_square(cells.x, cells.y), 0, sampling);
  };
  for (const Sampling from : {Sampling::centres, Sampling::averages}) {
    for (const Sampling to : {Sampling::centres, Sampling::averages}) {
      for (const Cells cells : {Cells{6, 4}, Cells{7, 5}})
        BOOST_TEST(largest_difference(restricted(on({24, 12}, from), cells, to), on(cells, to)) < 1e-7);
    }
  }
}

BOOST_AUTO_TEST_CASE(projection_keeps_planes_and_totals_and_adds_no_extrema) {
  const auto plane = [](double x, double y) { return Unknowns{2 * x - y}; };
  const Solution fine = projected(field_of(unit_square(4, 4), plane), {16, 16}, {});
  BOOST_TEST(fine.row(6)[9][0] == plane(9.5 / 16, 6.5 / 16)[0], relative(1e-14));

  const auto rough = Random(41).states(Equation::burgers(2), {4, 4}, 0, 1);
  const Solution coarse{unit_square(4, 4), [&](int j) { return rough[j]; }};
  const Solution lifted = projected(coarse, {32, 32}, {true, true});
  BOOST_TEST(totals(lifted)[0] == totals(coarse)[0], relative(1e-13));
  const auto peak = [](const Solution& s) {
    return largest_difference(s, field_of(s.mesh, [](double /*x*/, double /*y*/) { return Unknowns{}; }));
  };
  BOOST_TEST(peak(lifted) == peak(coarse));
}

BOOST_AUTO_TEST_CASE(a_cesaro_mean_weighs_all_meshes_alike) {
  std::vector<Solution> members;
  for (const int n : {2, 4, 8})
    members.push_back(
        field_of(unit_square(n, n), [=](double /*x*/, double /*y*/) { return Unknowns{1.0 * n}; }));
  const Solution mean = cesaro_mean(members, {true, true});
  BOOST_TEST(mean.mesh.label() == "8x8");
  BOOST_TEST(mean.row(5)[2][0] == 14.0 / 3, relative(1e-15));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
