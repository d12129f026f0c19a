#include <fluxlab/extend.hpp>
using namespace fluxlab;

/// Rusanov's flux, wave by wave: each characteristic field is damped at its own largest speed.
struct WaveRusanov {
  template <int D, class T>
  Vector<Euler<D>, T> operator()(const Euler<D>& eq, const Face<Euler<D>, T>& face) const {
    const auto left = eq.speeds(face.left);
    const auto right = eq.speeds(face.right);
    const auto basis = face.basis();
    auto waves = basis.to_waves(face.jump());
    for (int i = 0; i < Euler<D>::size; ++i) waves[i] *= max(abs(left[i]), abs(right[i]));
    return 0.5 * (physical_flux(eq, face.left) + physical_flux(eq, face.right) - basis.from_waves(waves));
  }
};

void add_wave_rusanov(Registry& registry) { add_flux<WaveRusanov>(registry, {.name = "wave-rusanov"}); }
