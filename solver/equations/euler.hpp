// The Euler equations of an ideal gas: U = (ρ, ρu, [ρv,] E), W = (ρ, u, [v,] p).
// Chertock et al. (2023), appendices A and B.
#pragma once

#include "solver/catalogue/state.hpp"
#include "solver/equations/parts/gas_riemann.hpp"

namespace fluxlab {

template <int Dimensions>
struct Euler {
  static constexpr std::string_view name = "euler";
  static constexpr int dimensions = Dimensions;
  static constexpr int size = Dimensions + 2;
  static constexpr int last = size - 1;
  static constexpr bool has_density = true;
  static constexpr bool has_shear = Dimensions == 2;

  double gamma;
  double gamma_minus_1 = gamma - 1;
  double heat_capacity = 1 / (gamma - 1);

  explicit Euler(const Coefficients& given) : gamma(given.constants[0]) {}

  static constexpr bool is_contact(int wave) { return wave > 0 && wave < last; }

  /// R and L in factored form. The waves are u - c, entropy, [shear,] u + c.
  template <class T>
  struct Basis {
    T u, v, c;
    T kinetic;       ///< (u² + v²)/2
    T enthalpy;      ///< c²/(γ - 1)
    T per_pressure;  ///< (γ - 1)/(2c²)
    T per_momentum;  ///< 1/(2c)

    [[nodiscard]] Vec<T, size> to_waves(const Vec<T, size>& d) const {
      T internal = fma(kinetic, d[0], fnma(u, d[1], d[last]));
      if constexpr (has_shear) internal = fnma(v, d[2], internal);
      const T even = per_pressure * internal;
      const T odd = per_momentum * fnma(u, d[0], d[1]);
      Vec<T, size> w;
      w[0] = even - odd;
      w[1] = fnma(T(2.0), even, d[0]);
      if constexpr (has_shear) w[2] = fnma(v, d[0], d[2]);
      w[last] = even + odd;
      return w;
    }

    [[nodiscard]] Vec<T, size> from_waves(const Vec<T, size>& w) const {
      // A mirror swaps the two acoustic waves, so they meet each other first.
      const T even = w[last] + w[0];
      const T odd = c * (w[last] - w[0]);
      Vec<T, size> d;
      d[0] = even + w[1];
      d[1] = fma(u, d[0], odd);
      d[last] = fma(kinetic, d[0], fma(u, odd, enthalpy * even));
      if constexpr (has_shear) {
        d[2] = fma(v, d[0], w[2]);
        d[last] = fma(v, w[2], d[last]);
      }
      return d;
    }
  };

  template <class T>
  [[nodiscard]] Vec<T, size> to_primitive(const Vec<T, size>& U, const T& volume) const {
    auto W = volume * U;
    W[0] = U[0];
    W[last] = gamma_minus_1 * fnma(T(0.5), momentum_times_velocity(U, W), U[last]);
    return W;
  }

  template <class T>
  [[nodiscard]] Vec<T, size> to_conserved(const Vec<T, size>& W) const {
    auto U = W[0] * W;
    U[0] = W[0];
    U[last] = fma(T(0.5), momentum_times_velocity(U, W), heat_capacity * W[last]);
    return U;
  }

  template <class T>
  [[nodiscard]] auto admissible(const Vec<T, size>& W) const {
    return min(W[0], W[last]) > T(0.0) && W[0] + W[last] < T(std::numeric_limits<double>::infinity());
  }

  template <class T>
  [[nodiscard]] T celerity(const Vec<T, size>& W, const T& volume) const {
    return sqrt(gamma * volume * W[last]);
  }

  template <class T>
  [[nodiscard]] Vec<T, size> flux(const Vec<T, size>& U, const Vec<T, size>& W) const {
    Vec<T, size> F;
    F[0] = U[1];
    F[1] = fma(U[1], W[1], W[last]);
    if constexpr (has_shear) F[2] = U[1] * W[2];
    F[last] = W[1] * (U[last] + W[last]);
    return F;
  }

  template <class T>
  [[nodiscard]] Vec<T, size> speeds(const State<T, size>& state) const {
    return acoustic_speeds<size>(state.primitive[1], state.celerity);
  }

  /// The basis at the mean of two cells' primitive variables.
  template <class T>
  [[nodiscard]] Basis<T> basis(const Vec<T, size>& left, const Vec<T, size>& right) const {
    const auto sum = left + right;
    const T gamma_p = gamma * sum[last];
    const T impedance_squared = gamma_p * sum[0];
    // This gives both c and 1/c, and the root and the division need not wait for each other.
    const T per_impedance = sqrt(impedance_squared) * (1.0 / impedance_squared);
    return basis_at(0.5 * sum, gamma_p * per_impedance, sum[0] * per_impedance);
  }

  /// Roe (1981), with c² as a sum of positive terms (Einfeldt 1988).
  template <class T>
  [[nodiscard]] auto roe_average(const State<T, size>& left, const State<T, size>& right) const {
    const auto [a, b] = roe_weights(left.primitive[0], right.primitive[0]);
    const auto W = a * left.primitive + b * right.primitive;
    const auto jump = right.primitive - left.primitive;
    const T c = sqrt(fma(0.5 * gamma_minus_1 * (a * b), momentum_times_velocity(jump, jump),
                         a * (left.celerity * left.celerity) + b * (right.celerity * right.celerity)));
    return RoeAverage{basis_at(W, c, 1.0 / c), acoustic_speeds<size>(W[1], c)};
  }

  /// The source (0, ρg, ρu·g) of a constant acceleration g.
  template <class T>
  [[nodiscard]] Vec<T, size> gravity_source(const Vec<T, size>& U, const std::array<double, 2>& g) const {
    if constexpr (has_shear) {
      return {{T(0.0), g[0] * U[0], g[1] * U[0], g[0] * U[1] + g[1] * U[2]}};
    } else {
      return {{T(0.0), g[0] * U[0], g[0] * U[1]}};
    }
  }

  [[nodiscard]] double entropy(const Vec<double, size>& /*U*/, const Vec<double, size>& W) const {
    return -W[0] * heat_capacity * (std::log(W[last]) - gamma * std::log(W[0]));
  }

  [[nodiscard]] auto exact_fan(const Vec<double, size>& left, const Vec<double, size>& right) const {
    const auto gas = [](const auto& W) { return detail::GasState{W[0], W[1], W[last - 1], W[last]}; };
    return [fan = detail::GasFan(gamma, false, gas(left), gas(right))](double speed) {
      const detail::GasState s = fan.at(speed);
      return generate<size>([&](int c) { return std::array{s.density, s.u, has_shear ? s.v : s.p, s.p}[c]; });
    };
  }

  /// From the largest magnitudes in the data. All are 1 on Sod's problem.
  static Scales scales(const Vec<double, size>& W) {
    const double speed = std::max({std::sqrt(W[last] / W[0]), W[1], W[last - 1]});
    Scales result{speed, Unknowns::filled(W[0] * speed), Unknowns::filled(speed)};
    result.conserved[0] = result.primitive[0] = W[0];
    result.conserved[last] *= speed;
    result.primitive[last] = W[last];
    result.waves[0] = Unknowns::filled(W[0]);
    if constexpr (has_shear) result.waves[0][2] *= speed;
    result.waves[1] = result.waves[0];
    return result;
  }

 private:
  /// Never fused: x and y must round alike.
  template <class T>
  static T momentum_times_velocity(const Vec<T, size>& U, const Vec<T, size>& W) {
    return has_shear ? U[1] * W[1] + U[2] * W[2] : U[1] * W[1];
  }

  template <class T>
  [[nodiscard]] Basis<T> basis_at(const Vec<T, size>& W, const T& c, const T& per_c) const {
    const T per_2c = 0.5 * per_c;
    return {.u = W[1],
            .v = has_shear ? W[2] : T(0.0),
            .c = c,
            .kinetic = 0.5 * momentum_times_velocity(W, W),
            .enthalpy = heat_capacity * c * c,
            .per_pressure = gamma_minus_1 * per_c * per_2c,
            .per_momentum = per_2c};
  }
};

namespace schemes {

void euler(auto& registry) {
  add_equation<Euler<1>, Euler<2>>(registry, {.description = "The Euler equations of an ideal gas",
                                              .source = "Chertock et al. (2023), appendices A and B",
                                              .variables = {{"rho", "rho", Variable::positive},
                                                            {"u", "rho_u", Variable::x_component},
                                                            {"v", "rho_v", Variable::y_component},
                                                            {"p", "energy", Variable::positive}},
                                              .constants = {{"gamma", "the ratio of specific heats", 1.4, 1}},
                                              .walls = true});
}

}  // namespace schemes
}  // namespace fluxlab
