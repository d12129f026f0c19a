#include "solver/engine/balanced_faces.hpp"

#include <bit>

#include "solver/engine/balanced_stage.hpp"
#include "solver/engine/central_terms.hpp"

namespace fluxlab::detail {
namespace {

using Place = BalancedReconstruction::Place;

/// Between the depths in one stencil. Beyond it, a small error of discharge is a large velocity.
constexpr double shore_depth_ratio = 10;
/// Of the least celerity: the most by which the velocity may rise across a stencil. Where water parts faster,
/// the limited depth and discharge make false velocities, which dig a hole in it.
constexpr double most_parting = 0.5;
/// Equilibrium variables bound the velocity by the head, and so serve in water this many times as shallow.
constexpr double equilibrium_reach = 10;

/// The limiter must keep a face's depth between its cells'. A steeper one than this dams films up on a slope,
/// where they gain speed and cannot move.
constexpr std::string_view shore_scheme = "rusanov/mc:1.3/primitive";

}  // namespace

BalancedFaces::BalancedFaces(const SweepPlan& plan, int direction)
    : eq_(plan.setup.equation, direction, plan.scales),
      variables_(plan.scheme.variables_for(plan.setup.equation)),
      has_dry_land_(plan.balance->has_dry_land()),
      thin_(plan.balance->thin_depth()),
      limits_speed_(variables_ == Variables::conserved && plan.setup.equation.has_density()),
      radius_(plan.scheme.reconstruction().radius),
      flux_(plan.scheme.flux_kernel(plan.setup.equation)),
      first_order_flux_(FirstOrderFluxes(plan.setup.equation).flux()),
      own_(plan, plan.scheme, direction, Place::open_water) {
  const Equation& equation = plan.setup.equation;
  if (plan.scheme.reconstruction().point_values) correct_ = &add_central_terms;
  if (has_dry_land_ && radius_ > 1) at_shore_.emplace(plan, Scheme(shore_scheme), direction, Place::shore);
  for (const Fallback& fallback : fallbacks_of(plan.guards, plan.scheme, equation))
    stand_ins_.push_back(
        {fallback, BalancedReconstruction(plan, fallback.stand_in, direction, Place::open_water)});
}

/// Where the water is shallower than the bed is uneven, or much shallower than beside it, or is being pulled
/// apart.
Mask BalancedFaces::is_at_shore(const GuardedRun& run, int face) const {
  const auto range_of = [&](const Stencil& cells, int c) {
    std::pair<Batch, Batch> range = {HUGE_VAL, -HUGE_VAL};
    for (int cell = 1 - radius_; cell <= radius_; ++cell) {
      const Batch value = Batch::load(cells[cell] + cells.offsets[c] + face);
      range = {min(range.first, value), max(range.second, value)};
    }
    return range;
  };
  const auto [least, most] = range_of(run.conserved, 0);
  Batch needed = most / shore_depth_ratio;
  if (eq_.bed) {
    const auto [lowest, highest] = range_of(run.fields, *eq_.bed);
    needed = max(needed, highest - lowest);
  }
  if (variables_ == Variables::equilibrium) needed /= equilibrium_reach;
  Components shallowest;
  load_cell(run, run.primitive, 0, face, shallowest);
  shallowest[0] = max(least, eq_.film);
  Batch celerity;
  eq_.batch.celerity(eq_.formulas, shallowest.data(), &celerity);
  const auto velocity = [&](int cell) {
    return Batch::load(run.primitive[cell] + run.primitive.offsets[1] + face);
  };
  const Mask parts = velocity(radius_) - velocity(1 - radius_) > most_parting * celerity;
  // A steady flow down a step parts too, and keeps its discharge.
  return least < max(needed, thin_) || (parts && Mask(variables_ != Variables::equilibrium));
}

void BalancedFaces::reconstruct(const GuardedRun& run, FaceMask constant, GuardMasks& masks) {
  const FaceMask whole = first_faces(batch_count(run.count) * lanes);
  FaceMask left = whole & ~constant;
  if (at_shore_ && left != 0) {
    masks.shore = faces_where(run, [&](int face) { return is_at_shore(run, face); }) & left;
    if (masks.shore != 0) at_shore_->find(run, masks.shore, sites_);
    left &= ~masks.shore;
  }
  masks.narrowed = masks.shore | constant;
  for (auto& [fallback, reconstruction] : stand_ins_) {
    const FaceMask faces = left != 0 ? fallback.faces(run) & left : 0;
    if (faces == 0) continue;
    reconstruction.find(run, faces, sites_);
    masks.by_guard[static_cast<int>(fallback.guard)] |= faces;
    if (fallback.stand_in.reconstruction().radius < radius_) masks.narrowed |= faces;
    left &= ~faces;
  }
  if (left != 0) own_.find(run, left, sites_);
  for (int i = 0; i < run.count; i += lanes) {
    for (int side = 0; side < 2 && in_batch(constant, i) != 0; ++side) {
      eq_.load(run, side, run.first + i, spare_);
      eq_.copy_where(lanes_of(constant >> i), spare_, sites_[i / lanes][side]);
    }
  }
}

/// Each site moves by its cell's change. At a shore that is the change of the primitive variables.
void BalancedFaces::advance(const GuardedRun& run, int i, FaceMask shore) {
  for (int side = 0; side < 2; ++side) {
    AnySite& site = sites_[i / lanes][side];
    Components later;
    Components before;
    load_cell(run, run.conserved, side, run.first + i, before);
    for (int c = 0; c < eq_.size; ++c) {
      later[c] = Batch::load(run.later[side] + run.conserved.offsets[c] + run.first + i);
      site.conserved[c] += later[c] - before[c];
    }
    if (in_batch(shore, i) != 0) {
      eq_.wet(later);
      eq_.batch.to_primitive(eq_.formulas, later.data(), later.data());
      load_cell(run, run.primitive, side, run.first + i, before);
      for (int c = 0; c < eq_.size; ++c) spare_.primitive[c] = site.primitive[c] + (later[c] - before[c]);
      spare_.primitive[0] = max(spare_.primitive[0], eq_.film);
      spare_.fields = site.fields;
      eq_.from_primitive(spare_);
    }
    eq_.wet(site.conserved);
    eq_.from_conserved(site);
    if (in_batch(shore, i) != 0) eq_.copy_where(lanes_of(shore >> i), spare_, site);
  }
}

/// Step 1 of the positivity guard. A speed limit of zero is none.
void BalancedFaces::replace_unusable(const GuardedRun& run, int i, double speed_limit) {
  for (int side = 0; side < 2; ++side) {
    AnySite& site = sites_[i / lanes][side];
    Mask usable = eq_.admissible(site);
    if (speed_limit > 0) {
      Components speeds;
      eq_.batch.speeds(eq_.formulas, {site.conserved.data(), site.primitive.data(), &site.celerity},
                       speeds.data());
      usable = usable && max(abs(speeds[0]), abs(speeds[eq_.size - 1])) <= Batch(speed_limit);
    }
    if (all(usable)) continue;
    const FaceMask bad = (false_lanes(usable) << i) & first_faces(run.count);
    run.buffer->replaced[side] |= bad;
    for (FaceMask left = bad; left != 0; left &= left - 1) {
      const int face = std::countr_zero(left);
      for (int c = 0; c < eq_.size; ++c)
        run.buffer->rejected[side][face][eq_.order[c]] = site.primitive[c].lane(face - i);
    }
    eq_.load(run, side, run.first + i, spare_);
    eq_.copy_where(!usable, spare_, site);
  }
}

/// The hydrostatic reconstruction of Audusse et al. (2004): the surface stays, and so does the velocity.
void BalancedFaces::shift_still(const AnySite& site, const Batch& top, AnySite& moved) const {
  std::copy_n(site.primitive.begin(), eq_.size, moved.primitive.begin());
  moved.fields = site.fields;
  if (!eq_.bed) return;
  moved.primitive[0] -= top - site.fields[*eq_.bed];
  moved.fields[*eq_.bed] = top;
}

/// Leaves the batch's moved sites in `shifted_`, and the products along the moves in its side terms.
void BalancedFaces::shift(int i, FaceMask shore) {
  const auto& [left, right] = sites_[i / lanes];
  const bool moving = variables_ == Variables::equilibrium;
  const int bed = eq_.bed.value_or(0);
  Fields<Batch> common = mean(left.fields, right.fields);
  if (eq_.bed) common[bed] = max(left.fields[bed], right.fields[bed]);
  for (int side = 0; side < 2; ++side) {
    const AnySite& site = sites_[i / lanes][side];
    AnySite& moved = shifted_[side];
    Mask stays(true);
    for (int f = 0; f < eq_.fields; ++f)
      stays = stays && (Mask(!moving && f != eq_.bed) || site.fields[f] == common[f]);
    std::fill_n(side_terms_[i / lanes][side].begin(), eq_.size, 0.0);
    if (!all(stays)) {
      shift_still(site, common[bed], moved);
      if (moving) {
        Components values;
        eq_.balance.to_equilibrium(eq_.formulas, site, values.data());
        eq_.balance.from_equilibrium(eq_.formulas, values.data(), &common, site, values.data());
        const Mask still = lanes_of(shore >> i);
        for (int c = 0; c < eq_.size; ++c) moved.primitive[c] = select(still, moved.primitive[c], values[c]);
        moved.fields = common;
      }
      add_move(site, stays, moved, side_terms_[i / lanes][side]);
    }
    eq_.copy_where(stays, site, moved);
  }
}

/// Completes a moved site, and gives the product along its move.
void BalancedFaces::add_move(const AnySite& site, const Mask& stays, AnySite& moved,
                             Components& terms) const {
  const Fields<Batch> common = moved.fields;
  if (eq_.bed) {
    // Water that does not reach the top of a step presses on it only up to its surface.
    Batch& bed = moved.fields[*eq_.bed];
    bed = select(moved.primitive[0] > eq_.film, bed, min(bed, site.fields[*eq_.bed] + site.primitive[0]));
    moved.primitive[0] = max(moved.primitive[0], eq_.film);
  }
  eq_.from_primitive(moved);
  if (eq_.balance.product != nullptr) eq_.balance.product(eq_.formulas, site, moved, terms.data());
  for (int c = 0; c < eq_.size; ++c) terms[c] = select(stays, 0.0, terms[c]);
  moved.fields = common;
}

/// Puts a batch's states where a flux expects them.
void BalancedFaces::hand_over(const GuardedRun& run, int i, FaceMask shore,
                              const std::array<AnySite, 2>& sides) {
  double* const stored = run.buffer->faces() + std::ptrdiff_t{i} * run.model->doubles_per_face;
  const std::ptrdiff_t per_state = std::ptrdiff_t{eq_.values_in_state()} * lanes;
  for (int side = 0; side < 2; ++side) eq_.store_state(sides[side], stored + side * per_state, lanes);
  if (!run.buffer->has_basis) return;
  // At a shore the cells' waves can be nothing like those at the face.
  std::array<Components, 2> ends;
  for (int side = 0; side < 2; ++side) {
    load_cell(run, run.primitive, side, run.first + i, ends[side]);
    for (int c = 0; c < eq_.size && in_batch(shore, i) != 0; ++c)
      ends[side][c] = select(lanes_of(shore >> i), sides[side].primitive[c], ends[side][c]);
  }
  eq_.batch.basis(eq_.formulas, ends[0].data(), ends[1].data(), stored + 2 * per_state);
}

void BalancedFaces::find_upwind_fluxes(const GuardedRun& run, Stage::Faces kind, FaceMask first_order,
                                       FaceMask narrowed) {
  flux_(run);
  if (correct_ != nullptr && kind != Stage::Faces::constant) correct_except(correct_, run, narrowed);
  if (first_order != 0) correct_except(first_order_flux_, run, ~first_order);
}

/// From a batch's reconstructed sites to all that the flux and the cells need of them.
void BalancedFaces::prepare(const GuardedRun& run, Stage::Faces kind, int i, FaceMask shore,
                            const FaceLines& lines) {
  using enum Stage::Faces;
  auto& sides = sites_[i / lanes];
  if (kind != constant) replace_unusable(run, i, limits_speed_ && radius_ > 1 ? run.speed_limit : 0);
  if (kind == advanced) {
    advance(run, i, shore);
    replace_unusable(run, i, run.model->has_density ? 2 * run.speed_limit : 0);
  }
  for (int side = 0; side < 2 && run.products != nullptr; ++side)
    eq_.store(sides[side], lines.sites[side] + run.first + i, lines.stride);
  const bool shifts = kind != one_sided && eq_.fields > 0;
  if (shifts) shift(i, shore);
  const auto& ends = shifts ? shifted_ : sides;
  hand_over(run, i, shore, ends);
  is_wet_[i / lanes] =
      Mask(!eq_.bed && !has_dry_land_) || max(ends[0].primitive[0], ends[1].primitive[0]) > eq_.film;
  if (run.products != nullptr)
    eq_.balance.product(eq_.formulas, ends[0], ends[1],
                        &products_[static_cast<std::size_t>(i / lanes) * eq_.size]);
}

GuardMasks BalancedFaces::find_fluxes(const GuardedRun& given, Stage::Faces kind, FaceMask first_order,
                                      const FaceLines& lines) {
  using enum Stage::Faces;
  GuardedRun run = given;
  run.balanced = true;
  run.products = eq_.balance.product != nullptr ? reinterpret_cast<const double*>(products_.data()) : nullptr;
  run.buffer->has_basis = has_dry_land_ && kind != one_sided;
  run.buffer->replaced = {};
  GuardMasks masks;
  reconstruct(run, kind == constant || radius_ == 1 ? ~FaceMask{0} : first_order, masks);
  // Without slopes there is no stand-in to count, but a shore still has its own basis and its own advance.
  const FaceMask shore = has_dry_land_ && (kind == constant || radius_ == 1)
                             ? faces_where(run, [&](int face) { return is_at_shore(run, face); })
                             : masks.shore;

  for (int i = 0; i < run.count; i += lanes) prepare(run, kind, i, shore, lines);
  masks.shore &= faces_where(run, [&](int face) { return is_wet_[(face - run.first) / lanes]; });
  if (kind == one_sided) {
    run.model->cells.one_sided_fluxes(run);
    return masks;
  }
  find_upwind_fluxes(run, kind, first_order, masks.narrowed);
  share_out(run, lines);
  return masks;
}

/// From H to the flux that each of the two cells sees.
void BalancedFaces::share_out(const GuardedRun& run, const FaceLines& lines) const {
  for (int i = 0; i < run.count; i += lanes) {
    const auto& [left, right] = side_terms_[i / lanes];
    for (int c = 0; c < eq_.size; ++c) {
      const std::ptrdiff_t at = run.primitive.offsets[c] + run.first + i;
      const Batch H = select(is_wet_[i / lanes], Batch::load(run.flux + at), 0.0);
      const Batch half = 0.5 * products_[i / lanes * eq_.size + c];
      H.store(lines.upwind + c * lines.stride + run.first + i);
      (H + (left[c] + half)).store(run.flux + at);
      (H + (right[c] - half)).store(run.right_flux + at);
    }
  }
}

}  // namespace fluxlab::detail
