// Products, fixed fields and sources in a user's equation.
#include <fluxlab/extend.hpp>

#include "verification/tests/balance_support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(balance_terms_suite)

namespace {

/// Burgers' equation with part of its flux as a product, and a decay: u_t + (u²/6)_x + (2/3) u u_x = -rate u.
/// It is written for plain doubles.
struct SplitBurgers : PlainVariables<1> {
  static constexpr std::string_view name = "split-burgers";
  using One = Vec<double, 1>;

  static One flux(const One& U, const One& /*W*/) { return {{U[0] * U[0] / 6}}; }
  static One speeds(const State<double, 1>& state) { return state.conserved; }
  static One product(const Site<double, 1>& a, const Site<double, 1>& b) {
    return {{(b.conserved[0] * b.conserved[0] - a.conserved[0] * a.conserved[0]) / 3}};
  }
  static One source(const Site<double, 1>& here) { return -here.fields[0] * here.conserved; }
};

/// q_t + (a q)_x = 0, with a field a(x) that an unknown carries.
struct Conveyor : PlainVariables<2> {
  static constexpr std::string_view name = "conveyor";

  template <class T>
  static Vec<T, 2> flux(const Vec<T, 2>& U, const Vec<T, 2>& /*W*/) {
    return {{U[1] * U[0], T(0.0)}};
  }
  template <class T>
  static Vec<T, 2> speeds(const State<T, 2>& state) {
    return {{T(0.0), state.conserved[1]}};
  }
};

struct Misspelt : Burgers {
  static constexpr std::string_view name = "misspelt";
  static Vec<double, 1> product(const Vec<double, 1>& a, const Vec<double, 1>& b) { return b - a; }
};

void add_equations() {
  static const bool added = [] {
    add_equation<SplitBurgers>(registry(),
                               {.variables = {{"u"}}, .fields = {{"rate", "", FixedField::non_negative}}});
    add_equation<Conveyor>(registry(),
                           {.variables = {{"q"}, {"a"}}, .fields = {{"a", "", FixedField::positive}}});
    return true;
  }();
  BOOST_TEST(added);
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_product_that_is_a_flux_in_disguise_gives_the_numbers_of_that_flux) {
  add_equations();
  const std::string data =
      "\nt_end = 0.4\ncells = [21, 18]\ninitial.u = 'x + y < 0.8 ? 1.5 : sin(7*x - 3*y)'";
  const Problem split = posed("equation = 'split-burgers'" + data, "0, 1", "'periodic'", "0, 1");
  const Problem whole = posed("equation = 'burgers'" + data, "0, 1", "'periodic'", "0, 1");
  for (const char* scheme : {"lcd", "lcd/amp5", "cu/aweno7-z", "cu/weno-z",
                             "rusanov/minmod/primitive/hancock", "cu-kl/mc/conserved/vl2"}) {
    const Settings settings{.scheme = Scheme(scheme), .dt = 0.005, .sampling = Sampling::centres};
    Course both = course_of(split, settings);
    both.start = course_of(whole, settings).end;
    BOOST_TEST(both.largest_change() < 1e-12, scheme);
  }
  expect_error([&] { Simulation(split, {.scheme = Scheme("rusanov/fd-weno-z")}); },
               {"'fd-weno-z'", "products", "split-burgers"});
}

BOOST_AUTO_TEST_CASE(a_source_reads_its_field_and_bounds_the_step) {
  add_equations();
  const Problem slope = posed(R"toml(equation = 'split-burgers'
      t_end = 1
      cells = [10]
      rate = 'abs(x)'
      initial.u = '2 - x^2/2'
      exact.u = '2 - x^2/2')toml",
                              "0, 1", "{u = '2 - x^2/2'}");
  BOOST_TEST(order_of(slope, "lcd/weno-z", 40, 0) > 1.9);
  const Course stiff = course_of(posed(
      "equation = 'split-burgers'\nt_end = 0.1\ncells = [4]\nrate = 1000\ninitial.u = 1", "0, 1", "'free'"));
  BOOST_TEST(stiff.progress.steps_bounded_by(StepBound::source) >= 249);
  BOOST_TEST(std::log(stiff.end[0][0]) == -100, relative(0.01));
}

BOOST_AUTO_TEST_CASE(a_flux_sees_a_field_that_an_unknown_carries) {
  add_equations();
  // a q is constant along the characteristics, on which log(1 + x) - t is.
  const std::string wave = "{q = '(2 + sin(5*(log(1 + x) - t)))/a'}";
  const Problem problem = posed(
      fmt::format("equation = 'conveyor'\nt_end = 0.5\ncells = [10]\na = '1 + x'\ninitial = {0}\nexact = {0}",
                  wave),
      "0, 1", wave);
  BOOST_TEST(order_of(problem, "cu", 40, 0) > 1.8);
  BOOST_TEST(order_of(problem, "rusanov/aweno-z/conserved/ssprk104", 20, 0) > 3.8);
  const Problem layers =
      posed("equation = 'conveyor'\nt_end = 3\ncells = [40]\na = 'x < 0.5 ? 1 : 4'\ninitial.q = 1", "0, 1",
            "'free'");
  const Course course = course_of(layers, {.scheme = Scheme("cu")});
  BOOST_TEST(course.end[20][1] == 4);
  BOOST_TEST(course.end[30][0] == 0.25, relative(1e-9));
}

BOOST_AUTO_TEST_CASE(a_product_that_cannot_be_called_is_not_passed_over_in_silence) {
  expect_error([] { add_equation<Misspelt>(registry(), {.variables = {{"u"}}, .fields = {{"z"}}}); },
               {"misspelt", "product(const Site<T, size>& a"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
