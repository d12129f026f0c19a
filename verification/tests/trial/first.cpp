// The first set of published schemes, each with numbered slips.
#include "slips.hpp"

namespace {
using namespace trial;

// scheme roe-harten: Roe's flux in primitive jumps, with Harten's fix of width c/10
struct RoeHarten {
  SLIPS
  template <int D>
  GasVector<D> operator()(const Euler<D>& eq, const GasFace<D>& face) const {
    const Gas l = gas_of(face.left), r = gas_of(face.right);
    const double R = sqrt(r.rho / l.rho);
    const double rho = slip(1, "the left density for Roe's", R * l.rho, l.rho);
    const double u = (l.u + R * r.u) / (1 + R), v = (l.v + R * r.v) / (1 + R);
    const double H = slip(2, "a plain mean of H", (l.H + R * r.H) / (1 + R), (l.H + r.H) / 2);
    const double q = (u * u + v * v) / 2, c = sqrt((eq.gamma - 1) * (H - q));
    const auto fixed = [&](double speed) {
      const double width = c / 10;
      return abs(speed) < width ? (speed * speed + width * width) / (slip(3, "no 2 in the fix", 2, 1) * width)
                                : abs(speed);
    };
    const double dp = r.p - l.p, du = r.u - l.u;
    const double slow = fixed(u - c) * (dp - rho * c * du) / (2 * c * c);
    const double fast = fixed(u + c) * (dp + rho * c * du) / (2 * c * c);
    const double entropy = abs(u) * (r.rho - l.rho - dp / (slip(4, "2c² in the entropy wave", 1, 2) * c * c));
    const double shear = abs(u) * rho * (r.v - l.v);
    const auto damping = slow * packed<D>(1, u - c, v, H - u * c) + fast * packed<D>(1, u + c, v, H + u * c) +
                         entropy * packed<D>(1, u, v, slip(5, "H for the kinetic energy in R", q, H)) +
                         shear * packed<D>(0, 0, 1, v);
    return 0.5 * (physical_flux(eq, face.left) + physical_flux(eq, face.right) - damping);
  }
};

// scheme hllc-rarefactions: HLLC in Toro's second variant, with speeds from the two-rarefaction pressure
struct HllcRarefactions {
  SLIPS
  template <int D>
  GasVector<D> operator()(const Euler<D>& eq, const GasFace<D>& face) const {
    const Gas l = gas_of(face.left), r = gas_of(face.right);
    const double g = eq.gamma, z = (g - 1) / (2 * g);
    const double top = max(l.c + r.c - (g - 1) / 2 * (r.u - l.u), 0.0);
    const double guess = pow(top / (l.c / pow(l.p, z) + r.c / pow(r.p, z)), 1 / z);
    const auto outward = [&](const Gas& k) {
      return k.c *
             (guess > k.p ? sqrt(1 + (g + 1) / (2 * g) * (guess / k.p - slip(1, "no -1 in q", 1, 0))) : 1);
    };
    const double sl = l.u - outward(l), sr = r.u + outward(r);
    if (sl >= 0 || sr <= 0) return physical_flux(eq, sl >= 0 ? face.left : face.right);
    const double ml = l.rho * (sl - l.u), mr = r.rho * (sr - r.u);
    const double sm =
        (slip(2, "the pressure jump reversed", r.p - l.p, l.p - r.p) + ml * l.u - mr * r.u) / (ml - mr);
    const double p =
        (l.p + r.p + slip(3, "half the push in p*", 1, 0.5) * (ml * (sm - l.u) + mr * (sm - r.u))) / 2;
    const auto& own = sm >= 0 ? face.left : face.right;
    const double s = sm >= 0 ? sl : sr;
    const double work = slip(4, "u for S* in the work", sm, own.primitive[1]);
    return (sm * (s * own.conserved - physical_flux(eq, own)) + s * p * packed<D>(0, 1, 0, work)) / (s - sm);
  }
};

// scheme ausm-up: AUSM+-up, with Liou's critical speed of sound and no low-Mach scaling
struct AusmUp {
  SLIPS
  template <int D>
  GasVector<D> operator()(const Euler<D>& eq, const GasFace<D>& face) const {
    const Gas l = gas_of(face.left), r = gas_of(face.right);
    const auto critical = [&](const Gas& k, double inward) {
      const double squared = 2 * (eq.gamma - 1) / (eq.gamma + 1) * k.H;
      return squared / max(sqrt(squared), inward);
    };
    const double c = min(critical(l, l.u), critical(r, -r.u));
    const auto mach = [&](double M) {
      if (abs(M) >= 1) return max(M, 0.0);
      return (M + 1) * (M + 1) / 4 + slip(1, "M² - 1 not squared", pow(M * M - 1, 2), M * M - 1) / 8;
    };
    const auto share = [&](double M) {
      if (abs(M) >= 1) return M > 0 ? 1.0 : 0.0;
      return (M + 1) * (M + 1) * (2 - slip(2, "a sign in the pressure splitting", M, -M)) / 4 +
             3 * M * pow(M * M - 1, 2) / 16;
    };
    const double mean_square = (l.u * l.u + r.u * r.u) / (2 * c * c);
    const double diffusion = 0.25 * max(1 - mean_square, 0.0) * (r.p - l.p) / ((l.rho + r.rho) / 2 * c * c);
    const double M =
        mach(l.u / c) - mach(-r.u / c) - slip(3, "the pressure diffusion's sign", diffusion, -diffusion);
    const double pl = share(l.u / c), pr = share(-r.u / c);
    const double p =
        pl * l.p + pr * r.p -
        0.75 * pl * pr * (l.rho + r.rho) * slip(4, "no c in the velocity diffusion", c, 1) * (r.u - l.u);
    const Gas& k = M > 0 ? l : r;
    return c * M * k.rho * packed<D>(1, k.u, k.v, k.H) + packed<D>(0, p, 0, 0);
  }
};

// scheme haenel: van Leer's splitting, with the energy flux of Hänel, Schwane and Seider
struct Haenel {
  SLIPS
  template <int D>
  GasVector<D> operator()(const Euler<D>& eq, const GasFace<D>& face) const {
    const auto part = [&](const State<double, D + 2>& state, double side) {
      const Gas k = gas_of(state);
      const double M = k.u / k.c;
      if (slip(1, "M for |M| in the test", abs(M), M) >= 1)
        return (side * M > 0 ? 1.0 : 0.0) * physical_flux(eq, state);
      const double mass = side * k.rho * k.c * (M + side) * (M + side) / 4;
      return mass * packed<D>(1,
                              ((eq.gamma - 1) * k.u + 2 * side * k.c) / slip(2, "1.4 for γ", eq.gamma, 1.4),
                              k.v, k.H);
    };
    return part(face.left, 1) + part(face.right, -1);
  }
};

// scheme kinetic: Pullin's equilibrium flux method
struct Kinetic {
  SLIPS
  template <int D>
  GasVector<D> operator()(const Euler<D>& eq, const GasFace<D>& face) const {
    const auto part = [&](const State<double, D + 2>& state, double side) {
      const Gas k = gas_of(state);
      const double beta = k.rho / (2 * k.p), s = k.u * sqrt(beta);
      const double thermal =
          side * std::exp(-s * slip(1, "s not squared", s, 1)) / (2 * sqrt(std::acos(-1.0) * beta));
      return std::erfc(-side * s) / 2 * physical_flux(eq, state) +
             thermal * k.rho * packed<D>(1, k.u, k.v, k.H - k.p / k.rho / 2);
    };
    return part(face.left, 1) + part(face.right, -1);
  }
};

// scheme relaxation: Suliciu's relaxation solver, with Bouchut's speeds
struct Relaxation {
  SLIPS
  template <int D>
  GasVector<D> operator()(const Euler<D>& eq, const GasFace<D>& face) const {
    const Gas l = gas_of(face.left), r = gas_of(face.right);
    const double alpha = (eq.gamma + 1) / 2, sum = l.rho * l.c + r.rho * r.c;
    const double al = l.rho * (l.c + alpha * (max(l.u - r.u, 0.0) + max(r.p - l.p, 0.0) / sum));
    const double ar = r.rho * (r.c + alpha * (max(l.u - r.u, 0.0) + max(l.p - r.p, 0.0) / sum));
    if (l.u - al / l.rho >= 0 || r.u + ar / r.rho <= 0)
      return physical_flux(eq, l.u - al / l.rho >= 0 ? face.left : face.right);
    const double u = (al * l.u + ar * r.u + l.p - r.p) / (al + ar);
    const double p = (slip(1, "the weights of p* swapped", ar * l.p + al * r.p, al * l.p + ar * r.p) -
                      al * ar * (r.u - l.u)) /
                     (al + ar);
    const Gas& k = u >= 0 ? l : r;
    const double a = u >= 0 ? al : -ar;
    const double rho = 1 / (1 / k.rho + (u - k.u) / a);
    const double e = k.p / k.rho / (eq.gamma - 1) +
                     (p * p - k.p * k.p) / (slip(2, "no 2 in the internal energy", 2, 1) * a * a);
    return rho * u * packed<D>(1, u, k.v, e + (u * u + k.v * k.v) / 2) + packed<D>(0, p, 0, p * u);
  }
};

// scheme local-force: the mean of Rusanov's flux and Richtmyer's, both with the local speed, for Euler's
// equations
struct LocalForce {
  SLIPS
  template <int D>
  GasVector<D> operator()(const Euler<D>& eq, const GasFace<D>& face) const {
    const double s = max(largest_speed(eq, face.left), largest_speed(eq, face.right));
    const auto fl = physical_flux(eq, face.left), fr = physical_flux(eq, face.right);
    const auto middle = mean(face.left.conserved, face.right.conserved) -
                        (fr - fl) / (slip(1, "no 2 in the half step", 2, 1) * s);
    return mean(mean(fl, fr) - s / 2 * face.jump(), eq.flux(middle, to_primitive(eq, middle)));
  }
};

// scheme marquina: Donat and Marquina's flux, for Euler's equations
struct Marquina {
  SLIPS
  template <int D>
  GasVector<D> operator()(const Euler<D>& eq, const GasFace<D>& face) const {
    const auto a = eq.speeds(face.left), b = eq.speeds(face.right);
    const auto part = [&](const State<double, D + 2>& state, double side) {
      const auto basis = eq.basis(state.primitive, state.primitive);
      const auto f = basis.to_waves(physical_flux(eq, state)), w = basis.to_waves(state.conserved);
      return basis.from_waves(generate<D + 2>([&](int k) {
        if (a[k] * b[k] > 0) return side * a[k] > 0 ? f[k] : 0;
        return (f[k] + slip(1, "the viscosity's sign", side, -side) * max(abs(a[k]), abs(b[k])) * w[k]) / 2;
      }));
    };
    return part(face.left, 1) + part(face.right, -1);
  }
};

// scheme water-hllem: HLLEM for shallow water
struct WaterHllem {
  SLIPS
  template <int D>
  Vec<double, D + 1> operator()(const ShallowWater<D>& eq, const WaterFace<D>& face) const {
    const auto &l = face.left.primitive, &r = face.right.primitive;
    const double a = sqrt(l[0]), b = sqrt(r[0]);
    const double u = (a * l[1] + b * r[1]) / (a + b), v = (a * l[D] + b * r[D]) / (a + b);
    const double c = sqrt(slip(1, "no g in Roe's c", eq.g, 1) * (l[0] + r[0]) / 2);
    const double sl = min({l[1] - face.left.celerity, u - c, 0.0});
    const double sr =
        max({r[1] + slip(2, "the left c on the right", face.right.celerity, face.left.celerity), u + c, 0.0});
    auto jump = face.jump();
    const double delta = c / (c + slip(3, "u for |u| in δ", abs(u), u));
    if constexpr (D == 2)
      jump[2] -= slip(4, "δ = 1", delta, 1) * (jump[2] - slip(5, "u for v in the shear", v, u) * jump[0]);
    return (sr * physical_flux(eq, face.left) - sl * physical_flux(eq, face.right) + sl * sr * jump) /
           (sr - sl);
  }
};

// scheme water-hllc: HLLC for shallow water by its star states, with Davis's speeds
struct WaterHllc {
  SLIPS
  template <int D>
  Vec<double, D + 1> operator()(const ShallowWater<D>& eq, const WaterFace<D>& face) const {
    const auto &l = face.left.primitive, &r = face.right.primitive;
    const double factor = slip(1, "u ± 2c for u ± c", 1, 2);
    const double cl = factor * face.left.celerity, cr = factor * face.right.celerity;
    const double sl = min(l[1] - cl, r[1] - cr), sr = max(l[1] + cl, r[1] + cr);
    const auto fl = physical_flux(eq, face.left), fr = physical_flux(eq, face.right);
    if (sl >= 0 || sr <= 0) return sl >= 0 ? fl : fr;
    const double ml = l[0] * (l[1] - sl), mr = r[0] * (r[1] - sr);
    const double sm = slip(2, "S⁻ and S⁺ swapped in S*", sl * mr - sr * ml, sr * mr - sl * ml) / (mr - ml);
    auto flux = (sr * fl - sl * fr + sl * sr * face.jump()) / (sr - sl);
    if constexpr (D == 2)
      flux[2] = slip(3, "the momentum flux carries v", flux[0], flux[1]) * (sm >= 0 ? l[2] : r[2]);
    return flux;
  }
};

// scheme water-rusanov: Rusanov's flux for shallow water
struct WaterRusanov {
  SLIPS
  template <int D>
  Vec<double, D + 1> operator()(const ShallowWater<D>& eq, const WaterFace<D>& face) const {
    const auto speed = [&](const auto& W) {
      return slip(1, "u for |u|", abs(W[1]), W[1]) + sqrt(eq.g * W[0] / slip(2, "gh/2 for gh", 1, 2));
    };
    return mean(physical_flux(eq, face.left), physical_flux(eq, face.right)) -
           max(speed(face.left.primitive), speed(face.right.primitive)) / 2 * face.jump();
  }
};

// scheme mhd-hlld: HLLD as Miyoshi and Kusano print it, by its star states
struct MhdHlld {
  SLIPS
  struct Star {
    double rho, v, w, by, bz, e;
  };
  Seven operator()(const Mhd& eq, const Face<Mhd, double>& face) const {
    const Seven &l = face.left.primitive, &r = face.right.primitive;
    const double bx = eq.bx, c = max(face.left.celerity, face.right.celerity);
    const double sl = min(l[1], r[1]) - c, sr = max(l[1], r[1]) + c;
    if (sl >= 0 || sr <= 0) return physical_flux(eq, sl >= 0 ? face.left : face.right);
    const auto total = [&](const Seven& W) {
      return W[4] + (slip(1, "no bx in the total pressure", bx * bx, 0) + W[5] * W[5] + W[6] * W[6]) / 2;
    };
    const double ml = l[0] * (sl - l[1]), mr = r[0] * (sr - r[1]);
    const double sm =
        (mr * r[1] - ml * l[1] - slip(2, "the gas pressure in S*", total(r) - total(l), r[4] - l[4])) /
        (mr - ml);
    const double pt = total(l) + ml * (sm - l[1]);
    const auto star_of = [&](const State<double, 7>& state, double s) {
      const Seven& W = state.primitive;
      const double m = W[0] * (s - W[1]), divisor = m * (s - sm) - bx * bx;
      const bool apart = abs(divisor) > 1e-8 * pt;
      const double turn = apart ? bx * (sm - W[1]) / divisor : 0;
      const double grow =
          apart ? (m * slip(3, "S - S* for S - u in the field", s - W[1], s - sm) - bx * bx) / divisor : 1;
      Star k = {m / (s - sm), W[2] - W[5] * turn, W[3] - slip(4, "by for bz in w*", W[6], W[5]) * turn,
                W[5] * grow,  W[6] * grow,        0};
      const double change = W[1] * bx + W[2] * W[5] + W[3] * W[6] - (sm * bx + k.v * k.by + k.w * k.bz);
      k.e = ((s - W[1]) * state.conserved[4] - total(W) * W[1] + pt * sm +
             slip(5, "the sign of v·B in e*", bx, -bx) * change) /
            (s - sm);
      return k;
    };
    const auto conserved = [&](const Star& k) {
      return Seven{{k.rho, k.rho * sm, k.rho * k.v, k.rho * k.w, k.e, k.by, k.bz}};
    };
    const Star a = star_of(face.left, sl), b = star_of(face.right, sr);
    const double side = sm >= 0 ? -1 : 1, ra = sqrt(a.rho), rb = sqrt(b.rho);
    const Star& own = sm >= 0 ? a : b;
    const auto& outer = sm >= 0 ? face.left : face.right;
    const Seven flux = physical_flux(eq, outer) + (sm >= 0 ? sl : sr) * (conserved(own) - outer.conserved);
    const double alfven =
        sm + side * abs(bx) / sqrt(slip(6, "ρ for ρ* in the Alfvén speed", own.rho, outer.primitive[0]));
    if (side * alfven <= 0) return flux;
    const double sign = slip(7, "no sign of bx", bx < 0 ? -1 : 1, 1);
    const double wa = slip(8, "the weights of B** swapped", ra, rb), wb = ra + rb - wa;
    Star inner = {own.rho,
                  (ra * a.v + rb * b.v + (b.by - a.by) * sign) / (ra + rb),
                  (ra * a.w + rb * b.w + (b.bz - a.bz) * sign) / (ra + rb),
                  (wa * b.by + wb * a.by + ra * rb * (b.v - a.v) * sign) / (ra + rb),
                  (wa * b.bz + wb * a.bz + ra * rb * (b.w - a.w) * sign) / (ra + rb),
                  0};
    inner.e = own.e + slip(9, "e** = e*", side, 0) * sqrt(own.rho) *
                          (own.v * own.by + own.w * own.bz - inner.v * inner.by - inner.w * inner.bz) * sign;
    return flux + alfven * (conserved(inner) - conserved(own));
  }
};

// scheme mhd-hll: HLL for MHD, with Davis's speeds
struct MhdHll {
  SLIPS
  Seven operator()(const Mhd& eq, const Face<Mhd, double>& face) const {
    const auto fast = [&](const Seven& W) {
      const double a2 = slip(1, "5/3 for γ", eq.gamma, 5.0 / 3) * W[4] / W[0];
      const double b2 = (eq.bx * eq.bx + W[5] * W[5] + slip(2, "no bz in B²", W[6] * W[6], 0)) / W[0];
      return sqrt(
          (a2 + b2 +
           sqrt(max(pow(a2 + b2, 2) - slip(3, "2 for 4 in the fast speed", 4, 2) * a2 * eq.bx * eq.bx / W[0],
                    0.0))) /
          2);
    };
    const Seven &l = face.left.primitive, &r = face.right.primitive;
    const double sl = min({l[1] - fast(l), r[1] - fast(r), 0.0}),
                 sr = max({l[1] + fast(l), r[1] + fast(r), 0.0});
    return (sr * physical_flux(eq, face.left) - sl * physical_flux(eq, face.right) + sl * sr * face.jump()) /
           (sr - sl);
  }
};

// scheme umist: the UMIST limiter
struct Umist {
  SLIPS
  static constexpr int radius = 2;
  double operator()(const Vec<double, 2>& d) const {
    if (d[0] == 0) return 0;
    const double r = d[1] / d[0];
    const double phi = min({2 * r, 0.25 + 0.75 * r, 0.75 + 0.25 * r, slip(1, "no bound of 2", 2, HUGE_VAL)});
    return max(phi, slip(2, "no bound of 0", 0, -HUGE_VAL)) * slip(3, "the wrong jump times φ", d[0], d[1]) /
           2;
  }
};

// scheme ospre: the OSPRE limiter
struct Ospre {
  SLIPS
  static constexpr int radius = 2;
  double operator()(const Vec<double, 2>& d) const {
    const double a = d[0], b = d[1];
    if (a * b <= 0) return 0;
    return slip(1, "no half", 0.75, 1.5) * a * b * (a + b) /
           (a * a + slip(2, "a sign in the denominator", a, -a) * b + b * b);
  }
};

// scheme kappa: the κ = 1/3 scheme, with Chakravarthy and Osher's compression of 4
struct Kappa {
  SLIPS
  static constexpr int radius = 2;
  double operator()(const Vec<double, 2>& d) const {
    const double kappa = slip(1, "the sign of κ", 1.0 / 3, -1.0 / 3),
                 most = slip(2, "too much compression", 4, 6);
    return ((1 - kappa) * minmod(d[0], most * d[1]) + (1 + kappa) * minmod(d[1], most * d[0])) / 4;
  }
};

// scheme eno3: third-order ENO
struct Eno3 {
  SLIPS
  static constexpr int radius = 3;
  double operator()(const Vec<double, 4>& d) const {
    int first = abs(d[1]) < abs(d[2]) ? 1 : 2;
    const double behind = abs(d[first] - d[first - 1]), ahead = abs(d[first + 1] - d[first]);
    if (slip(1, "the rougher stencil", ahead - behind, behind - ahead) > 0) --first;
    return std::array{5 * d[1] - 2 * d[0], d[1] + 2 * d[2],
                      slip(2, "a coefficient", 4, 5) * d[2] - d[3]}[first] /
           6;
  }
};

// scheme weno3-z: third-order WENO with Z weights
struct Weno3Z {
  SLIPS
  static constexpr int radius = 2;
  double operator()(const Vec<double, 2>& d) const {
    const double a = d[0] * d[0], b = d[1] * d[1], tau = abs(a - b);
    const double behind = 1 + tau / (slip(1, "the indicators swapped", a, b) + 1e-12);
    const double ahead =
        slip(2, "the linear weights swapped", 2, 0.5) * (1 + tau / (slip(1, "", b, a) + 1e-12));
    return (behind * d[0] + ahead * d[1]) / (2 * (behind + ahead));
  }
};

// scheme weno5: fifth-order WENO with Jiang and Shu's weights, written in the values
struct Weno5 {
  SLIPS
  static constexpr int radius = 3;
  double operator()(const Vec<double, 4>& j) const {
    const double b = -j[1], a = b - j[0], d = j[2], e = d + j[3];
    const double b0 = 13.0 / 12 * pow(a - 2 * b, 2) + pow(a - slip(1, "3 for 4 in β₀", 4, 3) * b, 2) / 4;
    const double b1 = slip(2, "13/2 for 13/12 in β₁", 13.0 / 12, 6.5) * pow(b + d, 2) +
                      pow(b - slip(3, "a sign in β₁", d, -d), 2) / 4;
    const double b2 = 13.0 / 12 * pow(e - 2 * d, 2) + pow(e - 4 * d, 2) / 4;
    const double epsilon = slip(4, "1e6 for 1e-6", 1e-6, 1e6);
    const double w0 = slip(5, "the outer linear weights swapped", 0.1, 0.3) / pow(b0 + epsilon, 2),
                 w1 = 0.6 / pow(b1 + epsilon, 2);
    const double w2 = slip(5, "", 0.3, 0.1) / pow(b2 + epsilon, 2);
    return (w0 * (2 * a - 7 * b) + w1 * (2 * d - b) + w2 * (5 * d - e)) / (6 * (w0 + w1 + w2));
  }
};

}  // namespace

void first(Registry& registry) {
  add_flux<RoeHarten>(registry, {.name = "roe-harten", .parameters = {slip_number}});
  add_flux<HllcRarefactions>(registry, {.name = "hllc-rarefactions", .parameters = {slip_number}});
  add_flux<AusmUp>(registry, {.name = "ausm-up", .parameters = {slip_number}});
  add_flux<Haenel>(registry, {.name = "haenel", .parameters = {slip_number}});
  add_flux<Kinetic>(registry, {.name = "kinetic", .parameters = {slip_number}});
  add_flux<Relaxation>(registry, {.name = "relaxation", .parameters = {slip_number}});
  add_flux<LocalForce>(registry, {.name = "local-force", .parameters = {slip_number}});
  add_flux<Marquina>(registry, {.name = "marquina", .parameters = {slip_number}});
  add_flux<WaterHllem>(registry, {.name = "water-hllem", .parameters = {slip_number}});
  add_flux<WaterHllc>(registry, {.name = "water-hllc", .parameters = {slip_number}});
  add_flux<WaterRusanov>(registry, {.name = "water-rusanov", .parameters = {slip_number}});
  add_flux<MhdHlld>(registry, {.name = "mhd-hlld", .parameters = {slip_number}});
  add_flux<MhdHll>(registry, {.name = "mhd-hll", .parameters = {slip_number}});
  add_reconstruction<Umist>(registry, {.name = "umist", .parameter = slip_number});
  add_reconstruction<Ospre>(registry, {.name = "ospre", .parameter = slip_number});
  add_reconstruction<Kappa>(registry, {.name = "kappa", .parameter = slip_number});
  add_reconstruction<Eno3>(registry, {.name = "eno3", .order = 3, .parameter = slip_number});
  add_reconstruction<Weno3Z>(registry, {.name = "weno3-z", .order = 3, .parameter = slip_number});
  add_reconstruction<Weno5>(registry, {.name = "weno5", .order = 5, .parameter = slip_number});

  // scheme ssprk32: three-stage SSP Runge-Kutta of second order
  add_tables(
      registry,
      {.name = "ssprk32",
       .order = 2,
       .ssp_coefficient = 2,
       .stages = {{.into = 1, .from = 0, .step = 0.5},
                  {.into = 2, .from = 1, .step = 0.5, .time = 0.5},
                  {.into = 1, .from = 2, .weight = 2.0 / 3, .step = 0.5, .time = 1}}},
      {[](Integrator& i) { i.stages[2].weight = 1.0 / 3; },  // slip(1, "the weight of the old value")
       [](Integrator& i) { i.stages[1].time = 0; },          // slip(2, "a time left out")
       [](Integrator& i) { i.ssp_coefficient = 3; }});       // slip(3, "the stage count as the coefficient")
  // scheme heun3: Heun's third-order method, which is not SSP
  add_tables(
      registry,
      {.name = "heun3",
       .order = 3,
       .stages = {{.into = 1, .from = 0, .step = 1.0 / 3},
                  {.into = 2, .from = 1, .step = 2.0 / 3, .time = 1.0 / 3, .from_base = true},
                  {.into = 3, .from = 1, .weight = 0.75, .step = 0},
                  {.into = 1, .from = 2, .base = 3, .step = 0.75, .time = 2.0 / 3, .from_base = true}}},
      {[](Integrator& i) { i.stages[1].from_base = false; },  // slip(1, "a step from the wrong state")
       [](Integrator& i) { i.stages[3].time = 1; }});         // slip(2, "the last time taken as 1")
}
