// Water that drives oil through rock: s_t + f(s)_x = 0, with f = s²/(s² + m (1 - s)²).
//
//     fluxlab converge flood.toml --with buckley_leverett.cpp --schemes lcd,cu
#include <fluxlab/extend.hpp>

namespace {

using namespace fluxlab;

struct BuckleyLeverett : PlainVariables<1> {
  static constexpr std::string_view name = "buckley-leverett";

  double m;
  /// f'' has the sign of 2s³ - 3s² + m/(1 + m). Its middle root is where f' is greatest; the other two lie
  /// outside [0, 1].
  std::array<double, 3> inflections = {};

  explicit BuckleyLeverett(const Coefficients& given) : m(given.constants[0]) {
    const double angle = std::acos((1 - m) / (1 + m)) / 3;
    for (int k = 0; k < 3; ++k) inflections[k] = 0.5 + std::cos(angle + 2 * k * std::acos(-1.0) / 3);
  }

  template <class T>
  [[nodiscard]] Vec<T, 1> flux(const Vec<T, 1>& U, const Vec<T, 1>& /*W*/) const {
    return {{U[0] * U[0] / mobility(U[0])}};
  }

  template <class T>
  [[nodiscard]] Vec<T, 1> speeds(const State<T, 1>& state) const {
    return {{slope(state.conserved[0])}};
  }

  /// f is not convex: between s = 0 and s = 1, where nothing moves, lies the fastest wave of all.
  template <class T>
  [[nodiscard]] SpeedRange<T, 1> speeds_between(const State<T, 1>& left, const State<T, 1>& right) const {
    const T low = min(left.conserved[0], right.conserved[0]);
    const T high = max(left.conserved[0], right.conserved[0]);
    T slowest = min(slope(low), slope(high));
    T fastest = max(slope(low), slope(high));
    for (const double inflection : inflections) {
      const T inside = slope(min(max(T(inflection), low), high));
      slowest = min(slowest, inside);
      fastest = max(fastest, inside);
    }
    return {{{slowest}}, {{fastest}}};
  }

  template <class T>
  [[nodiscard]] IdentityBasis<T> basis(const Vec<T, 1>& /*left*/, const Vec<T, 1>& /*right*/) const {
    return {};
  }

 private:
  template <class T>
  [[nodiscard]] T mobility(const T& s) const {
    return s * s + m * (1.0 - s) * (1.0 - s);
  }

  template <class T>
  [[nodiscard]] T slope(const T& s) const {
    return 2 * m * s * (1.0 - s) / (mobility(s) * mobility(s));
  }
};

}  // namespace

void buckley_leverett(Registry& registry) {
  add_equation<BuckleyLeverett>(registry,
                                {.description = "Two-phase flow in a porous medium",
                                 .source = "Buckley and Leverett (1942)",
                                 .variables = {{.name = "s", .range = {{0, 1}}}},
                                 .constants = {{"m", "the viscosity of water over that of oil", 0.5, 0}}});
}
