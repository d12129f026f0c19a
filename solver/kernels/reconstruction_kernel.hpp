// Turns a reconstruction formula into vector loops: a stage that serves any equation, and one pass
// over all stages with the few equations that gain most by that.
#pragma once

#include "solver/base/errors.hpp"
#include "solver/catalogue/registry.hpp"
#include "solver/equations/mhd_2d.hpp"
#include "solver/kernels/finish_kernels.hpp"
#include "solver/kernels/models.hpp"
#include "solver/kernels/offset_kernels.hpp"

namespace fluxlab {
namespace detail {

/// The jumps between neighbouring cells around a face, as waves if the variables are characteristic.
template <Variables variables, int radius, class Eq>
auto jumps_around(const Stencil& cells, int face, const BasisOf<Eq>& basis) {
  return generate<2 * radius - 1>([&](int k) {
    const auto jump =
        load<Eq::size>(cells, k + 2 - radius, face) - load<Eq::size>(cells, k + 1 - radius, face);
    return variables == Variables::characteristic ? basis.to_waves(jump) : jump;
  });
}

/// U⁻ = U_j + R s_j (side 0) or U⁺ = U_j+1 - R s_j+1 (side 1). Flat data stay flat to the bit.
template <Variables variables, class Formula, class Eq, class Jumps>
Vector<Eq, Batch> face_value(const Formula& formula, const Eq& eq, const FormulaContext& context,
                             const BasisOf<Eq>& basis, const Jumps& jumps, Vector<Eq, Batch> value,
                             int side) {
  if constexpr (Formula::radius > 1) {
    constexpr bool as_waves = variables == Variables::characteristic;
    const auto own = as_waves && NeedsValues<Formula, Batch> ? basis.to_waves(value) : value;
    auto offset = find_offsets<Eq::size, Batch>(
        formula, context, side, Eq::size, 0, [&](int k, int c) { return jumps[k][c]; },
        [&](int c) { return own[c]; });
    if (as_waves) offset = basis.from_waves(offset);
    value = side == 0 ? value + offset : value - offset;
  }
  return variables == Variables::primitive ? eq.to_conserved(value) : value;
}

template <class Formula, class Eq, Variables variables>
FLUXLAB_RECONSTRUCTION_LOOP void fused_reconstruction(const FaceRun& run, const Limiting& limiting) {
  constexpr bool with_basis = variables == Variables::characteristic;
  constexpr bool limit_speed = limits_speed<Eq>(variables, Formula::radius);
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const auto formula = make_formula<Formula>(limiting.parameters);
  const FormulaContext context(run, limiting);
  const Stencil cells = variables == Variables::primitive ? run.primitive : run.conserved;
  auto* const batches = batches_of<Eq>(run);
  const int count = batch_count(run.count);
  const int first = run.first;

  if (with_basis) find_bases(eq, run);
  run.buffer->has_basis = with_basis;
  const auto jumps_of = [&](int k) {
    return jumps_around<variables, Formula::radius, Eq>(cells, first + k * lanes, batches[k].basis);
  };
  const auto limit = [&](int k, int side, const auto& jumps) {
    batches[k].sides[side].conserved = face_value<variables>(
        formula, eq, context, batches[k].basis, jumps, load<Eq::size>(cells, side, first + k * lanes), side);
  };
  // A costly formula would gain little for the time that a second loop takes to compile.
  constexpr bool is_cheap = Formula::radius == 2 || requires { requires Formula::is_cheap; };
  if (is_cheap && !limit_speed && run.is_one_sided) {
    for (int k = 0; k < count; ++k) {
      const auto jumps = jumps_of(k);
      limit(k, 0, jumps);
      limit(k, 1, jumps);
    }
    run.buffer->is_unfinished = true;
    return;
  }

  Mask admissible(true);
  const auto volume_of = [&](int k, int side) {
    return specific_volume(eq, batches[k].sides[side].conserved);
  };
  const auto complete = [&](int k, int side, const Batch& volume) {
    auto& state = batches[k].sides[side];
    const auto primitive = to_primitive(eq, state.conserved, volume);
    for (int c = 0; c < Eq::size; ++c) state.primitive[c] = primitive[c];
    state.celerity = celerity_of(eq, primitive, volume);
    admissible =
        admissible && usable(eq, {state.conserved, primitive, state.celerity}, limit_speed, run.speed_limit);
  };

  // Roots and divisions are slow, so those of one batch run beside the limiter of the next.
  for (int k = 0; k < count; ++k) {
    const auto jumps = jumps_of(k);
#pragma GCC unroll 2
    for (int side = 0; side < 2; ++side) {
      const Batch volume = k > 0 ? volume_of(k - 1, side) : 1.0;
      limit(k, side, jumps);
      if (k > 0) complete(k - 1, side, volume);
    }
  }
  complete(count - 1, 0, volume_of(count - 1, 0));
  complete(count - 1, 1, volume_of(count - 1, 1));
  if (!all(admissible)) replace_inadmissible_states<Eq>(run, limit_speed, run.speed_limit);
}

/// The three stages in one pass, for a cleaned equation in primitive variables. With so many unknowns the
/// stages overflow the L1 cache, which takes a narrow limiter more time than its own work.
template <class Formula, class Eq>
[[gnu::flatten]] void narrow_reconstruction_kernel(const FaceRun& run, const Limiting& limiting) {
  constexpr int radius = Formula::radius;
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const auto formula = make_formula<Formula>(limiting.parameters);
  const Stencil cells = run.primitive;
  const int end = run.first + run.count;
  auto* batch = batches_of<Eq>(run);
  Mask admissible(true);
  for (int face = run.first; face < end; face += lanes, ++batch) {
#pragma GCC unroll 12
    for (int c = 0; c < Eq::size; ++c) {
      const auto values = generate<2 * radius>(
          [&](int k) { return Batch::load(cells[k + 1 - radius] + cells.offsets[c] + face); });
      std::array sides = {values[radius - 1], values[radius]};
      if constexpr (radius == 2) {
        sides[0] += formula(Vec<Batch, 2>{{values[1] - values[0], values[2] - values[1]}});
        sides[1] -= formula(Vec<Batch, 2>{{values[3] - values[2], values[2] - values[1]}});
      }
      batch->sides[0].primitive[c] = sides[0];
      batch->sides[1].primitive[c] = sides[1];
    }
#pragma GCC unroll 2
    for (auto& state : batch->sides) {
      const auto primitive = generate<Eq::size>([&](int c) { return state.primitive[c]; });
      assign(state.conserved, eq.to_conserved(primitive));
      state.celerity = 0.0;
      admissible = admissible && eq.admissible(primitive);
    }
  }
  if (!all(admissible)) replace_inadmissible_states<Eq>(run, false, run.speed_limit);
}

template <class Formula, Variables variables, class... Eq>
void fuse_reconstruction(Reconstruction& entry, Models<Eq...> /*models*/) {
  constexpr Variables used = Formula::radius == 1 ? Variables::conserved : variables;
  entry.fused[static_cast<int>(variables)] = {{key_of<Eq>(), &fused_reconstruction<Formula, Eq, used>}...};
}

template <class Formula>
concept ReconstructsBatches = Formula::radius == 1 ||
                              (!AsksForDoubles<Formula> && ReconstructsIn<Formula, Batch>);

template <class Formula>
concept IsNarrow = Formula::radius == 1 || (Formula::radius == 2 && OfJumps<Formula, Batch>);

/// The struct with parameters of type T, if it is a template over their type. It is void if not.
template <class Formula, class T>
struct WithParametersOf {
  using type = std::conditional_t<std::is_same_v<T, double> && takes_parameters<Formula>(1), Formula, void>;
};
template <template <class> class Formula>
requires(takes_parameters<Formula<double>>(1)) struct WithParametersOf<Formula<double>, Batch> {
  using type = Formula<Batch>;
};

template <class Formula>
using NumberFor = std::conditional_t<ReconstructsBatches<Formula>, Batch, double>;

/// With the stages that serve any equation.
template <class Formula>
Reconstruction entry_for(ReconstructionInfo info) {
  using T = NumberFor<Formula>;
  static_assert(Formula::radius >= 1 && Formula::radius <= max_radius, "the radius must be from 1 to 6");
  static_assert(ReconstructsBatches<Formula> || ReconstructsIn<Formula, T>,
                "a reconstruction needs `T operator()(const Vec<T, 2 * radius - 2>& jumps) const`");
  if (info.parameter) info.parameters.insert(info.parameters.begin(), *info.parameter);
  info.parameter.reset();
  require_members<Formula>("reconstruction", info);
  Reconstruction entry{std::move(info), Formula::radius};
  entry.lane_by_lane = !ReconstructsBatches<Formula>;
  entry.vector_width = lanes;
  if constexpr (Formula::radius > 1) {
    constexpr bool sees_all = variables_at_once < Formula, T >> 1;
    entry.stages = {&offsets_of_waves<Fixed<Formula>, T>, &offsets_of_cells<Fixed<Formula>, T>, sees_all};
    entry.sees_step = NeedsValues<Formula, T>;
    using Varying = typename WithParametersOf<Formula, T>::type;
    if constexpr (!std::is_void_v<Varying>) {
      entry.steered_stages = {&offsets_of_waves<Steered<Varying, T>, T>,
                              &offsets_of_cells<Steered<Varying, T>, T>, sees_all};
    }
  }
  return entry;
}

}  // namespace detail

/// Registers `Formula`, a struct with `static constexpr int radius`, any parameters as its first members, and
/// `T operator()(const Vec<T, 2 * radius - 2>& jumps) const`. The jumps between neighbouring cells around
/// cell j come ordered towards the face; the result is the face value less the cell value.
/// docs/extending.md gives the forms that see more.
template <class Formula>
void add_reconstruction(Registry& registry, ReconstructionInfo info) {
  using namespace detail;
  Reconstruction entry = entry_for<Formula>(std::move(info));
  if constexpr (ReconstructsBatches<Formula> && Formula::radius <= 3) {  // A wider one gains nothing.
    fuse_reconstruction<Formula, Variables::characteristic>(entry, FusedWithReconstructions());
    if constexpr (Formula::radius <= 2) {  // A wider one gains more by sharing its work between faces.
      fuse_reconstruction<Formula, Variables::conserved>(entry, FusedWithReconstructions());
      fuse_reconstruction<Formula, Variables::primitive>(entry, FusedWithReconstructions());
    }
    if constexpr (IsNarrow<Formula>) {
      entry.fused[static_cast<int>(Variables::primitive)].push_back(
          {key_of<PlanarMhd>(), &narrow_reconstruction_kernel<Formula, PlanarMhd>});
      if (Formula::radius == 1) entry.fused.fill(entry.fused[static_cast<int>(Variables::primitive)]);
    }
  }
  registry.add(std::move(entry));
}

/// Registers a formula for cell averages as a scheme of finite differences, which applies it to the two parts
/// of a split flux.
template <class Formula>
void add_split_flux(Registry& registry, ReconstructionInfo info) {
  using namespace detail;
  static_assert(Formula::radius > 1, "a split flux needs a radius of 2 or more");
  Reconstruction entry = entry_for<Formula>(std::move(info));
  entry.point_values = true;
  entry.stages.of_split_flux = &offsets_of_waves<Fixed<Formula>, NumberFor<Formula>, true>;
  entry.steered_stages = {};
  registry.add(std::move(entry));
}

}  // namespace fluxlab
