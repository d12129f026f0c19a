// Users' switches, and users' equations with fluxes that were not compiled with them.
#include <fluxlab/extend.hpp>

#include "verification/tests/balance_support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(extensions_suite)

namespace {

/// Where the first unknown changes by more than this from one side of the face to the other.
struct Jump {
  static constexpr int radius = 1;
  double least;

  template <class T>
  auto operator()(const FaceCells<T, radius>& cells) const {
    return abs(cells.conserved(1, 0) - cells.conserved(0, 0)) > least;
  }
};

struct PlainJump {
  static constexpr int radius = 1;
  double least;

  bool operator()(const FaceCells<double, radius>& cells) const { return Jump{least}(cells); }
};

struct FarSighted {
  static constexpr int radius = 1;

  bool operator()(const FaceCells<double, radius>& cells) const { return cells.conserved(2, 0) > 0; }
};

/// Roe's flux without an entropy fix, less a little of each wave at the cells' mean. It uses every member.
struct Probing {
  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    const auto roe = eq.roe_average(face.left, face.right);
    auto waves = roe.basis.to_waves(face.jump());
    auto more = face.basis().to_waves(face.jump());
    for (int k = 0; k < Eq::size; ++k) {
      waves[k] *= abs(roe.speeds[k]);
      more[k] *= 0.1 * max(abs(eq.speeds(face.left)[k]), abs(eq.speeds(face.right)[k]));
    }
    const auto copy = face.left;
    return 0.5 * (physical_flux(eq, copy) + physical_flux(eq, face.right) - roe.basis.from_waves(waves) -
                  face.basis().from_waves(more));
  }
};

struct OtherGases : TwoGases<1> {
  static constexpr std::string_view name = "other-gases";
};

void add_extensions() {
  static const bool added = [] {
    const std::vector<Parameter> least = {{"least", 0.05, -1, 1e9}};
    add_switch<Jump>(registry(), {.name = "jump", .stand_in = "minmod", .parameters = least});
    add_switch<PlainJump>(registry(), {.name = "plain-jump", .stand_in = "minmod", .parameters = least});
    add_switch<Jump>(registry(), {.name = "wide", .stand_in = "weno-z/primitive", .parameters = least});
    add_switch<Jump>(registry(), {.name = "to-points", .stand_in = "aweno-z", .parameters = least});
    add_switch<FarSighted>(registry(), {.name = "far", .stand_in = "constant"});
    add_flux<Probing>(registry(), {.name = "probing"});
    add_equation<OtherGases>(registry(), static_cast<const EquationInfo&>(registry().equation("two-gases")));
    return true;
  }();
  BOOST_TEST(added);
}

Course briefly(const Setup& setup, const std::string& scheme, int threads = 1) {
  const Cells cells = setup.mesh.dimensions == 2 ? Cells{72, 72} : Cells{150, 1};
  return course_of(setup,
                   {.scheme = Scheme(scheme), .cells = cells, .t_end = setup.t_end / 20, .threads = threads});
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_switch_that_always_fires_is_its_stand_in_and_one_that_never_does_is_nothing) {
  add_extensions();
  for (const char* name : {"sod", "lake-wave", "water-air", "brio-wu"}) {
    const Problem problem = load_problem(name);
    for (const std::string integrator : {"ssprk3", "hancock"}) {
      const std::string own = "hlle/mc/characteristic/" + integrator;
      BOOST_TEST((briefly(problem, own + "+jump:1e9").end == briefly(problem, own).end), name);
      BOOST_TEST((briefly(problem, own + "+jump:-1").end ==
                  briefly(problem, "hlle/minmod/characteristic/" + integrator).end),
                 name);
      BOOST_TEST((briefly(problem, own + "+wide:-1").end ==
                  briefly(problem, "hlle/weno-z/primitive/" + integrator).end),
                 name);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_switch_counts_the_faces_at_which_it_fires) {
  add_extensions();
  for (const char* name : {"jump", "plain-jump"}) {
    Simulation run(load_problem("sod"),
                   {.scheme = Scheme(fmt::format("lcd/mc/characteristic/rk1+{}", name))});
    run.step(1);
    BOOST_TEST(run.progress().switched_faces.at(name) == 1);
  }
}

BOOST_AUTO_TEST_CASE(a_switch_keeps_totals_and_symmetry_on_any_threads) {
  add_extensions();
  const Problem problem = load_problem("implosion");
  const Course one = briefly(problem, "lcd/weno-z+jump");
  const Course three = briefly(problem, "lcd/weno-z+jump", 3);
  BOOST_TEST(one.progress.switched_faces.at("jump") > 0);
  BOOST_TEST((one.end == three.end && one.progress.switched_faces == three.progress.switched_faces));
  BOOST_TEST((one.end != briefly(problem, "lcd/weno-z").end));
  BOOST_TEST(std::abs(one.gain(0)) + std::abs(one.gain(3)) < 1e-15);
  int unlike = 0;
  for (int k = 0; k < 72 * 72; ++k) unlike += one.end[k][0] != one.end[k % 72 * 72 + k / 72][0] ? 1 : 0;
  BOOST_TEST(unlike == 0);
}

BOOST_AUTO_TEST_CASE(a_switch_is_part_of_a_schemes_name_and_its_slips_are_named) {
  add_extensions();
  BOOST_TEST(Scheme("lcd+wide:0.05+cold/mc+jump:1e+2").name() == "lcd+cold+wide+jump:100");
  expect_error([] { return Scheme("lcd+jumb"); }, {"did you mean 'jump'"});
  expect_error([] { return Scheme("lcd+jump+jump"); }, {"named twice"});
  expect_error([] { return Scheme("lcd+to-points"); }, {"point values", "cell averages"});
  expect_error([] { add_switch<Jump>(registry(), {.name = "cold", .stand_in = "mc"}); }, {"no guard's"});
  expect_error([] { briefly(load_problem("sod"), "lcd+far"); }, {"beyond its radius"});
}

BOOST_AUTO_TEST_CASE(a_users_equation_has_the_numbers_of_a_built_in_one_with_any_general_flux) {
  add_extensions();
  const Problem problem = load_problem("two-gas-sod");
  Problem copy = problem;
  copy.equation = Equation::named("other-gases", 1);
  for (const char* flux : {"cu", "cu-kl", "hlle", "lcd", "lcd-robust", "roe", "rusanov"})
    BOOST_TEST((briefly(copy, flux).end == briefly(problem, flux).end), flux);
  // This flux reaches it one state at a time, which rounds the primitive variables anew.
  BOOST_TEST(
      (Course{briefly(copy, "probing").end, briefly(problem, "probing").end, {}, {}}.largest_change()) <
      1e-13);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
