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
[[gnu::flatten]] void find_celerities(const Coefficients& coefficients, double* primitive,
                                      std::ptrdiff_t stride, int count) {
  const Eq eq = formulas_of<Eq>(coefficients);
  for (int i = 0; i < count; i += lanes) {
    const auto cell = load<Eq::size>(primitive + i, in_order(stride));
    Batch(celerity_of(eq, cell, specific_volume(eq, cell))).store(primitive + Eq::size * stride + i);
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

/// The physical fluxes of `count` cells, from that cell of the run's first face on.
template <class Eq>
[[gnu::flatten]] void find_cell_fluxes(const FaceRun& run, int cell, int count, double* into,
                                       std::ptrdiff_t stride) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const double* const conserved = run.conserved[cell] + run.first;
  const double* const primitive = run.primitive[cell] + run.first;
  const Offsets of_conserved = run.conserved.offsets;
  const Offsets of_primitive = run.primitive.offsets;
  for (int next = 0; next < count; next += lanes) {
    const int i = std::min(next, count - lanes);
    store(eq.flux(load<Eq::size>(conserved + i, of_conserved), load<Eq::size>(primitive + i, of_primitive)),
          into + i, in_order(stride));
  }
}

}  // namespace fluxlab::detail
