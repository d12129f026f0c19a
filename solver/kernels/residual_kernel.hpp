// What a given smooth flow leaves over in an equation: the source that makes it a solution.
#pragma once

#include "solver/kernels/reconstructed.hpp"

namespace fluxlab::detail {

/// At a run of points. Each component of a state lies `run_length` after the one before.
struct SmoothFlow {
  const Equation* equation;
  std::array<const double*, 4> primitive;  ///< The values, and their derivatives by x, y and t.
  std::array<const double*, 4> fields;     ///< Likewise. They are null unless this is a balance law.
  std::array<double, 3> steps;             ///< In x, y and t, over which the flow changes little.
  std::array<double, 2> gravity;
  int count;
  double* conserved;  ///< These two are the results.
  double* residual;
};

/// f'(0), to fourth order. A mirror changes only its sign.
template <class F>
auto central_slope(const F& f, double step) {
  return (1 / (12 * step)) * (8.0 * (f(step) - f(-step)) - (f(2 * step) - f(-2 * step)));
}

template <class Eq>
class ResidualKernel {
  static constexpr int size = Eq::size;
  using Own = Vector<Eq, Batch>;

 public:
  /// U_t + F_x + G_y + the products, less the equation's own source and gravity. The x and y terms meet each
  /// other first, for diagonal symmetry.
  static void run(const SmoothFlow& flow) {
    for (int direction = 0; direction < flow.equation->dimensions; ++direction)
      add_transport(flow, direction);
    add_local_terms(flow);
  }

 private:
  static Fields<Batch> fields_at(const double* fields, int i) {
    return load<FixedField::most>(fields + i, run_lines);
  }

  [[gnu::flatten, gnu::noinline]] static void add_transport(const SmoothFlow& flow, int direction) {
    const Coefficients& along = flow.equation->along[direction];
    const Eq eq = formulas_of<Eq>(along);
    Offsets turned{};
    for (int c = 0; c < size; ++c) turned[c] = run_lines[along.order[c]];
    const double step = flow.steps[direction];
    for (int i = 0; i < flow.count; i += lanes) {
      const Own value = load<size>(flow.primitive[0] + i, turned);
      const Own slope = load<size>(flow.primitive[1 + direction] + i, turned);
      const auto global_flux = [&](double distance) {
        const Own there = fma(distance, slope, value);
        Own flux = eq.flux(eq.to_conserved(there), there);
        if constexpr (WithProduct<Eq>) {
          if (flow.fields[0] == nullptr) return flux;
          const Fields<Batch> fields = fields_at(flow.fields[0], i);
          flux += call<member::Product>(
              eq, site_of_primitives(eq, value, fields),
              site_of_primitives(eq, there, fma(distance, fields_at(flow.fields[1 + direction], i), fields)));
        }
        return flux;
      };
      const Own term = central_slope(global_flux, step);
      store(direction == 0 ? term : term + load<size>(flow.residual + i, turned), flow.residual + i, turned);
    }
  }

  [[gnu::flatten]] static void add_local_terms(const SmoothFlow& flow) {
    const Eq eq = formulas_of<Eq>(flow.equation->along[0]);
    const double step = flow.steps[2];
    for (int i = 0; i < flow.count; i += lanes) {
      const Own value = load<size>(flow.primitive[0] + i, run_lines);
      const Own slope = load<size>(flow.primitive[3] + i, run_lines);
      const Own conserved = eq.to_conserved(value);
      Own sum = load<size>(flow.residual + i, run_lines) +
                central_slope([&](double time) { return eq.to_conserved(fma(time, slope, value)); }, step);
      if constexpr (WithSource<Eq>) {
        if (flow.fields[0] != nullptr) {
          const Own source =
              call<member::Source>(eq, site_of_primitives(eq, value, fields_at(flow.fields[0], i)));
          sum = select(Mask(flow.equation->has_dry_land()) && conserved[0] == 0.0, sum, sum - source);
        }
      }
      if constexpr (WithGravity<Eq>) sum = sum - eq.gravity_source(conserved, flow.gravity);
      store(conserved, flow.conserved + i, run_lines);
      store(sum, flow.residual + i, run_lines);
    }
  }
};

}  // namespace fluxlab::detail
