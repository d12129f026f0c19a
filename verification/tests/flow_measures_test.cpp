#include <numbers>
#include <numeric>

#include "verification/measures/flow_measures.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(flow_measures_suite)

using std::numbers::pi;
constexpr Interface interface = {1.4, 1};

/// A gas whose entropy is above 1 where `level` is positive, under a pressure that varies and must not
/// matter.
Solution two_gases(int cells, const std::function<double(double, double)>& level) {
  return field_of(unit_square(cells, cells), [=](double x, double y) {
    const double p = 1 + x;
    return Unknowns{std::pow(p / std::exp(level(x, y)), 1 / 1.4), 0, 0, p};
  });
}

BOOST_AUTO_TEST_CASE(enstrophy_of_the_taylor_green_vortex) {
  const auto flow = field_of(unit_square(200, 100), [](double x, double y) {
    return Unknowns{1, std::sin(2 * pi * x) * std::cos(2 * pi * y),
                    -std::cos(2 * pi * x) * std::sin(2 * pi * y), 1};
  });
  BOOST_TEST(enstrophy(flow, {true, true}) == 2 * pi * pi, relative(1e-3));
}

BOOST_AUTO_TEST_CASE(contact_length_of_a_circle_and_of_a_periodic_band) {
  BOOST_TEST(
      contact_length(two_gases(100, [](double x, double y) { return 0.3 - std::hypot(x - 0.5, y - 0.5); }),
                     interface, {}) == 0.6 * pi,
      relative(1e-3));
  BOOST_TEST(contact_length(two_gases(20, [](double /*x*/, double y) { return 0.5 - y; }), interface,
                            {true, true}) == 2.0,
             relative(1e-12));
}

BOOST_AUTO_TEST_CASE(mixing_width_of_a_sawtooth_is_two_thirds_of_its_height) {
  const auto teeth = [](double s) { return 0.3 * (s - std::floor(s)); };
  BOOST_TEST(mixing_width(two_gases(300, [&](double x, double y) { return y - 0.4 - teeth(3 * x); }),
                          interface, Across::y) == 0.2,
             relative(0.01));
  const auto ring = two_gases(
      300, [&](double x, double y) { return std::hypot(x, y) - 0.5 - teeth(6 * std::atan2(y, x) / pi); });
  BOOST_TEST(mixing_width(ring, interface, Across::radius) == 0.2, relative(0.02));
  BOOST_TEST(mixing_width(two_gases(30, [](double /*x*/, double y) { return y - 0.5; }), interface,
                          Across::y) == 0.0);
}

BOOST_AUTO_TEST_CASE(jet_reach_finds_the_tip_and_ignores_gas_off_the_diagonal) {
  const auto flow = two_gases(200, [](double x, double y) {
    return std::max(0.05 - std::hypot(x - 0.6, y - 0.6), 0.1 - std::hypot(x - 0.9, y - 0.5));
  });
  BOOST_TEST(jet_reach(flow, interface, 0.05) == 0.6 + 0.05 / std::sqrt(2), relative(0.005));
}

BOOST_AUTO_TEST_CASE(the_spectrum_puts_each_wave_at_its_wavenumber) {
  const auto flow = field_of(unit_square(60, 3), [](double x, double /*y*/) {
    return Unknowns{1, 1 + 2 * std::cos(6 * pi * x), std::cos(14 * pi * x), 1};
  });
  for (const bool periodic : {true, false}) {
    const Spectrum spectrum = kinetic_energy_spectrum(flow, periodic);
    const auto at = [&](double k) {
      return spectrum.energy[std::ranges::find(spectrum.wavenumber, k) - spectrum.wavenumber.begin()];
    };
    BOOST_TEST(at(0) == 0.5, relative(1e-12));
    BOOST_TEST(at(3) == 1.0, relative(1e-12));
    BOOST_TEST(at(7) == 0.25, relative(1e-12));
    BOOST_TEST(std::accumulate(spectrum.energy.begin(), spectrum.energy.end(), 0.0) == 1.75, relative(1e-12));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
