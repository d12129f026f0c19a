#include "solver/fluxes/middle_wave.hpp"

namespace fluxlab::schemes {
namespace {

/// HLLC with two factors: θ against the carbuncle, and φ against dissipation at low Mach numbers. The speeds
/// are those that Athena++ takes.
struct LowDissipationHllc {
  /// θ, which falls below 1 where the gas is compressed more along the face than across it.
  template <class T>
  static T shock_factor(const Face<Euler<2>, T>& face, const T& c) {
    const auto along = [&](int side) {
      const T v = face.cell(side).primitive[2];
      return min(face.cell(side, 1).primitive[2] - v, v - face.cell(side, -1).primitive[2]);
    };
    const T across = face.cell(1).primitive[1] - face.cell(0).primitive[1];
    const T root = min((c - min(across, 0.0)) / (c - min(min(along(0), along(1)), 0.0)), 1.0);
    return (root * root) * (root * root);
  }

  template <int D, class T>
  Vec<T, D + 2> operator()(const Euler<D>& eq, const Face<Euler<D>, T>& face) const {
    const auto& left = face.left.primitive;
    const auto& right = face.right.primitive;
    const T impedance = 0.25 * (left[0] + right[0]) * (face.left.celerity + face.right.celerity);
    const T estimate = 0.5 * fma(impedance, left[1] - right[1], left.back() + right.back());
    // Toro (2009), (10.59)-(10.61): the speed through the gas of a shock to that pressure, or else of sound.
    const auto wave_speed = [&](const State<T, D + 2>& state) {
      const T excess = max(estimate - state.primitive.back(), 0.0) / state.primitive[0];
      return sqrt(fma(0.5 * (eq.gamma + 1), excess, state.celerity * state.celerity));
    };
    const T left_speed = wave_speed(face.left);
    const T right_speed = wave_speed(face.right);

    const T c = max(face.left.celerity, face.right.celerity);
    const T mach = min(sqrt(max(velocity_product(left, left), velocity_product(right, right))) / c, 1.0);
    T theta = 1.0;
    if constexpr (D == 2) theta = shock_factor(face, c);
    const auto middle =
        middle_wave<T>({left[0] * left_speed, left[1], left.back()},
                       {right[0] * right_speed, right[1], right.back()}, theta, mach * (2.0 - mach));

    // Toro (2009), (10.41), on the upwind side of the contact.
    const auto rightward = middle.speed >= T(0.0);
    const auto U = select(rightward, face.left.conserved, face.right.conserved);
    const T edge = select(rightward, min(left[1] - left_speed, 0.0), max(right[1] + right_speed, 0.0));
    const T carried = abs(middle.speed) / max(abs(middle.speed - edge), 1e-300);
    const T pressure = (1.0 - carried) * max(middle.pressure, 0.0);
    auto flux = carried * fnma(edge, U, eq.flux(U, select(rightward, left, right)));
    flux[1] += pressure;
    flux[D + 1] += pressure * middle.speed;
    return flux;
  }
};

}  // namespace

void lhllc(Registry& registry) {
  add_flux<LowDissipationHllc>(registry,
                               {.name = "lhllc",
                                .description = "Low-dissipation HLLC, with a shock detector along the face",
                                .source = "Minoshima and Miyoshi (2021), as in Athena++",
                                .promises = {.symmetry = true,
                                             .stationary_contact = true,
                                             .stationary_shear = true,
                                             .overshoot = true,
                                             .entropy = true,
                                             .odd_even = true},
                                .reach = {.along = 1}});
}

}  // namespace fluxlab::schemes
