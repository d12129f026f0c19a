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

}  // namespace

SimilaritySolution solve_riemann(const Equation& equation, const Unknowns& left, const Unknowns& right) {
  if (const auto own = equation.model->point.riemann) return own(equation.along[0], left, right);
  if (equation.size() > 1) return {};
  return solve_scalar(equation, equation.to_conserved(left)[0], equation.to_conserved(right)[0]);
}

}  // namespace fluxlab::verification
