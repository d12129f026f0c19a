#include "solver/kernels/flux_kernel.hpp"

namespace fluxlab::schemes {
namespace {

/// `lcd`, except on faces that a shock runs along. There nothing damps the entropy and shear waves, whose
/// speed is near zero, and so they take the speeds a± of the whole fan.
struct RobustLocalCharacteristic {
  /// The fall in tangential velocity over two cells, in sound speeds, at which that starts. At twice this it
  /// is complete.
  double onset;

  /// The flux of lcd.cpp, for any λ⁻ <= 0 <= λ⁺. Only with `may_stand` can a wave's be within ε of each
  /// other.
  template <bool may_stand, class Eq, class T>
  static Vector<Eq, T> wave_by_wave(const Eq& eq, const Face<Eq, T>& face,
                                    const SpeedRange<T, Eq::size>& speeds, const T& epsilon) {
    const auto& minus = speeds.slowest;
    const auto& plus = speeds.fastest;
    const auto width = plus - minus;
    const auto basis = face.basis();
    const auto left = physical_flux(eq, face.left);
    const auto right = physical_flux(eq, face.right);
    const auto state_jump = basis.to_waves(face.jump());
    const auto flux_jump = basis.to_waves(right - left);
    auto w = generate<Eq::size>([&](int i) {
      return (may_stand ? safe_reciprocal(width[i]) : 1.0 / width[i]) *
             fnma(0.5 * (plus[i] + minus[i]), flux_jump[i], (plus[i] * minus[i]) * state_jump[i]);
    });
    if (may_stand && any(narrowest(speeds) <= epsilon)) [[unlikely]] {
      const auto central = basis.to_waves(fnma(0.5, left + right, face.standing_flux()));
      w = generate<Eq::size>([&](int i) { return select(width[i] > epsilon, w[i], central[i]); });
    }
    return fma(0.5, left + right, basis.from_waves(w));
  }

  template <class T, int N>
  static T narrowest(const SpeedRange<T, N>& speeds) {
    const auto width = speeds.fastest - speeds.slowest;
    T least = width[0];
    for (int i = 1; i < N; ++i) least = min(least, width[i]);
    return least;
  }

  /// Moves the inner waves' speeds `share` of the way to those of the whole fan.
  template <class T, int N>
  static SpeedRange<T, N> widened(SpeedRange<T, N> speeds, const T& share) {
    for (int i = 1; i < N - 1; ++i) {
      speeds.slowest[i] = fma(share, speeds.slowest.front() - speeds.slowest[i], speeds.slowest[i]);
      speeds.fastest[i] = fma(share, speeds.fastest.back() - speeds.fastest[i], speeds.fastest[i]);
    }
    return speeds;
  }

  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    const auto left = eq.speeds(face.left);
    const auto right = eq.speeds(face.right);
    const SpeedRange<T, Eq::size> speeds = {
        generate<Eq::size>([&](int i) { return min(min(left[i], right[i]), 0.0); }),
        generate<Eq::size>([&](int i) { return max(max(left[i], right[i]), 0.0); })};
    const double scale = face.speed_scale();
    const T epsilon = 1e-10 * (scale >= 0.1 && scale <= 100 ? 1 : scale);

    if constexpr (std::is_same_v<Eq, Euler<2>> || std::is_same_v<Eq, ShallowWater<2>>) {
      // These speeds are all doubled, as sums over the face's two cells.
      const auto tangential = [&](int along) {
        return face.cell(0, along).primitive[2] + face.cell(1, along).primitive[2];
      };
      const T fall = tangential(-1) - tangential(1);
      const T threshold = onset * (face.left.celerity + face.right.celerity);
      // One test for both rare cases leaves the usual one without a branch.
      if (!any(fall > threshold || narrowest(speeds) <= epsilon)) [[likely]]
        return wave_by_wave<false>(eq, face, speeds, epsilon);
      if (any(fall > threshold)) {
        // In a vortex or a slanted shear layer, the gas makes up for that fall by spreading across the face.
        const T spreading = 4.0 * max(face.cell(1).primitive[1] - face.cell(0).primitive[1], 0.0);
        const T share = min(max((fall - spreading) / threshold - 1.0, 0.0), 1.0);
        return wave_by_wave<true>(eq, face, widened(speeds, share), epsilon);
      }
    }
    return wave_by_wave<true>(eq, face, speeds, epsilon);
  }
};

}  // namespace

void lcd_robust(Registry& registry) {
  add_flux<RobustLocalCharacteristic>(
      registry, {.name = "lcd-robust",
                 .description = "lcd, with the contact and shear waves damped inside shocks",
                 .source = "fluxlab's own, and not in the paper",
                 .promises = {.symmetry = true,
                              .upwind_reduction = true,
                              .stationary_contact = true,
                              .stationary_shear = true,
                              .overshoot = true,
                              .entropy = true,
                              .odd_even = true},
                 .parameters = {{.name = "onset", .standard = 0.1, .lowest = 1e-3, .highest = 100}},
                 .reach = {.along = 1}});
}

}  // namespace fluxlab::schemes
