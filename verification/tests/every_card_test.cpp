// The card accuses none of the built-in parts.
#include "verification/tests/card_support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(every_card_suite)

BOOST_AUTO_TEST_CASE(every_flux_is_sound) {
  for (const Flux& flux : registry().fluxes()) expect_sound(Scheme(flux.name), 0.02);
}

BOOST_AUTO_TEST_CASE(every_reconstruction_is_sound) {
  for (const auto& reconstruction : registry().reconstructions()) {
    if (reconstruction.name == "mc") continue;  // The fluxes' cards are with that one.
    // A high order shows only once the error has had time to grow.
    auto order_time = reconstruction.order > 2 ? std::nullopt : std::optional(0.05);
    // The suite high_order measures these more cheaply.
    if (reconstruction.order > 5 || reconstruction.splits_flux() ||
        reconstruction.name.ends_with("unlimited5"))
      order_time = 0;
    const Scheme scheme((reconstruction.splits_flux() ? "rusanov/" : "lcd/") + reconstruction.name);
    expect_sound(scheme, order_time, Part::flux);
    // The verdict would put the loss of these down to the reconstruction, and call it no fault.
    BOOST_TEST(graded(scheme, "symmetry").measurement.holds(), scheme.name());
    for (const char* check : {"stationary-contact", "stationary-shear"})
      BOOST_TEST((reconstruction.leaks_at_jumps || reconstruction.splits_flux() ||
                  graded(scheme, check).measurement.holds()),
                 scheme.name());
  }
  expect_sound(Scheme("hlle/constant/conserved/rk1"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
