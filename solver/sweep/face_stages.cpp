#include "solver/sweep/face_stages.hpp"

#include <bit>
#include <utility>

namespace fluxlab::detail {
namespace {

using enum Stage::Faces;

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
    : kind_(kind) {
  const Equation& equation = plan.setup.equation;
  const Scheme own = kind == constant ? Scheme(first_order_scheme) : scheme;
  for (const StandIn& stand_in : plan.stand_ins) {
    if (stand_in.tally == shore_tally && own.reconstruction().radius == 1) {
      shore_ = &stand_in;
    } else if (kind != constant || (stand_in.gives_flux && &scheme == &plan.scheme)) {
      add_route(plan, stand_in.scheme, &stand_in, direction);
    }
  }
  add_route(plan, own, nullptr, direction);
  if (routes_.size() > 1) {
    spare_states_ = std::make_unique<RunBuffer>(*equation.model);
    spare_row_.emplace(plan);
  }
  if (const Background* background = plan.background) {
    const Move move = kind == one_sided ? Move::none : background->move();
    if (background->has_products() || move != Move::none)
      face_products_ = equation.model->stages.face_products[static_cast<int>(move)];
    if (background->has_products() && kind != one_sided)
      products_.emplace(equation.size() * run_length, Range{0, 1}, 1, Unknowns());
  }
  flux_ =
      kind == one_sided ? FluxKernel{equation.model->stages.one_sided_fluxes} : scheme.flux_kernel(equation);
}

void FaceStages::add_route(const SweepPlan& plan, const Scheme& scheme, const StandIn* stand_in,
                           int direction) {
  const Equation& equation = plan.setup.equation;
  const Reconstruction& formula = scheme.reconstruction();
  const int kept_faces = direction == 1 ? plan.widest_row() : 0;
  Route& route = routes_.emplace_back(Route{stand_in});
  if (stand_in != nullptr && stand_in->gives_flux && kind_ != one_sided)
    route.flux = scheme.flux_kernel(equation);
  if (stand_in != nullptr && (!stand_in->gives_states || kind_ == constant)) return;
  route.states.emplace(scheme,
                       Reconstructor::Place{equation, direction, plan.scales, plan.background, kept_faces,
                                            stand_in != nullptr && stand_in->tally == shore_tally});
  if (formula.splits_flux()) {
    route.split_flux.emplace(scheme, equation, direction, plan.scales, kept_faces);
  } else if (formula.point_values && kind_ != one_sided) {
    route.central_terms.emplace(formula, kept_faces, equation.size());
  }
}

StandInMasks FaceStages::reconstruct(FaceRun& run) {
  RunBuffer& states = *run.buffer;
  states.clear();
  StandInMasks masks = {};
  if (Route& first = routes_.front(); routes_.size() == 1 && first.states && !first.split_flux) {
    first.states->find_states(run);
  } else {
    masks = share_out(run);
    find_states(run);
  }
  states.shore = shore_ != nullptr ? shore_->sides(run).either() : masks[shore_tally];
  if (states.shore != 0) states.has_basis = false;
  return masks;
}

StandInMasks FaceStages::share_out(const FaceRun& run) {
  StandInMasks masks = {};
  SideMasks open = first_faces(run.count);
  FaceMask without_flux = first_faces(run.count);
  for (Route& route : routes_) {
    const bool is_asked = route.stand_in != nullptr && (open.either() != 0 || route.flux);
    const SideMasks wanted = is_asked ? route.stand_in->sides(run) : open;
    route.flux_faces = route.flux ? wanted.either() & without_flux : 0;
    without_flux &= ~route.flux_faces;
    const SideMasks taken = route.states ? SideMasks(wanted[0] & open[0], wanted[1] & open[1]) : SideMasks();
    route.faces = taken.either() & open[0] & open[1];
    route.sides = route.split_flux ? SideMasks(taken[0] & ~route.faces, taken[1] & ~route.faces) : taken;
    open = {open[0] & ~taken[0], open[1] & ~taken[1]};
    if (const auto tally = is_asked ? route.stand_in->tally : std::nullopt) masks[*tally] |= taken.either();
  }
  return masks;
}

/// The reconstruction with the most faces takes the whole run, and the others then overwrite their own.
void FaceStages::find_states(FaceRun& run) {
  const auto share = [](const Route& route) { return std::popcount(route.sides.either()); };
  Route& leader = *std::ranges::max_element(routes_, {}, share);
  has_states_ = share(leader) > 0;
  if (!has_states_ || !leader.states) return;
  leader.states->find_states(run);
  for (Route& route : routes_) {
    if (&route != &leader) overwrite_states(run, route);
    for (int side = 0; side < 2 && route.split_flux; ++side) run.buffer->replaced[side] &= ~route.faces;
  }
}

void FaceStages::overwrite_states(FaceRun& run, Route& route) {
  const FaceMask faces = route.sides.either();
  if (faces == 0 || !route.states || !spare_row_) return;
  const int begin = std::countr_zero(faces) / lanes * lanes;
  RunBuffer& states = *run.buffer;
  RunBuffer& spare = *spare_states_;
  FaceRun part = run;
  part.first += begin;
  part.count = static_cast<int>(std::bit_width(faces)) - begin;
  part.row_key = -1;
  part.buffer = &spare;
  spare_row_->receive(part);
  spare.clear();
  route.states->find_states(part);

  const int size = run.model->key.size;
  states.is_unfinished = states.is_unfinished || spare.is_unfinished;
  for (int side = 0; side < 2; ++side) {
    const FaceMask own = route.sides[side];
    for (int i = begin; i < begin + part.count; i += lanes) {
      if (in_batch(own, i) == 0) continue;
      const Mask taken = lanes_of(own >> i);
      copy_where(taken, state_in(spare, *run.model, i - begin, side), state_in(states, *run.model, i, side),
                 2 * size + 1);
      for (int f = 0; run.ground.varying != 0 && f < run.ground.fields; ++f) {
        const std::ptrdiff_t place = f * run.field_stride + run.first + i;
        copy_where(taken, part.face_fields[side] + place, run.face_fields[side] + place, 1);
      }
    }
    const FaceMask replaced = (spare.replaced[side] << begin) & own;
    states.replaced[side] = (states.replaced[side] & ~own) | replaced;
    each_bit(replaced, [&](int face) { states.rejected[side][face] = spare.rejected[side][face - begin]; });
  }
}

void FaceStages::overwrite_flux(const FaceRun& run, const Route& route) {
  if (route.flux_faces == 0 || !route.flux || !spare_row_) return;
  FaceRun other = run;
  other.flux = spare_row_->flux(0, false);
  other.flux_parameters = Parameters::of(route.stand_in->scheme.flux_parameters());
  other.reach = route.stand_in->scheme.flux().reach;
  (*route.flux)(other);
  for (int i = 0; i < run.count; i += lanes) {
    for (int c = 0; c < run.model->key.size; ++c) {
      const std::ptrdiff_t place = run.primitive.offsets[c] + run.first + i;
      copy_where(lanes_of(route.flux_faces >> i), other.flux + place, run.flux + place, 1);
    }
  }
}

void FaceStages::find_fluxes(FaceRun& run, StandInMasks& masks) {
  const EquationStages& stages = run.model->stages;
  if (kind_ == advanced) (run.ground.dries ? stages.advance_at_shores : stages.advance_states)(run);
  run.products = products_ ? products_->row(0) : nullptr;
  if (has_states_) {
    if (face_products_ != nullptr) face_products_(run);
    flux_(run);
    for (const Route& route : routes_) overwrite_flux(run, route);
  }
  for (Route& route : routes_) {
    if (route.central_terms && route.faces != 0) route.central_terms->add(run, route.faces);
    if (route.split_flux && route.faces != 0) route.split_flux->put(run, route.faces);
  }
  if (run.buffer->shore != 0) masks[shore_tally] &= ~close_dry_faces(run);
}

void count_faces(const FaceRun& run, StandInMasks masks, FaceMask owned, FaceCounts& counts) {
  masks[tally_of(Guard::positivity)] = replaced_faces(run);
  for (int tally = 0; tally < tallies; ++tally) {
    const FaceMask faces = masks[tally];
    if (faces != 0) counts[tally] += std::popcount(run.count == 1 ? owned : faces & owned);
  }
}

}  // namespace fluxlab::detail
