// The stages on both sides of a reconstruction's formula: from cells to the variables that it limits, and from
// its offsets to face states. The variables are such that a steady state has no slopes.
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
[[gnu::flatten]] void find_limited_variables(const FaceRun& shared_run, const CellRequest& request,
                                             Variables variables, bool of_steady_state) {
  const FaceRun& run = shared_run;
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const Ground ground = run.ground;
  const auto [cell, count, into, stride] = request;
  const bool are_conserved = variables == Variables::characteristic || variables == Variables::conserved;
  const Stencil& plain = are_conserved ? run.conserved : run.primitive;
  const auto each_batch = [&, first = run.first, count = count, into = into, stride = stride](const auto& values) {
    for (int next = 0; next < count; next += lanes) {
      const int i = std::min(next, count - lanes);
      store(values(first + i), into + i, in_order(stride));
    }
  };
  const auto of_flow = [&, cell = cell, cells = plain[cell], lines = plain.offsets](int face) {
    if (!WithEquilibrium<Eq> || variables != Variables::equilibrium) return load<Eq::size>(cells + face, lines);
    return variables_of(eq, site_of_cell(eq, run, cell, face), variables);
  };
  const auto of_steady = [&, cell = cell, cells = run.steady[cell], lines = run.steady.offsets](int face) {
    const auto U = load<Eq::size>(cells + face, lines);
    if (are_conserved) return U;
    return variables_of(eq, make_site(eq, wetted<Eq>(ground, U), load<FixedField::most>(run.fields, cell, face)),
                        variables);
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
  const auto project = [&](auto basis) {
    for (int k = 0; k < 2 * waves.radius - 1 + (waves.with_values ? 2 : 0); ++k) {
      const bool is_jump = k < 2 * waves.radius - 1;
      const int cell = is_jump ? k + 2 - waves.radius : k + 1 - 2 * waves.radius;
      const double* const own = limited.cells[cell] + limited.first;
      const double* const before = limited.cells[cell - 1] + limited.first;
      for (int batch = 0, i = 0; batch < count; ++batch, i += lanes) {
        auto vector = load<Eq::size>(own + i, lines);
        if (is_jump) vector = vector - load<Eq::size>(before + i, lines);
        store((batches[batch].*basis).to_waves(vector), waves.jumps(k) + i, run_lines);
      }
    }
  };
  if constexpr (WithEquilibriumBasis<Eq>) {
    if (variables == Variables::equilibrium) {
      for (int k = 0, face = run.first; k < count; ++k, face += lanes) {
        batches[k].equilibrium_basis = equilibrium_basis_of(eq, load<Eq::size>(run.primitive, 0, face),
                                                            load<Eq::size>(run.primitive, 1, face));
      }
      return project(&Reconstructed<Eq>::equilibrium_basis);
    }
  }
  find_bases(eq, run);
  run.buffer->has_basis = true;
  project(&Reconstructed<Eq>::basis);
}

/// The flux of a cleaned equation needs only the primitive variables, and finds a celerity for its own face.
/// So its states are finished at once.
template <class Eq>
void set_state(const Eq& eq, const Vector<Eq, Batch>& value, bool is_primitive, State<Batch, Eq::size>& state) {
  assign(state.conserved, is_primitive ? eq.to_conserved(value) : value);
  if constexpr (Cleaned<Eq>) {
    assign(state.primitive, is_primitive ? value : to_primitive(eq, value));
    state.celerity = 0.0;
  }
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
        as_waves_(found.as_waves),
        at_shore_(found.at_shore) {
    if (!balanced || bed_offset_ == nullptr) return;
    bed_in_cell_ = run.fields[side] + run.fields.offsets[run.ground.bed] + run.first;
    bed_at_face_ = run.face_fields[side] + run.ground.bed * run.field_stride + run.first;
  }

  /// From the cells' values to those at the faces, in the batch that starts at face i of the run.
  template <class Basis>
  [[nodiscard]] Vector<Eq, Batch> change(const Basis& basis, int i) const {
    auto offset = load<Eq::size>(own_ + i, run_lines);
    if (as_waves_) offset = basis.from_waves(offset);
    if (balanced && steady_ != nullptr) offset += load<Eq::size>(steady_ + i, run_lines);
    auto change = sign_ * offset;
    if (balanced && WithProduct<Eq> && bed_offset_ != nullptr) {
      const Batch limited = sign_ * Batch::load(bed_offset_ + i);
      const Batch in_cell = Batch::load(bed_in_cell_ + i);
      const Batch at_face = in_cell + (at_shore_ ? change[0] - limited : limited);
      at_face.store(bed_at_face_ + i);
      change[0] -= at_face - in_cell;  // The depth makes up for the bed as that was rounded.
    }
    return change;
  }

 private:
  Batch sign_;
  const double* own_;
  const double* steady_;
  const double* bed_offset_;
  const double* bed_in_cell_ = nullptr;
  double* bed_at_face_ = nullptr;
  bool as_waves_;
  bool at_shore_;
};

template <class Eq>
void find_equilibrium_states(const Eq& eq, const FaceRun& run, const FaceOffsets& found, int side) {
  const SideOfFaces<Eq, true> faces(run, found, side);
  const Offsets fields = field_offsets(run.ground, run.field_stride);
  auto* batch = batches_of<Eq>(run);
  for (int i = 0, count = run.count; i < count; i += lanes, ++batch) {
    const auto cell = site_of_cell(eq, run, side, run.first + i);
    const auto V = call<member::ToEquilibrium>(eq, cell) + faces.change(batch->equilibrium_basis, i);
    const auto there = load<FixedField::most>(run.face_fields[side] + run.first + i, fields);
    set_state(eq, call<member::FromEquilibrium>(eq, V, there, cell), true, batch->sides[side]);
  }
}

/// Without offsets, the face states are the cells'.
template <class Eq, bool balanced>
[[gnu::flatten]] void find_states(const FaceRun& run, const FaceOffsets& found) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const Ground ground = balanced ? run.ground : Ground();
  const bool has_offsets = found.own[0] != nullptr;
  const bool are_primitive = has_offsets ? found.variables == Variables::primitive : Cleaned<Eq>;
  const bool at_shore = balanced && WithDensity<Eq> && found.at_shore;
  const Stencil& cells = are_primitive ? run.primitive : run.conserved;
  const Offsets lines = cells.offsets;
  for (int side = 0; side < 2; ++side) {
    if constexpr (balanced && WithEquilibrium<Eq>) {
      if (has_offsets && found.variables == Variables::equilibrium) {
        find_equilibrium_states(eq, run, found, side);
        continue;
      }
    }
    const SideOfFaces<Eq, balanced> faces(run, found, side);
    const double* const values = cells[side] + run.first;
    auto* batch = batches_of<Eq>(run);
    for (int i = 0, count = run.count; i < count; i += lanes, ++batch) {
      auto value = load<Eq::size>(values + i, lines);
      value = has_offsets ? value + faces.change(batch->basis, i) : wetted<Eq>(ground, value);
      if (at_shore) value[0] = max(value[0], ground.film);
      set_state(eq, value, are_primitive, batch->sides[side]);
    }
  }
  run.buffer->is_unfinished = !Cleaned<Eq>;
  if constexpr (Cleaned<Eq>) {
    const bool limit_speed = has_offsets && limits_speed(WithDensity<Eq>, found.variables, 2);
    const auto all_usable = [&](const auto& batch) {
      return all(usable(eq, batch.sides[0], limit_speed, run.speed_limit) &&
                 usable(eq, batch.sides[1], limit_speed, run.speed_limit));
    };
    if (!std::ranges::all_of(std::span(batches_of<Eq>(run), batch_count(run.count)), all_usable))
      replace_inadmissible_states<Eq>(run, limit_speed, run.speed_limit);
  }
}

}  // namespace fluxlab::detail
