#include "solver/kernels/cell_kernels.hpp"

#include "solver/kernels/face.hpp"

namespace fluxlab::detail {
namespace {

Offsets in_order(std::ptrdiff_t stride) { return {0, stride, 2 * stride, 3 * stride}; }

Mask first_lanes(int count) {
  static constexpr std::array<double, line_length> indices = {0, 1, 2, 3, 4, 5, 6, 7};
  return Batch::load(indices.data()) < Batch(count);
}

/// The largest wave speeds in x and y over batches of cells.
template <class Eq>
class SpeedTracker {
 public:
  explicit SpeedTracker(const Equation& equation)
      : along_x_(equation.along[0]), along_y_(equation.along[1]) {}

  void include(State<Batch, Eq::size> state, const Mask& valid) {
    x_ = max(x_, select(valid, largest_speed(along_x_, state), 0.0));
    // Speeds depend on the order of the components only through the normal velocity.
    if constexpr (requires { requires Eq::has_shear; }) state.primitive[1] = state.primitive[2];
    y_ = max(y_, select(valid, largest_speed(along_y_, state), 0.0));
  }

  void raise(Speeds& speeds) const {
    for (int lane = 0; lane < lanes; ++lane)
      speeds = {max(speeds[0], x_.lane(lane)), max(speeds[1], y_.lane(lane))};
  }

 private:
  Eq along_x_;
  Eq along_y_;
  Batch x_ = 0.0;
  Batch y_ = 0.0;
};

template <class Eq>
[[gnu::flatten]] void primitives(const Coefficients& coefficients, const double* conserved,
                                 std::ptrdiff_t conserved_stride, double* primitive,
                                 std::ptrdiff_t primitive_stride, int count) {
  const Eq eq(coefficients);
  for (int i = 0; i < count; i += lanes) {
    store(to_primitive(eq, load<Eq::size>(conserved + i, in_order(conserved_stride))), primitive + i,
          in_order(primitive_stride));
  }
}

template <class Eq>
[[gnu::flatten]] bool update(const RowUpdate& shared_row, Speeds* speeds) {
  constexpr int size = Eq::size;
  const RowUpdate row = shared_row;  // A local copy cannot alias the stores.
  const Eq eq(row.equation->along[0]);
  const Offsets field = in_order(row.field_stride);
  const Offsets flux = in_order(row.flux_stride);
  const bool has_gravity = row.dt_times_gravity != std::array<double, 2>{};
  SpeedTracker<Eq> tracker(*row.equation);
  Mask admissible(true);
  for (int i = 0; i < row.count; i += lanes) {
    // The x and y terms meet each other first, unfused, for diagonal symmetry.
    auto outflow = row.dt_per_spacing[0] *
                   (load<size>(row.flux_west + i + 1, flux) - load<size>(row.flux_west + i, flux));
    if (row.flux_south != nullptr) {
      outflow = outflow + row.dt_per_spacing[1] *
                              (load<size>(row.flux_north + i, flux) - load<size>(row.flux_south + i, flux));
    }
    const auto from = load<size>(row.from + i, field);
    if constexpr (requires { eq.gravity_source(from, row.dt_times_gravity); }) {
      if (has_gravity) outflow = outflow - eq.gravity_source(from, row.dt_times_gravity);
    }
    // In this form rounded weights cannot make the totals drift.
    const auto base = load<size>(row.base + i, field);
    auto next = fma(row.weight, (from - base) - outflow, base);

    Mask valid(true);
    if (row.count - i < lanes) {
      valid = first_lanes(row.count - i);
      next = select(valid, next, from);
    }
    store(next, row.into + i, field);
    admissible = admissible && eq.admissible(to_primitive(eq, next));
    if (speeds != nullptr) tracker.include(make_state(eq, next), valid);
  }
  if (speeds != nullptr) tracker.raise(*speeds);
  return all(admissible);
}

template <class Eq>
[[gnu::flatten]] void raise_speeds(const Equation& equation, const double* conserved, std::ptrdiff_t stride,
                                   int count, Speeds& speeds) {
  const Eq eq(equation.along[0]);
  SpeedTracker<Eq> tracker(equation);
  for (int i = 0; i < count; i += lanes) {
    tracker.include(make_state(eq, load<Eq::size>(conserved + i, in_order(stride))), first_lanes(count - i));
  }
  tracker.raise(speeds);
}

/// F = H - D₂/24 + 7 D₄/5760 (Jiang, Shu and Zhang 2013), with D₂ = (39 s₁ - 5 s₂)/48 and D₄ = (s₂ - 3 s₁)/2,
/// where s_k = (F_j-k + F_j+1+k) - (F_j + F_j+1).
template <class Eq>
[[gnu::flatten]] void correct_flux(const FaceRun& run) {
  constexpr double near = -39.0 / (48 * 24) - 3 * 7.0 / (2 * 5760);
  constexpr double far = 5.0 / (48 * 24) + 7.0 / (2 * 5760);
  const Eq eq(*run.coefficients);
  for (int i = run.first; i < run.first + run.count; i += lanes) {
    const auto pair = [&](int k) { return cell_flux(eq, run, -k, i) + cell_flux(eq, run, 1 + k, i); };
    const auto inner = pair(0);
    const auto flux = load<Eq::size>(run.flux + i, run.primitive.offsets);
    store(flux + fma(far, pair(2) - inner, near * (pair(1) - inner)), run.flux + i, run.primitive.offsets);
  }
}

}  // namespace

const CellKernels& cell_kernels(const Equation& equation) {
  static const auto kernels = for_each_model([]<class Eq>(std::type_identity<Eq>) {
    return CellKernels{&primitives<Eq>, &update<Eq>, &raise_speeds<Eq>, &correct_flux<Eq>};
  });
  return kernels[model_index(equation)];
}

int vector_width() { return lanes; }

}  // namespace fluxlab::detail
