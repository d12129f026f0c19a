// The vector loops over cells, which depend on the equation alone.
#pragma once

#include "solver/kernels/batches.hpp"

namespace fluxlab::detail {

inline Mask first_lanes(int count) {
  static constexpr std::array<double, line_length> indices = {0, 1, 2, 3, 4, 5, 6, 7};
  return Batch::load(indices.data()) < Batch(count);
}

/// The largest wave speeds in x and y over batches of cells, and their least celerity.
template <class Eq>
class SpeedTracker {
 public:
  explicit SpeedTracker(const Equation& equation)
      : along_x_(formulas_of<Eq>(equation.along[0])),
        along_y_(formulas_of<Eq>(equation.along[1])),
        order_y_(equation.dimensions == 2 ? equation.along[1].order.data() : nullptr) {}

  void include(const Vector<Eq, Batch>& cell, const Mask& valid) {
    auto state = make_state(along_x_, cell);
    x_ = max(x_, select(valid, largest_speed(along_x_, state), 0.0));
    if constexpr (WithDensity<Eq> || WithGravity<Eq>)
      celerity_ = select(valid, min(celerity_, state.celerity), celerity_);
    if constexpr (WithShear<Eq>) {  // Speeds then depend on the direction only through the normal velocity.
      state.primitive[1] = state.primitive[2];
    } else {
      if (key_of<Eq>().dimensions == 1 || order_y_ == nullptr) return;
      state = make_state(along_y_, generate<Eq::size>([&](int c) { return cell[order_y_[c]]; }));
    }
    y_ = max(y_, select(valid, largest_speed(along_y_, state), 0.0));
  }

  void raise(Speeds& speeds) const {
    const Batch per_celerity = select(celerity_ > Batch(0.0), 1.0 / celerity_, 0.0);
    for (int lane = 0; lane < lanes; ++lane)
      speeds = larger(speeds, {x_.lane(lane), y_.lane(lane), per_celerity.lane(lane)});
  }

 private:
  Eq along_x_;
  Eq along_y_;
  const int* order_y_;
  Batch x_ = 0.0;
  Batch y_ = 0.0;
  Batch celerity_ = std::numeric_limits<double>::infinity();
};

template <class Eq>
[[gnu::flatten]] void find_primitives(const Coefficients& coefficients, const double* conserved,
                                      std::ptrdiff_t conserved_stride, double* primitive,
                                      std::ptrdiff_t primitive_stride, int count) {
  const Eq eq = formulas_of<Eq>(coefficients);
  for (int i = 0; i < count; i += lanes) {
    store(to_primitive(eq, load<Eq::size>(conserved + i, in_order(conserved_stride))), primitive + i,
          in_order(primitive_stride));
  }
}

template <class Eq>
[[gnu::flatten]] bool update_cells(const RowUpdate& shared_row, Speeds* speeds) {
  constexpr int size = Eq::size;
  const RowUpdate row = shared_row;  // A local copy cannot alias the stores.
  const Eq eq = formulas_of<Eq>(row.equation->along[0]);
  const Offsets field = in_order(row.field_stride);
  const Offsets flux = in_order(row.flux_stride);
  const bool has_gravity = row.dt_times_gravity != std::array<double, 2>{};
  SpeedTracker<Eq> tracker(*row.equation);
  Mask admissible(true);
  for (int i = 0; i < row.count; i += lanes) {
    // The x and y terms meet each other first, unfused, for diagonal symmetry.
    auto outflow =
        row.dt_per_spacing[0] * (load<size>(row.flux_east + i, flux) - load<size>(row.flux_west + i, flux));
    if (row.flux_south != nullptr) {
      outflow = outflow + row.dt_per_spacing[1] *
                              (load<size>(row.flux_north + i, flux) - load<size>(row.flux_south + i, flux));
    }
    if constexpr (WithGravity<Eq>) {
      if (has_gravity)
        outflow = outflow - eq.gravity_source(load<size>(row.from + i, field), row.dt_times_gravity);
    }
    if (row.source != nullptr) outflow = outflow - row.dt * load<size>(row.source + i, field);
    // In this form rounded weights cannot make the totals drift.
    const auto base = load<size>(row.base + i, field);
    auto next = fma(row.weight, (load<size>(row.start + i, field) - base) - outflow, base);

    Mask valid(true);
    if (row.count - i < lanes) {
      valid = first_lanes(row.count - i);
      next = select(valid, next, load<size>(row.from + i, field));
    }
    store(next, row.into + i, field);
    admissible = admissible && eq.admissible(to_primitive(eq, next));
    if (speeds != nullptr) tracker.include(next, valid);
  }
  if (speeds != nullptr) tracker.raise(*speeds);
  return all(admissible);
}

template <class Eq>
[[gnu::flatten]] void raise_speeds(const Equation& equation, const double* conserved, std::ptrdiff_t stride,
                                   int count, Speeds& speeds) {
  SpeedTracker<Eq> tracker(equation);
  for (int i = 0; i < count; i += lanes)
    tracker.include(load<Eq::size>(conserved + i, in_order(stride)), first_lanes(count - i));
  tracker.raise(speeds);
}

/// F = H - D₂/24 + 7 D₄/5760 (Jiang, Shu and Zhang 2013), with D₂ = (39 s₁ - 5 s₂)/48 and D₄ = (s₂ - 3 s₁)/2,
/// where s_k = (F_j-k + F_j+1+k) - (F_j + F_j+1).
template <class Eq>
[[gnu::flatten]] void correct_flux(const FaceRun& run) {
  constexpr double near = -39.0 / (48 * 24) - 3 * 7.0 / (2 * 5760);
  constexpr double far = 5.0 / (48 * 24) + 7.0 / (2 * 5760);
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  for (int i = run.first; i < run.first + run.count; i += lanes) {
    const auto pair = [&](int k) { return cell_flux(eq, run, -k, i) + cell_flux(eq, run, 1 + k, i); };
    const auto inner = pair(0);
    const auto flux = load<Eq::size>(run.flux + i, run.primitive.offsets);
    store(flux + fma(far, pair(2) - inner, near * (pair(1) - inner)), run.flux + i, run.primitive.offsets);
  }
}

}  // namespace fluxlab::detail
