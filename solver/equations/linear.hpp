// A linear system with constant matrices: U_t + A U_x [+ B U_y] = 0.
#pragma once

#include "solver/catalogue/plain_variables.hpp"
#include "solver/equations/parts/eigensystem.hpp"

namespace fluxlab {

template <int N>
struct Linear : PlainVariables<N> {
  static constexpr std::string_view name = "linear";
  const LinearSystem* system;

  explicit Linear(const Coefficients& given) : system(given.system.get()) {}

  static constexpr bool is_contact(int /*wave*/) { return true; }

  template <class T>
  struct Basis {
    const LinearSystem* system;

    [[nodiscard]] Vec<T, N> to_waves(const Vec<T, N>& d) const { return product(system->left, d); }
    [[nodiscard]] Vec<T, N> from_waves(const Vec<T, N>& w) const { return product(system->right, w); }
  };

  template <class T>
  [[nodiscard]] Vec<T, N> flux(const Vec<T, N>& U, const Vec<T, N>& /*W*/) const {
    return product(system->matrix, U);
  }

  template <class T>
  [[nodiscard]] Vec<T, N> speeds(const State<T, N>& /*state*/) const {
    return generate<N>([&](int wave) { return T(system->speeds[wave]); });
  }

  template <class T>
  [[nodiscard]] Basis<T> basis(const Vec<T, N>& /*left*/, const Vec<T, N>& /*right*/) const {
    return {system};
  }

  template <class T>
  [[nodiscard]] auto roe_average(const State<T, N>& left, const State<T, N>& /*right*/) const {
    return RoeAverage{Basis<T>{system}, speeds(left)};
  }

  [[nodiscard]] auto exact_fan(const Vec<double, N>& left, const Vec<double, N>& right) const {
    std::array<Unknowns, 2> sides;
    std::ranges::copy(left.components, sides[0].begin());
    std::ranges::copy(right.components, sides[1].begin());
    return [sides, waves = system](double speed) {
      const Unknowns sum =
          detail::superpose_waves(*waves, N, [&](double own) { return sides[speed < own ? 0 : 1]; });
      return generate<N>([&](int c) { return sum[c]; });
    };
  }

 private:
  /// A mirror swaps waves k and N - 1 - k, so their terms meet each other first.
  template <class T>
  static T dot(const Unknowns& a, const Vec<T, N>& x) {
    T sum = N % 2 == 1 ? a[N / 2] * x[N / 2] : T(0.0);
    for (int k = 0; k < N / 2; ++k) sum = sum + (a[k] * x[k] + a[N - 1 - k] * x[N - 1 - k]);
    return sum;
  }

  template <class T>
  static Vec<T, N> product(const LinearSystem::Square& matrix, const Vec<T, N>& x) {
    if constexpr (N > 4) {
      return large_product(matrix, x);
    } else {
      return generate<N>([&](int row) { return dot(matrix[row], x); });
    }
  }

  /// Kept as a loop, and out of its callers, to spare the compiler.
  template <class T>
  [[gnu::noinline]] static Vec<T, N> large_product(const LinearSystem::Square& matrix, const Vec<T, N>& x) {
    Vec<T, N> result;
#pragma GCC unroll 1
    for (int row = 0; row < N; ++row) result[row] = dot(matrix[row], x);
    return result;
  }
};

namespace schemes {

void linear(auto& registry) {
  [&]<int... n>(std::integer_sequence<int, n...>) {
    add_equation<Linear<n + 1>...>(registry, {.description = "A hyperbolic system with constant matrices",
                                              .from_matrices = detail::linear_equation});
  }
  (std::make_integer_sequence<int, Unknowns::capacity>());
}

}  // namespace schemes
}  // namespace fluxlab
