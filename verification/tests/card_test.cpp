#include "verification/checks/linearised.hpp"
#include "verification/checks/modified_wavenumber.hpp"
#include "verification/tests/card_support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(card_suite)

Measurement measured(const std::string& scheme, const std::string& check) {
  return graded(Scheme(scheme), check, "euler").measurement;
}

BOOST_AUTO_TEST_CASE(the_papers_schemes_are_sound) {
  for (const char* scheme : {"cu", "lcd"}) expect_sound(Scheme(scheme), 0.02);
}

BOOST_AUTO_TEST_CASE(a_breakdown_as_named_is_shown_beside_the_guarded_run) {
  Trial unguarded{.scheme = Scheme("cu"), .family = &registry().equation("shallow-water")};
  unguarded.guards = Guards();
  const Grade named = grade(unguarded, check_named("positivity"));
  BOOST_TEST((named.measurement.broke_down && !named.breaks_promise()));
  BOOST_TEST(named.measurement.on_guards.find("finishes with positivity and cold") != std::string::npos);
  BOOST_TEST(!graded(Scheme("cu"), "positivity", "shallow-water").measurement.broke_down);
  BOOST_TEST(measured("lcd", "positivity").on_guards.find("noh, solve would add the guard cold") !=
             std::string::npos);
  BOOST_TEST(measured("lcd+cold", "positivity").on_guards == "");
}

BOOST_AUTO_TEST_CASE(the_linearised_fluxes_have_their_textbook_dissipation) {
  const std::vector mach = {0.01, -0.5, 3.0};
  const DampingCurves lcd = damping_curves(Scheme("lcd"), mach);
  const DampingCurves cu = damping_curves(Scheme("cu"), mach);
  const DampingCurves rusanov = damping_curves(Scheme("rusanov"), mach);
  for (std::size_t k = 0; k < mach.size(); ++k) {
    const double M = mach[k];
    for (int wave = 0; wave < 4; ++wave) {
      const double speed = std::array{M - 1, M, M, M + 1}[wave];
      // The HLL flux damps along the chord of |λ| between the two sound waves.
      const double chord = std::abs(M) < 1 ? M * speed + 1 - M * M : std::abs(speed);
      BOOST_TEST(lcd.over_upwind[wave][k] == 1.0, relative(1e-4));
      BOOST_TEST(cu.over_upwind[wave][k] == chord / std::abs(speed), relative(1e-4));
      BOOST_TEST(rusanov.over_upwind[wave][k] == (std::abs(M) + 1) / std::abs(speed), relative(1e-4));
    }
    BOOST_TEST(lcd.coupling[k] < 1e-5);
  }
}

BOOST_AUTO_TEST_CASE(roes_flux_is_exact_on_single_waves) {
  for (const char* check : {"supersonic", "moving-contact", "moving-shear", "upwind-contact", "upwind-shear",
                            "upwind-slip-line", "isolated-shock", "sliding", "stability-1d", "stability-2d"})
    BOOST_TEST(measured("roe", check).holds(), check);
  BOOST_TEST(!measured("roe", "face-positivity").holds());  // Einfeldt et al. (1991)
  BOOST_TEST(measured("hlle", "face-positivity").holds());
}

BOOST_AUTO_TEST_CASE(lcd_grows_a_carbuncle_and_cu_does_not) {
  BOOST_TEST(measured("lcd", "carbuncle").value.value_or(0) > 1);
  BOOST_TEST(measured("cu", "carbuncle").holds());
}

BOOST_AUTO_TEST_CASE(cu_lacks_what_lcd_adds) {
  for (const char* check : {"upwind-reduction", "stationary-contact", "stationary-shear"}) {
    BOOST_TEST(graded(Scheme("cu"), check).measurement.value.value_or(0) > 0.01, check);
  }
}

BOOST_AUTO_TEST_CASE(lcd_decouples_behind_a_shock_and_cu_does_not) {
  BOOST_TEST(measured("lcd", "odd-even").value.value_or(0) == 0.24, relative(0.05));
  BOOST_TEST(measured("cu", "odd-even").value.value_or(1) < 1e-12);
}

BOOST_AUTO_TEST_CASE(first_order_fluxes_have_their_textbook_response) {
  // Upwind: sin k + i (cos k - 1). Rusanov damps at u + c, which is three times u here.
  for (const auto& [scheme, damping] : {std::pair("lcd/constant", 1), std::pair("rusanov/constant", 3)}) {
    const WaveResponse response = wave_response({Scheme(scheme)});
    BOOST_TEST(response.wavenumber.size() > 50U);
    for (std::size_t m = 0; m < response.wavenumber.size(); ++m) {
      const double k = response.wavenumber[m];
      BOOST_TEST(std::abs(response.dispersion[m] - std::sin(k)) < 1e-3);
      BOOST_TEST(response.dissipation[m] == damping * (1 - std::cos(k)), relative(0.01));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
