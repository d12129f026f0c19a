// Lets an equation that is written for plain doubles, with `if` and loops, run in the vector kernels.
#pragma once

#include "solver/kernels/batches.hpp"

namespace fluxlab::detail {

inline double lane_of(const Batch& value, int lane) { return value.lane(lane); }
inline double lane_of(double value, int /*lane*/) { return value; }

template <int N>
Vec<double, N> lane_of(const Vec<Batch, N>& vector, int lane) {
  return generate<N>([&](int c) { return vector[c].lane(lane); });
}

template <int N>
State<double, N> lane_of(const State<Batch, N>& state, int lane) {
  return {lane_of(state.conserved, lane), lane_of(state.primitive, lane), state.celerity.lane(lane)};
}

template <int N>
Site<double, N> lane_of(const Site<Batch, N>& site, int lane) {
  return {lane_of(static_cast<const State<Batch, N>&>(site), lane), lane_of(site.fields, lane)};
}

template <class Value>
using PerLane = std::array<Value, lanes>;

template <class Basis, int N>
struct alignas(Batch) LaneBases {
  PerLane<Basis> each;

  [[nodiscard, gnu::noinline]] Vec<Batch, N> to_waves(const Vec<Batch, N>& d) const;
  [[nodiscard, gnu::noinline]] Vec<Batch, N> from_waves(const Vec<Batch, N>& w) const;
};

/// (f(0), f(1), ...), which unlike a loop needs no default constructor.
template <class F>
auto per_lane(const F& f) {
  return generate<lanes>(f).components;
}

inline Batch joined(const PerLane<double>& values) { return Batch::load(values.data()); }

inline Mask joined(const PerLane<bool>& flags) {
  return joined(per_lane([&](int lane) { return flags[lane] ? 1.0 : 0.0; })) > 0.0;
}

template <int N>
Vec<Batch, N> joined(const PerLane<Vec<double, N>>& vectors) {
  return generate<N>([&](int c) { return joined(per_lane([&](int lane) { return vectors[lane][c]; })); });
}

template <int N>
SpeedRange<Batch, N> joined(const PerLane<SpeedRange<double, N>>& ranges) {
  return {joined(per_lane([&](int lane) { return ranges[lane].slowest; })),
          joined(per_lane([&](int lane) { return ranges[lane].fastest; }))};
}

template <class Basis, int N>
Vec<Batch, N> LaneBases<Basis, N>::to_waves(const Vec<Batch, N>& d) const {
  return joined(per_lane([&](int lane) { return each[lane].to_waves(lane_of(d, lane)); }));
}

template <class Basis, int N>
Vec<Batch, N> LaneBases<Basis, N>::from_waves(const Vec<Batch, N>& w) const {
  return joined(per_lane([&](int lane) { return each[lane].from_waves(lane_of(w, lane)); }));
}

/// `Eq`, with each of its formulas on batches as well. They stay out of line, to spare the compiler.
template <class Eq>
struct LaneByLane : Eq {
  using Eq::Eq;
  static constexpr int N = Eq::size;

  template <class T>
  [[nodiscard]] Vec<T, N> to_primitive(const Vec<T, N>& U, const T& volume) const {
    return apply([&](const auto&... x) { return fluxlab::to_primitive(plain(), x...); }, U, volume);
  }
  template <class T>
  [[nodiscard]] Vec<T, N> to_conserved(const Vec<T, N>& W) const {
    return apply([&](const auto& x) { return plain().to_conserved(x); }, W);
  }
  template <class T>
  [[nodiscard]] auto admissible(const Vec<T, N>& W) const {
    return apply([&](const auto& x) -> bool { return plain().admissible(x); }, W);
  }
  template <class T>
  [[nodiscard]] T celerity(const Vec<T, N>& W, const T& volume) const {
    return apply([&](const auto&... x) { return celerity_of(plain(), x...); }, W, volume);
  }
  template <class T>
  [[nodiscard]] Vec<T, N> flux(const Vec<T, N>& U, const Vec<T, N>& W) const {
    return apply([&](const auto&... x) { return plain().flux(x...); }, U, W);
  }
  template <class T>
  [[nodiscard]] auto speeds(const State<T, N>& state) const {
    return apply([&](const auto& x) { return plain().speeds(x); }, state);
  }
  template <class T>
  requires NotConvex<Eq>
  [[nodiscard]] SpeedRange<T, N> speeds_between(const State<T, N>& left, const State<T, N>& right) const {
    return apply([&](const auto&... x) { return plain().speeds_between(x...); }, left, right);
  }
  template <class T>
  requires WithGravity<Eq>
  [[nodiscard]] Vec<T, N> gravity_source(const Vec<T, N>& U, const std::array<double, 2>& g) const {
    return apply([&](const auto& x) { return plain().gravity_source(x, g); }, U);
  }

  template <class T>
  requires WithBasis<Eq>
  [[nodiscard, gnu::noinline]] auto basis(const Vec<T, N>& left, const Vec<T, N>& right) const {
    if constexpr (std::is_same_v<T, double>) {
      return basis_of(plain(), left, right);
    } else {
      return LaneBases<BasisOf<Eq, double>, N>{
          per_lane([&](int k) { return basis_of(plain(), lane_of(left, k), lane_of(right, k)); })};
    }
  }

  template <class T>
  requires WithRoeAverage<Eq>
  [[nodiscard, gnu::noinline]] auto roe_average(const State<T, N>& left, const State<T, N>& right) const {
    if constexpr (std::is_same_v<T, double>) {
      return plain().roe_average(left, right);
    } else {
      const auto all =
          per_lane([&](int k) { return plain().roe_average(lane_of(left, k), lane_of(right, k)); });
      return RoeAverage{LaneBases<BasisOf<Eq, double>, N>{per_lane([&](int k) { return all[k].basis; })},
                        joined(per_lane([&](int k) { return all[k].speeds; }))};
    }
  }

 private:
  [[nodiscard]] const Eq& plain() const { return *this; }

  template <class F, class First, class... Rest>
  [[gnu::noinline]] static auto apply(const F& f, const First& first, const Rest&... rest) {
    if constexpr (requires { lane_of(first, 0); }) {
      return joined(per_lane([&](int lane) { return f(lane_of(first, lane), lane_of(rest, lane)...); }));
    } else {
      return f(first, rest...);
    }
  }
};

}  // namespace fluxlab::detail
