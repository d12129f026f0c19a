#include "solver/sweep/reconstructor.hpp"

namespace fluxlab::detail {
namespace {

/// The most that a change of one primitive variable, by its own size, makes of each equilibrium variable or
/// wave. That is taken at the largest state and at its mirror image, or else a run would lose its symmetry.
Unknowns equilibrium_scales(const Equation& equation, const Scales& scales, bool as_waves) {
  constexpr double nudge = 1e-3;
  const auto values_at = [&](const Unknowns& primitive) {
    return equation.to_equilibrium({equation.to_conserved(primitive), equation.standard_fields()}, 0);
  };
  Unknowns mirrored;
  std::ranges::transform(scales.primitive, equation.mirror_signs(0), mirrored.begin(), std::multiplies());
  Unknowns largest;
  for (const Unknowns& state : {scales.primitive, mirrored}) {
    for (int moved = 0; moved < equation.size(); ++moved) {
      Unknowns nearby = state;
      nearby[moved] *= 1 + nudge;
      Unknowns change = values_at(nearby) - values_at(state);
      if (as_waves)
        change = equation.model->point.equilibrium_basis.to_waves(equation.along[0], state, state, change);
      for (int c = 0; c < equation.size(); ++c)
        largest[c] = std::max(largest[c], std::abs(change[c]) / nudge);
    }
  }
  std::ranges::replace(largest, 0.0, 1.0);
  return largest;
}

/// In the order that the formulas have the variables.
Unknowns scales_of(const Reconstructor::Place& place, Variables variables, bool as_waves) {
  if (variables == Variables::equilibrium) return equilibrium_scales(place.equation, place.scales, as_waves);
  if (as_waves) return place.scales.waves[place.direction];
  const Unknowns& stored =
      variables == Variables::primitive ? place.scales.primitive : place.scales.conserved;
  Unknowns scales;
  for (int c = 0; c < place.equation.size(); ++c)
    scales[c] = stored[place.equation.along[place.direction].order[c]];
  return scales;
}

}  // namespace

Reconstructor::Reconstructor(const Scheme& scheme, const Place& place)
    : radius_(scheme.reconstruction().radius) {
  const Equation& equation = place.equation;
  const int size = equation.size();
  const Variables variables = scheme.variables_for(equation);
  const bool in_equilibrium = variables == Variables::equilibrium;
  const Background* const background = place.background;
  const bool has_steady_state = background != nullptr && background->has_steady_slopes(place.direction);
  balanced_ = background != nullptr && (has_steady_state || in_equilibrium || background->ground().dries ||
                                        background->ground().fields > 0 || background->has_products());
  form_ = {.variables = variables,
           .as_waves =
               variables == Variables::characteristic || (in_equilibrium && equation.has_equilibrium_waves()),
           .at_shore = place.at_shore};
  const Unknowns scales = scales_of(place, variables, form_.as_waves);
  limiting_ = limiting_of(scheme, size, scales);
  for (const auto& [model, kernel] : scheme.reconstruction().fused[static_cast<int>(variables)]) {
    if (model == equation.model->key && !balanced_ && limiting_.steered < 0) fused_ = kernel;
  }
  if (fused_ != nullptr || radius_ == 1) return;

  own_.emplace(scheme, size, scales, form_.as_waves ? 0 : place.kept_faces);
  if (!balanced_) return;
  const Ground& ground = background->ground();
  if (has_steady_state || in_equilibrium || ground.bed >= 0)
    variables_[0].emplace(place.kept_faces, size, radius_);
  if (has_steady_state) steady_.emplace(scheme, size, scales_of(place, variables, false), place.kept_faces);
  if (has_steady_state && (in_equilibrium || ground.bed >= 0 || variables == Variables::primitive))
    variables_[1].emplace(place.kept_faces, size, radius_);
  for (int f = 0; f < ground.fields; ++f) {
    if ((ground.varying >> f & 1U) != 0)
      fields_[f].emplace(scheme, 1, Unknowns{background->field_scales()[f]}, place.kept_faces);
  }
}

void Reconstructor::find_states(const FaceRun& run) {
  if (fused_ != nullptr) return fused_(run, limiting_);
  const EquationStages& stages = run.model->stages;
  FaceOffsets offsets = form_;
  if (own_) {
    Limiter& limiter = *own_;
    const LimitedCells cells = limited_cells(run, false);
    if (form_.as_waves) stages.waves(run, cells, form_.variables, limiter.waves());
    offsets.own = form_.as_waves ? limiter.of_waves(run) : limiter.of_cells(run, cells);
  }
  if (steady_) offsets.steady = steady_->of_cells(run, limited_cells(run, true));
  if (run.ground.varying != 0) find_fields(run, offsets);
  stages.states[balanced_ ? 1 : 0](run, offsets);
}

LimitedCells Reconstructor::limited_cells(const FaceRun& run, bool of_steady_state) {
  std::optional<CellLines>& lines = variables_[of_steady_state ? 1 : 0];
  if (!lines) {
    const Stencil& flow = form_.variables == Variables::primitive ? run.primitive : run.conserved;
    return {of_steady_state ? run.steady : flow, run.first};
  }
  const auto find = [&](const CellRequest& request) {
    run.model->stages.limited_variables(run, request, form_.variables, of_steady_state);
  };
  return {lines->of(run, find), 0};
}

/// A bed under a limited surface is finished together with the depth.
void Reconstructor::find_fields(const FaceRun& run, FaceOffsets& offsets) {
  for (int f = 0; f < run.ground.fields; ++f) {
    if ((run.ground.varying >> f & 1U) == 0) continue;
    std::optional<Limiter>& limiter = fields_[f];
    const LimitedCells cells = {run.fields, run.first, f};
    if (limiter && f == run.ground.bed && form_.variables != Variables::equilibrium) {
      offsets.bed = limiter->of_cells(run, form_.at_shore ? LimitedCells{run.primitive, run.first} : cells);
      continue;
    }
    const SideLines own = limiter ? limiter->of_cells(run, cells) : SideLines();
    for (int side = 0; side < 2; ++side) {
      const double* const values = run.fields[side] + run.fields.offsets[f] + run.first;
      double* const at_faces = run.face_fields[side] + f * run.field_stride + run.first;
      for (int i = 0, count = run.count; i < count; i += lanes) {
        const Batch offset = limiter ? Batch::load(own[side] + i) : 0.0;
        fma(side == 0 ? 1.0 : -1.0, offset, Batch::load(values + i)).store(at_faces + i);
      }
    }
  }
}

}  // namespace fluxlab::detail
