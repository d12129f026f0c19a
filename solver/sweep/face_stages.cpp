#include "solver/sweep/face_stages.hpp"

#include <bit>
#include <utility>

namespace fluxlab::detail {
namespace {

using enum Stage::Faces;

Reconstructor reconstructor_for(const SweepPlan& plan, const Scheme& scheme, int direction,
                                bool at_shore = false) {
  return {scheme,
          {plan.setup.equation, direction, plan.scales, plan.background,
           direction == 1 ? plan.widest_row() : 0, at_shore}};
}

/// Where a RunBuffer has the state on one side of the batch that starts at face i: its conserved variables,
/// its primitive ones and its celerity.
double* state_in(RunBuffer& buffer, const Model& model, int i, int side) {
  return buffer.faces() + std::ptrdiff_t{i} * model.doubles_per_face +
         std::ptrdiff_t{side} * (2 * model.key.size + 1) * lanes;
}

void copy_where(const Mask& taken, const double* from, double* into, int batches) {
  for (int k = 0; k < batches * lanes; k += lanes)
    select(taken, Batch::load(from + k), Batch::load(into + k)).store(into + k);
}

/// Nothing flows between two films. Returns those faces.
FaceMask close_dry_faces(const FaceRun& run) {
  FaceMask dry = 0;
  for (int i = 0; i < run.count; i += lanes) {
    if (in_batch(run.buffer->shore, i) == 0) continue;
    const auto depth = [&](int side) { return Batch::load(state_in(*run.buffer, *run.model, i, side)); };
    const Mask is_dry = max(depth(0), depth(1)) <= run.ground.film;
    dry |= true_lanes(is_dry) << i;
    for (int c = 0; c < run.model->key.size && !run.is_one_sided; ++c) {
      double* const H = run.flux + run.primitive.offsets[c] + run.first + i;
      select(is_dry, 0.0, Batch::load(H)).store(H);
    }
  }
  return dry;
}

}  // namespace

std::vector<FaceStages> FaceStages::by_direction(const SweepPlan& plan, Stage::Faces kind,
                                                 const Scheme* other) {
  std::vector<FaceStages> all;
  all.reserve(plan.mesh.dimensions);
  for (int direction = 0; direction < plan.mesh.dimensions; ++direction)
    all.push_back({plan, other != nullptr ? *other : plan.scheme, kind, direction});
  return all;
}

FaceStages::FaceStages(const SweepPlan& plan, const Scheme& scheme, Stage::Faces kind, int direction)
    : kind_(kind),
      own_(reconstructor_for(plan, kind == constant ? Scheme(first_order_scheme) : scheme, direction)) {
  const Equation& equation = plan.setup.equation;
  for (const StandIn& stand_in : plan.stand_ins) {
    const bool is_shore = stand_in.tally == shore_tally;
    if (is_shore && own_.radius() == 1) {
      shore_ = &stand_in;
    } else if (kind != constant) {
      substitutes_.push_back({&stand_in, reconstructor_for(plan, stand_in.scheme, direction, is_shore)});
    }
  }
  if (!substitutes_.empty()) spare_states_ = std::make_unique<RunBuffer>(*equation.model);
  if (const Background* background = plan.background) {
    const Move move = kind == one_sided ? Move::none : background->move();
    if (background->has_products() || move != Move::none)
      face_products_ = equation.model->stages.face_products[static_cast<int>(move)];
    if (background->has_products() && kind != one_sided)
      products_.emplace(equation.size() * run_length, Range{0, 1}, 1, Unknowns());
    if (!substitutes_.empty() && background->ground().varying != 0) spare_row_.emplace(plan);
  }
  flux_ =
      kind == one_sided ? FluxKernel{equation.model->stages.one_sided_fluxes} : scheme.flux_kernel(equation);
  if (scheme.reconstruction().point_values && (kind == reconstructed || kind == advanced))
    central_terms_.emplace(direction == 1 ? plan.widest_row() : 0, equation.size());
}

StandInMasks FaceStages::reconstruct(FaceRun& run) {
  RunBuffer& states = *run.buffer;
  states.clear();
  StandInMasks masks;
  if (substitutes_.empty()) {
    own_.find_states(run);
  } else {
    masks = reconstruct_with_stand_ins(run);
  }
  states.shore = shore_ != nullptr ? shore_->faces(run) : masks.by_tally[shore_tally];
  if (states.shore != 0) states.has_basis = false;
  return masks;
}

StandInMasks FaceStages::reconstruct_with_stand_ins(FaceRun& run) {
  StandInMasks masks;
  FaceMask left = first_faces(run.count);
  for (auto& [stand_in, reconstructor, faces] : substitutes_) {
    faces = left != 0 ? stand_in->faces(run) & left : 0;
    left &= ~faces;
    masks.by_tally[stand_in->tally] |= faces;
    if (reconstructor.radius() < own_.radius() || stand_in->tally == shore_tally) masks.narrowed |= faces;
  }
  // The reconstruction with the most faces takes the whole run, and the others then overwrite their own.
  const auto share = [](const Substitute& substitute) { return std::popcount(substitute.faces); };
  Substitute& most = *std::ranges::max_element(substitutes_, {}, share);
  Reconstructor& leader = share(most) > std::popcount(left) ? most.reconstructor : own_;
  leader.find_states(run);
  if (&leader != &own_) overwrite(run, own_, left);
  for (Substitute& substitute : substitutes_) {
    if (&substitute.reconstructor != &leader) overwrite(run, substitute.reconstructor, substitute.faces);
  }
  return masks;
}

void FaceStages::overwrite(FaceRun& run, Reconstructor& reconstructor, FaceMask faces) {
  if (faces == 0) return;
  const int begin = std::countr_zero(faces) / lanes * lanes;
  RunBuffer& states = *run.buffer;
  RunBuffer& spare = *spare_states_;
  FaceRun part = run;
  part.first += begin;
  part.count = static_cast<int>(std::bit_width(faces)) - begin;
  part.row_key = -1;
  part.buffer = &spare;
  if (spare_row_) spare_row_->receive(part);
  spare.clear();
  reconstructor.find_states(part);

  const int size = run.model->key.size;
  states.is_unfinished = states.is_unfinished || spare.is_unfinished;
  for (int side = 0; side < 2; ++side) {
    for (int i = begin; i < begin + part.count; i += lanes) {
      if (in_batch(faces, i) == 0) continue;
      const Mask taken = lanes_of(faces >> i);
      copy_where(taken, state_in(spare, *run.model, i - begin, side), state_in(states, *run.model, i, side),
                 2 * size + 1);
      for (int f = 0; spare_row_ && f < run.ground.fields; ++f) {
        const std::ptrdiff_t place = f * run.field_stride + run.first + i;
        copy_where(taken, part.face_fields[side] + place, run.face_fields[side] + place, 1);
      }
    }
    const FaceMask replaced = (spare.replaced[side] << begin) & faces;
    states.replaced[side] = (states.replaced[side] & ~faces) | replaced;
    for (FaceMask rest = replaced; rest != 0; rest &= rest - 1)
      states.rejected[side][std::countr_zero(rest)] = spare.rejected[side][std::countr_zero(rest) - begin];
  }
}

void FaceStages::find_fluxes(FaceRun& run, StandInMasks& masks) {
  const EquationStages& stages = run.model->stages;
  if (kind_ == advanced) (run.ground.dries ? stages.advance_at_shores : stages.advance_states)(run);
  run.products = products_ ? products_->row(0) : nullptr;
  if (face_products_ != nullptr) face_products_(run);
  flux_(run);
  if (central_terms_) central_terms_->add(run, masks.narrowed);
  if (run.buffer->shore != 0) masks.by_tally[shore_tally] &= ~close_dry_faces(run);
}

void count_faces(const FaceRun& run, StandInMasks masks, FaceMask owned, FaceCounts& counts) {
  masks.by_tally[tally_of(Guard::positivity)] = replaced_faces(run);
  for (int tally = 0; tally < tallies; ++tally) {
    const FaceMask faces = masks.by_tally[tally];
    if (faces != 0) counts[tally] += std::popcount(run.count == 1 ? owned : faces & owned);
  }
}

}  // namespace fluxlab::detail
