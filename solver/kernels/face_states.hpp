// The part of a reconstruction that depends on the equation: from cells to jumps, and from offsets to states.
#pragma once

#include <cstdint>
#include <span>
#include <utility>

#include "solver/kernels/batches.hpp"

namespace fluxlab::detail {

/// Conserved variables are limited one by one, so near a vacuum a face's velocity and sound speed, which are
/// their quotients, can be far beyond any that the time step allows for. Such a state is no better than a
/// negative one.
template <class Eq>
constexpr bool limits_speed(Variables variables, int radius) {
  return variables == Variables::conserved && WithDensity<Eq> && radius > 1;
}

template <class Eq>
Mask usable(const Eq& eq, const State<Batch, Eq::size>& state, bool limit_speed, double speed_limit) {
  const Mask admissible = eq.admissible(state.primitive);
  return limit_speed ? admissible && largest_speed(eq, state) <= Batch(speed_limit) : admissible;
}

/// Step 1 of the positivity guard: an inadmissible face state gives way to its cell's value.
template <class Eq>
[[gnu::noinline, gnu::cold]] void replace_inadmissible_states(const FaceRun& run, bool limit_speed,
                                                              double speed_limit) {
  const Eq& eq = formulas_of<Eq>(*run.coefficients);
  for (int batch = 0; batch < batch_count(run.count); ++batch) {
    for (int side = 0; side < 2; ++side) {
      auto& state = batches_of<Eq>(run)[batch].sides[side];
      const Mask admissible = usable(eq, state, limit_speed, speed_limit);
      if (all(admissible)) continue;
      const std::uint64_t bad = false_lanes(admissible);
      for (int lane = 0, face = batch * lanes; lane < lanes && face < run.count; ++lane, ++face) {
        if (((bad >> lane) & 1U) == 0) continue;
        run.buffer->replaced[side] |= std::uint64_t{1} << face;
        for (int c = 0; c < Eq::size; ++c) {
          run.buffer->rejected[side][face][run.coefficients->order[c]] = state.primitive[c].lane(lane);
        }
      }
      const auto cell = load<Eq::size>(run.conserved, side, run.first + batch * lanes);
      [[maybe_unused]] const auto primitive = state.primitive;
      state = make_state(eq, select(admissible, state.conserved, cell));
      // The other lanes' primitive variables need not have come from conserved ones, and must not change.
      if constexpr (Cleaned<Eq>) state.primitive = select(admissible, primitive, state.primitive);
    }
  }
}

/// The first of three stages in characteristic variables, for a formula that was not compiled with the
/// equation.
template <class Eq>
[[gnu::flatten]] void find_jumps(const FaceRun& run, int radius, bool with_values) {
  constexpr Offsets lines = in_order(run_length);
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const Stencil& cells = run.conserved;
  const int jumps = 2 * radius - 1;
  for (int i = 0; i < run.count; i += lanes) {
    const int face = run.first + i;
    auto& basis = batches_of<Eq>(run)[i / lanes].basis;
    basis = basis_between_cells(eq, run, face);
    for (int k = 0; k < jumps + (with_values ? 2 : 0); ++k) {
      auto vector = load<Eq::size>(cells, k < jumps ? k + 2 - radius : k - jumps, face);
      if (k < jumps) vector = vector - load<Eq::size>(cells, k + 1 - radius, face);
      store(basis.to_waves(vector), (k < jumps ? run.buffer->jumps(k) : run.buffer->values(k - jumps)) + i,
            lines);
    }
  }
}

/// Half of `make_state`. Until `finish_states`, the celerity's place holds the specific volume.
template <class Eq>
void begin_state(const Eq& eq, const Vector<Eq, Batch>& conserved, State<Batch, Eq::size>& state) {
  assign(state.conserved, conserved);
  state.celerity = specific_volume(eq, conserved);
}

/// The other half. It comes some batches later, or each root would wait for its division. Returns where the
/// state is usable.
template <class Eq>
Mask finish_state(const Eq& eq, State<Batch, Eq::size>& state, bool limit_speed, double speed_limit) {
  const Batch volume = state.celerity;
  const auto primitive = to_primitive(eq, state.conserved, volume);
  assign(state.primitive, primitive);
  state.celerity = celerity_of(eq, primitive, volume);
  return usable(eq, state, limit_speed, speed_limit);
}

template <class Eq>
Mask finish_states(const Eq& eq, const FaceRun& run, bool limit_speed, double speed_limit) {
  Mask admissible(true);
  for (auto& batch : std::span(batches_of<Eq>(run), batch_count(run.count))) {
    for (auto& state : batch.sides)
      admissible = admissible && finish_state(eq, state, limit_speed, speed_limit);
  }
  return admissible;
}

template <class Eq>
Vector<Eq, Batch> conserved_from(const Eq& eq, const Vector<Eq, Batch>& value, Variables variables) {
  return variables == Variables::primitive ? eq.to_conserved(value) : value;
}

/// The flux of a cleaned equation needs only the primitive variables, and finds a celerity for its own face.
template <class Eq>
void set_cleaned_state(const Eq& eq, const Vector<Eq, Batch>& value, Variables variables,
                       State<Batch, Eq::size>& state) {
  assign(state.conserved, conserved_from(eq, value, variables));
  assign(state.primitive, variables == Variables::primitive ? value : to_primitive(eq, value));
  state.celerity = 0.0;
}

/// The last stage. With a radius of 1 it is the only one: there are no offsets, and the face states are the
/// cells'.
template <class Eq>
[[gnu::flatten]] void find_states(const FaceRun& run, const double* left_offsets) {
  constexpr Offsets lines = in_order(run_length);
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  constexpr Variables of_cells = Cleaned<Eq> ? Variables::primitive : Variables::conserved;
  const bool has_offsets = left_offsets != nullptr;
  const Variables variables = has_offsets ? run.variables : of_cells;
  const bool limit_speed = has_offsets && limits_speed<Eq>(variables, 2);
  const Stencil& cells = variables == Variables::primitive ? run.primitive : run.conserved;
  const Offsets components = cells.offsets;
  const int count = run.count;
  Mask admissible(true);
  for (int side = 0; side < 2; ++side) {
    const double* const values = cells[side] + run.first;
    const double* const offsets = side == 0 ? left_offsets : run.buffer->offsets(1);
    const Batch sign = side == 0 ? 1.0 : -1.0;
    auto* batch = batches_of<Eq>(run);
    for (int i = 0; i < count; i += lanes, ++batch) {
      auto value = load<Eq::size>(values + i, components);
      if (has_offsets) {
        auto offset = load<Eq::size>(offsets + i, lines);
        if (variables == Variables::characteristic) offset = batch->basis.from_waves(offset);
        value = fma(sign, offset, value);
      }
      auto& state = batch->sides[side];
      if constexpr (Cleaned<Eq>) {
        set_cleaned_state(eq, value, variables, state);
        admissible = admissible && usable(eq, state, limit_speed, run.speed_limit);
      } else {
        begin_state(eq, conserved_from(eq, value, variables), state);
      }
    }
  }
  if constexpr (!Cleaned<Eq>) admissible = finish_states(eq, run, limit_speed, run.speed_limit);
  run.buffer->has_basis = variables == Variables::characteristic;
  run.buffer->replaced = {};
  if (!all(admissible)) replace_inadmissible_states<Eq>(run, limit_speed, run.speed_limit);
}

/// Returns whether all the states are admissible, and else the fluxes are of no use.
template <class Eq>
bool fluxes_of_unfinished_states(const Eq& eq, const FaceRun& run) {
  const Offsets offsets = run.primitive.offsets;
  const std::array fluxes = {run.flux + run.first, run.right_flux + run.first};
  const auto* batch = batches_of<Eq>(run);
  Mask admissible(true);
  for (int i = 0, count = run.count; i < count; i += lanes, ++batch) {
#pragma GCC unroll 2
    for (int side = 0; side < 2; ++side) {
      const auto conserved = batch->sides[side].conserved;
      const auto primitive = to_primitive(eq, conserved);
      admissible = admissible && eq.admissible(primitive);
      store(eq.flux(conserved, primitive), fluxes[side] + i, offsets);
    }
  }
  return all(admissible);
}

template <class Eq>
[[gnu::noinline, gnu::cold]] void finish_and_replace_states(const FaceRun& run) {
  for (auto& batch : std::span(batches_of<Eq>(run), batch_count(run.count))) {
    for (auto& state : batch.sides) state = make_state(formulas_of<Eq>(*run.coefficients), state.conserved);
  }
  replace_inadmissible_states<Eq>(run, false, run.speed_limit);
}

template <class Eq>
[[gnu::flatten]] void one_sided_fluxes(const FaceRun& run) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  if (std::exchange(run.buffer->is_unfinished, false)) {
    if (fluxes_of_unfinished_states(eq, run)) return;
    finish_and_replace_states<Eq>(run);
  }
  const auto* batch = batches_of<Eq>(run);
  for (int i = run.first; i < run.first + run.count; i += lanes, ++batch) {
    store(physical_flux(eq, batch->sides[0]), run.flux + i, run.primitive.offsets);
    store(physical_flux(eq, batch->sides[1]), run.right_flux + i, run.primitive.offsets);
  }
}

template <class Eq>
[[gnu::flatten]] void advance_states(const FaceRun& run) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  constexpr bool limit_speed =
      WithDensity<Eq>;  // As in conserved variables, with room for a CFL number near 1.
  const double speed_limit = 2 * run.speed_limit;
  const Offsets offsets = run.conserved.offsets;
  const std::array now = {run.conserved[0] + run.first, run.conserved[1] + run.first};
  const std::array later = {run.later[0] + run.first, run.later[1] + run.first};
  auto* const batches = batches_of<Eq>(run);
  const int count = batch_count(run.count);
  Mask admissible(true);
  constexpr int lag = 2;
  for (int k = 0, i = 0; k < count + lag; ++k, i += lanes) {
#pragma GCC unroll 2
    for (int side = 0; side < 2; ++side) {
      if (k >= lag)
        admissible = admissible && finish_state(eq, batches[k - lag].sides[side], limit_speed, speed_limit);
      if (k >= count) continue;
      const auto change = load<Eq::size>(later[side] + i, offsets) - load<Eq::size>(now[side] + i, offsets);
      begin_state(eq, batches[k].sides[side].conserved + change, batches[k].sides[side]);
    }
  }
  if (!all(admissible)) replace_inadmissible_states<Eq>(run, limit_speed, speed_limit);
}

}  // namespace fluxlab::detail
