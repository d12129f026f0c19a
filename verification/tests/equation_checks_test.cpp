#include "verification/checks/equation_checks.hpp"

#include <fmt/format.h>

#include <deque>
#include <filesystem>

#include "fluxlab/extend.hpp"
#include "verification/checks/evidence.hpp"
#include "verification/tests/card_support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(equation_checks_suite)

enum class Flaw { none, left_sign, swapped_waves, slow_sound, descending, round_trip };

/// An isothermal gas with c = 2.
struct FlawedGas {
  static constexpr std::string_view name = "flawed-gas";
  static constexpr int size = 2;
  static constexpr double c = 2;
  static inline Flaw flaw = Flaw::none;

  template <class T>
  [[nodiscard]] Vec<T, 2> to_primitive(const Vec<T, 2>& U) const {
    return {{U[0], flaw == Flaw::round_trip ? U[1] : U[1] / U[0]}};
  }
  template <class T>
  [[nodiscard]] Vec<T, 2> to_conserved(const Vec<T, 2>& W) const {
    return {{W[0], W[0] * W[1]}};
  }
  template <class T>
  [[nodiscard]] auto admissible(const Vec<T, 2>& W) const {
    return W[0] > T(0.0);
  }
  template <class T>
  [[nodiscard]] Vec<T, 2> flux(const Vec<T, 2>& U, const Vec<T, 2>& W) const {
    return {{U[1], U[1] * W[1] + c * c * U[0]}};
  }
  template <class T>
  [[nodiscard]] Vec<T, 2> speeds(const State<T, 2>& state) const {
    const double sound = flaw == Flaw::slow_sound ? 0.99 * c : flaw == Flaw::descending ? -c : c;
    return acoustic_speeds<2>(state.primitive[1], T(sound));
  }
  template <class T>
  [[nodiscard]] MatrixBasis<T, 2> basis(const Vec<T, 2>& left, const Vec<T, 2>& right) const {
    const T u = 0.5 * (left[1] + right[1]);
    const double s = flaw == Flaw::swapped_waves ? -c : c;
    const T corner = (flaw == Flaw::left_sign ? -0.5 : 0.5) / s;
    return {{{(u + s) / (2 * s), T(-0.5 / s)}, {(s - u) / (2 * s), corner}},
            {{T(1.0), T(1.0)}, {u - s, u + s}}};
  }
};

/// f = u³/3, which is not convex, and bounds its fans only if `tells`.
struct Cubic : PlainVariables<1> {
  static constexpr std::string_view name = "cubic-law";
  static inline bool tells = true;

  template <class T>
  [[nodiscard]] Vec<T, 1> flux(const Vec<T, 1>& U, const Vec<T, 1>& /*W*/) const {
    return (U[0] * U[0] / 3.0) * U;
  }
  template <class T>
  [[nodiscard]] Vec<T, 1> speeds(const State<T, 1>& state) const {
    return state.conserved[0] * state.conserved;
  }
  template <class T>
  [[nodiscard]] SpeedRange<T, 1> speeds_between(const State<T, 1>& left, const State<T, 1>& right) const {
    const T a = left.conserved[0];
    const T b = right.conserved[0];
    const T least = min(a * a, b * b);
    return {{{tells ? select(a * b < T(0.0), T(0.0), least) : least}}, {{max(a * a, b * b)}}};
  }
};

/// Rusanov's flux for that gas alone, with more diffusion to the right if `lopsided` is not 0.
struct OwnFlux {
  double lopsided;

  template <class T>
  Vec<T, 2> operator()(const FlawedGas& eq, const Face<FlawedGas, T>& face) const {
    const T speed = max(largest_speed(eq, face.left), largest_speed(eq, face.right)) +
                    lopsided * max(face.left.primitive[1], 0.0);
    return 0.5 * (physical_flux(eq, face.left) + physical_flux(eq, face.right) - speed * face.jump());
  }
};

Equation gas_with(Flaw flaw) {
  static const Equation gas = [] {
    add_equation<FlawedGas>(
        registry(), {.variables = {{"rho", "rho", Variable::positive}, {"u", "rho_u", Variable::x_component}},
                     .walls = true});
    return Equation::named("flawed-gas", 1);
  }();
  FlawedGas::flaw = flaw;
  return gas;
}

std::string failed_checks(const Equation& equation) {
  std::string names;
  for (const Grade& result : grade_equation(equation)) {
    if (result.breaks_promise()) names += (names.empty() ? "" : " ") + result.check;
  }
  return names;
}

BOOST_AUTO_TEST_CASE(the_built_in_equations_are_sound) {
  for (const Equation& equation : sample_equations()) {
    for (const Grade& result : grade_equation(equation))
      BOOST_TEST(!result.breaks_promise(), result.check << ": " << result.measurement.note);
  }
}

BOOST_AUTO_TEST_CASE(the_built_in_equations_have_their_textbook_fluxes) {
  const auto expect = [](const Equation& equation, int direction, const Unknowns& state,
                         const Unknowns& flux) {
    const Unknowns found = equation.flux(equation.to_conserved(state), direction);
    BOOST_TEST(largest_magnitude(plus(found, -1, flux)) < 1e-12, equation.name() << " along " << direction);
  };
  // E = p/(γ - 1) + ρ(u² + v²)/2 is 19 in 1-D and 35 in 2-D.
  expect(Equation::euler(1, 1.5), 0, {2, 3, 5}, {6, 23, 72});
  expect(Equation::euler(2, 1.5), 0, {2, 3, -4, 5}, {6, 23, -24, 120});
  expect(Equation::euler(2, 1.5), 1, {2, 3, -4, 5}, {-8, -24, 37, -160});
  expect(Equation::shallow_water(1, 10), 0, {2, 3}, {6, 38});
  expect(Equation::shallow_water(2, 10), 0, {2, 3, -4}, {6, 38, -24});
  expect(Equation::shallow_water(2, 10), 1, {2, 3, -4}, {-8, -24, 52});
  expect(Equation::burgers(2), 1, {-3}, {4.5});
  expect(Equation::linear({{{0, 4}, {4, 0}}, {{1, 2}, {2, 3}}}), 1, {5, 7}, {19, 31});
  // With B = (2, 1, 3): the total pressure is 12, E = 10 + 26 + 7, and u·B = 5.
  expect(Equation::named("mhd", 1, {{"gamma", 1.5}, {"bx", 2}}), 0, {2, 3, -4, 1, 5, 1, 3},
         {6, 26, -26, 0, 155, 11, 7});
}

BOOST_AUTO_TEST_CASE(each_flaw_fails_the_checks_that_it_should) {
  BOOST_TEST(failed_checks(gas_with(Flaw::left_sign)) == "inverse jacobian");
  BOOST_TEST(failed_checks(gas_with(Flaw::swapped_waves)) == "jacobian");
  BOOST_TEST(failed_checks(gas_with(Flaw::slow_sound)) == "jacobian speeds");
  BOOST_TEST(failed_checks(gas_with(Flaw::descending)) == "jacobian speeds");
  BOOST_TEST(failed_checks(gas_with(Flaw::round_trip)).starts_with("round-trip"));
  BOOST_TEST(failed_checks(gas_with(Flaw::none)) == "");
}

BOOST_AUTO_TEST_CASE(a_scalar_law_must_bound_its_fans_and_name_a_true_mirror) {
  add_equation<Cubic>(registry(), {.variables = {{"u"}}});
  const Equation cubic = Equation::named("cubic-law", 1);
  Cubic::tells = false;
  BOOST_TEST(failed_checks(cubic) == "fan");
  Cubic::tells = true;
  BOOST_TEST(failed_checks(cubic) == "");

  EquationFamily family = *cubic.family;
  family.mirrored = {"u"};
  BOOST_TEST(failed_checks(Equation::of(family, 1, family.variables, cubic.along)) == "mirrored");
}

BOOST_AUTO_TEST_CASE(a_density_and_a_contact_must_be_what_they_are_called) {
  Equation gas = gas_with(Flaw::none);
  detail::Model model = *gas.model;
  gas.model = &model;
  model.has_density = true;
  BOOST_TEST(failed_checks(gas) == "");
  model.contacts[1] = true;
  BOOST_TEST(failed_checks(gas) == "contacts");

  Equation sound = Equation::linear({{{0, 1}, {1, 0}}});
  model = *sound.model;
  sound.model = &model;
  model.has_density = true;
  BOOST_TEST(failed_checks(sound) == "density");
}

/// A copy of a built-in equation, registered after a change.
Equation variant_of(const std::string& name, int dimensions,
                    const std::function<void(EquationFamily&)>& change) {
  static std::deque<Registry> registries;
  EquationFamily family = registry().equation(name);
  family.name = "variant";
  change(family);
  registries.emplace_back().add(family);
  const EquationFamily& added = registries.back().equation("variant");
  return Equation::of(added, dimensions, added.variables, {});
}

BOOST_AUTO_TEST_CASE(slips_in_a_registration_are_named) {
  expect_error([] { variant_of("shallow-water", 2, [](auto& /*family*/) {}); }, {"variant", "constants[0]"});
  expect_error([] { variant_of("shallow-water", 2, [](auto& f) { f.variables[1].role = Variable::plain; }); },
               {"2-D form", "0 of its variables have the role x_component"});
  expect_error([] { variant_of("burgers", 2, [](auto& f) { f.variables[0].role = Variable::x_component; }); },
               {"1-D problems only", "y_component"});
  expect_error([] { variant_of("burgers", 1, [](auto& f) { f.constants = {{"cells"}}; }); }, {"'cells'"});
}

BOOST_AUTO_TEST_CASE(the_mirror_in_y_may_be_named) {
  const Equation law = variant_of("burgers", 2, [](EquationFamily& family) {
    family.mirrored = {};
    family.mirrored_in_y = {"u"};
  });
  BOOST_TEST(law.mirror_signs(0)[0] == 1);
  BOOST_TEST(law.mirror_signs(1)[0] == -1);
}

BOOST_AUTO_TEST_CASE(a_flux_for_a_users_equation_gets_a_card) {
  gas_with(Flaw::none);
  add_flux<OwnFlux, FlawedGas>(registry(), {.name = "own-flux", .parameters = {{"lopsided", 0, 0, 1}}});
  for (const Grade& result : report_card({{Scheme("own-flux")}}, 1))
    BOOST_TEST(!result.breaks_promise(), result.check);
  for (const char* check : {"consistency", "mirror", "free-stream", "conservation", "enough-damping", "units",
                            "order", "shock-tubes"})
    BOOST_TEST(graded(Scheme("own-flux"), check).measurement.holds(), check);
  for (const char* check : {"overshoot", "carbuncle"})
    BOOST_TEST(!graded(Scheme("own-flux"), check).measurement.applies(), check);
  BOOST_TEST(graded(Scheme("own-flux:0.1"), "mirror").breaks_promise());
}

BOOST_AUTO_TEST_CASE(wrong_eigenvectors_fail_the_program_and_accuse_no_flux) {
  gas_with(Flaw::left_sign);
  BOOST_TEST(graded(Scheme("lcd"), "mirror").measurement.holds());
  const auto folder =
      std::filesystem::temp_directory_path() / fmt::format("fluxlab-card-{}", std::random_device()());
  std::vector<std::string> words = {"fluxlab", "verify", "--schemes", "own-flux",
                                    "--t-end", "1e-3",   "--out",     folder};
  std::vector<char*> arguments(words.size());
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
  BOOST_TEST(run_command_line(static_cast<int>(arguments.size()), arguments.data()) == 1);
  BOOST_TEST(std::filesystem::exists(folder / "equations.csv"));
  std::filesystem::remove_all(folder);
  gas_with(Flaw::none);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
