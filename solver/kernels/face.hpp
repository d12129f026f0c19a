#pragma once

#include "solver/kernels/at_face.hpp"

namespace fluxlab {

/// What a flux is given: the reconstructed states at the face between cells j and j + 1.
template <class Eq, class T>
class Face {
 public:
  const State<T, Eq::size>& left;   ///< U⁻
  const State<T, Eq::size>& right;  ///< U⁺

  Face(const Eq& eq, const detail::FaceRun& run, int position, const std::array<State<T, Eq::size>, 2>& sides,
       const void* stored_basis)
      : left(sides[0]),
        right(sides[1]),
        eq_(eq),
        run_(run),
        position_(position),
        stored_basis_(stored_basis) {}

  /// U⁺ - U⁻
  [[nodiscard]] Vector<Eq, T> jump() const { return right.conserved - left.conserved; }

  /// The characteristic basis at the mean of the two cells.
  [[nodiscard]] detail::BasisOf<Eq, T> basis() const {
    static_assert(WithBasis<Eq>, "this equation gives no eigenvectors");
    using Plain = typename detail::Unwrapped<Eq>::type;
    if constexpr (std::is_same_v<T, Batch> && WithBasis<Plain> && !detail::Foreign<Plain>) {
      if (!run_.buffer->has_basis) [[unlikely]]
        detail::find_missing_bases<Plain>(run_);
      return *static_cast<const detail::BasisOf<Eq>*>(stored_basis_);
    } else {
      return detail::basis_at_face(eq_, run_, position_, left, right);
    }
  }

  /// (F(U_j) + F(U_j+1))/2, from the cells' own values. Under a balance law that would stir up a steady
  /// state, and the face states stand in for the cells.
  [[nodiscard]] Vector<Eq, T> central_flux() const { return flux_without_upwinding(run_.balanced); }

  /// A flux with no upwinding that keeps the reconstruction's order: `central_flux` up to second order, and
  /// above that the mean of the two face states' fluxes.
  [[nodiscard]] Vector<Eq, T> standing_flux() const {
    return flux_without_upwinding(run_.order > 2 || run_.balanced);
  }

  /// The own state of cell j + `across`, in the row `along` rows further in the tangential direction. In 1-D
  /// all rows are the same. The flux's `reach` must cover it.
  [[nodiscard]] State<T, Eq::size> cell(int across, int along = 0) const {
    if (std::max(across, 1 - across) > run_.reach.across || std::abs(along) > run_.reach.along) {
      run_.buffer->misuse = detail::Misuse::beyond_reach;
      return left;
    }
    const auto read = [&](const detail::Stencil& cells) {
      return detail::load<Eq::size, T>(cells[across] + cells.along(along) + position_, cells.offsets,
                                       detail::count_of(eq_));
    };
    const auto primitive = read(run_.primitive);
    return {read(run_.conserved), primitive, celerity_of(eq_, primitive, specific_volume(eq_, primitive))};
  }

  /// The cells' width across the face.
  [[nodiscard]] double dx() const { return run_.dx; }
  /// With the Δt of the forward Euler step that this flux drives.
  [[nodiscard]] double dt_over_dx() const { return run_.dt / run_.dx; }
  /// The size of the run's speeds. An ε that is a multiple of it does not depend on the units.
  [[nodiscard]] double speed_scale() const { return run_.speed_scale; }

 private:
  [[nodiscard]] Vector<Eq, T> flux_without_upwinding(bool from_face_states) const {
    if (from_face_states) return mean(physical_flux(eq_, left), physical_flux(eq_, right));
    const auto of_cell = [&](int cell) {
      return eq_.flux(detail::load<Eq::size, T>(run_.conserved, cell, position_, detail::count_of(eq_)),
                      detail::load<Eq::size, T>(run_.primitive, cell, position_, detail::count_of(eq_)));
    };
    return mean(of_cell(0), of_cell(1));
  }

  const Eq& eq_;
  const detail::FaceRun& run_;
  int position_;
  const void* stored_basis_;
};

}  // namespace fluxlab
