#include "verification/measures/text_solution.hpp"

#include <fmt/format.h>

#include "verification/tests/support.hpp"

namespace fluxlab::tests {
namespace {

TextSolution read(const std::string& text, const std::string& problem = "sod",
                  const std::vector<std::string>& names = {}) {
  return read_columns(TextTable::read(text, "f"), load_problem(problem), names);
}

/// Rows of a gas at rest, at these coordinates.
std::string at(const std::vector<double>& coordinates) {
  std::string text = "x rho u p\n";
  for (const double x : coordinates) text += fmt::format("{} 1 0 1\n", x);
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(text_solution_suite)

BOOST_AUTO_TEST_CASE(every_dialect_gives_the_same_two_cells) {
  const std::vector<std::string> dialects = {
      "# x rho u p\n0.25 2 -0.5 1\n0.75 1 0 0.4\n",
      "Sod's tube\n2 0.2\n X Density Velocity P\n 7.5D-01 1.D0 1.0-300 4.0D-01\n .25 2.0D+00-5.0D-01 1.D0",
      "\uFEFF\"x (m)\";\"ρ [kg/m³]\";\"v\";\"P\";\r\n0,25;2;\u22120,5;1;\r\n;;;\r\n0,75;1;0;0,4;\r\n",
      "x\tmass density\tx velocity\tp\r0,25\t2\t-0,5\t1\r0,75\t1\t0\t0,4\r",
      "x,rho,u,p\n\"0,25\",2,\"-0,5\",1\n\"0,75\",1,0,\"0,4\"\n",
      ",x,p,u,rho,e\n0, .25, 1., -.5, +2, 1.25\n1, .75, .4, 0, 1, NaN\n",
      "% x rho rho*u E\n0.25 2 -1 2.75\n\n% x rho rho*u E\n0.75 1 0 1 ! last\nDone after 12 steps\n",
      "x,rho,u,p,Remarks\n0.25,2,-0.5,1,left state\n0.75,1,0,0.4,right\n",
      "x d mom p\n0.25 2 -1\n 1\n0.75 1 0\n 0.4\n",
      "# 1:x 2:dens 3:mom1 4:mom2 5:Etot\n0.25 2 -1 0 2.75\n0.75 1 0 0 1\n",
      "TITLE = \"caf\xE9\"\nVARIABLES = \"x\" \"rho\" \"u\" \"p\"\nZONE I=2\n0.25 2 -0.5 1\n0.75 1 0 0.4\n"};
  for (const std::string& text : dialects) {
    BOOST_TEST_CONTEXT(text) {
      const Row row = read(text).solution.row(0);
      BOOST_TEST_REQUIRE(row.size() == 2);
      const std::array<Unknowns, 2> expected = {{{2, -1, 2.75}, {1, 0, 1}}};
      for (int k = 0; k < 6; ++k) BOOST_TEST(std::abs(row[k / 3][k % 3] - expected[k / 3][k % 3]) < 1e-15);
    }
  }
}

BOOST_AUTO_TEST_CASE(rows_of_a_plane_come_in_any_order) {
  const std::string rows = "1.125 0.375 3 0 0 1\n0.375 1.125 2 0 0 1\n0.375 0.375 1 0 0 1\n";
  const Solution plane = read("y x rho u v p\n1.125 1.125 4 0 0 1\n" + rows, "explosion").solution;
  BOOST_TEST(component(plane.row(0), 0) == (std::vector{1.0, 2.0}));
  BOOST_TEST(component(plane.row(1), 0) == (std::vector{3.0, 4.0}));
  expect_error([&] { read("y x rho u v p\n" + rows, "explosion"); }, {"2x2 cells", "3 rows"});
  expect_error([&] { read("y x rho u v p\n" + rows); }, {"'y' varies", "1-D"});
}

BOOST_AUTO_TEST_CASE(seven_unknowns_and_a_constant) {
  const Setup setup{.equation = Equation::named("mhd", 1, {{"bx", 0.75}})};
  const auto with_field = [&](const std::string& bx) {
    const std::string values = " 6 7 5 4 3 2 1\n";
    const std::string text = "x Bcc1 Bcc2 bz P w v u rho\n0.25 " + bx + values + "0.75 " + bx + values;
    return read_columns(TextTable::read(text, "f"), setup).solution.row(0)[1];
  };
  BOOST_TEST(with_field("0.75")[3] == 4);
  BOOST_TEST(with_field("0.75")[6] == 7);
  expect_error([&] { with_field("0.5"); }, {"'Bcc1' is 0.5", "bx is 0.75"});
}

BOOST_AUTO_TEST_CASE(other_meshes_are_named_for_what_they_are) {
  expect_error([] { read(at({-0.25, 0.25, 0.75, 1.25, 1.75})); }, {"ghost cells, 1 below and 2 above"});
  expect_error([] { read(at({0, 0.5, 1})); }, {"edges of cells"});
  expect_error([] { read(at({-0.375, -0.125, 0.125, 0.375})); }, {"[-0.5, 0.5]", "domain is [0, 1]"});
  expect_error([] { read(at({0.125, 0.375})); }, {"[0, 0.5]", "one block"});
  expect_error([] { read(at({0.1, 0.3, 0.7, 0.9})); }, {"not evenly spaced", "after x = 0.3"});
  expect_error([] { read(at({0.25, 0.75, 0.25, 0.75})); }, {"f:4:", "line 2 too"});
  BOOST_TEST(read(at({0.17, 0.5, 0.83})).solution.mesh.x.cells == 3);
}

BOOST_AUTO_TEST_CASE(what_cannot_be_named_or_read_is_never_guessed) {
  const std::string rows = "0.25 1 0 1\n0.75 1 0 1\n";
  expect_error([&] { read(rows); }, {"no line names its 4 columns", "--columns"});
  expect_error([&] { read("x rho u foo\n" + rows); }, {"'foo'"});
  expect_error([&] { read("x rho u energy\n" + rows); }, {"no column holds p"});
  expect_error([&] { read("x rho u p\n# x rho p u\n" + rows); }, {"f:2:", "line 1"});
  expect_error([&] { read("x rho u p T\n" + rows); }, {"4 values", "5 columns"});
  expect_error([] { read("x rho u p\n0.25 1 0 1\n0.75 1 0\n"); }, {"f:3:", "3 values"});
  expect_error([] { read("x rho u p\n0.25 1 0 1\n0.75 NaN NaN NaN\n"); }, {"f:3:", "'rho'"});
  expect_error([] { read("x,rho,u,p\n#N/A,1,0,1\n0.75,1,0,1\n"); }, {"f:2:", "'x'"});
  expect_error([] { read("x;rho;u;p\n0.25;1;0;101,325\n"); }, {"f:2:", "thousands"});
  expect_error([] { read("x rho u v p\n0.25 1 0 0 1\n0.75 1 0 0.1 1\n"); }, {"f:3:", "'v' is 0.1"});
  BOOST_TEST(read("0.25 9 1 0 1\n0.75 9 1 0 1\n", "sod", {"x", "-", "rho", "u", "p"}).columns ==
             "x, rho, u, p");
  BOOST_TEST(read("x rho u p\n0.25 1 0 1\n0.75 1 0 -1\n").warnings.at(0).ends_with("line 3"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
