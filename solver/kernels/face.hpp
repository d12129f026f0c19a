#pragma once

#include <memory>

#include "solver/kernels/models.hpp"

namespace fluxlab {
namespace detail {

template <int N>
Vec<Batch, N> load(const double* row, const Offsets& offsets) {
  return generate<N>([&](int c) { return Batch::load(row + offsets[c]); });
}

template <int N>
Vec<Batch, N> load(const Stencil& stencil, int cell, int face) {
  return load<N>(stencil[cell] + face, stencil.offsets);
}

template <int N>
void store(const Vec<Batch, N>& values, double* row, const Offsets& offsets) {
  for (int c = 0; c < N; ++c) values[c].store(row + offsets[c]);
}

template <class Eq>
Vector<Eq, Batch> cell_flux(const Eq& eq, const FaceRun& run, int cell, int face) {
  return eq.flux(load<Eq::size>(run.conserved, cell, face), load<Eq::size>(run.primitive, cell, face));
}

template <class Eq>
auto basis_between_cells(const Eq& eq, const FaceRun& run, int face) {
  return eq.basis(load<Eq::size>(run.primitive, 0, face), load<Eq::size>(run.primitive, 1, face));
}

/// One batch of faces in a RunBuffer.
template <class Eq>
struct Reconstructed {
  std::array<State<Batch, Eq::size>, 2> sides;
  typename Eq::template Basis<Batch> basis;
};

template <class Eq>
Reconstructed<Eq>* batches_of(const FaceRun& run) {
  static_assert(sizeof(Reconstructed<Eq>) * (run_length / lanes) <= sizeof(RunBuffer::faces));
  return reinterpret_cast<Reconstructed<Eq>*>(run.buffer->faces.data());
}

inline int batch_count(int values) { return (values + lanes - 1) / lanes; }

}  // namespace detail

/// What a flux is given: the reconstructed states at the face between cells j and j + 1.
template <class Eq, class T>
class Face {
 public:
  const State<T, Eq::size>& left;   ///< U⁻
  const State<T, Eq::size>& right;  ///< U⁺

  Face(const Eq& eq, const detail::FaceRun& run, int position, const detail::Reconstructed<Eq>& stored)
      : left(stored.sides[0]),
        right(stored.sides[1]),
        eq_(eq),
        run_(run),
        position_(position),
        stored_(stored) {}

  /// U⁺ - U⁻
  [[nodiscard]] Vector<Eq, T> jump() const { return right.conserved - left.conserved; }

  /// The characteristic basis at the mean of the two cells.
  [[nodiscard]] typename Eq::template Basis<T> basis() const {
    return run_.buffer->has_basis ? stored_.basis : detail::basis_between_cells(eq_, run_, position_);
  }

  /// (F(U_j) + F(U_j+1))/2, from the cells' own values.
  [[nodiscard]] Vector<Eq, T> central_flux() const {
    return mean(detail::cell_flux(eq_, run_, 0, position_), detail::cell_flux(eq_, run_, 1, position_));
  }

 private:
  const Eq& eq_;
  const detail::FaceRun& run_;
  int position_;
  const detail::Reconstructed<Eq>& stored_;
};

}  // namespace fluxlab
