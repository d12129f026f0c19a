#include "fluxlab/extend.hpp"
#include "verification/checks/card.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(broken_fluxes_suite)

enum class Flaw { none, sign_slip, no_q_term, inconsistent, lopsided, divides_by_zero };

/// (3.6)-(3.8) as printed, with one thing wrong.
template <Flaw flaw>
struct Flawed {
  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    const auto basis = face.basis();
    const auto central = face.central_flux();
    const auto from_left = basis.to_waves(physical_flux(eq, face.left) - central);
    const auto from_right = basis.to_waves(physical_flux(eq, face.right) - central);
    const auto jump = basis.to_waves(face.jump());
    const auto diffusion = generate<Eq::size>([&](int i) {
      const T plus = max(max(eq.speeds(face.left)[i], eq.speeds(face.right)[i]), 0.0);
      const T minus = min(min(eq.speeds(face.left)[i], eq.speeds(face.right)[i]), 0.0);
      const T p_term = (flaw == Flaw::lopsided ? 1.01 : 1.0) * plus * from_left[i];
      const T m_term = (flaw == Flaw::sign_slip ? minus : -minus) * from_right[i];
      const T q_term = flaw == Flaw::no_q_term ? T(0.0) : plus * minus * jump[i];
      const T value = (p_term + m_term + q_term) / (plus - minus);
      return flaw == Flaw::divides_by_zero ? value : select(plus - minus > T(1e-10), value, T(0.0));
    });
    return (flaw == Flaw::inconsistent ? 1.001 : 1.0) * central + basis.from_waves(diffusion);
  }
};

/// CTest gives each suite its own process, so these fluxes never reach the suites that walk the registry.
template <Flaw flaw>
Scheme flawed(const std::string& name) {
  add_flux<Flawed<flaw>>(registry(), {.name = name, .promises = registry().flux("lcd").promises});
  return Scheme(name);
}

bool caught(const Scheme& scheme, const std::string& check) {
  return grade({scheme}, *std::ranges::find(checks(), check, &Check::name)).breaks_promise();
}

BOOST_AUTO_TEST_CASE(the_unbroken_transcription_passes) {
  const Scheme scheme = flawed<Flaw::none>("transcribed");
  for (const Check& check : checks()) BOOST_TEST(!caught(scheme, check.name), check.name);
}

BOOST_AUTO_TEST_CASE(the_papers_sign_slip) {
  BOOST_TEST(caught(flawed<Flaw::sign_slip>("sign-slip"), "upwind-reduction"));
}

BOOST_AUTO_TEST_CASE(a_dropped_q_term) { BOOST_TEST(caught(flawed<Flaw::no_q_term>("no-q"), "entropy")); }

BOOST_AUTO_TEST_CASE(an_inconsistent_flux) {
  const Scheme scheme = flawed<Flaw::inconsistent>("inconsistent");
  BOOST_TEST(caught(scheme, "consistency"));
  BOOST_TEST(caught(scheme, "order"));
}

BOOST_AUTO_TEST_CASE(a_lopsided_flux) {
  const Scheme scheme = flawed<Flaw::lopsided>("lopsided");
  BOOST_TEST(caught(scheme, "symmetry"));
  BOOST_TEST(caught(scheme, "conservation"));
}

BOOST_AUTO_TEST_CASE(a_division_by_zero_at_rest) {
  const Scheme scheme = flawed<Flaw::divides_by_zero>("divides-by-zero");
  BOOST_TEST(caught(scheme, "consistency"));
  BOOST_TEST(caught(scheme, "free-stream"));
}

BOOST_AUTO_TEST_CASE(bad_registrations_are_refused) {
  expect_error([] { flawed<Flaw::none>("lcd"); }, {"already a flux named 'lcd'"});
  expect_error([] { flawed<Flaw::none>("My Flux"); }, {"a-z"});
  expect_error([] { add_flux<std::plus<>>(registry(), {.name = "plus"}); }, {"accepts no equation"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
