// Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics (2009), chapter 4. Shallow water is the same
// construction for a gas with γ = 2 and p = g h²/2, except in its shocks.
#include "verification/exact/riemann.hpp"

#include <algorithm>
#include <cmath>

namespace fluxlab::verification {
namespace {

/// The wave that joins one side to the star region. `sign` is -1 on the left and +1 on the right.
class AcousticWave {
 public:
  AcousticWave(const Equation& equation, const Values& state, double sign)
      : water_(equation.kind == Equation::Kind::shallow_water),
        last_(equation.size() - 1),
        gamma_(water_ ? 2 : equation.gamma()),
        state_(state),
        sign_(sign),
        p_(water_ ? equation.along[0].g * state[0] * state[0] / 2 : state[last_]),
        c_(std::sqrt(gamma_ * p_ / state[0])) {}

  [[nodiscard]] double pressure() const { return p_; }

  /// (4.50) and (4.53)
  [[nodiscard]] double density_behind(double p) const {
    const double ratio = p / p_;
    const double mu = (gamma_ - 1) / (gamma_ + 1);
    return state_[0] * (p > p_ && !water_ ? (ratio + mu) / (mu * ratio + 1) : std::pow(ratio, 1 / gamma_));
  }

  /// (4.6) and (4.7)
  [[nodiscard]] double velocity_behind(double p) const {
    const double change = p > p_ ? std::sqrt((p - p_) * std::max(0.0, 1 / state_[0] - 1 / density_behind(p)))
                                 : 2 * (celerity_behind(p) - c_) / (gamma_ - 1);
    return state_[1] + sign_ * change;
  }

  [[nodiscard]] Values sample(double p, double speed) const {
    const double u = velocity_behind(p);
    const double outward = sign_ * (speed - state_[1]);
    if (p > p_ * (1 + 1e-9)) {  // A weaker shock is taken as a sound wave: its speed would be 0/0.
      const double shock = std::sqrt((p - p_) / (1 / state_[0] - 1 / density_behind(p))) / state_[0];
      return outward > shock ? state_ : make(density_behind(p), u, p);
    }
    if (outward >= c_) return state_;
    if (sign_ * (speed - u) <= celerity_behind(p)) return make(density_behind(p), p > 0 ? u : speed, p);
    const double c = std::max(0.0, (2 * c_ + (gamma_ - 1) * outward) / (gamma_ + 1));  // (4.56) and (4.63)
    const double compression = std::pow(c / c_, 2 / (gamma_ - 1));
    return make(state_[0] * compression, speed - sign_ * c, p_ * std::pow(compression, gamma_));
  }

 private:
  [[nodiscard]] double celerity_behind(double p) const {
    return c_ * std::pow(p / p_, (gamma_ - 1) / (2 * gamma_));
  }

  /// With this side's tangential velocity.
  [[nodiscard]] Values make(double density, double u, double p) const {
    Values state = state_;
    state[0] = density;
    state[1] = u;
    if (!water_) state[last_] = p;
    return state;
  }

  bool water_;
  int last_;
  double gamma_;
  Values state_;
  double sign_;
  double p_;
  double c_;
};

/// By bisection, down to neighbouring doubles. Zero if the sides part faster than they can expand.
double star_pressure(const AcousticWave& left, const AcousticWave& right) {
  const auto too_low = [&](double p) { return left.velocity_behind(p) > right.velocity_behind(p); };
  if (!too_low(0)) return 0;
  double low = 0;
  double high = std::max(left.pressure(), right.pressure());
  while (too_low(high)) high *= 2;
  while (true) {
    const double middle = (low + high) / 2;
    if (middle <= low || middle >= high) return high;
    (too_low(middle) ? low : high) = middle;
  }
}

StarState star_state(const AcousticWave& left, const AcousticWave& right) {
  const double p = star_pressure(left, right);
  return {p, (left.velocity_behind(p) + right.velocity_behind(p)) / 2, left.density_behind(p),
          right.density_behind(p)};
}

SimilaritySolution solve_burgers(double left, double right) {
  return [=](double speed) -> Values {
    if (left > right) return {speed < (left + right) / 2 ? left : right};
    return {std::clamp(speed, left, right)};
  };
}

SimilaritySolution solve_linear(const Equation& equation, const Values& left, const Values& right) {
  return [=](double speed) {
    return superpose_waves(equation, [&](double wave_speed) { return speed < wave_speed ? left : right; });
  };
}

}  // namespace

Values superpose_waves(const Equation& equation, const std::function<Values(double speed)>& origin) {
  const Coefficients& system = equation.along[0];
  Values result{};
  for (int wave = 0; wave < equation.size(); ++wave) {
    const Values source = origin(system.speeds[wave]);
    double strength = 0;
    for (int c = 0; c < equation.size(); ++c) strength += system.left[wave][c] * source[c];
    for (int c = 0; c < equation.size(); ++c) result[c] += system.right[c][wave] * strength;
  }
  return result;
}

StarState euler_star_state(const Equation& equation, const Values& left, const Values& right) {
  return star_state({equation, left, -1}, {equation, right, 1});
}

SimilaritySolution solve_riemann(const Equation& equation, const Values& left, const Values& right) {
  if (equation.kind == Equation::Kind::burgers) return solve_burgers(left[0], right[0]);
  if (equation.kind == Equation::Kind::linear) return solve_linear(equation, left, right);
  const AcousticWave left_wave(equation, left, -1);
  const AcousticWave right_wave(equation, right, 1);
  const StarState star = star_state(left_wave, right_wave);
  return [=](double speed) { return (speed < star.u ? left_wave : right_wave).sample(star.p, speed); };
}

}  // namespace fluxlab::verification
