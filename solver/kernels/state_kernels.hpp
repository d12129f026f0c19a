// The stages on both sides of a reconstruction's formula: from cells to the variables that it limits, and
// from its offsets to face states. The variables are such that a steady state has no slopes.
// - Over a bed, the surface stands in for the depth.
// - Equilibrium variables are the equation's own.
// - Beside a given steady state, the deviation from it is limited (Berberich, Chandrashekar and Klingenberg
//   2021). That state is reconstructed too, rather than evaluated at the faces, so that it may have jumps.
#pragma once

#include "solver/kernels/finish_kernels.hpp"

namespace fluxlab::detail {

template <class Eq>
Vector<Eq, Batch> variables_of(const Eq& eq, const SiteOf<Eq>& site, Variables variables) {
  if constexpr (WithEquilibrium<Eq>) {
    if (variables == Variables::equilibrium) return call<member::ToEquilibrium>(eq, site);
  }
  return site.primitive;
}

template <class Eq>
[[gnu::flatten]] void find_limited_variables(const FaceRun& run, const CellRequest& request,
                                             Variables variables, bool of_steady_state) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const Ground ground = run.ground;
  const auto [cell, count, into, stride] = request;
  const bool are_conserved = variables == Variables::characteristic || variables == Variables::conserved;
  const Stencil& plain = are_conserved ? run.conserved : run.primitive;
  const auto each_batch = [&, first = run.first, count = count, into = into,
                           stride = stride](const auto& values) {
    for (int next = 0; next < count; next += lanes) {
      const int i = std::min(next, count - lanes);
      store(values(first + i), into + i, in_order(stride));
    }
  };
  const auto of_flow = [&, cell = cell, cells = plain[cell], lines = plain.offsets](int face) {
    if (!WithEquilibrium<Eq> || variables != Variables::equilibrium)
      return load<Eq::size>(cells + face, lines);
    return variables_of(eq, site_of_cell(eq, run, cell, face), variables);
  };
  const auto of_steady = [&, cell = cell, cells = run.steady[cell], lines = run.steady.offsets](int face) {
    const auto U = load<Eq::size>(cells + face, lines);
    if (are_conserved) return U;
    return variables_of(
        eq, make_site(eq, wetted<Eq>(ground, U), load<FixedField::most>(run.fields, cell, face)), variables);
  };
  if (run.steady[cell] != nullptr && !of_steady_state)
    return each_batch([&](int face) { return of_flow(face) - of_steady(face); });

  const bool of_surface = WithProduct<Eq> && ground.bed >= 0 && variables != Variables::equilibrium;
  const double* const bed = of_surface ? run.fields[cell] + run.fields.offsets[ground.bed] : nullptr;
  each_batch([&](int face) {
    auto V = of_steady_state ? of_steady(face) : of_flow(face);
    if (of_surface) V[0] += Batch::load(bed + face) - ground.datum;
    return V;
  });
}

/// With the basis at each face, which is kept for the way back.
template <class Eq>
[[gnu::flatten]] void find_waves(const FaceRun& run, const LimitedCells& limited, Variables variables,
                                 const WaveLines& shared_waves) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const WaveLines waves = shared_waves;
  const Offsets lines = limited.cells.offsets;
  auto* const batches = batches_of<Eq>(run);
  const int count = batch_count(run.count);
  const auto project = [&](auto basis, const auto& find_basis) {
    find_basis(0);
    for (int k = 0, face = limited.first; k < count; ++k, face += lanes) {
      if (k + 1 < count) find_basis(k + 1);  // Its roots and divisions run beside this batch's work.
      const auto& own = batches[k].*basis;
      const auto put = [&](const auto& vector, double* into) {
        store(own.to_waves(vector), into + std::ptrdiff_t{k} * lanes, run_lines);
      };
      auto before = load<Eq::size>(limited.cells[1 - waves.radius] + face, lines);
      for (int jump = 0; jump < 2 * waves.radius - 1; ++jump) {
        const auto cell = load<Eq::size>(limited.cells[jump + 2 - waves.radius] + face, lines);
        put(cell - before, waves.jumps(jump));
        before = cell;
      }
      for (int side = 0; side < 2 && waves.with_values; ++side)
        put(load<Eq::size>(limited.cells[side] + face, lines), waves.values(side));
    }
  };
  const auto cells = [&, lines = run.primitive.offsets, left = run.primitive[0] + run.first,
                      right = run.primitive[1] + run.first](int k) {
    const std::ptrdiff_t i = std::ptrdiff_t{k} * lanes;
    return std::pair(load<Eq::size>(left + i, lines), load<Eq::size>(right + i, lines));
  };
  run.buffer->has_basis = true;
  if constexpr (WithEquilibriumBasis<Eq>) {
    // The flux's basis comes almost free with it, since both are taken at one mean state.
    if (variables == Variables::equilibrium) {
      return project(&Reconstructed<Eq>::equilibrium_basis, [&](int k) {
        const auto [left, right] = cells(k);
        batches[k].equilibrium_basis = equilibrium_basis_of(eq, left, right);
        batches[k].basis = basis_of(eq, left, right);
      });
    }
  }
  project(&Reconstructed<Eq>::basis, [&](int k) {
    const auto [left, right] = cells(k);
    batches[k].basis = basis_of(eq, left, right);
  });
}

/// One side of a run's faces, on its way from offsets to states.
template <class Eq, bool balanced>
class SideOfFaces {
 public:
  SideOfFaces(const FaceRun& run, const FaceOffsets& found, int side)
      : sign_(side == 0 ? 1.0 : -1.0),
        own_(found.own[side]),
        steady_(found.steady[side]),
        bed_offset_(found.bed[side]),
        film_(run.ground.film),
        as_waves_(found.as_waves),
        at_shore_(found.at_shore) {
    if (!balanced || bed_offset_ == nullptr) return;
    bed_in_cell_ = run.fields[side] + run.fields.offsets[run.ground.bed] + run.first;
    bed_at_face_ = run.face_fields[side] + run.ground.bed * run.field_stride + run.first;
  }

  /// From the cells' values to those at the faces, in the batch that starts at face i of the run.
  template <class Basis>
  [[nodiscard]] Vector<Eq, Batch> at_faces(const Vector<Eq, Batch>& cell, const Basis& basis, int i) const {
    auto offset = load<Eq::size>(own_ + i, run_lines);
    if (as_waves_) offset = basis.from_waves(offset);
    if (balanced && steady_ != nullptr) offset += load<Eq::size>(steady_ + i, run_lines);
    auto value = fma(sign_, offset, cell);
    Batch limited_depth = value[0];
    if (balanced && WithProduct<Eq> && bed_offset_ != nullptr) {
      const Batch of_surface = sign_ * offset[0];
      const Batch limited = sign_ * Batch::load(bed_offset_ + i);
      const Batch in_cell = Batch::load(bed_in_cell_ + i);
      const Batch at_face = in_cell + (at_shore_ ? of_surface - limited : limited);
      at_face.store(bed_at_face_ + i);
      value[0] =
          cell[0] + (of_surface - (at_face - in_cell));  // This makes up for the bed as it was rounded.
      limited_depth = cell[0] + limited;
    }
    // That rounding must not wet dry land.
    if (balanced && WithDensity<Eq> && at_shore_)
      value[0] = select(limited_depth > film_, max(value[0], film_), film_);
    return value;
  }

 private:
  Batch sign_;
  const double* own_;
  const double* steady_;
  const double* bed_offset_;
  const double* bed_in_cell_ = nullptr;
  double* bed_at_face_ = nullptr;
  double film_;
  bool as_waves_;
  bool at_shore_;
};

/// Without offsets, the face states are the cells'.
template <class Eq, bool balanced>
[[gnu::flatten]] void find_states(const FaceRun& run, const FaceOffsets& found) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const Ground ground = balanced ? run.ground : Ground();
  const std::array<SideOfFaces<Eq, balanced>, 2> sides = {{{run, found, 0}, {run, found, 1}}};
  const bool has_offsets = found.own[0] != nullptr;
  if constexpr (balanced && WithEquilibrium<Eq>) {
    if (has_offsets && found.variables == Variables::equilibrium) {
      return states_from_primitive<Eq>(
          run, [&, fields = field_offsets(ground, run.field_stride)](const auto& batch, int side, int i) {
            const auto cell = site_of_cell(eq, run, side, run.first + i);
            const auto V =
                sides[side].at_faces(call<member::ToEquilibrium>(eq, cell), batch.equilibrium_basis, i);
            return call<member::FromEquilibrium>(
                eq, V, load<FixedField::most>(run.face_fields[side] + run.first + i, fields), cell);
          });
    }
  }
  const bool are_primitive = has_offsets ? found.variables == Variables::primitive : Cleaned<Eq>;
  const Stencil& stencil = are_primitive ? run.primitive : run.conserved;
  const auto values = [&, cells = std::array{stencil[0] + run.first, stencil[1] + run.first},
                       lines = stencil.offsets](const auto& batch, int side, int i) {
    const auto cell = load<Eq::size>(cells[side] + i, lines);
    return has_offsets ? sides[side].at_faces(cell, batch.basis, i) : wetted<Eq>(ground, cell);
  };
  // Any other goes by way of its conserved variables, and so has the bits of a fused reconstruction.
  if constexpr (Cleaned<Eq> || (balanced && WithProduct<Eq>)) {
    if (are_primitive) return states_from_primitive<Eq>(run, values);
  }
  const bool limit_speed = has_offsets && limits_speed<Eq>(found.variables, 2);
  states_from_conserved<Eq>(run, limit_speed, run.speed_limit, [&](const auto& batch, int side, int i) {
    const auto value = values(batch, side, i);
    return are_primitive ? eq.to_conserved(value) : value;
  });
}

}  // namespace fluxlab::detail
