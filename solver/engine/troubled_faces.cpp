#include "solver/engine/troubled_faces.hpp"

#include <bit>

namespace fluxlab::detail {

namespace {

/// Between the densities in one stencil. No shock in a gas with γ = 1.4 compresses by more than 6.
constexpr double dry_ratio = 10;
/// Between the sound speeds on the two sides of a shock that ends a cold flow.
constexpr double heating_ratio = 2;
/// Of the velocity, in sound speeds behind the shock. The strongest has √(2/γ(γ - 1)), or 1.9 for γ = 1.4.
constexpr double strongest_fall = 2;
/// A stencil's highest differences, over the sum of its jumps. Smooth data fall below it as the mesh is
/// refined.
constexpr double least_roughness = 0.02;

}  // namespace

TroubledFaces::Substitute TroubledFaces::substitute_for(const Scheme& scheme, const Equation& equation,
                                                        const Scales& scales) {
  const Scheme primitive = scheme.in(Variables::primitive);
  return {primitive.reconstruction_kernel(equation),
          {primitive.face_run(equation, 0, scales), primitive.face_run(equation, 1, scales)}};
}

TroubledFaces::TroubledFaces(const Scheme& scheme, const Equation& equation, const Scales& scales)
    : equation_(&equation),
      scales_(scales),
      radius_(scheme.reconstruction().radius),
      steepens_(scheme.reconstruction().distorts_extrema),
      mends_cold_(scales.cold && scheme.variables_for(equation) == Variables::characteristic),
      spares_shocks_(radius_ > 2 && !scheme.reconstruction().point_values),
      for_cold_(substitute_for(scheme, equation, scales)),
      for_rough_(substitute_for(!equation.is_convex() ? Scheme("rusanov/minmod")
                                : radius_ > 2         ? Scheme("rusanov/mc")
                                                      : scheme,
                                equation, scales)),
      buffer_(*equation.model) {}

bool TroubledFaces::needed(const Scheme& scheme, const Equation& equation, const Scales& scales) {
  return ((scales.cold && equation.has_density()) || !equation.is_convex()) &&
         scheme.reconstruction().radius > 1;
}

Unknowns TroubledFaces::state_of(const FaceRun& run, int face, int cell) const {
  Unknowns state;
  for (int c = 0; c < equation_->size(); ++c)
    state[run.coefficients->order[c]] = run.conserved[cell][face + run.conserved.offsets[c]];
  return state;
}

/// There the gas is no longer cold, and a wide stencil rings unless it limits the waves one by one. At the
/// shock's foot that would still send errors ahead into the cold gas.
bool TroubledFaces::in_hot_part_of_shock(const FaceRun& run, int face) const {
  const auto velocity = [&](int cell) { return run.primitive[cell][face + run.primitive.offsets[1]]; };
  const auto celerities = [&](int left, int right) {
    return std::minmax(
        {equation_->celerity(state_of(run, face, left)), equation_->celerity(state_of(run, face, right))});
  };
  const double fall = velocity(-1) - velocity(2);
  if (fall <= 0) return false;
  const auto [ahead, behind] = celerities(-1, 2);
  return behind > heating_ratio * ahead && fall < strongest_fall * celerities(0, 1).first;
}

std::uint64_t TroubledFaces::cold_faces(const FaceRun& run) const {
  std::uint64_t cold = run.model->cells.cold_faces(run) & ~rough_;
  for (std::uint64_t left = spares_shocks_ ? cold : 0; left != 0; left &= left - 1) {
    const int face = std::countr_zero(left);
    if (in_hot_part_of_shock(run, run.first + face)) cold &= ~(std::uint64_t{1} << face);
  }
  return cold;
}

bool TroubledFaces::is_dry(const FaceRun& run, int face) const {
  double least = HUGE_VAL;
  double most = 0;
  for (int cell = 1 - radius_; cell <= radius_; ++cell) {
    least = std::min(least, run.conserved[cell][face]);
    most = std::max(most, run.conserved[cell][face]);
  }
  return most > dry_ratio * least;
}

/// This depends neither on the units, nor on where a variable's zero lies.
bool TroubledFaces::is_rough(const FaceRun& run, int face) const {
  for (int c = 0; c < equation_->size(); ++c) {
    std::array<double, 2UL * max_radius> values{};
    const int count = 2 * radius_;
    for (int k = 0; k < count; ++k)
      values[k] = run.conserved[k + 1 - radius_][face + run.conserved.offsets[c]];
    double variation = 1e-11 * std::abs(values[0]);  // Rounding is not roughness.
    for (int left = count - 1; left >= 2; --left) {
      for (int k = 0; k < left; ++k) {
        values[k] = values[k + 1] - values[k];
        if (left == count - 1) variation += std::abs(values[k]);
      }
    }
    if (std::max(std::abs(values[0]), std::abs(values[1])) > least_roughness * variation) return true;
  }
  return false;
}

/// A compressive limiter holds up shocks that break the entropy condition, and minmod does not (Kurganov,
/// Petrova and Popov 2007). Such a shock crosses an inflection, and ends in a tail whose waves move apart.
/// A limiter as compressive as superbee steepens even a smooth fan into one.
bool TroubledFaces::may_break_entropy_condition(const FaceRun& run, int face) const {
  const bool rough = is_rough(run, face);
  if (!rough && !steepens_) return false;
  const int direction = run.coefficients->direction;
  const auto speeds = [&](int k) { return equation_->speeds(state_of(run, face, k), direction); };
  if (!std::ranges::equal(speeds(0), speeds(1), std::greater_equal())) return true;
  for (int k = 1 - radius_; k < radius_ && rough; ++k) {
    const auto [slowest, fastest] =
        equation_->speeds_between(state_of(run, face, k), state_of(run, face, k + 1), direction);
    const Unknowns left = speeds(k);
    const Unknowns right = speeds(k + 1);
    for (int wave = 0; wave < equation_->size(); ++wave) {
      const double beyond = std::max(std::min(left[wave], right[wave]) - slowest[wave],
                                     fastest[wave] - std::max(left[wave], right[wave]));
      if (beyond > 1e-12 * scales_.speed) return true;
    }
  }
  return false;
}

void TroubledFaces::mend(const FaceRun& run) {
  rough_ = 0;
  for (int k = 0; k < run.count; ++k) {
    const int face = run.first + k;
    if ((scales_.cold && is_dry(run, face)) ||
        (!equation_->is_convex() && may_break_entropy_condition(run, face)))
      rough_ |= std::uint64_t{1} << k;
  }
  if (mends_cold_) replace(run, cold_faces(run), for_cold_);
  replace(run, rough_, for_rough_);
}

void TroubledFaces::correct(const FaceRun& run) const {
  const auto each_rough_value = [&](const auto& visit) {
    for (std::uint64_t left = rough_; left != 0; left &= left - 1) {
      const int face = std::countr_zero(left);
      for (int c = 0; c < run.model->key.size; ++c)
        visit(run.flux[run.primitive.offsets[c] + run.first + face], face * Unknowns::capacity + c);
    }
  };
  std::array<double, std::size_t{run_length} * Unknowns::capacity> plain;
  each_rough_value([&](double flux, int place) { plain[place] = flux; });
  run.model->cells.correct_flux(run);
  each_rough_value([&](double& flux, int place) { flux = plain[place]; });
}

void TroubledFaces::replace(const FaceRun& run, std::uint64_t faces, const Substitute& substitute) {
  if (faces == 0) return;
  const FaceRun& own = substitute.runs[run.coefficients->direction];
  FaceRun primitive = run;
  primitive.variables = own.variables;
  primitive.per_scale = own.per_scale;
  primitive.reconstruction_parameters = own.reconstruction_parameters;
  primitive.buffer = &buffer_;
  substitute.kernel(primitive);

  const int lanes = run.model->vector_width;
  const int in_states = 2 * (2 * run.model->key.size + 1);
  for (std::uint64_t left = faces; left != 0; left &= left - 1) {
    const int face = std::countr_zero(left);
    const int first = (face - face % lanes) * run.model->doubles_per_face + face % lanes;
    for (int at = first; at < first + in_states * lanes; at += lanes)
      run.buffer->faces()[at] = buffer_.faces()[at];
    for (int side = 0; side < 2; ++side) run.buffer->rejected[side][face] = buffer_.rejected[side][face];
  }
  for (int side = 0; side < 2; ++side)
    run.buffer->replaced[side] = (run.buffer->replaced[side] & ~faces) | (buffer_.replaced[side] & faces);
}

}  // namespace fluxlab::detail
