// What the stages read of the cells, and what they keep of a run of faces.
#pragma once

#include "solver/kernels/site_members.hpp"

namespace fluxlab::detail {

/// Puts a film at rest where the conserved variables are dry.
template <class Eq>
Vector<Eq, Batch> wetted(const Ground& ground, const Vector<Eq, Batch>& conserved) {
  if (!WithDensity<Eq> || !ground.dries) return conserved;
  const Mask dry = abs(conserved[0]) <= ground.film;
  return generate<Eq::size>([&](int c) { return select(dry, c == 0 ? ground.film : 0.0, conserved[c]); });
}

/// The places past the equation's own fields repeat the first.
inline Offsets field_offsets(const Ground& ground, std::ptrdiff_t stride) {
  Offsets offsets = {};
  for (int f = 0; f < FixedField::most; ++f) offsets[f] = f < ground.fields ? f * stride : 0;
  return offsets;
}

/// What a formula does not read of it, such as the celerity, the compiler does not work out.
template <class Eq>
SiteOf<Eq> make_site(const Eq& eq, const Vector<Eq, Batch>& conserved, const Fields<Batch>& fields) {
  return {make_state(eq, conserved), fields};
}

template <class Eq>
SiteOf<Eq> site_of_primitives(const Eq& eq, const Vector<Eq, Batch>& W, const Fields<Batch>& fields) {
  return {{eq.to_conserved(W), W, celerity_of(eq, W, specific_volume(eq, W))}, fields};
}

template <class Eq>
SiteOf<Eq> site_of_cell(const Eq& eq, const FaceRun& run, int cell, int face) {
  const auto W = load<Eq::size>(run.primitive, cell, face);
  return {{wetted<Eq>(run.ground, load<Eq::size>(run.conserved, cell, face)), W,
           celerity_of(eq, W, specific_volume(eq, W))},
          load<FixedField::most>(run.fields, cell, face)};
}

/// Where the window holds celerities.
template <class Eq>
State<Batch, Eq::size> state_of_cell(const FaceRun& run, int cell, int face) {
  return {load<Eq::size>(run.conserved, cell, face), load<Eq::size>(run.primitive, cell, face),
          Batch::load(run.primitive[cell] + run.celerity + face)};
}

/// One batch of faces in a RunBuffer.
template <class Eq>
struct Reconstructed {
  using States = std::array<State<Batch, Eq::size>, 2>;
  using EquilibriumBasis =
      decltype(equilibrium_basis_of(std::declval<Eq>(), Vector<Eq, Batch>(), Vector<Eq, Batch>()));

  States sides;
  BasisOf<Eq> basis;
  [[no_unique_address]] EquilibriumBasis equilibrium_basis;
};

template <class Eq>
Reconstructed<Eq>* batches_of(const FaceRun& run) {
  return reinterpret_cast<Reconstructed<Eq>*>(run.buffer->faces());
}

template <class T = Batch, class Eq>
auto basis_between_cells(const Eq& eq, const FaceRun& run, int face) {
  return basis_of(eq, load<Eq::size, T>(run.primitive, 0, face, count_of(eq)),
                  load<Eq::size, T>(run.primitive, 1, face, count_of(eq)));
}

template <class Eq>
void find_bases(const Eq& eq, const FaceRun& run) {
  auto* const batches = batches_of<Eq>(run);
  const int count = batch_count(run.count);
  const int first = run.first;
  for (int k = 0; k < count; ++k) batches[k].basis = basis_between_cells(eq, run, first + k * lanes);
}

/// The basis for a flux. At a shore the cells' waves can be nothing like those at the face, so there the face
/// states stand in for the cells.
template <class T, class Eq>
auto basis_at_face(const Eq& eq, const FaceRun& run, int face, const State<T, Eq::size>& left,
                   const State<T, Eq::size>& right) {
  const FaceMask shore = run.buffer->shore >> ((face - run.first) % run_length);
  const auto end = [&](int side, const auto& state) {
    const auto cell = load<Eq::size, T>(run.primitive, side, face, count_of(eq));
    if constexpr (std::is_same_v<T, Batch>) {
      return shore == 0 ? cell : select(lanes_of(shore), state.primitive, cell);
    } else {
      return (shore & 1U) == 0 ? cell : state.primitive;
    }
  };
  return basis_of(eq, end(0, left), end(1, right));
}

/// For a flux after a reconstruction that left none. Out of line, so that its loop only ever reads them.
template <class Eq>
[[gnu::noinline, gnu::flatten]] void find_missing_bases(const FaceRun& run) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  auto* batch = batches_of<Eq>(run);
  for (int face = run.first, end = face + run.count; face < end; face += lanes, ++batch)
    batch->basis = basis_at_face(eq, run, face, batch->sides[0], batch->sides[1]);
  run.buffer->has_basis = true;
}

}  // namespace fluxlab::detail
