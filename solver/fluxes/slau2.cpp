#include "solver/fluxes/middle_wave.hpp"

namespace fluxlab::schemes {
namespace {

/// ṁ (1, u, v, H) from upwind of ṁ, plus a pressure.
struct Slau2 {
  /// The share of a side's pressure that reaches the face, at a Mach number towards it from -1 to 1.
  template <class T>
  static T pressure_share(const T& mach) {
    return 0.25 * (2.0 - mach) * ((mach + 1.0) * (mach + 1.0));
  }

  template <int D, class T>
  Vec<T, D + 2> operator()(const Euler<D>& /*eq*/, const Face<Euler<D>, T>& face) const {
    constexpr int last = Euler<D>::last;
    const auto& left = face.left.primitive;
    const auto& right = face.right.primitive;
    const T c = 0.5 * (face.left.celerity + face.right.celerity);
    const T per_c = 1.0 / c;
    const T left_mach = min(max(left[1] * per_c, -1.0), 1.0);
    const T right_mach = min(max(-right[1] * per_c, -1.0), 1.0);
    const T speed = sqrt(0.5 * (velocity_product(left, left) + velocity_product(right, right)));
    const T densities = left[0] + right[0];
    const T pressure_jump = right[last] - left[last];

    const T slowness = max(fnma(speed, per_c, T(1.0)), 0.0);
    const T parting = min(left_mach, 0.0) * min(right_mach, 0.0);
    const T mean_speed = (abs(face.left.conserved[1]) + abs(face.right.conserved[1])) / densities;
    const auto outflow = [&](const T& rho, const T& u) {
      return rho * (u + fma(parting, abs(u) - mean_speed, mean_speed));
    };
    const T mass = 0.5 * fnma(slowness * slowness * per_c, pressure_jump,
                              outflow(left[0], left[1]) - outflow(right[0], -right[1]));

    const auto rightward = mass >= T(0.0);
    const auto upwind = select(rightward, left, right);
    const T energy = select(rightward, face.left.conserved[last], face.right.conserved[last]);
    auto flux = mass * upwind;
    flux[0] = mass;
    flux[last] = mass * ((energy + upwind[last]) / upwind[0]);

    const T from_left = pressure_share(left_mach);
    const T from_right = pressure_share(right_mach);
    flux[1] += 0.5 * fma(speed * c * densities, (from_left + from_right) - 1.0,
                         fnma(from_left - from_right, pressure_jump, left[last] + right[last]));
    return flux;
  }
};

}  // namespace

void slau2(Registry& registry) {
  add_flux<Slau2>(registry, {.name = "slau2",
                             .description = "Simple low-dissipation AUSM, for all speeds",
                             .source = "Kitamura and Shima (2013), as in SU2",
                             .promises = {.symmetry = true,
                                          .stationary_contact = true,
                                          .stationary_shear = true,
                                          .overshoot = true,
                                          .entropy = true,
                                          .odd_even = true}});
}

}  // namespace fluxlab::schemes
