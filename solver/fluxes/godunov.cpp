// Toro (2009), chapter 4. Shallow water is a gas with γ = 2 and p = g h²/2, except in its shocks. P is the
// star pressure over a side's own.
#include "solver/fluxes/middle_wave.hpp"

namespace fluxlab::schemes {
namespace {

/// A shock's squared mass flux over ρp, the derivative of that in P, and the shock's density ratio.
template <class T>
struct Shock {
  T flux_squared, slope, compression;
};

struct GasShocks {
  double gamma;

  template <class T>
  Shock<T> operator()(const T& P) const {
    const T flux_squared = fma(T((gamma + 1) / 2), P, T((gamma - 1) / 2));
    return {flux_squared, (gamma + 1) / 2, flux_squared / fma(T((gamma - 1) / 2), P, T((gamma + 1) / 2))};
  }
};

struct Bores {
  static constexpr double gamma = 2;

  template <class T>
  Shock<T> operator()(const T& P) const {
    const T root = sqrt(P);
    return {P + root, 1.0 + 0.5 / root, root};
  }
};

template <class T>
struct Gas {
  T rho, u, v, p, c;

  [[nodiscard]] Gas unless(const auto& condition, const Gas& other) const {
    return {select(condition, other.rho, rho), select(condition, other.u, u), select(condition, other.v, v),
            select(condition, other.p, p), select(condition, other.c, c)};
  }
};

/// What lies between the acoustic waves. In a vacuum the pressure and both cooling factors are zero.
template <class T>
struct StarRegion {
  T u, p;
  std::array<T, 2> cooling;  ///< For each side P^((γ - 1)/2γ): c*/c, if its wave is a rarefaction.
};

/// Below this, five terms of a series reach rounding. Most waves between reconstructed states are so weak.
constexpr double weak = 1.0 / 512;

template <class T>
T power(const T& base, double exponent) {
  const T change = base - 1.0;
  T series = 1.0;
#pragma GCC unroll 5
  for (int k = 5; k > 0; --k) series = fma((exponent + 1 - k) * (1.0 / k) * change, series, T(1.0));
  const auto near_one = abs(change) < T(weak);
  return all(near_one) ? series : select(near_one, series, exp(exponent * log(base)));
}

template <class T>
T growth(const T& rate) {
  T series = 1.0;
#pragma GCC unroll 5
  for (int k = 5; k > 0; --k) series = fma(1.0 / k * rate, series, T(1.0));
  const auto slow = abs(rate) < T(weak);
  return all(slow) ? series : select(slow, series, exp(rate));
}

/// (4.6) and (4.7): the velocity that a wave takes from the gas running into it, and its derivative in ln P.
template <class T>
std::pair<T, T> braking(const auto& shocks, const T& c, const T& P, const T& cooling) {
  const double gamma = shocks.gamma;
  const std::pair<T, T> rarefaction = {2 / (gamma - 1) * c * (cooling - 1.0), 1 / gamma * c * cooling};
  const auto compressed = P > T(1.0);
  if (!any(compressed)) return rarefaction;
  const Shock<T> shock = shocks(max(P, 1.0));
  const T per_flux_squared = 1.0 / shock.flux_squared;
  const T factor = c * sqrt(1 / gamma * per_flux_squared);
  const T slope = factor * P * fnma(0.5 * (P - 1.0), shock.slope * per_flux_squared, T(1.0));
  return {select(compressed, factor * (P - 1.0), rarefaction.first),
          select(compressed, slope, rarefaction.second)};
}

/// By Newton's method in ln p, in which (4.5) is convex and rising. A face that has converged stands still,
/// so that its result does not depend on the others in its batch.
template <class T>
StarRegion<T> star_region(const auto& shocks, const Gas<T>& left, const Gas<T>& right) {
  constexpr int most_steps = 100;
  constexpr double last_step = 1e-8;  // It is taken to first order, which leaves an error of its square.
  constexpr double longest_rise = 3;
  const double exponent = (shocks.gamma - 1) / (2 * shocks.gamma);
  const T low = min(left.p, right.p);
  const T high = max(left.p, right.p);
  const T ratio = high / low;
  const T cooling_ratio = power(ratio, exponent);
  const auto by_side = [&](const T& of_high, const T& factor) {
    return std::array<T, 2>{select(left.p < high, factor * of_high, of_high),
                            select(right.p < high, factor * of_high, of_high)};
  };
  const T parting = right.u - left.u;
  const auto vacuum = parting >= 2 / (shocks.gamma - 1) * (left.c + right.c);

  const T acoustic =
      middle_wave<T>({left.rho * left.c, left.u, left.p}, {right.rho * right.c, right.u, right.p}).pressure;
  T p = max(acoustic, 0.01 * low) / high;
  T cooling_of_high = select(vacuum, T(0.0), power(p, exponent));
  for (int count = 1;; ++count) {
    const auto P = by_side(p, ratio);
    const auto cooling = by_side(cooling_of_high, cooling_ratio);
    const auto [left_change, left_slope] = braking(shocks, left.c, select(vacuum, T(0.0), P[0]), cooling[0]);
    const auto [right_change, right_slope] =
        braking(shocks, right.c, select(vacuum, T(0.0), P[1]), cooling[1]);
    const T residual = select(vacuum, T(0.0), (left_change + right_change) + parting);
    const T step = -residual * safe_reciprocal(left_slope + right_slope);
    const auto moving = abs(step) > T(last_step);
    if (!any(moving) || count == most_steps) {
      const T rest = select(moving, T(0.0), step);
      const T warming = fma(T(exponent), rest, T(1.0));
      return {0.5 * ((left.u + right.u) +
                     (fma(right_slope, rest, right_change) - fma(left_slope, rest, left_change))),
              select(vacuum, T(0.0), high * fma(p, rest, p)),
              {warming * cooling[0], warming * cooling[1]}};
    }
    const T rise = select(moving, min(step, longest_rise), T(0.0));
    p *= growth(rise);
    cooling_of_high *= growth(exponent * rise);
  }
}

/// The gas at x = 0: section 4.5. Its `c` is not kept up.
template <class T>
Gas<T> gas_at_face(const auto& shocks, const Gas<T>& left, const Gas<T>& right) {
  const double gamma = shocks.gamma;
  const StarRegion<T> middle = star_region(shocks, left, right);
  const auto rightward = middle.u >= T(0.0);
  const Gas<T> outer = right.unless(rightward, left);
  const T cooling = select(rightward, middle.cooling[0], middle.cooling[1]);
  const T inflow = select(rightward, outer.u, -outer.u);
  const T P = middle.p / outer.p;
  const auto compressed = P > T(1.0);
  const Shock<T> shock = shocks(max(P, 1.0));

  Gas<T> gas = {outer.rho * select(compressed, shock.compression, P * safe_reciprocal(cooling * cooling)),
                middle.u, outer.v, middle.p, outer.c};
  const auto swept_past =
      inflow >= outer.c * select(compressed, sqrt(1 / gamma * shock.flux_squared), T(1.0));
  const T sonic = fma(T(gamma - 1), inflow, 2.0 * outer.c) * (1 / (gamma + 1));
  const auto in_fan = !compressed && !swept_past && sonic > cooling * outer.c;
  if (any(in_fan)) {
    const T c_ratio = select(in_fan, sonic / outer.c, T(1.0));
    const T rho_ratio = exp(2 / (gamma - 1) * log(c_ratio));
    gas = gas.unless(in_fan, {outer.rho * rho_ratio, select(rightward, sonic, -sonic), outer.v,
                              outer.p * rho_ratio * (c_ratio * c_ratio), outer.c});
  }
  return gas.unless(swept_past, outer);
}

/// The physical flux of the exact solution at the face.
struct Godunov {
  template <int D, class T>
  Vec<T, D + 2> operator()(const Euler<D>& eq, const Face<Euler<D>, T>& face) const {
    const auto gas_of = [](const State<T, D + 2>& s) {
      return Gas<T>{s.primitive[0], s.primitive[1], s.primitive[D], s.primitive[D + 1], s.celerity};
    };
    const Gas<T> gas = gas_at_face(GasShocks{eq.gamma}, gas_of(face.left), gas_of(face.right));
    const auto W = generate<D + 2>([&](int c) {
      return std::array{gas.rho, gas.u, gas.v, gas.p}[c > D ? 3 : c];
    });
    return eq.flux(eq.to_conserved(W), W);
  }

  template <int D, class T>
  Vec<T, D + 1> operator()(const ShallowWater<D>& eq, const Face<ShallowWater<D>, T>& face) const {
    const auto gas_of = [&](const State<T, D + 1>& s) {
      return Gas<T>{s.primitive[0], s.primitive[1], s.primitive[D], eq.pressure(s.primitive), s.celerity};
    };
    const Gas<T> gas = gas_at_face(Bores{}, gas_of(face.left), gas_of(face.right));
    // The depth comes from the pressure, which both sides of the contact share to the bit.
    const T depth = sqrt(2 / eq.g * gas.p);
    const auto W = generate<D + 1>([&](int c) { return std::array{depth, gas.u, gas.v}[c]; });
    return eq.flux(eq.to_conserved(W), W);
  }

  template <class T>
  Vec<T, 1> operator()(const Burgers& /*eq*/, const Face<Burgers, T>& face) const {
    const T speed = max(max(face.left.conserved[0], -face.right.conserved[0]), 0.0);
    return {{0.5 * speed * speed}};
  }
};

}  // namespace

void godunov(Registry& registry) {
  add_flux<Godunov>(registry, {.name = "godunov",
                               .description = "The exact Riemann solver",
                               .source = "Godunov (1959); Toro (2009), chapter 4",
                               .promises = {.symmetry = true,
                                            .stationary_contact = true,
                                            .stationary_shear = true,
                                            .overshoot = true,
                                            .entropy = true,
                                            .positivity = true}});
}

}  // namespace fluxlab::schemes
