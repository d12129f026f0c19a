// Turns a scalar reconstruction formula into vector loops, for each equation and choice of variables.
#pragma once

#include "solver/catalogue/registry.hpp"
#include "solver/kernels/face.hpp"

namespace fluxlab {
namespace detail {

/// Conserved variables are limited one by one, so near a vacuum a face's velocity and sound speed, which are
/// their quotients, can be far beyond any that the time step allows for. Such a state is no better than a
/// negative one.
template <bool limit_speed, class Eq>
Mask usable(const Eq& eq, const State<Batch, Eq::size>& state, double speed_limit) {
  const Mask admissible = eq.admissible(state.primitive);
  return limit_speed ? admissible && largest_speed(eq, state) <= Batch(speed_limit) : admissible;
}

/// Step 1 of the positivity guard: an inadmissible face state gives way to its cell's value.
template <class Eq, bool limit_speed>
[[gnu::noinline, gnu::cold]] void replace_inadmissible_states(const FaceRun& run) {
  const Eq eq(*run.coefficients);
  for (int batch = 0; batch < batch_count(run.count); ++batch) {
    for (int side = 0; side < 2; ++side) {
      auto& state = batches_of<Eq>(run)[batch].sides[side];
      const Mask admissible = usable<limit_speed>(eq, state, run.speed_limit);
      if (all(admissible)) continue;
      for (int lane = 0, face = batch * lanes; lane < lanes && face < run.count; ++lane, ++face) {
        if (select(admissible, 1.0, 0.0).lane(lane) != 0) continue;
        run.buffer->replaced[side] |= std::uint64_t{1} << face;
        for (int c = 0; c < Eq::size; ++c) {
          run.buffer->rejected[side][face][run.coefficients->order[c]] = state.primitive[c].lane(lane);
        }
      }
      const auto cell = load<Eq::size>(run.conserved, side, run.first + batch * lanes);
      state = make_state(eq, select(admissible, state.conserved, cell));
    }
  }
}

/// The jumps between neighbouring cells around a face, as waves if the variables are characteristic.
template <Variables variables, int radius, class Eq>
auto jumps_around(const Stencil& cells, int face, const typename Eq::template Basis<Batch>& basis) {
  return generate<2 * radius - 1>([&](int k) {
    const auto jump =
        load<Eq::size>(cells, k + 2 - radius, face) - load<Eq::size>(cells, k + 1 - radius, face);
    return variables == Variables::characteristic ? basis.to_waves(jump) : jump;
  });
}

/// U⁻ = U_j + R s_j (side 0) or U⁺ = U_j+1 - R s_j+1 (side 1). Flat data stay flat to the bit.
template <Variables variables, class Formula, class Eq, class Basis, class Jumps>
Vector<Eq, Batch> face_value(const Formula& formula, const Eq& eq, const Basis& basis, const Jumps& jumps,
                             Vector<Eq, Batch> value, int side) {
  constexpr int used = 2 * Formula::radius - 2;
  if constexpr (used > 0) {
    auto offset = generate<Eq::size>([&](int c) {
      return formula(generate<used>([&](int k) { return jumps[side == 0 ? k : used - k][c]; }));
    });
    if (variables == Variables::characteristic) offset = basis.from_waves(offset);
    value = side == 0 ? value + offset : value - offset;
  }
  return variables == Variables::primitive ? eq.to_conserved(value) : value;
}

template <class Formula>
Formula make_formula(double parameter) {
  if constexpr (std::is_empty_v<Formula>) {
    return {};
  } else {
    return Formula{parameter};
  }
}

template <class Formula, class Eq, Variables variables>
[[gnu::flatten]] void reconstruction_kernel(const FaceRun& run) {
  constexpr bool with_basis = variables == Variables::characteristic;
  constexpr bool limit_speed = variables == Variables::conserved && Eq::has_density && Formula::radius > 1;
  const Eq eq(*run.coefficients);
  const auto formula = make_formula<Formula>(run.parameter);
  const Stencil cells = variables == Variables::primitive ? run.primitive : run.conserved;
  auto* const batches = batches_of<Eq>(run);
  const int count = batch_count(run.count);
  const int first = run.first;

  Mask admissible(true);
  std::array<Batch, 2> volumes = {1.0, 1.0};
  const auto find_basis = [&](int k) {
    if (with_basis) batches[k].basis = basis_between_cells(eq, run, first + k * lanes);
  };
  const auto complete = [&](int k, int side) {
    auto& state = batches[k].sides[side];
    const auto primitive = eq.to_primitive(state.conserved, volumes[side]);
    for (int c = 0; c < Eq::size; ++c) state.primitive[c] = primitive[c];
    state.celerity = eq.celerity(primitive, volumes[side]);
    admissible =
        admissible && usable<limit_speed>(eq, {state.conserved, primitive, state.celerity}, run.speed_limit);
  };

  // Three batches are in flight. Roots and divisions are slow, so they are spread through the round, and
  // their results are not needed until the next one.
  find_basis(0);
  for (int k = 0; k < count; ++k) {
    if (k + 1 < count) find_basis(k + 1);
    const int face = first + k * lanes;
    const auto& basis = batches[k].basis;
    const auto jumps = jumps_around<variables, Formula::radius, Eq>(cells, face, basis);
#pragma GCC unroll 2
    for (int side = 0; side < 2; ++side) {
      if (k > 0) complete(k - 1, side);
      const auto value =
          face_value<variables>(formula, eq, basis, jumps, load<Eq::size>(cells, side, face), side);
      batches[k].sides[side].conserved = value;
      volumes[side] = specific_volume(eq, value);
    }
  }
  complete(count - 1, 0);
  complete(count - 1, 1);
  run.buffer->has_basis = with_basis;
  run.buffer->replaced = {};
  if (!all(admissible)) replace_inadmissible_states<Eq, limit_speed>(run);
}

template <class Formula, Variables variables>
PerModel<FaceKernel> reconstruction_kernels() {
  return for_each_model([]<class Eq>(std::type_identity<Eq>) -> FaceKernel {
    // Where primitive and conserved variables are the same, one kernel serves both.
    constexpr bool plain = !Eq::has_density && variables == Variables::primitive;
    return &reconstruction_kernel < Formula, Eq,
           plain || Formula::radius == 1 ? Variables::conserved : variables > ;
  });
}

}  // namespace detail

/// Registers `Formula`, a struct with `static constexpr int radius`, at most one data member (its parameter),
/// and `T operator()(const Vec<T, 2 * radius - 2>& jumps) const`. The jumps between neighbouring cells around
/// cell j come ordered towards the face; the result is the face value less the cell value.
template <class Formula>
void add_reconstruction(Registry& registry, ReconstructionInfo info) {
  static_assert(Formula::radius >= 1 && Formula::radius <= detail::max_radius);
  registry.add(Reconstruction{std::move(info),
                              Formula::radius,
                              {detail::reconstruction_kernels<Formula, Variables::characteristic>(),
                               detail::reconstruction_kernels<Formula, Variables::conserved>(),
                               detail::reconstruction_kernels<Formula, Variables::primitive>()},
                              lanes});
}

}  // namespace fluxlab
