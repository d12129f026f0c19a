// The last stage: from the fluxes, products and sources of a row of cells to their next values.
#pragma once

#include <bit>

#include "solver/kernels/reconstructed.hpp"

namespace fluxlab::detail {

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
      speeds = larger(speeds, {{x_.lane(lane), y_.lane(lane)}, per_celerity.lane(lane)});
  }

 private:
  Eq along_x_;
  Eq along_y_;
  const int* order_y_;
  Batch x_ = 0.0;
  Batch y_ = 0.0;
  Batch celerity_ = std::numeric_limits<double>::infinity();
};

/// A row's update, batch by batch. A plain conservation law, which is not `balanced`, pays only for its
/// fluxes, gravity and a given source.
template <class Eq, bool balanced>
class RowOfUpdates {
 public:
  using Cells = Vector<Eq, Batch>;

  explicit RowOfUpdates(const RowUpdate& row)
      : row_(row),
        eq_(formulas_of<Eq>(row.equation->along[0])),
        per_spacing_{row.period / row.spacing[0], row.period / row.spacing[1]},
        gravity_{row.period * row.gravity[0], row.period * row.gravity[1]} {
    if (!balanced) row_.ground = {};
  }

  [[nodiscard]] Cells cells(const double* row, int i) const {
    return load<Eq::size>(row + i, in_order(row_.field_stride));
  }

  /// Beyond the row's end, the cells keep what they were.
  void put(const Cells& values, int i) const {
    const Cells kept =
        row_.count - i < lanes ? select(first_lanes(row_.count - i), values, cells(row_.from, i)) : values;
    store(kept, row_.into + i, in_order(row_.field_stride));
  }

  [[nodiscard]] SiteOf<Eq> site(const Cells& conserved, int i) const {
    return make_site(eq_, wetted<Eq>(row_.ground, conserved),
                     load<FixedField::most>(row_.fields + i, field_offsets(row_.ground, row_.field_stride)));
  }

  /// -Δt L(from)
  [[nodiscard]] Cells outflow(int i) const {
    // The x and y terms meet each other first, unfused, for diagonal symmetry.
    Cells sum = through_faces(0, i);
    if (row_.lower_flux[1] != nullptr) sum += through_faces(1, i);
    if constexpr (WithGravity<Eq>) {
      if (gravity_ != std::array<double, 2>{}) sum -= eq_.gravity_source(cells(row_.from, i), gravity_);
    }
    if constexpr (balanced && WithSource<Eq>) {
      if (!WithImplicitSource<Eq> || row_.is_explicit)
        sum -= row_.period * call<member::Source>(eq_, site(cells(row_.from, i), i));
    }
    if (row_.source != nullptr) sum -= row_.period * cells(row_.source, i);
    if (balanced && row_.steady != nullptr) sum = row_.dt * (sum - cells(row_.steady, i));
    if (balanced && row_.carriers != 0)
      sum = generate<Eq::size>([&](int c) { return (row_.carriers >> c & 1U) != 0 ? 0.0 : sum[c]; });
    return sum;
  }

  /// In this form rounded weights cannot make the totals drift.
  [[nodiscard]] Cells next(const Cells& outflow, int i, RowFindings& findings) const {
    const Cells base = cells(row_.base, i);
    const Cells start = cells(row_.start, i);
    if (!balanced || !(WithImplicitSource<Eq> || (WithDensity<Eq> && row_.ground.dries)))
      return fma(row_.weight, (start - base) - outflow, base);

    Cells U = start - outflow;
    const bool dries = WithDensity<Eq> && row_.ground.dries;
    if (dries) U[0] = select(U[0] >= -(row_.slack + depth_rounding * start[0]), max(U[0], 0.0), U[0]);
    if constexpr (WithImplicitSource<Eq> && WithSource<Eq>) U = with_stiff_source(U, i);
    if (dries) findings.slowed_films += slow_films(U, i);
    if (row_.weight != 1) U = fma(row_.weight, U - base, base);
    return dries ? select(abs(U[0]) <= row_.ground.film, Cells{}, U) : U;
  }

 private:
  [[nodiscard]] Cells through_faces(int direction, int i) const {
    const Offsets lines = in_order(row_.flux_stride);
    Cells net = load<Eq::size>(row_.upper_flux[direction] + i, lines) -
                load<Eq::size>(row_.lower_flux[direction] + i, lines);
    if (balanced && WithProduct<Eq> && row_.products[direction] != nullptr)
      net += load<Eq::size>(row_.products[direction] + i, lines);
    return per_spacing_[direction] * net;
  }

  [[nodiscard]] static bool all_equal(const Cells& a, const Cells& b) {
    Mask equal(true);
    for (int c = 0; c < Eq::size; ++c) equal = equal && a[c] == b[c];
    return all(equal);
  }

  /// The implicit step is stable but of first order, and the explicit one keeps the integrator's order. They
  /// have the same steady states. The explicit one gets the weight 1/(1 + z²), where z is Δt times the
  /// source's slope.
  [[nodiscard]] Cells with_stiff_source(const Cells& U, int i) const {
    const Cells from = cells(row_.from, i);
    const auto here = site(U, i);
    const Cells implicit = call<member::AfterSource>(eq_, here, row_.dt);
    const Cells gap = fma(row_.dt, call<member::Source>(eq_, site(from, i)), U) - implicit;
    if (all_equal(implicit, U) && all_equal(gap, Cells{})) return U;
    Batch z = 0.0;
    for (int c = 0; c < Eq::size; ++c) {
      if (any(gap[c] != 0.0)) z = max(z, abs(gap[c]) * safe_reciprocal(abs(from[c] - implicit[c])));
    }
    const Mask applies =
        eq_.admissible(here.primitive) && (Mask(!row_.ground.dries) || U[0] > row_.ground.film);
    return select(applies, fma(1.0 / (1.0 + z * z), gap, implicit), U);
  }

  /// Kurganov and Petrova (2007): u = 2hq/(h² + ε²) where h < ε. Returns how many cells that slows.
  int slow_films(Cells& U, int i) const {
    if (!any(U[0] < row_.thickest_film)) return 0;
    const Batch epsilon = Batch::load(row_.thin + i);
    const Mask thin = U[0] < epsilon;
    const Batch square = U[0] * U[0];
    const Batch kept = select(thin, 2.0 * square / (square + epsilon * epsilon), 1.0);
    Mask moves(false);
    for (int c = 1; c < std::min(Eq::size, 3); ++c) {
      if (c > row_.equation->dimensions) break;
      moves = moves || U[c] != 0.0;
      U[c] *= kept;
    }
    return std::popcount(true_lanes(thin && moves && U[0] > row_.ground.film) & first_faces(row_.count - i));
  }

  RowUpdate row_;  ///< A copy cannot alias the stores.
  Eq eq_;
  std::array<double, 2> per_spacing_;
  std::array<double, 2> gravity_;
};

template <class Eq>
[[gnu::flatten]] void find_outflow(const RowUpdate& row) {
  const RowOfUpdates<Eq, true> updates(row);
  for (int i = 0, count = row.count; i < count; i += lanes) updates.put(updates.outflow(i), i);
}

template <class Eq, bool balanced>
[[gnu::flatten]] bool update_cells(const RowUpdate& row, RowFindings& shared_findings) {
  const RowOfUpdates<Eq, balanced> updates(row);
  const Eq eq = formulas_of<Eq>(row.equation->along[0]);
  const Ground ground = balanced ? row.ground : Ground();
  const double* const outflow = balanced ? row.outflow : nullptr;
  RowFindings findings = shared_findings;
  SpeedTracker<Eq> tracker(*row.equation);
  Mask admissible(true);
  for (int i = 0, count = row.count; i < count; i += lanes) {
    const auto next =
        updates.next(outflow != nullptr ? updates.cells(outflow, i) : updates.outflow(i), i, findings);
    updates.put(next, i);
    const Mask valid = count - i < lanes ? first_lanes(count - i) : Mask(true);
    const auto wet = wetted<Eq>(ground, next);
    admissible = admissible && (!valid || eq.admissible(to_primitive(eq, wet)));
    if (findings.speeds != nullptr) tracker.include(wet, valid);
  }
  if (findings.speeds != nullptr) tracker.raise(*findings.speeds);
  shared_findings = findings;
  return all(admissible);
}

template <class Eq>
[[gnu::flatten]] void raise_speeds(const RowUpdate& row, Speeds& speeds) {
  SpeedTracker<Eq> tracker(*row.equation);
  for (int i = 0; i < row.count; i += lanes) {
    tracker.include(wetted<Eq>(row.ground, load<Eq::size>(row.from + i, in_order(row.field_stride))),
                    first_lanes(row.count - i));
  }
  tracker.raise(speeds);
}

template <class Eq>
[[gnu::flatten]] void find_source(const RowUpdate& row, const double* conserved, double* rates) {
  const RowOfUpdates<Eq, true> updates(row);
  const Eq eq = formulas_of<Eq>(row.equation->along[0]);
  for (int i = 0; i < row.count; i += lanes) {
    const auto site = updates.site(load<Eq::size>(conserved + i, run_lines), i);
    store(select(eq.admissible(site.primitive), 1.0, std::nan("")) * call<member::Source>(eq, site),
          rates + i, run_lines);
  }
}

}  // namespace fluxlab::detail
