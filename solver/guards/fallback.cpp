#include "solver/guards/fallback.hpp"

#include <bit>

#include "solver/guards/face_masks.hpp"

namespace fluxlab::detail {

Substitute::Substitute(const Scheme& stand_in, const Equation& equation, const Scales& scales)
    : kernel_(stand_in.reconstruction_kernel(equation)),
      runs_{stand_in.face_run(equation, 0, scales), stand_in.face_run(equation, 1, scales)},
      buffer_(std::make_unique<RunBuffer>(*equation.model)) {}

void Substitute::reconstruct(const FaceRun& run, FaceMask faces) {
  const bool whole = faces == first_faces(run.count);
  const int begin = std::countr_zero(faces) / lanes * lanes;
  FaceRun& own = runs_[run.coefficients->direction];
  own.conserved = run.conserved;
  own.primitive = run.primitive;
  own.buffer = whole ? run.buffer : buffer_.get();
  own.dx = run.dx;
  own.dt = run.dt;
  own.speed_limit = run.speed_limit;
  own.first = run.first + begin;
  own.count = static_cast<int>(std::bit_width(faces)) - begin;
  kernel_(own);
  if (whole) return;

  const std::ptrdiff_t per_face = run.model->doubles_per_face;
  const int in_states = 2 * (2 * run.model->key.size + 1) * lanes;
  for (int i = 0; i < own.count; i += lanes) {
    const FaceMask in_batch = (faces >> (begin + i)) & first_faces(lanes);
    if (in_batch == 0) continue;
    const double* const from = buffer_->faces() + i * per_face;
    double* const into = run.buffer->faces() + (begin + i) * per_face;
    if (in_batch == first_faces(lanes)) {
      std::copy_n(from, in_states, into);
      continue;
    }
    const Mask taken = lanes_of(in_batch);
    for (int k = 0; k < in_states; k += lanes)
      select(taken, Batch::load(from + k), Batch::load(into + k)).store(into + k);
  }
  for (int side = 0; side < 2; ++side) {
    const FaceMask replaced = (buffer_->replaced[side] << begin) & faces;
    run.buffer->replaced[side] = (run.buffer->replaced[side] & ~faces) | replaced;
    for (FaceMask left = replaced; left != 0; left &= left - 1) {
      const int face = std::countr_zero(left);
      run.buffer->rejected[side][face] = buffer_->rejected[side][face - begin];
    }
  }
}

void correct_except(FaceKernel correct, const FaceRun& run, FaceMask spared) {
  const int size = run.model->key.size;
  const auto flux = [&](int c, int i) { return run.flux + run.primitive.offsets[c] + run.first + i; };
  std::array<Components, run_length / lanes> plain;
  for (int i = 0; i < run.count && spared != 0; i += lanes) {
    for (int c = 0; c < size; ++c) plain[i / lanes][c] = Batch::load(flux(c, i));
  }
  correct(run);
  for (int i = 0; i < run.count && spared != 0; i += lanes) {
    const Mask kept = lanes_of(spared >> i);
    for (int c = 0; c < size; ++c)
      select(kept, plain[i / lanes][c], Batch::load(flux(c, i))).store(flux(c, i));
  }
}

}  // namespace fluxlab::detail
