// An equation's formulas behind plain function pointers, on one state and on batches.
#pragma once

#include "solver/kernels/cell_kernels.hpp"

namespace fluxlab::detail {

/// A struct without eigenvectors may give only its slowest and fastest speeds.
template <int N, class T, int given>
Vec<T, N> for_every_wave(const Vec<T, given>& speeds) {
  static_assert(given == N || given == 2, "give a speed for each wave, or the slowest and the fastest");
  return generate<N>([&](int wave) { return speeds[std::min(wave, given - 1)]; });
}

template <class Eq, class T>
auto roe_average_of(const Eq& eq, const State<T, Eq::size>& left, const State<T, Eq::size>& right) {
  if constexpr (WithRoeAverage<Eq>) {
    return eq.roe_average(left, right);
  } else {
    auto average = mean_state_average(eq, left, right);
    if constexpr (Eq::size == 1) {  // Roe's speed is then the chord's slope, where rounding leaves it one.
      const T jump = right.conserved[0] - left.conserved[0];
      const auto distinct = abs(jump) > 1e-8 * abs(right.conserved[0] + left.conserved[0]);
      const T rise = physical_flux(eq, right)[0] - physical_flux(eq, left)[0];
      average.speeds[0] = select(distinct, rise / select(distinct, jump, T(1.0)), average.speeds[0]);
    }
    return average;
  }
}

template <class Eq>
struct OnOneState {
  static constexpr int size = Eq::size;
  using Own = Vec<double, size>;
  static constexpr auto stored_order = std::array{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
  using Order = std::array<int, Unknowns::capacity>;

  static Own in(const Unknowns& values, const Order& order = stored_order) {
    return generate<size>([&](int c) { return values[order[c]]; });
  }
  static Unknowns out(const Own& vector, const Order& order = stored_order) {
    Unknowns values;
    for (int c = 0; c < size; ++c) values[order[c]] = vector[c];
    return values;
  }
  static const Eq& eq(const Coefficients& c) { return formulas_of<Eq>(c); }
  static State<double, size> state(const Coefficients& c, const Unknowns& U) {
    return make_state(eq(c), in(U, c.order));
  }
  static auto basis(const Coefficients& c, const Unknowns& W) {
    return basis_of(eq(c), in(W, c.order), in(W, c.order));
  }

  static PointFormulas table() {
    using C = const Coefficients&;
    using U = const Unknowns&;
    PointFormulas f{};
    f.to_conserved = [](C c, U W) { return out(eq(c).to_conserved(in(W))); };
    f.to_primitive = [](C c, U u) { return out(to_primitive(eq(c), in(u))); };
    f.flux = [](C c, U u) { return out(physical_flux(eq(c), state(c, u)), c.order); };
    f.speeds = [](C c, U u) { return out(for_every_wave<size>(eq(c).speeds(state(c, u)))); };
    f.admissible = [](C c, U u) -> bool { return eq(c).admissible(to_primitive(eq(c), in(u))); };
    f.celerity = [](C c, U u) { return state(c, u).celerity; };
    if constexpr (WithBasis<Eq>) {
      f.to_waves = [](C c, U W, U d) { return out(basis(c, W).to_waves(in(d, c.order))); };
      f.from_waves = [](C c, U W, U w) { return out(basis(c, W).from_waves(in(w)), c.order); };
    }
    if constexpr (NotConvex<Eq>) {
      f.speeds_between = [](C c, U left, U right) {
        const auto [slowest, fastest] = eq(c).speeds_between(state(c, left), state(c, right));
        return std::array{out(slowest), out(fastest)};
      };
    }
    add_extras(f);
    return f;
  }

 private:
  static void add_extras(PointFormulas& f) {
    using C = const Coefficients&;
    using U = const Unknowns&;
    if constexpr (requires(const Eq& e, Own v) { e.entropy(v, v); })
      f.entropy = [](C c, U u) -> double { return eq(c).entropy(in(u), state(c, u).primitive); };
    if constexpr (requires(const Eq& e, Own v) { e.kinetic_energy(v, v); })
      f.kinetic_energy = [](C c, U u) -> double {
        return eq(c).kinetic_energy(in(u), state(c, u).primitive);
      };
    if constexpr (requires(const Eq& e, Own v) { e.scales(v); })
      f.units = [](C c, U largest) -> Scales { return eq(c).scales(in(largest)); };
    if constexpr (WithGravity<Eq>)
      f.gravity = [](C c, U u, const std::array<double, 2>& g) {
        return out(eq(c).gravity_source(in(u), g));
      };
    if constexpr (requires(const Eq& e, Own v) { e.exact_fan(v, v); }) {
      f.riemann = [](C c, U left, U right) -> SimilaritySolution {
        // The copy of the coefficients keeps alive whatever the fan points to.
        return [c, fan = eq(c).exact_fan(in(left), in(right))](double speed) { return out(fan(speed)); };
      };
    }
  }
};

template <class Eq>
struct OnBatches {
  static constexpr int size = Eq::size;
  using Own = Vec<Batch, size>;
  using View = BatchFormulas::StateView;

  /// memcpy would move half vectors, and the processor stalls at reading a whole one back from two halves.
  /// GCC would turn a loop over more than four components into a call of it.
  template <class Value = Own>
  static Value in(const void* stored) {
    if constexpr (std::is_same_v<Value, Own>) {
      return generate<size>(
          [&](int c) { return Batch::load(static_cast<const double*>(stored) + std::ptrdiff_t{c} * lanes); });
    } else {
      Value value;
      std::memcpy(static_cast<void*>(&value), stored, sizeof value);
      return value;
    }
  }
  static State<Batch, size> in(const View& view) {
    return {in(view.conserved), in(view.primitive), in<Batch>(view.celerity)};
  }
  template <class Value>
  static void out(const Value& value, void* stored) {
    std::memcpy(stored, &value, sizeof value);
  }
  static const Eq& eq(const void* formulas) { return *static_cast<const Eq*>(formulas); }
  static const BasisOf<Eq>& basis(const void* stored) { return *static_cast<const BasisOf<Eq>*>(stored); }

  static BatchFormulas table() {
    using In = const void*;
    BatchFormulas f{};
    f.to_conserved = [](In e, In W, void* U) { out(eq(e).to_conserved(in(W)), U); };
    f.to_primitive = [](In e, In U, void* W) { out(to_primitive(eq(e), in(U)), W); };
    f.celerity = [](In e, In W, void* c) {
      out(celerity_of(eq(e), in(W), specific_volume(eq(e), in(W))), c);
    };
    f.admissible = [](In e, In W, void* flag) {
      out(select(eq(e).admissible(in(W)), Batch(1.0), 0.0), flag);
    };
    f.flux = [](In e, In U, In W, void* F) { out(eq(e).flux(in(U), in(W)), F); };
    f.basis = [](In e, In left, In right, void* stored) {
      out(basis_of(eq(e), in(left), in(right)), stored);
    };
    f.speeds = [](In e, const View& state, void* all) {
      out(for_every_wave<size>(eq(e).speeds(in(state))), all);
    };
    f.roe_average = [](In e, const View& left, const View& right, void* stored, void* speeds) {
      const auto average = roe_average_of(eq(e), in(left), in(right));
      out<BasisOf<Eq>>(average.basis, stored);
      out(for_every_wave<size>(average.speeds), speeds);
    };
    if constexpr (WithBasis<Eq>) {
      f.to_waves = [](In stored, In d, void* w) { out(basis(stored).to_waves(in(d)), w); };
      f.from_waves = [](In stored, In w, void* d) { out(basis(stored).from_waves(in(w)), d); };
    }
    if constexpr (NotConvex<Eq>) {
      f.speeds_between = [](In e, const View& left, const View& right, void* slowest, void* fastest) {
        const auto [low, high] = eq(e).speeds_between(in(left), in(right));
        out(low, slowest);
        out(high, fastest);
      };
    }
    return f;
  }
};

}  // namespace fluxlab::detail
