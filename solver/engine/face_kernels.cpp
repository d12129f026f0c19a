#include "solver/engine/face_kernels.hpp"

#include <bit>

#include "solver/engine/central_terms.hpp"
#include "solver/guards/cold.hpp"
#include "solver/guards/entropy.hpp"

namespace fluxlab::detail {

std::vector<Fallback> fallbacks_of(Guards guards, const Scheme& scheme, const Equation& equation) {
  std::vector<Fallback> all;
  if (guards.contains(Guard::entropy)) all = entropy_fallbacks(scheme, equation);
  if (guards.contains(Guard::cold))
    std::ranges::copy(cold_fallbacks(scheme, equation), std::back_inserter(all));
  return all;
}

FaceKernels::FaceKernels(const SweepPlan& plan, Stage::Faces kind) {
  using enum Stage::Faces;
  const Equation& equation = plan.setup.equation;
  const CellKernels& cells = equation.model->cells;
  const Reconstruction& own = plan.scheme.reconstruction();
  reconstruct_ = kind == constant ? FirstOrderFluxes(equation).reconstruction()
                                  : plan.scheme.reconstruction_kernel(equation);
  for (const Fallback& fallback :
       fallbacks_of(kind == constant ? Guards() : plan.guards, plan.scheme, equation)) {
    guards_.push_back({fallback, Substitute(fallback.stand_in, equation, plan.scales),
                       fallback.stand_in.reconstruction().radius < own.radius});
  }
  if (!guards_.empty()) own_ = std::make_unique<Substitute>(plan.scheme, equation, plan.scales);
  if (kind == advanced) to_fluxes_.push_back(cells.advance_states);
  to_fluxes_.push_back(kind == one_sided ? cells.one_sided_fluxes : plan.scheme.flux_kernel(equation));
  if (own.point_values && (kind == reconstructed || kind == advanced)) correct_ = &add_central_terms;
}

GuardMasks FaceKernels::reconstruct_with_guards(const GuardedRun& run) {
  const FaceMask whole = first_faces(run.count);
  FaceMask left = whole;
  for (GuardInForce& guard : guards_) {
    guard.faces = left != 0 ? guard.fallback.faces(run) & left : 0;
    left &= ~guard.faces;
  }
  // The reconstruction with the most faces takes the whole run, and the others then overwrite their own.
  const auto share = [](const GuardInForce& guard) { return std::popcount(guard.faces); };
  GuardInForce& most = *std::ranges::max_element(guards_, {}, share);
  const bool guard_leads = share(most) > std::popcount(left);
  if (guard_leads) {
    most.substitute.reconstruct(run, whole);
    if (left != 0) own_->reconstruct(run, left);
  } else {
    reconstruct_(run);
  }
  GuardMasks masks;
  for (GuardInForce& guard : guards_) {
    if (guard.faces == 0) continue;
    if (!guard_leads || &guard != &most) guard.substitute.reconstruct(run, guard.faces);
    masks.by_guard[static_cast<int>(guard.fallback.guard)] |= guard.faces;
    if (guard.narrows) masks.narrowed |= guard.faces;
  }
  return masks;
}

void count_faces(const FaceRun& run, GuardMasks masks, FaceMask owned, FaceCounts& counts) {
  masks.by_guard[static_cast<int>(Guard::positivity)] = replaced_faces(run);
  for (std::size_t guard = 0; guard < counts.size(); ++guard) {
    const FaceMask faces = masks.by_guard[guard];
    if (faces != 0) counts[guard] += std::popcount(run.count == 1 ? owned : faces & owned);
  }
}

}  // namespace fluxlab::detail
