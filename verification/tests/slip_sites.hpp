// Built-in fluxes and reconstructions, written again with named places at which a slip can be made.
#pragma once

#include <set>

#include "verification/tests/plain_gas.hpp"

namespace fluxlab::tests {

/// One slip: a kind of change at every place of one name. With no name it changes nothing.
class Slip {
 public:
  using Site = std::pair<std::string_view, std::string_view>;  ///< The place, and the kind.

  Slip() = default;
  explicit Slip(Site site) : site_(std::move(site)) {}
  /// Changes nothing, and lists the slips that a formula offers.
  explicit Slip(std::set<Site>& offered) : offered_(&offered) {}

  [[nodiscard]] double term(std::string_view place, double x) const {
    if (at(place, "sign")) return -x;
    if (at(place, "factor")) return 2 * x;
    return at(place, "dropped") ? 0 : x;
  }
  [[nodiscard]] double side(std::string_view place, double right, double wrong) const {
    return at(place, "side") ? wrong : right;
  }
  [[nodiscard]] double index(std::string_view place, double right, double wrong) const {
    return at(place, "index") ? wrong : right;
  }
  [[nodiscard]] double constant(std::string_view place, double right, double wrong) const {
    return at(place, "constant") ? wrong : right;
  }
  [[nodiscard]] double max(std::string_view place, double a, double b) const {
    return at(place, "min for max") ? std::min(a, b) : std::max(a, b);
  }
  [[nodiscard]] double min(std::string_view place, double a, double b) const { return -max(place, -a, -b); }
  [[nodiscard]] double sound(const Gas& gas) const {
    return std::sqrt(constant("gamma in c", gas.gamma, 1.4) * gas.p / gas.rho);
  }

 private:
  [[nodiscard]] bool at(std::string_view place, std::string_view kind) const {
    if (offered_ != nullptr) offered_->emplace(place, kind);
    return place == site_.first && kind == site_.second;
  }

  Site site_;
  std::set<Site>* offered_ = nullptr;
};

/// The eigensystem at a velocity and a speed of sound.
struct GasWaves {
  const Slip& m;
  double u, v, c, gamma;

  [[nodiscard]] Four strengths(const Four& d) const {
    const double pressure =
        (m.constant("gamma in L", gamma, 1.4) - 1) *
        (d[3] - u * d[1] - m.term("v in the pressure jump", v * d[2]) + (u * u + v * v) / 2 * d[0]);
    const double even = pressure / (2 * c * c);
    const double odd = m.term("velocity in the sound waves", (d[1] - u * d[0]) / (2 * c));
    return {{even - odd, d[0] - m.term("pressure in the entropy wave", 2 * even),
             d[2] - m.index("velocity in the shear wave", v, u) * d[0], even + odd}};
  }
  [[nodiscard]] Four sum(const Four& w) const {
    const double kinetic = (u * u + v * v) / 2;
    const double mass = w[0] + w[1] + w[3];
    return {{mass, u * mass + c * (w[3] - w[0]), v * mass + w[2],
             kinetic * mass + c * c / (gamma - 1) * (w[0] + w[3]) + m.term("uc in R", u * c * (w[3] - w[0])) +
                 m.term("shear in the energy", v * w[2])}};
  }
};

inline GasWaves roe_waves(const Slip& m, const Gas& l, const Gas& r) {
  const double weight = 1 / (1 + std::pow(r.rho / l.rho, m.constant("root in Roe's weights", 0.5, 1)));
  const auto average = [&](double a, double b) { return weight * a + (1 - weight) * b; };
  const double u = average(l.u, r.u);
  const double v = average(l.v, r.v);
  const double heat =
      average(l.enthalpy(), r.enthalpy()) - (u * u + m.constant("v in Roe's c", 1, 0) * v * v) / 2;
  return {m, u, v, std::sqrt((m.constant("gamma in Roe's c", l.gamma, 1.4) - 1) * heat), l.gamma};
}

inline Four wave_speeds(double u, double c) { return {{u - c, u, u, u + c}}; }

inline Four rusanov_with(const Slip& m, const GasFace& face) {
  const auto& [l, r, step] = face;
  const auto fastest = [&](const Gas& gas) {
    return m.term("|u|", std::abs(gas.u)) + m.term("c", m.sound(gas));
  };
  const double speed = m.max("speed", fastest(l), m.side("right speed", fastest(r), fastest(l)));
  return mean(l.flux(), r.flux()) - m.term("diffusion", speed / 2) * (r.conserved() - l.conserved());
}

inline Four cu_with(const Slip& m, const GasFace& face) {
  const auto& [l, r, step] = face;
  const double fast = m.max("cut at 0", m.max("a+", l.u + m.sound(l), r.u + m.sound(r)), 0);
  const double slow =
      m.min("cut at 0", m.min("a-", l.u - m.sound(l), m.side("u in a-", r.u, l.u) - m.sound(r)), 0);
  return (fast * l.flux() - slow * r.flux() +
          m.term("diffusion", fast * slow) * (r.conserved() - l.conserved())) /
         (fast - slow);
}

inline Four hllc_with(const Slip& m, const GasFace& face) {
  const auto& [l, r, step] = face;
  const GasWaves roe = roe_waves(m, l, r);
  const double slow = m.min("Einfeldt's speeds", l.u - m.sound(l), roe.u - roe.c);
  const double fast = m.max("Einfeldt's speeds", r.u + m.sound(r), roe.u + roe.c);
  const double left_mass = l.rho * (slow - l.u);
  const double right_mass = m.side("density in S*", r.rho, l.rho) * (fast - r.u);
  const double contact =
      (m.term("pressure in S*", r.p - l.p) + left_mass * l.u - right_mass * r.u) / (left_mass - right_mass);
  const Gas& own = contact >= 0 ? l : r;
  const Gas& other = contact >= 0 ? r : l;
  const double wave = contact >= 0 ? slow : fast;
  const double mass = own.rho * (wave - own.u);
  const double energy =
      own.energy() / own.rho + (contact - own.u) * (m.term("S* in the star energy", contact) +
                                                    m.term("p in the star energy", own.p / mass));
  const double v = m.constant("star v averaged", m.side("star v", own.v, other.v), (l.v + r.v) / 2);
  const Four star = mass / (wave - contact) * Four{{1, m.index("star momentum", contact, own.u), v, energy}};
  const double cut =
      m.constant("no supersonic branch", contact >= 0 ? std::min(wave, 0.0) : std::max(wave, 0.0), wave);
  Four flux = own.flux() + cut * (star - own.conserved());
  flux[3] = m.side("energy flux, supersonic to the left", flux[3], fast < 0 ? l.flux()[3] : flux[3]);
  return flux;
}

inline Four roe_with(const Slip& m, const GasFace& face) {
  const auto& [l, r, step] = face;
  const GasWaves roe = roe_waves(m, l, r);
  const Four speeds = wave_speeds(roe.u, roe.c);
  const Four left = wave_speeds(l.u, l.c());
  const Four right = wave_speeds(r.u, r.c());
  Four w = roe.strengths(r.conserved() - l.conserved());
  for (const int k : {0, 3}) {
    const double spread = m.term("entropy fix", std::max(speeds[k] - left[k], right[k] - speeds[k]));
    w[k] *=
        m.max("fixed speed", std::abs(speeds[k]), m.side("fix on u - c only", spread, k == 0 ? spread : 0));
  }
  w[1] *= m.term("entropy wave", std::abs(roe.u));
  w[2] *= m.term("shear wave", std::abs(m.index("shear speed", roe.u, roe.v)));
  return mean(l.flux(), r.flux()) - 0.5 * roe.sum(w);
}

inline Four lcd_with(const Slip& m, const GasFace& face) {
  const auto& [l, r, step] = face;
  const Gas middle = {(l.rho + r.rho) / 2, (l.u + r.u) / 2, (l.v + r.v) / 2, (l.p + r.p) / 2, l.gamma};
  const GasWaves basis = {m, middle.u, middle.v, middle.c(), l.gamma};
  const Four left = wave_speeds(l.u, m.sound(l));
  const Four right = wave_speeds(r.u, m.sound(r));
  const Four jump = basis.strengths(r.conserved() - l.conserved());
  const Four flux_jump = basis.strengths(r.flux() - l.flux());
  const Four w = generate<4>([&](int k) {
    const double plus = std::max(m.max("one-sided speeds", left[k], right[k]), 0.0);
    const double minus = std::min(m.min("one-sided speeds", left[k], right[k]), 0.0);
    const double sum =
        m.term("Q", plus * minus * jump[k]) - m.term("P and M", (plus + minus) / 2 * flux_jump[k]);
    return plus - minus > m.constant("epsilon", 1e-10, 1e-2) ? sum / (plus - minus) : 0;
  });
  return mean(l.flux(), r.flux()) + basis.sum(w);
}

// The reconstructions take four jumps, of which the middle two are behind and ahead of the cell.

inline double mc_with(const Slip& m, const Four& d) {
  const double a = m.term("behind", m.index("jump behind", d[1], d[0]));
  const double b = m.term("ahead", d[2]);
  const double central = m.term("central", (d[1] + m.side("central slope", d[2], d[1])) / 4);
  return m.min("upper bound", m.max("lower bound", central, std::min(m.max("falling", a, b), 0.0)),
               std::max(m.min("rising", a, b), 0.0));
}

inline double superbee_with(const Slip& m, const Four& d) {
  const double a = std::copysign(1.0, d[2]) * d[1];
  const double b = std::abs(m.index("jump ahead", d[2], d[3]));
  const double slope = m.min("choice", m.min("steep", a, b), m.term("gentle", std::max(a, b) / 2));
  return std::copysign(1.0, d[2]) * m.max("extremum", slope, 0);
}

inline double van_leer_with(const Slip& m, const Four& d) {
  const double product =
      m.constant("no test for an extremum", std::max(d[1] * d[2], 0.0), std::abs(d[1] * d[2]));
  const double sum = d[1] + m.side("sum", d[2], d[1]);
  return sum == 0 ? 0 : m.term("mean", product / sum);
}

inline double aweno_z_with(const Slip& m, const Four& d) {
  const auto indicator = [&](double curvature, double slope) {
    return 13.0 / 12 * curvature * curvature + slope * slope + m.constant("epsilon", 1e-12, 1e-2);
  };
  const std::array beta = {indicator(d[1] - d[0], (3 * d[1] - d[0]) / 2),
                           indicator(d[2] - d[1], (d[1] + d[2]) / 2),
                           indicator(d[3] - d[2], (3 * d[2] - d[3]) / 2)};
  const double tau = beta[0] - m.constant("sum in tau", 1, -1) * beta[2];
  const auto emphasis = [&](double own) { return 1 + std::pow(tau / own, 2); };
  const std::array weights = {emphasis(m.index("first indicator", beta[0], beta[2])),
                              m.term("middle weight", 10) * emphasis(beta[1]),
                              m.constant("weight for averages", 5, 3) * emphasis(beta[2])};
  return (weights[0] * (7 * d[1] - m.term("first candidate", 3 * d[0])) + weights[1] * (d[1] + 3 * d[2]) +
          weights[2] * (5 * d[2] - m.index("last candidate", d[3], d[2]))) /
         (8 * (weights[0] + weights[1] + weights[2]));
}

}  // namespace fluxlab::tests
