// Published fluxes for shallow water and MHD, with named places at which a slip can be made.
#pragma once

#include "verification/tests/slip_sites.hpp"

namespace fluxlab::tests {

using Water = ShallowWater<2>;
using Three = Vec<double, 3>;
using Seven = Vec<double, 7>;

/// Roe's flux, with Harten's fix over a width that follows the expansion.
inline Three water_roe_with(const Slip& m, const Water& eq, const Face<Water, double>& face) {
  const Three& l = face.left.primitive;
  const Three& r = face.right.primitive;
  const double weight = 1 / (1 + std::pow(r[0] / l[0], m.constant("root in Roe's weights", 0.5, 1)));
  const Three W = weight * l + (1 - weight) * r;
  const double c = std::sqrt(m.constant("g", eq.g, 9.81) * (l[0] + r[0]) * m.constant("mean depth", 0.5, 1));
  const Three d = face.jump();
  Three damping = {};
  for (const int side : {-1, 1}) {
    const double speed = std::abs(W[1] + side * c);
    const double width =
        2 * m.term("expansion", r[1] - l[1] + side * (face.right.celerity - face.left.celerity));
    const double fixed = speed < width ? m.term("fix", (speed * speed + width * width) / (2 * width)) : speed;
    const double strength =
        d[0] / 2 + side * m.term("velocity in the strength", d[1] - W[1] * d[0]) / (2 * c);
    damping = damping + fixed * strength * Three{{1, W[1] + side * c, m.term("v in R", W[2])}};
  }
  damping[2] += m.term("shear wave", std::abs(W[1])) * (d[2] - m.term("v in L", W[2]) * d[0]);
  return 0.5 * (physical_flux(eq, face.left) + physical_flux(eq, face.right) - damping);
}

/// Toro (2001): HLLC, with speeds from the two-rarefaction depth.
inline Three water_hllc_with(const Slip& m, const Water& eq, const Face<Water, double>& face) {
  const Three& l = face.left.primitive;
  const Three& r = face.right.primitive;
  const double root =
      m.constant("mean celerity", 0.5, 1) * (face.left.celerity + face.right.celerity) + (l[1] - r[1]) / 4;
  const double depth = root * root / eq.g;
  const auto outward = [&](double h) {
    return std::sqrt(eq.g * (depth > h ? m.constant("half in q", 0.5, 1) * (depth + h) * depth / h : h));
  };
  const double slow = l[1] - outward(l[0]);
  const double fast = r[1] + outward(r[0]);
  if (slow >= 0 || fast <= 0) return physical_flux(eq, slow >= 0 ? face.left : face.right);
  Three flux = (fast * physical_flux(eq, face.left) - slow * physical_flux(eq, face.right) +
                m.term("diffusion", slow * fast) * face.jump()) /
               (fast - slow);
  const double upwind = flux[0] >= 0 ? l[2] : r[2];
  flux[2] = flux[0] * m.constant("v averaged", m.side("v", upwind, l[2] + r[2] - upwind), (l[2] + r[2]) / 2);
  return flux;
}

/// Li (2005): HLLC, with Davis's speeds.
inline Seven mhd_hllc_with(const Slip& m, const Mhd& eq, const Face<Mhd, double>& face) {
  const auto field_squared = [&](const Seven& W) {
    return eq.bx * eq.bx + W[Mhd::by] * W[Mhd::by] + W[Mhd::bz] * m.index("bz in B²", W[Mhd::bz], W[Mhd::by]);
  };
  const auto total = [&](const Seven& W) {
    return W[Mhd::p] + m.term("magnetic pressure", field_squared(W) / 2);
  };
  const auto fast_speed = [&](const Seven& W) {
    const double sum = eq.gamma * W[Mhd::p] + field_squared(W);
    const double root = std::sqrt(std::max(sum * sum - 4 * eq.gamma * W[Mhd::p] * eq.bx * eq.bx, 0.0));
    return std::sqrt(std::abs(sum + m.term("root in the fast speed", root)) / (2 * W[Mhd::rho]));
  };
  const Seven& l = face.left.primitive;
  const Seven& r = face.right.primitive;
  const double slow = m.min("Davis's speeds", l[1] - fast_speed(l), r[1] - fast_speed(r));
  const double fast = m.max("Davis's speeds", l[1] + fast_speed(l), r[1] + fast_speed(r));
  if (slow >= 0 || fast <= 0) return physical_flux(eq, slow >= 0 ? face.left : face.right);
  const Seven hll = (fast * face.right.conserved - slow * face.left.conserved -
                     physical_flux(eq, face.right) + physical_flux(eq, face.left)) /
                    (fast - slow);
  const double left_mass = l[0] * (slow - l[1]);
  const double right_mass = r[0] * (fast - r[1]);
  const double middle =
      (right_mass * r[1] - left_mass * l[1] + total(l) - total(r)) / (right_mass - left_mass);
  const auto& own = middle >= 0 ? face.left : face.right;
  const Seven& W = own.primitive;
  const double wave = middle >= 0 ? slow : fast;
  const double pressure = total(W) + m.term("push in p*", W[0] * (wave - W[1]) * (middle - W[1]));
  const auto work = [&](const Seven& q) {
    return eq.bx * q[1] + q[Mhd::by] * q[Mhd::v] + q[Mhd::bz] * q[Mhd::w];
  };
  Seven star = (wave - W[1]) * own.conserved;
  star[1] = star[0] * middle;
  for (const int k : {0, 1})
    star[Mhd::v + k] -= m.term("tension", eq.bx * (hll[Mhd::by + k] - W[Mhd::by + k]));
  star[Mhd::energy] += pressure * middle - total(W) * W[1] -
                       m.term("work of the field", eq.bx * (work(hll) / hll[0] - work(W)));
  star = star / (wave - middle);
  for (const int c : {Mhd::by, Mhd::bz}) star[c] = m.side("star field", hll[c], W[c]);
  return physical_flux(eq, own) + wave * (star - own.conserved);
}

}  // namespace fluxlab::tests
