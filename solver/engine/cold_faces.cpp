#include "solver/engine/cold_faces.hpp"

#include <bit>

namespace fluxlab::detail {

namespace {

/// Between the densities in one stencil. No shock in a gas with γ = 1.4 compresses by more than 6.
constexpr double dry_ratio = 10;

}  // namespace

ColdFaces::Substitute ColdFaces::substitute_for(const Scheme& scheme, const Equation& equation,
                                                const Scales& scales) {
  const Scheme primitive = scheme.in(Variables::primitive);
  return {primitive.reconstruction_kernel(equation),
          {primitive.face_run(equation, 0, scales), primitive.face_run(equation, 1, scales)}};
}

ColdFaces::ColdFaces(const Scheme& scheme, const Equation& equation, const Scales& scales)
    : radius_(scheme.reconstruction().radius),
      mends_cold_(scheme.variables_for(equation) == Variables::characteristic),
      for_cold_(substitute_for(scheme, equation, scales)),
      for_dry_(substitute_for(radius_ > 2 ? Scheme("rusanov/mc") : scheme, equation, scales)),
      buffer_(*equation.model) {}

bool ColdFaces::needed(const Scheme& scheme, const Equation& equation, const Scales& scales) {
  return scales.cold && equation.has_density() && scheme.reconstruction().radius > 1;
}

std::uint64_t ColdFaces::dry_faces(const FaceRun& run) const {
  std::uint64_t dry = 0;
  for (int face = 0; face < run.count; ++face) {
    double least = HUGE_VAL;
    double most = 0;
    for (int cell = 1 - radius_; cell <= radius_; ++cell) {
      least = std::min(least, run.conserved[cell][run.first + face]);
      most = std::max(most, run.conserved[cell][run.first + face]);
    }
    if (most > dry_ratio * least) dry |= std::uint64_t{1} << face;
  }
  return dry;
}

void ColdFaces::mend(const FaceRun& run) {
  dry_ = dry_faces(run);
  if (mends_cold_) replace(run, run.model->cells.cold_faces(run) & ~dry_, for_cold_);
  replace(run, dry_, for_dry_);
}

void ColdFaces::correct(const FaceRun& run) const {
  const auto each_dry_value = [&](const auto& visit) {
    for (std::uint64_t left = dry_; left != 0; left &= left - 1) {
      const int face = std::countr_zero(left);
      for (int c = 0; c < run.model->key.size; ++c)
        visit(run.flux[run.primitive.offsets[c] + run.first + face], face * Unknowns::capacity + c);
    }
  };
  std::array<double, std::size_t{run_length} * Unknowns::capacity> plain;
  each_dry_value([&](double flux, int place) { plain[place] = flux; });
  run.model->cells.correct_flux(run);
  each_dry_value([&](double& flux, int place) { flux = plain[place]; });
}

void ColdFaces::replace(const FaceRun& run, std::uint64_t faces, const Substitute& substitute) {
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
