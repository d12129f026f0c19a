// The stages of flux-split finite differences: Jiang and Shu (1996), (2.5) and section 4. Each wave of the
// flux is split into g± = (LF ± αLU)/2, where α is that wave's largest speed in the face's stencil.
#pragma once

#include "solver/kernels/equation_members.hpp"
#include "solver/kernels/reconstructed.hpp"

namespace fluxlab::detail {

/// Where the variables are not waves, each takes the largest speed of all.
template <class Eq>
Vector<Eq, Batch> splitting_speeds(const Eq& eq, const FaceRun& run, int face, int radius, bool as_waves) {
  const auto state = [&](int cell) { return state_of_cell<Eq>(run, cell, face); };
  auto alpha = generate<Eq::size>([&](int /*wave*/) { return Batch(run.coefficients->cleaning_speed); });
  const auto include = [&](const auto& speeds) {
    alpha = generate<Eq::size>([&](int wave) { return max(alpha[wave], abs(speeds[wave])); });
  };
  for (int cell = 1 - radius; cell <= radius; ++cell)
    include(for_every_wave<Eq::size>(eq.speeds(state(cell))));
  if constexpr (NotConvex<Eq>) {
    const auto fan = eq.speeds_between(state(0), state(1));
    include(fan.slowest);
    include(fan.fastest);
  }
  if (as_waves) return alpha;
  Batch largest = 0.0;
  for (int wave = 0; wave < Eq::size; ++wave) largest = max(largest, alpha[wave]);
  return generate<Eq::size>([&](int /*wave*/) { return largest; });
}

/// Leaves the jumps of g⁺ and of g⁻ around each face, and the bases for the way back.
template <class Eq>
[[gnu::flatten]] void split_flux(const FaceRun& run, const Stencil& fluxes, bool as_waves,
                                 const WaveLines& waves) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const std::array<WaveLines, 2> parts = {waves, waves.leftward()};
  const int radius = waves.radius;
  if (as_waves) find_bases(eq, run);
  for (int i = 0, face = run.first; i < run.count; i += lanes, face += lanes) {
    const auto& basis = batches_of<Eq>(run)[i / lanes].basis;
    const auto alpha = splitting_speeds(eq, run, face, radius, as_waves);
    const auto put = [&](const auto& F, const auto& U, int line) {
      const auto mean = 0.5 * (as_waves ? basis.to_waves(F) : F);
      const auto state = as_waves ? basis.to_waves(U) : U;
      const auto spread = generate<Eq::size>([&](int wave) { return 0.5 * alpha[wave] * state[wave]; });
      store(mean + spread, parts[0].jumps(line) + i, run_lines);
      store(mean - spread, parts[1].jumps(line) + i, run_lines);
    };
    const auto F = [&](int cell) { return load<Eq::size>(fluxes, cell, i); };
    const auto U = [&](int cell) { return load<Eq::size>(run.conserved, cell, face); };
    for (int cell = 1 - radius; cell < radius; ++cell)
      put(F(cell + 1) - F(cell), U(cell + 1) - U(cell), cell + radius - 1);
    for (int side = 0; side < 2 && waves.with_values; ++side) put(F(side), U(side), 2 * radius - 1 + side);
  }
}

/// H = R (g⁺ from the left + g⁻ from the right), at these faces.
template <class Eq>
[[gnu::flatten]] void join_flux(const FaceRun& run, const Stencil& fluxes, bool as_waves,
                                const WaveLines& waves, const SideLines& offsets, FaceMask faces) {
  const double* const rightward = waves.jumps(waves.radius - 1);
  const double* const leftward = waves.leftward().jumps(waves.radius - 1);
  const Offsets lines = run.primitive.offsets;
  for (int i = 0; i < run.count; i += lanes) {
    const auto difference = [&](const double* a, const double* b) {
      return load<Eq::size>(a + i, run_lines) - load<Eq::size>(b + i, run_lines);
    };
    auto rest = difference(offsets[0], offsets[1]) - 0.5 * difference(rightward, leftward);
    if (as_waves) rest = batches_of<Eq>(run)[i / lanes].basis.from_waves(rest);
    const auto H = mean(load<Eq::size>(fluxes, 0, i), load<Eq::size>(fluxes, 1, i)) + rest;
    double* const into = run.flux + run.first + i;
    store(select(lanes_of(faces >> i), H, load<Eq::size>(into, lines)), into, lines);
  }
}

}  // namespace fluxlab::detail
