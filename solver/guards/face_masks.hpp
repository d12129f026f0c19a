// Between a mask of faces and the vector lanes that hold them.
#pragma once

#include "solver/catalogue/any_site.hpp"
#include "solver/guards/fallback.hpp"
#include "solver/kernels/batches.hpp"

namespace fluxlab::detail {

/// The faces at which `holds(first face of a batch)` is true.
template <class Test>
FaceMask faces_where(const FaceRun& run, const Test& holds) {
  FaceMask faces = 0;
  for (int i = 0; i < run.count; i += lanes) faces |= true_lanes(holds(run.first + i)) << i;
  return faces;
}

/// The lowest bits of `faces`, one in each lane.
inline Mask lanes_of(FaceMask faces) {
  std::array<double, lanes> flags{};
  for (int lane = 0; lane < lanes; ++lane) flags[lane] = ((faces >> lane) & 1U) != 0 ? 1 : 0;
  return Batch::load(flags.data()) > 0.0;
}

inline void load_cell(const FaceRun& run, const Stencil& cells, int cell, int face, Components& into) {
  for (int c = 0; c < run.model->key.size; ++c) into[c] = Batch::load(cells[cell] + cells.offsets[c] + face);
}

}  // namespace fluxlab::detail
