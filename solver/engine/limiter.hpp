// A reconstruction's formula by itself, on any variables.
#pragma once

#include "solver/guards/face_masks.hpp"

namespace fluxlab::detail {

/// The cells of a stencil, from the left, or the jumps between them.
using StencilValues = std::array<Components, 2UL * max_radius>;

class Limiter {
 public:
  /// `scales` are the sizes of `count` variables.
  Limiter(const Scheme& scheme, int count, const Unknowns& scales)
      : kernel_(scheme.reconstruction().staged),
        radius_(scheme.reconstruction().radius),
        model_(std::make_unique<Model>(Model{.key = {.name = "", .size = count}, .doubles_per_face = 1})),
        buffer_(std::make_unique<RunBuffer>(*model_)),
        run_{.model = model_.get(),
             .buffer = buffer_.get(),
             .reconstruction_parameters = {{scheme.parameter()}}} {
    // Of the formula's three stages, the caller does the first and the last.
    model_->cells.find_jumps = [](const FaceRun&, int, bool) {};
    model_->cells.find_states = [](const FaceRun&, const double*) {};
    run_.reconstruction_parameters.count = scheme.reconstruction().parameter ? 1 : 0;
    for (int c = 0; c < count; ++c) run_.per_scale[c] = 1 / scales[c];
  }

  /// For the batch that starts at face i of the run: its 2 · radius - 1 jumps, and its own two cells' values.
  void take(int i, const StencilValues& jumps, const Components& left, const Components& right) {
    for (int c = 0, at = i; c < model_->key.size; ++c, at += run_length) {
      for (int k = 0; k < 2 * radius_ - 1; ++k) jumps[k][c].store(buffer_->jumps(k) + at);
      left[c].store(buffer_->values(0) + at);
      right[c].store(buffer_->values(1) + at);
    }
  }

  /// On the run's first `count` faces.
  void limit(const FaceRun& run, int count) {
    run_.count = count;
    run_.dx = run.dx;
    run_.dt = run.dt;
    kernel_(run_);
  }

  /// The face value less the cell's, on the left (side 0) or right of the face.
  [[nodiscard]] Batch change(int side, int i, int c) const {
    const Batch offset = Batch::load(buffer_->offsets(side) + std::ptrdiff_t{c} * run_length + i);
    return side == 0 ? offset : -offset;
  }

 private:
  FaceKernel kernel_;
  int radius_;
  std::unique_ptr<Model> model_;
  std::unique_ptr<RunBuffer> buffer_;
  FaceRun run_;
};

}  // namespace fluxlab::detail
