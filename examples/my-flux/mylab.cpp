// The whole fluxlab program, with one more flux in it.
#include <fluxlab/extend.hpp>

using fluxlab::Face;
using fluxlab::Vector;

/// Rusanov's flux, wave by wave: each characteristic field is damped at its own largest speed.
struct WaveRusanov {
  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    const auto left = eq.speeds(face.left);
    const auto right = eq.speeds(face.right);
    const auto basis = face.basis();
    auto waves = basis.to_waves(face.jump());
    for (int i = 0; i < Eq::size; ++i) waves[i] *= max(abs(left[i]), abs(right[i]));
    return 0.5 * (physical_flux(eq, face.left) + physical_flux(eq, face.right) - basis.from_waves(waves));
  }
};

void wave_rusanov(fluxlab::Registry& registry) {
  fluxlab::add_flux<WaveRusanov>(
      registry, {.name = "wave-rusanov",
                 .description = "Rusanov's flux, wave by wave",
                 .source = "fluxlab's worked example",
                 .promises = {.symmetry = true, .upwind_reduction = true, .stationary_contact = true}});
}

int main(int argc, char** argv) {
  wave_rusanov(fluxlab::registry());
  return fluxlab::run_command_line(argc, argv);
}
