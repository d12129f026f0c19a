// Burgers' equation: u_t + (u²/2)_x [+ (u²/2)_y] = 0.
#pragma once

#include "solver/catalogue/plain_variables.hpp"

namespace fluxlab {

struct Burgers : PlainVariables<1> {
  static constexpr std::string_view name = "burgers";

  template <class T>
  [[nodiscard]] Vec<T, 1> flux(const Vec<T, 1>& U, const Vec<T, 1>& /*W*/) const {
    return (0.5 * U[0]) * U;
  }

  template <class T>
  [[nodiscard]] Vec<T, 1> speeds(const State<T, 1>& state) const {
    return state.conserved;
  }

  template <class T>
  [[nodiscard]] IdentityBasis<T> basis(const Vec<T, 1>& /*left*/, const Vec<T, 1>& /*right*/) const {
    return {};
  }

  template <class T>
  [[nodiscard]] auto roe_average(const State<T, 1>& left, const State<T, 1>& right) const {
    return RoeAverage{IdentityBasis<T>{}, mean(left.conserved, right.conserved)};
  }

  static double entropy(const Vec<double, 1>& U, const Vec<double, 1>& /*W*/) { return U[0] * U[0] / 2; }

  static auto exact_fan(const Vec<double, 1>& left, const Vec<double, 1>& right) {
    return [l = left[0], r = right[0]](double speed) -> Vec<double, 1> {
      if (l > r) return {{speed < (l + r) / 2 ? l : r}};
      return {{std::clamp(speed, l, r)}};
    };
  }
};

namespace schemes {

void burgers(auto& registry) {
  add_equation<Burgers>(registry, {.description = "Burgers' equation, with the flux u²/2 in each direction",
                                   .source = "Burgers (1948)",
                                   .variables = {{"u"}},
                                   .mirrored = {"u"}});
}

}  // namespace schemes
}  // namespace fluxlab
