// The flux of an equation whose field is cleaned of divergence. At each face, the normal field and the
// potential solve their own linear Riemann problem. The scheme's flux for the 1-D equation then gives all the
// rest.
#pragma once

#include "solver/kernels/reconstructed.hpp"

namespace fluxlab::detail {

/// A run of faces as the 1-D equation's kernel sees it, a batch or a face at a time.
template <class Eq>
class LineRun {
 public:
  using Line = typename Eq::Line;

  /// One batch of faces.
  struct Faces {
    Reconstructed<Line> stored;
    Batch normal, potential;
  };

  LineRun(const FaceRun& outer, FaceKernel kernel)
      : eq_(formulas_of<Eq>(*outer.coefficients)),
        line_(eq_.line),
        kernel_(kernel),
        outer_(outer),
        run_(outer),
        own_faces_(outer.buffer->faces()),
        had_basis_(outer.buffer->has_basis) {
    coefficients_.direction = outer.coefficients->direction;
    coefficients_.formulas = {std::shared_ptr<const void>(), &line_};
    run_.model = outer.model->line;
    run_.coefficients = &coefficients_;
    run_.products = nullptr;
    for (int c = 0; c < Line::size; ++c) {
      run_.conserved.offsets[c] = outer.conserved.offsets[Eq::of_line[c]];
      run_.primitive.offsets[c] = outer.primitive.offsets[Eq::of_line[c]];
    }
  }
  LineRun(const LineRun&) = delete;
  LineRun& operator=(const LineRun&) = delete;
  ~LineRun() { run_.buffer->look_at(own_faces_, had_basis_); }

  /// Both sides get the face's normal field, and keep their other primitive variables. Until
  /// `find_celerities`, the specific volume stands in the celerity's place.
  void prepare(int batch, Faces& faces) const {
    const auto& sides = reinterpret_cast<const Reconstructed<Eq>*>(own_faces_)[batch].sides;
    const auto upwind = [&](int c, int partner) {
      return 0.5 * ((sides[0].primitive[c] + sides[1].primitive[c]) -
                    (sides[1].primitive[partner] - sides[0].primitive[partner]));
    };
    faces.normal = upwind(Eq::normal, Eq::potential);
    faces.potential = upwind(Eq::potential, Eq::normal);
    const Line here = eq_.line_at(faces.normal);
#pragma GCC unroll 2
    for (int side = 0; side < 2; ++side) {
      const auto W = generate<Line::size>([&](int c) { return sides[side].primitive[Eq::of_line[c]]; });
      const auto U = here.to_conserved(W);
      State<Batch, Line::size>& state = faces.stored.sides[side];
      for (int c = 0; c < Line::size; ++c) {
        state.conserved[c] = U[c];
        state.primitive[c] = W[c];
      }
      state.celerity = specific_volume(here, W);
    }
  }

  void find_celerities(Faces& faces) const {
    const Line here = eq_.line_at(faces.normal);
    for (auto& state : faces.stored.sides)
      state.celerity = celerity_of(here, state.primitive, state.celerity);
  }

  void solve_together(Faces& faces, int first) {
    line_.set_normal(faces.normal);
    for (const double* row : outer_.upcoming) {  // The kernel calls up only its own components.
      if (row == nullptr) continue;
      __builtin_prefetch(row + outer_.conserved.offsets[Eq::normal] + first, 0, 2);
      __builtin_prefetch(row + outer_.conserved.offsets[Eq::potential] + first, 0, 2);
    }
    call(faces.stored, first, lanes);
  }

  void solve_one_by_one(const Faces& faces, int first) {
    // A kernel writes a whole vector, which from the later lanes reaches into the next batch.
    const auto next = load<Line::size>(run_.flux + first + lanes, run_.primitive.offsets);
    for (int lane = 0; lane < lanes && first + lane < outer_.first + outer_.count; ++lane) {
      const auto alone = [&](const Vec<Batch, Line::size>& all) {
        return generate<Line::size>([&](int c) { return Batch(all[c].lane(lane)); });
      };
      Reconstructed<Line> face;
      for (int side = 0; side < 2; ++side) {
        const auto& state = faces.stored.sides[side];
        face.sides[side] = {alone(state.conserved), alone(state.primitive), state.celerity.lane(lane)};
      }
      line_.set_normal(faces.normal.lane(lane));
      call(face, first + lane, 1);
    }
    store(next, run_.flux + first + lanes, run_.primitive.offsets);
  }

  void add_cleaning(const Faces& faces, int first) const {
    const auto others = load<Line::size>(run_.flux + first, run_.primitive.offsets);
    const auto all = eq_.with_cleaning(others, faces.normal, faces.potential);
#pragma GCC unroll 4
    for (const int c : Eq::changed_by_cleaning) all[c].store(run_.flux + first + outer_.primitive.offsets[c]);
  }

 private:
  void call(Reconstructed<Line>& stored, int first, int count) {
    run_.buffer->look_at(reinterpret_cast<double*>(&stored), false);
    run_.first = first;
    run_.count = count;
    kernel_(run_);
  }

  Eq eq_;
  Line line_;
  FaceKernel kernel_;
  const FaceRun& outer_;
  FaceRun run_;
  Coefficients coefficients_;
  double* own_faces_;
  bool had_basis_;
};

template <class Eq>
[[gnu::flatten]] void cleaned_fluxes(const FaceRun& run, FaceKernel of_line, bool face_by_face) {
  LineRun<Eq> line(run, of_line);
  // A long loop would stall at each root and division. In short ones, those of several batches overlap.
  std::array<typename LineRun<Eq>::Faces, 4> held;
  for (int done = 0; done < batch_count(run.count); done += std::ssize(held)) {
    const int count = std::min<int>(held.size(), batch_count(run.count) - done);
    const auto first = [&](int k) { return run.first + (done + k) * lanes; };
    for (int k = 0; k < count; ++k) line.prepare(done + k, held[k]);
    for (int k = 0; k < count; ++k) line.find_celerities(held[k]);
    for (int k = 0; k < count; ++k)
      face_by_face ? line.solve_one_by_one(held[k], first(k)) : line.solve_together(held[k], first(k));
    for (int k = 0; k < count; ++k) line.add_cleaning(held[k], first(k));
  }
}

}  // namespace fluxlab::detail
