#include "verification/checks/card.hpp"
#include "verification/checks/modified_wavenumber.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(card_suite)

Measurement measured(const std::string& scheme, const std::string& check) {
  return grade({Scheme(scheme)}, *std::ranges::find(checks(), check, &Check::name)).measurement;
}

BOOST_AUTO_TEST_CASE(every_flux_and_reconstruction_keeps_its_promises) {
  std::vector<Trial> trials;
  for (const Flux& flux : registry().fluxes()) trials.push_back({Scheme(flux.name)});
  for (const auto& reconstruction : registry().reconstructions())
    trials.push_back({Scheme("lcd/" + reconstruction.name)});
  trials.push_back({Scheme("hlle/constant/conserved/rk1")});
  for (const Grade& result : report_card(trials, 0)) {
    BOOST_TEST(!result.breaks_promise(), result.scheme << " " << result.check << " "
                                                       << result.measurement.value.value_or(NAN) << " "
                                                       << result.measurement.note);
  }
}

BOOST_AUTO_TEST_CASE(cu_lacks_what_lcd_adds) {
  for (const char* check : {"upwind-reduction", "stationary-contact", "stationary-shear"}) {
    BOOST_TEST(measured("cu", check).value.value_or(0) > 0.01, check);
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
