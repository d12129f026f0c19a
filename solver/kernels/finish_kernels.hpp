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
constexpr bool limits_speed(bool has_density, Variables variables, int radius) {
  return variables == Variables::conserved && has_density && radius > 1;
}

template <class Eq>
Mask usable(const Eq& eq, const State<Batch, Eq::size>& state, bool limit_speed, double speed_limit) {
  const Mask admissible = eq.admissible(state.primitive);
  return limit_speed ? admissible && largest_speed(eq, state) <= Batch(speed_limit) : admissible;
}

/// Step 1 of the positivity guard, in the batch that starts at face i of the run: an inadmissible face state
/// gives way to its cell's value.
template <class Eq>
[[gnu::noinline, gnu::cold]] void replace_in_batch(const FaceRun& run, int i, bool limit_speed, double speed_limit) {
  const Eq& eq = formulas_of<Eq>(*run.coefficients);
  for (int side = 0; side < 2; ++side) {
    auto& state = batches_of<Eq>(run)[i / lanes].sides[side];
    if (run.buffer->is_unfinished) state = make_state(eq, state.conserved);
    const Mask admissible = usable(eq, state, limit_speed, speed_limit);
    if (all(admissible)) continue;
    const FaceMask bad = (false_lanes(admissible) << i) & first_faces(run.count);
    run.buffer->replaced[side] |= bad;
    for (FaceMask left = bad; left != 0; left &= left - 1) {
      const int face = std::countr_zero(left);
      for (int c = 0; c < Eq::size; ++c)
        run.buffer->rejected[side][face][run.coefficients->order[c]] = state.primitive[c].lane(face - i);
      for (int f = 0; f < run.ground.fields; ++f) {
        if ((run.ground.varying >> f & 1U) == 0) continue;
        run.face_fields[side][f * run.field_stride + run.first + face] =
            run.fields[side][run.fields.offsets[f] + run.first + face];
      }
    }
    const auto cell = wetted<Eq>(run.ground, load<Eq::size>(run.conserved, side, run.first + i));
    [[maybe_unused]] const auto primitive = state.primitive;
    state = make_state(eq, select(admissible, state.conserved, cell));
    // The other lanes' primitive variables need not have come from conserved ones, and must not change.
    if constexpr (Cleaned<Eq>) state.primitive = select(admissible, primitive, state.primitive);
  }
}

template <class Eq>
void replace_inadmissible_states(const FaceRun& run, bool limit_speed, double speed_limit) {
  for (int i = 0; i < run.count; i += lanes) replace_in_batch<Eq>(run, i, limit_speed, speed_limit);
}

/// Finishes each state from the conserved variables that `conserved(state, side, i)` gives. Its division comes
/// some batches before its root, which would otherwise wait for it.
template <class Eq>
void finish_from(const FaceRun& run, bool limit_speed, double speed_limit, const auto& conserved) {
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
        const auto primitive = to_primitive(eq, state.conserved, volume);
        assign(state.primitive, primitive);
        state.celerity = celerity_of(eq, primitive, volume);
        admissible = admissible && usable(eq, state, limit_speed, speed_limit);
      }
      if (k >= count) continue;
      auto& state = batches[k].sides[side];
      state.celerity = specific_volume(eq, conserved(state, side, k * lanes));
    }
  }
  run.buffer->is_unfinished = false;
  if (!all(admissible)) replace_inadmissible_states<Eq>(run, limit_speed, speed_limit);
}

template <class Eq>
[[gnu::flatten, gnu::noinline]] void finish_states(const FaceRun& run, double speed_limit) {
  finish_from<Eq>(run, WithDensity<Eq> && speed_limit < HUGE_VAL, speed_limit,
                  [](const auto& state, int /*side*/, int /*i*/) { return state.conserved; });
}

/// Moves each state by its cell's change. Its speed is then limited as in conserved variables, with room for
/// a CFL number near 1.
template <class Eq>
[[gnu::flatten]] void advance_states(const FaceRun& run) {
  const Offsets lines = run.conserved.offsets;
  const std::array now = {run.conserved[0] + run.first, run.conserved[1] + run.first};
  const std::array later = {run.later[0] + run.first, run.later[1] + run.first};
  finish_from<Eq>(run, WithDensity<Eq>, 2 * run.speed_limit, [&](auto& state, int side, int i) {
    const auto U = state.conserved + (load<Eq::size>(later[side] + i, lines) - load<Eq::size>(now[side] + i, lines));
    assign(state.conserved, U);
    return U;
  });
}

/// Likewise beside dry land. At a shore the change is that of the primitive variables.
template <class Eq>
[[gnu::flatten]] void advance_at_shores(const FaceRun& run) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  for (int i = 0; i < run.count; i += lanes) {
    for (int side = 0; side < 2; ++side) {
      auto& state = batches_of<Eq>(run)[i / lanes].sides[side];
      const auto later = load<Eq::size>(run.later[side] + run.first + i, run.conserved.offsets);
      auto U = wetted<Eq>(run.ground, state.conserved + (later - load<Eq::size>(run.conserved, side, run.first + i)));
      if (const FaceMask shore = in_batch(run.buffer->shore, i); shore != 0) {
        auto W = state.primitive + (to_primitive(eq, wetted<Eq>(run.ground, later)) -
                                    load<Eq::size>(run.primitive, side, run.first + i));
        W[0] = max(W[0], run.ground.film);
        U = select(lanes_of(shore), eq.to_conserved(W), U);
      }
      assign(state.conserved, U);
    }
  }
  finish_states<Eq>(run, 2 * run.speed_limit);
}

/// Each state's own flux. That needs no celerity, so unfinished states stay so unless one is inadmissible.
template <class Eq>
[[gnu::flatten]] void one_sided_fluxes(const FaceRun& run) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const Offsets lines = run.primitive.offsets;
  const std::array fluxes = {run.flux + run.first, run.right_flux + run.first};
  const auto find_all = [&, batches = batches_of<Eq>(run), count = batch_count(run.count)](bool are_finished) {
    Mask admissible(true);
    for (int k = 0; k < count; ++k) {
#pragma GCC unroll 2
      for (int side = 0; side < 2; ++side) {
        const auto U = batches[k].sides[side].conserved;
        const auto W = Cleaned<Eq> && are_finished ? batches[k].sides[side].primitive : to_primitive(eq, U);
        admissible = admissible && eq.admissible(W);
        store(eq.flux(U, W), fluxes[side] + k * lanes, lines);
      }
    }
    return all(admissible) || are_finished;
  };
  while (!find_all(!std::exchange(run.buffer->is_unfinished, false))) finish_states<Eq>(run, HUGE_VAL);
}

}  // namespace fluxlab::detail
