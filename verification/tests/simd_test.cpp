// Needs only its header, so that it can be built alone for other CPUs and other versions of xsimd.
#include "solver/base/functions.hpp"

#include <array>
#include <bit>
#include <boost/test/unit_test.hpp>
#include <cstdint>

namespace {

using fluxlab::Batch;
using fluxlab::inverse_cbrt;
using fluxlab::lanes;

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double tiny = 0x1p-30;
constexpr std::array samples = {
    0.0,     -0.0, 1.0,   -1.0,   1 + tiny, 1 - tiny,  -1 - tiny,
    1.0 / 3, -0.7, 1e300, 1e-300, infinity, -infinity, std::numeric_limits<double>::quiet_NaN()};

bool same_bits(double a, double b) {
  return std::bit_cast<std::uint64_t>(a) == std::bit_cast<std::uint64_t>(b) ||
         (std::isnan(a) && std::isnan(b));
}

/// Other samples in each lane, which the compiler cannot work out for itself.
Batch samples_from(std::size_t first) {
  const volatile std::size_t start = first;
  std::array<double, lanes> values{};
  for (int lane = 0; lane < lanes; ++lane) values[lane] = samples[(start + lane) % samples.size()];
  return Batch::load(values.data());
}

/// How often, over all triples of samples, a lane of `on_batches` differs from `on_doubles`.
int disagreements(const auto& on_batches, const auto& on_doubles) {
  constexpr std::size_t count = samples.size();
  int found = 0;
  for (std::size_t k = 0; k < count * count * count; ++k) {
    const Batch a = samples_from(k);
    const Batch b = samples_from(k / count);
    const Batch c = samples_from(k / count / count);
    const Batch result = on_batches(a, b, c);
    for (int lane = 0; lane < lanes; ++lane)
      found += same_bits(result.lane(lane), on_doubles(a.lane(lane), b.lane(lane), c.lane(lane))) ? 0 : 1;
  }
  return found;
}

int disagreements(const auto& operation) { return disagreements(operation, operation); }

}  // namespace

BOOST_AUTO_TEST_SUITE(simd_suite)

BOOST_AUTO_TEST_CASE(multiply_adds_round_once_where_the_cpu_can) {
#if defined(__FMA__) || defined(__ARM_FEATURE_FMA)
  BOOST_TEST(fluxlab::fuses_multiply_add);
#endif
  // (1 + e)(1 - e) = 1 - e², which rounds to 1.
  const double remainder = fluxlab::fuses_multiply_add ? tiny * tiny : 0;
  BOOST_TEST(fluxlab::fma(1 + tiny, 1 - tiny, -1.0) == -remainder);
  BOOST_TEST(fluxlab::fnma(1 + tiny, 1 - tiny, 1.0) == remainder);
}

BOOST_AUTO_TEST_CASE(batches_and_doubles_round_alike) {
  const auto fma = [](auto a, auto b, auto c) { return fluxlab::fma(a, b, c); };
  const auto fnma = [](auto a, auto b, auto c) { return fluxlab::fnma(a, b, c); };
  BOOST_TEST(disagreements(fma) == 0);
  BOOST_TEST(disagreements(fnma) == 0);
  BOOST_TEST(disagreements(fnma, [&](double a, double b, double c) { return fma(-a, b, c); }) == 0);
  BOOST_TEST(disagreements([](auto a, auto b, auto c) { return -a * b / c; }) == 0);
  BOOST_TEST(disagreements([](auto a, auto b, auto c) { return a * b + fluxlab::sqrt(c); }) == 0);
}

BOOST_AUTO_TEST_CASE(batches_and_doubles_choose_alike) {
  BOOST_TEST(disagreements([](auto a, auto b, auto) { return fluxlab::min(a, b); }) == 0);
  BOOST_TEST(disagreements([](auto a, auto b, auto) { return fluxlab::max(a, b); }) == 0);
  BOOST_TEST(disagreements([](auto a, auto b, auto) { return fluxlab::times_sign(fluxlab::abs(a), b); }) ==
             0);
  BOOST_TEST(disagreements([](auto a, auto b, auto c) { return fluxlab::select(a < b, a, c); }) == 0);
  BOOST_TEST(disagreements([](auto a, auto b, auto c) { return fluxlab::select(a >= b, a, c); }) == 0);
  BOOST_TEST(disagreements([](auto a, auto b, auto c) { return fluxlab::select(a == b, a, c); }) == 0);
  BOOST_TEST(disagreements([](auto a, auto b, auto c) { return fluxlab::select(a != b, a, c); }) == 0);
}

BOOST_AUTO_TEST_CASE(the_inverse_cube_root_is_right_to_rounding) {
  double worst = 0;
  for (int k = -10'000; k <= 10'000; ++k) {
    const double x = std::exp(0.0691 * k);
    worst = std::max(
        worst, static_cast<double>(std::abs(inverse_cbrt(x) * std::cbrt(static_cast<long double>(x)) - 1)));
    BOOST_TEST_REQUIRE(inverse_cbrt(Batch(x)).lane(lanes - 1) == inverse_cbrt(x));
  }
  BOOST_TEST(worst < 2 * std::numeric_limits<double>::epsilon());
}

BOOST_AUTO_TEST_SUITE_END()
