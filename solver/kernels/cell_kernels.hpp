// The stages that work out some values of each cell.
#pragma once

#include "solver/kernels/equation_members.hpp"
#include "solver/kernels/reconstructed.hpp"

namespace fluxlab::detail {

template <class Eq>
[[gnu::flatten]] void find_primitives(const Coefficients& coefficients, const double* conserved,
                                      std::ptrdiff_t conserved_stride, double* primitive,
                                      std::ptrdiff_t primitive_stride, int count) {
  const Eq eq = formulas_of<Eq>(coefficients);
  for (int i = 0; i < count; i += lanes) {
    store(to_primitive(eq, load<Eq::size>(conserved + i, in_order(conserved_stride))), primitive + i,
          in_order(primitive_stride));
  }
}

template <class Eq>
[[gnu::flatten]] void find_celerities(const Coefficients& coefficients, double* primitive,
                                      std::ptrdiff_t stride, int count) {
  const Eq eq = formulas_of<Eq>(coefficients);
  for (int i = 0; i < count; i += lanes) {
    const auto cell = load<Eq::size>(primitive + i, in_order(stride));
    Batch(celerity_of(eq, cell, specific_volume(eq, cell))).store(primitive + Eq::size * stride + i);
  }
}

template <class Eq>
[[gnu::flatten]] void find_cell_fluxes(const FaceRun& run, const CellRequest& request) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const auto [cell, count, into, stride] = request;
  const double* const conserved = run.conserved[cell] + run.first;
  const double* const primitive = run.primitive[cell] + run.first;
  const Offsets of_conserved = run.conserved.offsets;
  const Offsets of_primitive = run.primitive.offsets;
  for (int next = 0; next < count; next += lanes) {
    const int i = std::min(next, count - lanes);
    store(eq.flux(load<Eq::size>(conserved + i, of_conserved), load<Eq::size>(primitive + i, of_primitive)),
          into + i, in_order(stride));
  }
}

/// Between that cell and the next, in the batches that have a wanted face.
template <class Eq>
[[gnu::flatten]] FanMasks find_fans(const FaceRun& run, int left_cell, FaceMask wanted) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  FanMasks masks;
  for (int i = 0, face = run.first; i < run.count; i += lanes, face += lanes) {
    if (in_batch(wanted, i) == 0) continue;
    const auto cells = generate<2>([&](int k) { return state_of_cell<Eq>(run, left_cell + k, face); });
    const auto left = for_every_wave<Eq::size>(eq.speeds(cells[0]));
    const auto right = for_every_wave<Eq::size>(eq.speeds(cells[1]));
    const auto [slowest, fastest] = eq.speeds_between(cells[0], cells[1]);
    Batch beyond = 0.0;
    for (int wave = 0; wave < Eq::size; ++wave) {
      masks.moves_apart |= true_lanes(left[wave] < right[wave]) << i;
      beyond = max(beyond, max(min(left[wave], right[wave]) - slowest[wave],
                               fastest[wave] - max(left[wave], right[wave])));
    }
    masks.crosses_inflection |= true_lanes(beyond > 1e-12 * run.speed_scale) << i;
  }
  return masks;
}

}  // namespace fluxlab::detail
