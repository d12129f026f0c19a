#include "solver/engine/balanced_reconstruction.hpp"

#include <bit>

#include "solver/engine/balanced_stage.hpp"

namespace fluxlab::detail {
namespace {

/// The most that a change of one primitive variable, by its own size, makes of each equilibrium variable or
/// wave.
void raise_equilibrium_scales(const Equation& equation, const Unknowns& state, bool as_waves,
                              Unknowns& largest) {
  constexpr double nudge = 1e-3;
  const auto values_at = [&](const Unknowns& primitive) {
    return equation.to_equilibrium({equation.to_conserved(primitive), equation.standard_fields()}, 0);
  };
  Components primitive;
  std::ranges::copy(state, primitive.begin());
  for (int moved = 0; moved < equation.size(); ++moved) {
    Unknowns nearby = state;
    nearby[moved] *= 1 + nudge;
    Components change;
    std::ranges::transform(values_at(nearby), values_at(state), change.begin(), std::minus());
    if (as_waves) {
      equation.model->balance.to_equilibrium_waves(equation.along[0].formulas.get(), &primitive, &primitive,
                                                   &change, 1);
    }
    for (int c = 0; c < equation.size(); ++c)
      largest[c] = std::max(largest[c], std::abs(change[c].lane(0)) / nudge);
  }
}

/// At the largest state, and at its mirror image, or else a run would lose its symmetry.
Unknowns equilibrium_scales(const Equation& equation, const Scales& scales, bool as_waves) {
  Unknowns mirrored;
  std::ranges::transform(scales.primitive, equation.mirror_signs(0), mirrored.begin(), std::multiplies());
  Unknowns largest;
  for (const Unknowns& state : {scales.primitive, mirrored})
    raise_equilibrium_scales(equation, state, as_waves, largest);
  std::ranges::replace(largest, 0.0, 1.0);
  return largest;
}

/// In the order that the formulas have the variables.
Unknowns scales_of(const SweepPlan& plan, Variables variables, int direction, bool as_waves) {
  const Equation& equation = plan.setup.equation;
  if (variables == Variables::equilibrium) return equilibrium_scales(equation, plan.scales, as_waves);
  if (as_waves) return plan.scales.waves[direction];
  const Unknowns& stored = variables == Variables::primitive ? plan.scales.primitive : plan.scales.conserved;
  Unknowns scales;
  for (int c = 0; c < equation.size(); ++c) scales[c] = stored[equation.along[direction].order[c]];
  return scales;
}

/// Replaces each cell's values by the jump to the next.
void take_differences(StencilValues& cells, int radius, int count) {
  for (int k = 0; k < 2 * radius - 1; ++k) {
    for (int c = 0; c < count; ++c) cells[k][c] = cells[k + 1][c] - cells[k][c];
  }
}

}  // namespace

BalancedReconstruction::BalancedReconstruction(const SweepPlan& plan, const Scheme& scheme, int direction,
                                               Place place)
    : eq_(plan.setup.equation, direction, plan.scales),
      variables_(scheme.variables_for(plan.setup.equation)),
      place_(place),
      radius_(scheme.reconstruction().radius),
      limits_waves_(variables_ == Variables::characteristic ||
                    (variables_ == Variables::equilibrium && eq_.balance.to_equilibrium_waves != nullptr)),
      limits_surface_(eq_.bed && variables_ != Variables::equilibrium),
      with_values_(scheme.reconstruction().sees_step),
      own_(scheme, eq_.size, scales_of(plan, variables_, direction, limits_waves_)),
      bases_(plan.setup.equation.model->doubles_per_face * lanes, {0, run_length / lanes}, 1, {}) {
  if (plan.setup.steady) steady_.emplace(scheme, eq_.size, scales_of(plan, variables_, direction, false));
  if (eq_.fields == 0) return;
  Unknowns scales = plan.balance->fields().scales();
  if (eq_.bed) scales[*eq_.bed] = plan.scales.conserved[0];
  fields_.emplace(scheme, eq_.fields, scales);
}

void BalancedReconstruction::load_variables(const GuardedRun& run, int cell, int face, bool steady,
                                            Components& values) {
  const bool of_primitives = variables_ == Variables::primitive || variables_ == Variables::equilibrium;
  if (steady && of_primitives) {
    load_cell(run, run.steady, cell, face, cell_.conserved);
    eq_.wet(cell_.conserved);
    eq_.from_conserved(cell_);
    eq_.load_fields(run, cell, face, cell_.fields);
  } else if (variables_ == Variables::equilibrium) {
    eq_.load(run, cell, face, cell_);
  } else {
    return load_cell(run,
                     steady          ? run.steady
                     : of_primitives ? run.primitive
                                     : run.conserved,
                     cell, face, values);
  }
  if (variables_ == Variables::equilibrium)
    return eq_.balance.to_equilibrium(eq_.formulas, cell_, values.data());
  std::copy_n(cell_.primitive.begin(), eq_.size, values.begin());
}

void BalancedReconstruction::project(const GuardedRun& run, int i, bool to_waves,
                                     std::span<Components> vectors) {
  if (!limits_waves_) return;
  std::array<Components, 2> cells;
  for (int side = 0; side < 2; ++side) load_cell(run, run.primitive, side, run.first + i, cells[side]);
  if (variables_ == Variables::equilibrium) {
    const auto map = to_waves ? eq_.balance.to_equilibrium_waves : eq_.balance.from_equilibrium_waves;
    return map(eq_.formulas, cells[0].data(), cells[1].data(), vectors.data(),
               static_cast<int>(vectors.size()));
  }
  double* const basis = bases_.row(i / lanes);
  if (to_waves) eq_.batch.basis(eq_.formulas, cells[0].data(), cells[1].data(), basis);
  for (Components& vector : vectors)
    (to_waves ? eq_.batch.to_waves : eq_.batch.from_waves)(basis, vector.data(), vector.data());
}

void BalancedReconstruction::take_stencil(const GuardedRun& run, int i) {
  const int face = run.first + i;
  StencilValues own;
  StencilValues steady;
  for (int k = 0; k < 2 * radius_; ++k) {
    load_variables(run, k + 1 - radius_, face, false, own[k]);
    if (!steady_) continue;
    load_variables(run, k + 1 - radius_, face, true, steady[k]);
    for (int c = 0; c < eq_.size; ++c) own[k][c] -= steady[k][c];
  }
  const auto differ = [&](StencilValues& cells, bool of_surface) {
    std::array<Components, 2> values;
    for (int side = 0; side < 2; ++side)
      std::copy_n(cells[radius_ - 1 + side].begin(), eq_.size, values[side].begin());
    take_differences(cells, radius_, eq_.size);
    const auto bed_in = [&](int cell) {
      return Batch::load(run.fields[cell] + run.fields.offsets[eq_.bed.value_or(0)] + face);
    };
    // As a sum of jumps, a high datum costs no digits.
    for (int k = 0; of_surface && k < 2 * radius_ - 1; ++k)
      cells[k][0] += bed_in(k + 2 - radius_) - bed_in(k + 1 - radius_);
    for (int side = 0; of_surface && side < 2; ++side) values[side][0] += bed_in(side);
    return values;
  };
  if (steady_) {
    const auto values = differ(steady, limits_surface_);
    steady_->take(i, steady, values[0], values[1]);
  }
  auto values = differ(own, limits_surface_ && !steady_);
  project(run, i, true, std::span(own).first(2 * radius_ - 1));
  if (with_values_) project(run, i, true, values);
  own_.take(i, own, values[0], values[1]);
}

void BalancedReconstruction::take_fields(const GuardedRun& run, int i) {
  StencilValues cells;
  for (int k = 0, cell = 1 - radius_; cell <= radius_; ++k, ++cell) {
    for (int f = 0; f < eq_.fields; ++f) {
      const bool depth = place_ == Place::shore && f == eq_.bed;
      cells[k][f] = Batch::load((depth ? run.primitive[cell] + run.primitive.offsets[0]
                                       : run.fields[cell] + run.fields.offsets[f]) +
                                run.first + i);
    }
  }
  std::array<Components, 2> values;
  for (int side = 0; side < 2; ++side)
    std::copy_n(cells[radius_ - 1 + side].begin(), eq_.fields, values[side].begin());
  take_differences(cells, radius_, eq_.fields);
  if (fields_) fields_->take(i, cells, values[0], values[1]);
}

void BalancedReconstruction::find_site(const GuardedRun& run, int i, int side, const Components& own_change,
                                       AnySite& site) {
  Components values;
  load_variables(run, side, run.first + i, false, values);
  Components change;
  for (int c = 0; c < eq_.size; ++c)
    change[c] = steady_ ? own_change[c] + steady_->change(side, i, c) : own_change[c];
  eq_.load_fields(run, side, run.first + i, site.fields);
  for (int f = 0; fields_ && f < eq_.fields; ++f) {
    const bool under_surface = limits_surface_ && f == eq_.bed;
    const Batch in_cell = site.fields[f];
    const Batch limited = fields_->change(side, i, f);
    site.fields[f] += under_surface && place_ == Place::shore ? change[0] - limited : limited;
    // The depth makes up for the bed as that was rounded.
    if (under_surface) change[0] -= site.fields[f] - in_cell;
  }
  for (int c = 0; c < eq_.size; ++c) values[c] += change[c];
  if (variables_ == Variables::equilibrium) {
    eq_.balance.from_equilibrium(eq_.formulas, values.data(), &site.fields, cell_, site.primitive.data());
    return eq_.from_primitive(site);
  }
  if (place_ == Place::shore) values[0] = max(values[0], eq_.film);
  const bool primitive = variables_ == Variables::primitive;
  std::copy_n(values.begin(), eq_.size, (primitive ? site.primitive : site.conserved).begin());
  primitive ? eq_.from_primitive(site) : eq_.from_conserved(site);
}

void BalancedReconstruction::find(const GuardedRun& run, FaceMask faces, FaceSites& sites) {
  const int count = static_cast<int>(std::bit_width(faces));
  for (int i = 0; i < count; i += lanes) {
    if (in_batch(faces, i) == 0) continue;
    take_stencil(run, i);
    take_fields(run, i);
  }
  own_.limit(run, count);
  if (steady_) steady_->limit(run, count);
  if (fields_) fields_->limit(run, count);
  for (int i = 0; i < count; i += lanes) {
    const FaceMask taken = in_batch(faces, i);
    if (taken == 0) continue;
    std::array<Components, 2> changes;
    for (int k = 0; k < 2 * eq_.size; ++k) changes[k % 2][k / 2] = own_.change(k % 2, i, k / 2);
    project(run, i, false, changes);
    for (int side = 0; side < 2; ++side) {
      AnySite& site = sites[i / lanes][side];
      const bool whole = taken == first_faces(lanes);
      find_site(run, i, side, changes[side], whole ? site : found_);
      if (!whole) eq_.copy_where(lanes_of(taken), found_, site);
    }
  }
}

}  // namespace fluxlab::detail
