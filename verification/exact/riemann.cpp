#include "verification/exact/riemann.hpp"

namespace fluxlab::verification {
namespace {

/// Osher (1984): at x/t = s the solution is the u between the two states at which f(u) - s u is least, or
/// greatest if the left one is the larger. That is at an end, or where f' = s.
SimilaritySolution solve_scalar(const Equation& equation, double left, double right) {
  constexpr int pieces = 1024;
  std::vector<std::pair<double, double>> speeds;
  for (int k = 0; k <= pieces; ++k) {
    const double u = std::lerp(left, right, 1.0 * k / pieces);
    speeds.emplace_back(u, equation.speeds({u}, 0)[0]);
  }
  return [=](double speed) {
    std::vector candidates = {left, right};
    for (int k = 0; k < pieces; ++k) {
      if (!(speeds[k].second <= speed && speed < speeds[k + 1].second)) continue;
      double behind = speeds[k].first;
      double ahead = speeds[k + 1].first;
      for (int halving = 0; halving < 50; ++halving) {
        const double middle = (behind + ahead) / 2;
        (equation.speeds({middle}, 0)[0] <= speed ? behind : ahead) = middle;
      }
      candidates.push_back(behind);
    }
    const double sign = left < right ? 1 : -1;
    return equation.to_primitive(Unknowns{std::ranges::min(
        candidates, {}, [&](double u) { return sign * (equation.flux({u}, 0)[0] - speed * u); })});
  };
}

/// An equation's formulas need not hold on dry land, so on a dry side a film stands in for it. The shock that
/// runs into the film is as high as the square root of its depth, and is lost in rounding.
SimilaritySolution solve_beside_land(const Equation& equation, std::array<Unknowns, 2> sides) {
  const double depth = std::max(sides[0][0], sides[1][0]);
  if (depth == 0) return [](double /*speed*/) { return Unknowns(); };
  for (const int side : {0, 1}) {
    if (sides[side][0] > 0) continue;
    sides[side] = sides[1 - side];
    sides[side][0] = 1e-100 * depth;
  }
  return [depth, fan = equation.model->point.riemann(equation.along[0], sides[0], sides[1])](double speed) {
    const Unknowns state = fan(speed);
    return state[0] > 1e-40 * depth ? state : Unknowns();
  };
}

}  // namespace

SimilaritySolution solve_riemann(const Equation& equation, const Unknowns& left, const Unknowns& right) {
  if (const auto own = equation.model->point.riemann)
    return equation.has_dry_land() ? solve_beside_land(equation, {left, right})
                                   : own(equation.along[0], left, right);
  if (equation.size() > 1 || (equation.has_products() && !equation.family->conservative_without_fields))
    return {};
  return solve_scalar(equation, equation.to_conserved(left)[0], equation.to_conserved(right)[0]);
}

}  // namespace fluxlab::verification
