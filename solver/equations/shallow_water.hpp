// Shallow water on a flat bottom: U = (h, hu, [hv]), W = (h, u, [v]).
#pragma once

#include "solver/catalogue/state.hpp"
#include "solver/equations/parts/gas_riemann.hpp"

namespace fluxlab {

template <int Dimensions>
struct ShallowWater {
  static constexpr std::string_view name = "shallow-water";
  static constexpr int dimensions = Dimensions;
  static constexpr int size = Dimensions + 1;
  static constexpr int last = size - 1;
  static constexpr bool has_density = true;
  static constexpr bool has_shear = Dimensions == 2;

  double g;

  explicit ShallowWater(const Coefficients& given) : g(given.constants[0]) {}

  static constexpr bool is_contact(int wave) { return has_shear && wave == 1; }

  /// The waves are u - c, [shear,] u + c.
  template <class T>
  struct Basis {
    T u, v, c;
    T per_momentum;  ///< 1/(2c)

    [[nodiscard]] Vec<T, size> to_waves(const Vec<T, size>& d) const {
      const T even = 0.5 * d[0];
      const T odd = per_momentum * fnma(u, d[0], d[1]);
      Vec<T, size> w;
      w[0] = even - odd;
      if constexpr (has_shear) w[1] = fnma(v, d[0], d[2]);
      w[last] = even + odd;
      return w;
    }

    [[nodiscard]] Vec<T, size> from_waves(const Vec<T, size>& w) const {
      Vec<T, size> d;
      d[0] = w[last] + w[0];
      d[1] = fma(u, d[0], c * (w[last] - w[0]));
      if constexpr (has_shear) d[2] = fma(v, d[0], w[1]);
      return d;
    }
  };

  template <class T>
  [[nodiscard]] Vec<T, size> to_primitive(const Vec<T, size>& U, const T& volume) const {
    auto W = volume * U;
    W[0] = U[0];
    return W;
  }

  template <class T>
  [[nodiscard]] Vec<T, size> to_conserved(const Vec<T, size>& W) const {
    auto U = W[0] * W;
    U[0] = W[0];
    return U;
  }

  template <class T>
  [[nodiscard]] auto admissible(const Vec<T, size>& W) const {
    return W[0] > T(0.0) && is_finite(W[0] + (W[1] + W[last]));
  }

  template <class T>
  [[nodiscard]] T celerity(const Vec<T, size>& W, const T& /*volume*/) const {
    return sqrt(g * W[0]);
  }

  template <class T>
  [[nodiscard]] T pressure(const Vec<T, size>& W) const {
    return 0.5 * g * W[0] * W[0];
  }

  template <class T>
  [[nodiscard]] Vec<T, size> flux(const Vec<T, size>& U, const Vec<T, size>& W) const {
    auto F = U[1] * W;
    F[0] = U[1];
    F[1] = fma(U[1], W[1], pressure(W));
    return F;
  }

  template <class T>
  [[nodiscard]] Vec<T, size> speeds(const State<T, size>& state) const {
    return acoustic_speeds<size>(state.primitive[1], state.celerity);
  }

  template <class T>
  [[nodiscard]] Basis<T> basis(const Vec<T, size>& left, const Vec<T, size>& right) const {
    return basis_at(mean(left, right));
  }

  template <class T>
  [[nodiscard]] auto roe_average(const State<T, size>& left, const State<T, size>& right) const {
    const auto [a, b] = roe_weights(left.primitive[0], right.primitive[0]);
    auto W = a * left.primitive + b * right.primitive;
    W[0] = 0.5 * (left.primitive[0] + right.primitive[0]);
    const auto at_average = basis_at(W);
    return RoeAverage{at_average, acoustic_speeds<size>(W[1], at_average.c)};
  }

  /// The energy.
  [[nodiscard]] double entropy(const Vec<double, size>& U, const Vec<double, size>& W) const {
    return (U[1] * W[1] + (has_shear ? U[last] * W[last] : 0)) / 2 + pressure(W);
  }

  /// That of a gas with γ = 2 and p = g h²/2.
  [[nodiscard]] auto exact_fan(const Vec<double, size>& left, const Vec<double, size>& right) const {
    const auto gas = [&](const auto& W) { return detail::GasState{W[0], W[1], W[last], pressure(W)}; };
    return [fan = detail::GasFan(2, true, gas(left), gas(right))](double speed) {
      const detail::GasState s = fan.at(speed);
      return generate<size>([&](int c) { return std::array{s.density, s.u, s.v}[c]; });
    };
  }

 private:
  template <class T>
  [[nodiscard]] Basis<T> basis_at(const Vec<T, size>& W) const {
    const T c = sqrt(g * W[0]);
    return {W[1], has_shear ? W[last] : T(0.0), c, 0.5 / c};
  }
};

namespace schemes {

void shallow_water(auto& registry) {
  add_equation<ShallowWater<1>, ShallowWater<2>>(
      registry, {.description = "Shallow water on a flat bottom, without dry beds",
                 .source = "Toro (2001)",
                 .variables = {{"h", "h", Variable::positive},
                               {"u", "h_u", Variable::x_component},
                               {"v", "h_v", Variable::y_component}},
                 .constants = {{"g", "the acceleration of gravity", 9.81, 0}},
                 .walls = true});
}

}  // namespace schemes
}  // namespace fluxlab
