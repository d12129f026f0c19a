// The stages that finish the face states, with step 1 of the positivity guard, and those of MUSCL-Hancock.
#pragma once

#include <bit>
#include <span>
#include <utility>

#include "solver/kernels/reconstructed.hpp"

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
  for (int k = 0; k < 2 * batch_count(run.count); ++k) {
    const int side = k % 2;
    const int i = k / 2 * lanes;
    auto& state = batches_of<Eq>(run)[k / 2].sides[side];
    const Mask admissible = usable(eq, state, limit_speed, speed_limit);
    if (all(admissible)) continue;
    const FaceMask bad = (false_lanes(admissible) << i) & first_faces(run.count);
    run.buffer->replaced[side] |= bad;
    each_bit(bad, [&](int face) {
      for (int c = 0; c < Eq::size; ++c)
        run.buffer->rejected[side][face][run.coefficients->order[c]] = state.primitive[c].lane(face - i);
      each_bit(run.ground.varying, [&](int f) {
        run.face_fields[side][f * run.field_stride + run.first + face] =
            run.fields[side][run.fields.offsets[f] + run.first + face];
      });
    });
    const auto cell =
        make_state(eq, wetted<Eq>(run.ground, load<Eq::size>(run.conserved, side, run.first + i)));
    state = {select(admissible, state.conserved, cell.conserved),
             select(admissible, state.primitive, cell.primitive),
             select(admissible, state.celerity, cell.celerity)};
  }
}

/// The flux of a cleaned equation finds a celerity for its own face, and needs none from its states.
template <class Eq>
Mask finish_state(const Eq& eq, const Vector<Eq, Batch>& W, const Batch& volume,
                  State<Batch, Eq::size>& state, bool limit_speed, double speed_limit) {
  assign(state.primitive, W);
  state.celerity = Cleaned<Eq> ? 0.0 : celerity_of(eq, W, volume);
  return usable(eq, state, limit_speed, speed_limit);
}

/// Makes each state of the conserved variables that `conserved(batch, side, i)` gives. Its division comes
/// some batches before its root, which would otherwise wait for it.
template <class Eq>
void states_from_conserved(const FaceRun& run, bool limit_speed, double speed_limit, const auto& conserved) {
  constexpr int lag = 2;
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  auto* const batches = batches_of<Eq>(run);
  const int count = batch_count(run.count);
  Mask admissible(true);
  for (int k = 0; k < count + lag; ++k) {
#pragma GCC unroll 2
    for (int side = 0; side < 2; ++side) {
      if (k >= lag) {
        auto& state = batches[k - lag].sides[side];
        const Batch volume = state.celerity;
        admissible = admissible && finish_state(eq, to_primitive(eq, state.conserved, volume), volume, state,
                                                limit_speed, speed_limit);
      }
      if (k >= count) continue;
      const auto U = conserved(batches[k], side, k * lanes);
      assign(batches[k].sides[side].conserved, U);
      batches[k].sides[side].celerity = specific_volume(eq, U);
    }
  }
  if (!all(admissible)) replace_inadmissible_states<Eq>(run, limit_speed, speed_limit);
}

/// Likewise of primitive variables, which are then kept as they are given.
template <class Eq>
void states_from_primitive(const FaceRun& run, const auto& primitive) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  auto* batch = batches_of<Eq>(run);
  Mask admissible(true);
  for (int i = 0, count = run.count; i < count; i += lanes, ++batch) {
#pragma GCC unroll 2
    for (int side = 0; side < 2; ++side) {
      const auto W = primitive(*batch, side, i);
      assign(batch->sides[side].conserved, eq.to_conserved(W));
      admissible =
          admissible && finish_state(eq, W, specific_volume(eq, W), batch->sides[side], false, HUGE_VAL);
    }
  }
  if (!all(admissible)) replace_inadmissible_states<Eq>(run, false, HUGE_VAL);
}

/// Moves each state by its cell's change. Its speed is then limited as in conserved variables, with room for
/// a CFL number near 1.
template <class Eq>
[[gnu::flatten]] void advance_states(const FaceRun& run) {
  const Offsets lines = run.conserved.offsets;
  const std::array now = {run.conserved[0] + run.first, run.conserved[1] + run.first};
  const std::array later = {run.later[0] + run.first, run.later[1] + run.first};
  states_from_conserved<Eq>(
      run, WithDensity<Eq>, 2 * run.speed_limit, [&](const auto& batch, int side, int i) {
        return batch.sides[side].conserved +
               (load<Eq::size>(later[side] + i, lines) - load<Eq::size>(now[side] + i, lines));
      });
}

/// Likewise beside dry land. At a shore the change is that of the primitive variables.
template <class Eq>
[[gnu::flatten]] void advance_at_shores(const FaceRun& run) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  states_from_conserved<Eq>(run, true, 2 * run.speed_limit, [&](const auto& batch, int side, int i) {
    const auto& state = batch.sides[side];
    const auto later = load<Eq::size>(run.later[side] + run.first + i, run.conserved.offsets);
    const auto U = wetted<Eq>(run.ground,
                              state.conserved + (later - load<Eq::size>(run.conserved, side, run.first + i)));
    const FaceMask shore = in_batch(run.buffer->shore, i);
    if (shore == 0) return U;
    auto W = state.primitive + (to_primitive(eq, wetted<Eq>(run.ground, later)) -
                                load<Eq::size>(run.primitive, side, run.first + i));
    W[0] = max(W[0], run.ground.film);
    return select(lanes_of(shore), eq.to_conserved(W), U);
  });
}

template <class Eq>
[[gnu::noinline, gnu::cold]] void finish_and_replace_states(const FaceRun& run) {
  for (auto& batch : std::span(batches_of<Eq>(run), batch_count(run.count))) {
    for (auto& state : batch.sides) state = make_state(formulas_of<Eq>(*run.coefficients), state.conserved);
  }
  replace_inadmissible_states<Eq>(run, false, HUGE_VAL);
}

/// Each state's own flux. That needs no celerity, so unfinished states stay so unless one is inadmissible.
template <class Eq>
[[gnu::flatten]] void one_sided_fluxes(const FaceRun& run) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const Offsets lines = run.primitive.offsets;
  const std::array fluxes = {run.flux + run.first, run.right_flux + run.first};
  const auto find_all = [&, batches = batches_of<Eq>(run),
                         count = batch_count(run.count)](const auto& primitive) {
    for (int k = 0; k < count; ++k) {
#pragma GCC unroll 2
      for (int side = 0; side < 2; ++side)
        store(eq.flux(batches[k].sides[side].conserved, primitive(batches[k].sides[side])),
              fluxes[side] + std::ptrdiff_t{k} * lanes, lines);
    }
  };
  if constexpr (WithDensity<Eq> && !Cleaned<Eq>) {
    if (std::exchange(run.buffer->is_unfinished, false)) {
      Mask admissible(true);
      find_all([&](const auto& state) {
        const auto W = to_primitive(eq, state.conserved);
        admissible = admissible && eq.admissible(W);
        return W;
      });
      if (all(admissible)) return;
      finish_and_replace_states<Eq>(run);
    }
  }
  find_all([](const auto& state) { return state.primitive; });
}

}  // namespace fluxlab::detail
