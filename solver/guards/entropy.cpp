#include "solver/guards/entropy.hpp"

#include "solver/guards/face_masks.hpp"

namespace fluxlab::detail {
namespace {

/// A stencil's highest differences, over the sum of its jumps. Smooth data fall below it as the mesh is
/// refined.
constexpr double least_roughness = 0.02;

/// This depends neither on the units, nor on where a variable's zero lies.
Mask is_rough(const FaceRun& run, int radius, int face) {
  Mask rough(false);
  const int count = 2 * radius;
  for (int c = 0; c < run.model->key.size; ++c) {
    std::array<Batch, 2UL * max_radius> values;
    for (int k = 0; k < count; ++k)
      values[k] = Batch::load(run.conserved[k + 1 - radius] + run.conserved.offsets[c] + face);
    Batch variation = 1e-11 * abs(values[0]);  // Rounding is not roughness.
    for (int left = count - 1; left >= 2; --left) {
      for (int k = 0; k < left; ++k) {
        values[k] = values[k + 1] - values[k];
        if (left == count - 1) variation += abs(values[k]);
      }
    }
    rough = rough || max(abs(values[0]), abs(values[1])) > least_roughness * variation;
  }
  return rough;
}

struct Cell {
  Components conserved, primitive, speeds;
  Batch celerity;

  void load(const GuardedRun& run, int cell, int face) {
    load_cell(run, run.conserved, cell, face, conserved);
    load_cell(run, run.primitive, cell, face, primitive);
    celerity = Batch::load(run.primitive[cell] + run.celerity + face);
    run.model->batch.speeds(run.coefficients->formulas.get(), view(), speeds.data());
  }
  [[nodiscard]] BatchFormulas::StateView view() const {
    return {conserved.data(), primitive.data(), &celerity};
  }
};

Mask waves_move_apart(const FaceRun& run, const Cell& left, const Cell& right) {
  Mask apart(false);
  for (int wave = 0; wave < run.model->key.size; ++wave)
    apart = apart || left.speeds[wave] < right.speeds[wave];
  return apart;
}

/// Then some speed between the two cells lies outside the range of their own.
Mask crosses_inflection(const FaceRun& run, const Cell& left, const Cell& right) {
  Components slowest;
  Components fastest;
  run.model->batch.speeds_between(run.coefficients->formulas.get(), left.view(), right.view(), slowest.data(),
                                  fastest.data());
  Batch beyond = 0.0;
  for (int wave = 0; wave < run.model->key.size; ++wave) {
    beyond = max(beyond, max(min(left.speeds[wave], right.speeds[wave]) - slowest[wave],
                             fastest[wave] - max(left.speeds[wave], right.speeds[wave])));
  }
  return beyond > 1e-12 * run.speed_scale;
}

/// Such a shock crosses an inflection, and ends in a tail whose waves move apart. A limiter that `steepens`,
/// as superbee does, turns even a smooth fan into one.
Mask may_break_entropy_condition(const GuardedRun& run, int radius, bool steepens, int face) {
  const Mask rough = is_rough(run, radius, face);
  Mask endangered(false);
  if (!steepens && !any(rough)) return endangered;
  std::array<Cell, 2> cells;
  cells[0].load(run, 1 - radius, face);
  for (int k = 1; k < 2 * radius; ++k) {
    const Cell& left = cells[(k - 1) % 2];
    Cell& right = cells[k % 2];
    right.load(run, k + 1 - radius, face);
    endangered = endangered || (rough && crosses_inflection(run, left, right));
    if (k == radius)
      endangered = endangered || ((rough || Mask(steepens)) && waves_move_apart(run, left, right));
  }
  return endangered;
}

}  // namespace

std::vector<Fallback> entropy_fallbacks(const Scheme& scheme, const Equation& equation) {
  const Scheme minmod = Scheme("rusanov/minmod").in(Variables::primitive);
  const Reconstruction& own = scheme.reconstruction();
  const bool is_minmod = &own == &minmod.reconstruction() &&
                         (equation.size() == 1 || scheme.variables_for(equation) == Variables::primitive);
  if (equation.is_convex() || own.radius == 1 || is_minmod) return {};
  const auto faces = [radius = own.radius, steepens = own.distorts_extrema](const GuardedRun& run) {
    return faces_where(run,
                       [&](int face) { return may_break_entropy_condition(run, radius, steepens, face); });
  };
  return {{Guard::entropy, faces, minmod}};
}

}  // namespace fluxlab::detail
