#include <fmt/format.h>

#include <numbers>
#include <random>

#include "verification/measures/texture.hpp"
#include "verification/readers/formats.hpp"
#include "verification/readers/listed_solution.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
namespace {

ListedSolution read_all(const std::string& text, const Setup& setup, const FileReading& reading = {}) {
  return interpret(list_text(text, "f", setup, reading), setup, reading.sampling);
}

Interpretation read(const std::string& text, const std::string& problem = "sod",
                    const std::vector<std::string>& names = {}) {
  return read_all(text, load_problem(problem), {names}).interpretations.front();
}

/// Rows of a gas at rest, at these coordinates.
std::string at(const std::vector<double>& coordinates) {
  std::string text = "x rho u p\n";
  for (const double x : coordinates) text += fmt::format("{} 1 0 1\n", x);
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(results_reader_suite)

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
      "x rho u E\n0.25 2 -0.5 2.75\n0.75 1 0 1\n",
      "x,rho,m,specific internal energy\n0.25,2,-1,1.25\n0.75,1,0,1\n",
      "\tx\trho\tu\tp\n0\t0.25\t2\t-0.5\t1\n1\t0.75\t1\t0\t0.4\n",
      "\"x\" \"rho\" \"u\" \"p\"\n\"left\" 0.25 2 -0.5 1\n\"right\" 0.75 1 0 0.4\n",
      "rho_u x u p rho(1) rho\n-1 0.25 -0.5 1 2 2\n0 0.75 0 0.4 2*1.\n",
      "Points:0,Density,Velocity:0,Velocity:1,Pressure\n0.25,2,-0.5,0,1\n0.75,1,0,0,0.4\n",
      "#(i-0.5)*dx\trho[i]\tvelocity\tvx[i]\tp[i]\n0.25 2 0.5 -0.5 1\n0.75 1 0 0 0.4\n",
      "VARIABLES = \"X [m]\"\n\"rho\", \"u\"\n\"p\"\nZONE T=1,\n I=2, F=BLOCK\n0.25 0.75 2\n1 -0.5 0 1 0.4\n",
      "variables=x,rho,u,p\nzone i=1\n0.75 1 0 0.4\nzone i=1\n0.25 2\n-0.5 1\n",
      "VARIABLES=x rho u p\nZONE I=3 VARLOCATION=([2-3,4]=CELLCENTERED)\n0 0.5 1 2 1 -0.5 0 1 0.4\n",
      "VARIABLES = x rho u p\n0.25 2 -0.5 1\n0.75 1 0 0.4\nAll done\n",
      "rho u p\n2 -0.5 1\n1 0 0.4\n",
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
}

BOOST_AUTO_TEST_CASE(a_strip_stands_for_a_line_only_if_its_layers_agree) {
  const std::string rows = "x y rho\n0.25 0 2\n0.75 0 1\n0.25 1 2\n";
  BOOST_TEST(component(read(rows + "0.75 1 1\n").solution.row(0), 0) == (std::vector{2.0, 1.0}));
  expect_error([&] { read(rows + "0.75 1 1.5\n"); }, {"f:5:", "at the same x", "1-D"});
}

BOOST_AUTO_TEST_CASE(some_variables_settle_others) {
  const auto known = [](const std::string& names) { return read(names + "\n0.25 1 2\n0.75 1 2\n").known; };
  // In the order rho, u, p, rho_u, energy.
  expect_error([] { read("x specific_internal_energy\n0.25 1\n0.75 1\n"); },
               {"none of the problem's variables"});
  BOOST_TEST(known("x rho u") == (std::vector{true, true, false, true, false}));
  BOOST_TEST(known("x rho p") == (std::vector{true, false, true, false, false}));
  BOOST_TEST(known("x rho energy") == (std::vector{true, false, false, false, true}));
  BOOST_TEST(known("x mom p") == (std::vector{false, false, true, true, false}));
  BOOST_TEST(known("x rho specific_internal_energy") == (std::vector{true, false, true, false, false}));
}

BOOST_AUTO_TEST_CASE(seven_unknowns_and_a_constant) {
  const Setup setup{.equation = Equation::named("mhd", 1, {{"bx", 0.75}})};
  const auto with_field = [&](const std::string& bx) {
    const std::string values = " 6 7 5 4 3 2 1\n";
    const std::string text = "x Bcc1 Bcc2 bz P w v u rho\n0.25 " + bx + values + "0.75 " + bx + values;
    return read_all(text, setup).interpretations[0].solution.row(0)[1];
  };
  BOOST_TEST(with_field("0.75")[3] == 4);
  BOOST_TEST(with_field("0.75")[6] == 7);
  expect_error([&] { with_field("0.5"); }, {"'Bcc1' is 0.5", "bx is 0.75"});
}

BOOST_AUTO_TEST_CASE(coordinates_give_the_edges_of_what_each_value_stands_for) {
  using Positions = std::vector<double>;
  const auto edges = [](const Positions& x, const std::string& problem = "sod") {
    return read_all(at(x), load_problem(problem)).grid.x.edges;
  };
  BOOST_TEST(edges({-0.25, 0.25, 0.75, 1.25}) == (Positions{0, 0.5, 1}));
  BOOST_TEST(edges({0, 0.5, 1}) == (Positions{0, 0.25, 0.75, 1}));
  BOOST_TEST(edges({-0.5, 0, 0.5, 1, 1.5}) == (Positions{0, 0.25, 0.75, 1}));
  BOOST_TEST(edges({0, 0.5}, "density-wave") == (Positions{-0.25, 0.25, 0.75}));
  BOOST_TEST(edges({-0.375, -0.125, 0.125, 0.375}) == (Positions{0, 0.25, 0.5, 0.75, 1}));
  BOOST_TEST(edges({99.75, 100.25, 100.75, 101.25}) == (Positions{0, 0.5, 1}));
  BOOST_TEST(edges({0.25, 0.625, 0.8125, 0.9375}) == (Positions{0, 0.5, 0.75, 0.875, 1}));
  BOOST_TEST(edges({-0.25, 0.125, 0.3125, 0.4375}) == (Positions{0, 0.5, 0.75, 0.875, 1}));
}

BOOST_AUTO_TEST_CASE(a_file_that_lacks_any_rows_is_refused) {
  for (const double shift : {0.0, -0.5, 3.0}) {
    for (const int lost : {1, 2}) {
      for (int first = 0; first + lost <= 40; ++first) {
        std::vector<double> x = centres({shift, 1 + shift, 40});
        x.erase(x.begin() + first, x.begin() + first + lost);
        expect_error([&] { read(at(x)); }, {"missing"});
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(other_meshes_are_named_for_what_they_are) {
  expect_error([] { read(at({0, 0.25, 0.5, 0.75})); }, {"only one end", "--sampling points"});
  expect_error([] { read("# cell averages\n" + at({0, 0.5, 1})); }, {"nodes or edges"});
  expect_error([] { read(at({0.125, 0.375})); }, {"domain is [0, 1]", "one block"});
  expect_error([] { read(at(centres({0, 2, 80}))); }, {"domain is [0, 1]"});
  expect_error([] { read(at({0.25, 0.75, 0.25, 0.75})); }, {"f:4:", "line 2 too"});
  BOOST_TEST(read(at({0.17, 0.5, 0.83})).solution.mesh.x.cells == 3);
}

BOOST_AUTO_TEST_CASE(what_cannot_be_named_or_read_is_never_guessed) {
  const std::string rows = "0.25 1 0 1\n0.75 1 0 1\n";
  BOOST_TEST(read_all(rows, load_problem("sod")).is_unnamed);
  expect_error([&] { read("x rho u foo\n" + rows); }, {"'foo'"});
  expect_error([&] { read("x rho u p\n" + rows, "sod", {"p=pres"}); }, {"unknown column 'pres'"});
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

BOOST_AUTO_TEST_CASE(without_x_no_row_is_lost_in_silence) {
  const std::vector<std::string> lost_rows = {",,",  "\t\t",      "  ",         "NA NA NA", "null,null,null",
                                              "1,,", "ca. 1,0,1", "1,0,1.#QNAN"};
  for (const std::string& lost : lost_rows) {
    for (const int place : {0, 7, 15}) {
      std::string text = "rho,u,p\n";
      for (int row = 0; row < 16; ++row) text += (row == place ? lost : "1,0,1") + "\n";
      BOOST_TEST_CONTEXT(text) {
        expect_error([&] { read(text); }, {fmt::format("f:{}:", place + 2)});
      }
    }
  }
  expect_error([] { read("rho\n1\n1\n\n1\n1\n"); }, {"f:4:"});
  expect_error([] { read("t rho\n0.1 1\n0.1 1\n0.2 1\n0.2 1\n"); }, {"f:4:"});
  expect_error([] { read("i rho\n1 1\n2 1\n4 1\n5 1\n"); }, {"f:4:", "index"});
  expect_error([] { read("distance rho\n0.125 1\n0.375 1\n0.625 1\n"); }, {"missing"});
  BOOST_TEST(read("rho\n\n1\n\n1\n\n1\n\nDone after 12 steps\n").solution.mesh.x.cells == 3);
}

BOOST_AUTO_TEST_CASE(a_count_or_a_time_beside_the_cells_is_no_cell) {
  std::string densities;
  std::string cells;
  for (const double x : centres({0, 1, 20})) {
    densities += x < 0.5 ? "1.0\n" : "0.125\n";
    cells += fmt::format("{} {}\n", x, x < 0.5 ? 1 : 0.125);
  }
  for (const std::string& text :
       {"20\n" + densities, "0.2\n20\n" + densities, "0.2 20\n" + cells, "20 0.2\n" + cells})
    BOOST_TEST(read(text).solution.mesh.x.cells == 20);
  for (const std::string& text : {"0.2\n" + densities, "0.95\n" + densities, "0.2 1.4\n" + cells,
                                  "0.2\n0.001\n" + densities, densities + "0.2\n"})
    expect_error([&] { read(text); }, {"unlike those beside it"});
}

BOOST_AUTO_TEST_CASE(the_present_time_outranks_all_others) {
  const Problem sod = load_problem("sod");
  const auto time_of = [&](const std::string& header, const FileReading& reading = {}) {
    Listing listing = list_text(header + "\n" + at({0.25, 0.75}), "f", sod, reading);
    weigh_time_claims(listing, sod, reading);
    return listing.times.empty() ? sod.t_end : listing.times[0].value;
  };
  for (const char* header :
       {"# tEnd = 0.2, t = 0.12", "# t=0.12,tmax=0.3", "# final time: 0.2\n# current time: 0.12",
        "# start time = 0, dt = 0.001, Time [s] = 1.2D-01, CPU time = 0.5", "# T = 0.3 at time 0.12",
        "# Time value: 0.12 seconds", "time;0,12;;", "# t_final = 0.12", "# time step = 0.05; t = 0.12."})
    BOOST_TEST(time_of(header) == 0.12, header);
  for (const char* header :
       {"# T = 300", "# wall time = 0.5", "2 1.4 0.5", "# solver time: 0.7\n# t_end = 0.2"})
    BOOST_TEST(time_of(header) == 0.2, header);
  for (const char* header : {"2 0.12", "# t = 0.001", "# t = 0.1\n# time = 0.15"})
    expect_error([&] { time_of(header); }, {"--t-end"});
  BOOST_TEST(time_of("2 0.12", {.time = 0.12}) == 0.2);
}

BOOST_AUTO_TEST_CASE(rounding_alone_makes_no_state_inadmissible) {
  // The pressure is 0.4 (E - m²/2), which these digits leave open by about 0.002.
  BOOST_TEST(!read("x rho m E\n0.25 1.000 2.001 2.000\n0.75 1.000 2.001 3.000\n").inadmissible);
  BOOST_TEST(read("x rho m E\n0.25 1.000 2.011 2.000\n0.75 1.000 2.001 3.000\n").inadmissible.has_value());
  BOOST_TEST(!read("x rho u p\n0.25 1.000 0 1.000\n0.75 0.001 0 0.000\n").inadmissible);
  BOOST_TEST(read("x rho u p\n0.25 1 0 1.000e3\n0.75 1 0 -1.000e-6\n").inadmissible.has_value());
  BOOST_TEST(read("x rho\n0.25 1.000\n0.75 -0.001\n").inadmissible.has_value());
}

BOOST_AUTO_TEST_CASE(texture_measures_jumps_and_waves) {
  const auto texture_of = [](const std::string& name) {
    const Problem problem = load_problem(name);
    const Mesh mesh = problem.mesh.with_cells({200});
    return Texture(sampled(problem, problem.initial, mesh, 0, Sampling::averages), Grid::of(mesh), problem);
  };
  constexpr double pi = std::numbers::pi;
  // A Gaussian of width w changes a unit step by w sqrt(2/π), and damps a wave by exp(-k²w²/2).
  BOOST_TEST(std::abs(texture_of("sod").detail(0, 0.05) / (0.875 * 0.05 * std::sqrt(2 / pi)) - 1) < 0.03);
  BOOST_TEST(
      std::abs(texture_of("density-wave").detail(0, 0.05) / (-0.4 / pi * std::expm1(-0.005 * pi * pi)) - 1) <
      0.03);
  BOOST_TEST(std::abs(texture_of("sod").jumps(0) / (0.875 / 200) - 1) < 0.04);
  BOOST_TEST(texture_of("density-wave").jumps(0) < 1e-11);
}

BOOST_AUTO_TEST_CASE(damaged_files_are_read_or_refused_but_never_crash) {
  using namespace std::string_literals;
  const Problem sod = load_problem("sod");
  const std::string quarter = "\0\0\0\0\0\0\xD0\x3F"s;
  const std::string three_quarters = "\0\0\0\0\0\0\xE8\x3F"s;
  const std::vector<std::pair<std::string, std::function<Listing(const std::string&)>>> formats = {
      {"# t = 0.2\n" + at({-0.25, 0.125, 0.3125, 0.4375}),
       [&](const auto& bytes) { return list_text(bytes, "f", sod, {}); }},
      {"# vtk DataFile Version 2.0\nt=1\nBINARY\nDATASET STRUCTURED_POINTS\nDIMENSIONS 3 1 1\nORIGIN 0 0 "
       "0\nSPACING 0.5 1 1\n"
       "CELL_DATA 2\nSCALARS rho float 1\nLOOKUP_TABLE default\n?@AB?@AC\nFIELD f 1\np 1 2 float\n?@AB?@AC",
       [&](const auto& bytes) { return list_vtk(bytes, "f", sod); }},
      {"VARIABLES = \"x\"\n\"rho\"\nZONE T=\"a\", I=3, SOLUTIONTIME=0.2, VARLOCATION=([2]=CELLCENTERED)\n0 "
       "0.5 1\n2*1.5\n",
       [&](const auto& bytes) { return list_text(bytes, "f", sod, {}); }},
      {"1 grid_number\n1 AMR_level\n2 mx\n0 xlow\n0.5 dx\n\n1 0 2\n1 0 3\n",
       [&](const auto& bytes) { return list_clawpack(bytes, "f", sod.equation, false); }},
      {"\x93NUMPY\1\0\x3C\0{'descr': '<f8', 'fortran_order': False, 'shape': (2, 2), }\n"s + quarter +
           quarter + three_quarters + quarter,
       [&](const auto& bytes) { return list_arrays({npy_array(bytes, "f")}, "f", sod, {}); }}};
  std::mt19937 random(1);  // NOLINT(bugprone-random-generator-seed): a failure must repeat
  const std::string likely = "0123456789 \n-.,e(";
  for (const auto& [whole, list] : formats) {
    BOOST_TEST(interpret(list(whole), sod).grid.x.cells >= 2);
    int refused = 0;
    constexpr int trials = 400;
    for (int trial = 0; trial < trials; ++trial) {
      std::string bytes = whole;
      bytes.replace(random() % bytes.size(), random() % 3, random() % 4,
                    trial % 4 == 0 ? static_cast<char>(random()) : likely[random() % likely.size()]);
      try {
        const ListedSolution found = interpret(list(bytes), sod);
        BOOST_TEST(found.interpretations[0].solution.row(0).size() == found.grid.x.at.size());
      } catch (const InputError&) {
        ++refused;
      }
    }
    BOOST_TEST((refused > 0 && refused < trials));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
