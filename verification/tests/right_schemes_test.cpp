// Published schemes that are not built in. The card must accuse none of them.
#include "solver/kernels/reconstruction_kernel.hpp"
#include "verification/tests/plain_gas.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(right_schemes_suite)

/// van Leer (1982). `side` is 1 for the part that moves right, and -1 for the other.
Four van_leer_part(const Gas& gas, double side) {
  const double c = gas.c();
  if (std::abs(gas.u) >= c) return (side * gas.u > 0 ? 1.0 : 0.0) * gas.flux();
  const double push = (gas.gamma - 1) * gas.u + 2 * side * c;
  return side * gas.rho * c * std::pow(gas.u / c + side, 2) / 4 *
         Four{{1, push / gas.gamma, gas.v,
               push * push / (2 * (gas.gamma * gas.gamma - 1)) + gas.v * gas.v / 2}};
}

/// Steger and Warming (1981).
Four steger_warming_part(const Gas& gas, double side) {
  const double c = gas.c();
  const auto carried = [&](double speed, double energy) {
    return std::max(side * speed, 0.0) * side * Four{{1, speed, gas.v, energy}};
  };
  return gas.rho / (2 * gas.gamma) *
         (carried(gas.u - c, gas.enthalpy() - gas.u * c) + carried(gas.u + c, gas.enthalpy() + gas.u * c) +
          2 * (gas.gamma - 1) * carried(gas.u, (gas.u * gas.u + gas.v * gas.v) / 2));
}

/// Liou (1996), with the mean speed of sound.
Four ausm_plus(const GasFace& face) {
  const double c = (face.left.c() + face.right.c()) / 2;
  const auto mach = [](double M) {
    return std::abs(M) >= 1 ? std::max(M, 0.0) : (M + 1) * (M + 1) / 4 + (M * M - 1) * (M * M - 1) / 8;
  };
  const auto pressure = [](double M) {
    if (std::abs(M) >= 1) return M > 0 ? 1.0 : 0.0;
    return (M + 1) * (M + 1) * (2 - M) / 4 + 3 * M * (M * M - 1) * (M * M - 1) / 16;
  };
  const double speed = c * (mach(face.left.u / c) - mach(-face.right.u / c));
  const Gas& upwind = speed > 0 ? face.left : face.right;
  Four flux = speed * upwind.rho * Four{{1, upwind.u, upwind.v, upwind.enthalpy()}};
  flux[1] += pressure(face.left.u / c) * face.left.p + pressure(-face.right.u / c) * face.right.p;
  return flux;
}

/// Lax (1954).
Four lax_friedrichs(const GasFace& face) {
  return mean(face.left.flux(), face.right.flux()) -
         (face.right.conserved() - face.left.conserved()) / (2 * face.step);
}

/// Toro and Billett (2000); in 2-D, Toro, Hidalgo and Dumbser (2009).
Four force(const GasFace& face) {
  const Four middle = mean(face.left.conserved(), face.right.conserved()) -
                      face.step / 2 * (face.right.flux() - face.left.flux());
  return mean(lax_friedrichs(face), Gas::from_conserved(middle, face.left.gamma).flux());
}

/// Suresh and Huynh (1997), for cell averages.
struct AveragesMp5 {
  static constexpr int radius = 3;
  static constexpr bool lane_by_lane = true;

  double operator()(const Four& d) const {
    const auto limited = [](double a, double b) {
      return minmod(minmod(4 * a - b, 4 * b - a), minmod(a, b));
    };
    const double middle = (d[2] - limited(d[2] - d[1], d[3] - d[2])) / 2;
    const double curved = d[1] / 2 + 4 * limited(d[1] - d[0], d[2] - d[1]) / 3;
    const double low = std::max(std::min({0.0, d[2], middle}), std::min({0.0, 4 * d[1], curved}));
    const double high = std::min(std::max({0.0, d[2], middle}), std::max({0.0, 4 * d[1], curved}));
    return std::clamp((-2 * d[0] + 11 * d[1] + 24 * d[2] - 3 * d[3]) / 60, low, high);
  }
};

BOOST_AUTO_TEST_CASE(published_fluxes_pass) {
  const auto split = [](Four (*part)(const Gas&, double)) {
    return [part](const GasFace& face) { return part(face.left, 1) + part(face.right, -1); };
  };
  const std::map<std::string, GasFormula> formulas = {{"van Leer", split(van_leer_part)},
                                                      {"Steger-Warming", split(steger_warming_part)},
                                                      {"AUSM+", ausm_plus},
                                                      {"Lax-Friedrichs", lax_friedrichs},
                                                      {"FORCE", force}};
  for (const auto& [name, formula] : formulas) {
    BOOST_TEST_CONTEXT(name) { expect_promises_kept(scheme_of(formula), 0.02); }
  }
}

BOOST_AUTO_TEST_CASE(a_finite_volume_scheme_of_fifth_order_passes) {
  add_reconstruction<AveragesMp5>(registry(), {.name = "averages-mp5", .order = 5});
  const Scheme scheme("lcd/averages-mp5");
  expect_promises_kept(scheme, 0.02);
  BOOST_TEST(!graded(scheme, "overshoot").promised);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
