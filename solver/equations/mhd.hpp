// Ideal magnetohydrodynamics in 1-D: U = (ρ, ρu, ρv, ρw, E, By, Bz), W = (ρ, u, v, w, p, By, Bz), with a
// constant Bx and the magnetic pressure B²/2.
#pragma once

#include "solver/catalogue/state.hpp"

namespace fluxlab {

struct Mhd {
  static constexpr std::string_view name = "mhd";
  static constexpr int size = 7;
  static constexpr int dimensions = 1;
  static constexpr bool has_density = true;
  static constexpr bool has_shear = false;
  static constexpr int last = size - 1;
  enum { rho, u, v, w, p, by, bz, energy = p };

  double gamma;
  double bx;
  double gamma_minus_1 = gamma - 1;
  double heat_capacity = 1 / (gamma - 1);
  double sign_bx = bx < 0 ? -1 : 1;
  Batch bx_by_lane = bx;

  Mhd(double ratio, double normal_field) : gamma(ratio), bx(normal_field) {}
  explicit Mhd(const Coefficients& given) : Mhd(given.constants[0], given.constants[1]) {}

  /// Bx. In 2-D each face has its own, so a flux that reads the member `bx` must take one face at a time.
  template <class T>
  [[nodiscard]] T normal() const {
    if constexpr (std::is_same_v<T, Batch>) {
      return bx_by_lane;
    } else {
      return bx;
    }
  }

  template <class T>
  [[nodiscard]] T normal_sign() const {
    return select(normal<T>() < T(0.0), T(-1.0), T(1.0));
  }

  void set_normal(double field) {
    bx_by_lane = bx = field;
    sign_bx = normal_sign<double>();
  }

  void set_normal(const Batch& field) {
    bx_by_lane = field;
    bx = sign_bx = std::numeric_limits<double>::quiet_NaN();
  }

  /// The waves are u - cf, u - ca, u - cs, u, u + cs, u + ca, u + cf.
  static constexpr bool is_contact(int wave) { return wave % 2 == 1; }

  /// Roe and Balsara (1996), as set out by Stone et al. (2008), appendix A.3. With αf² + αs² = 1 and the unit
  /// vector β across x, the eigenvectors stay independent where speeds coincide.
  template <class T>
  struct Basis {
    Vec<T, size> W;
    T volume, kinetic, root_rho, per_root_rho, a, per_a2;
    T alpha_f, alpha_s, fast, slow;  ///< The last two are αf cf and αs cs.
    T beta_y, beta_z, sign_bx;
    double gamma_minus_1, heat_capacity;

    [[nodiscard]] Vec<T, size> to_waves(const Vec<T, size>& d) const {
      const auto velocity = [&](int c) { return volume * fnma(W[c], d[rho], d[c]); };
      const T du = velocity(u);
      const T dp = gamma_minus_1 * (fma(kinetic, d[rho], d[energy]) - (dot3(W, d) + dot_field(W, d)));
      const auto [dv_along, dv_across] = turned(velocity(v), velocity(w));
      const auto [db_along, db_across] = turned(per_root_rho * d[by], per_root_rho * d[bz]);
      const T half = 0.5 * per_a2;
      const T thermal = half * volume * dp;
      const T magnetic = half * a * db_along;
      const T shear = sign_bx * dv_along;
      const Vec<T, 3> even = {{fma(alpha_f, thermal, alpha_s * magnetic), -0.5 * sign_bx * db_across,
                               fnma(alpha_f, magnetic, alpha_s * thermal)}};
      const Vec<T, 3> odd = {
          {half * fnma(slow, shear, fast * du), 0.5 * dv_across, half * fma(fast, shear, slow * du)}};
      return {{even[0] - odd[0], even[1] - odd[1], even[2] - odd[2], fnma(per_a2, dp, d[rho]),
               even[2] + odd[2], even[1] + odd[1], even[0] + odd[0]}};
    }

    [[nodiscard]] Vec<T, size> from_waves(const Vec<T, size>& waves) const {
      // A mirror swaps each wave with its twin, so they meet each other first.
      const auto even = generate<3>([&](int k) { return waves[last - k] + waves[k]; });
      const auto odd = generate<3>([&](int k) { return waves[last - k] - waves[k]; });
      const T compression = W[rho] * fma(alpha_f, even[0], alpha_s * even[2]);
      const auto [dv, dw] = turned_back(sign_bx * fnma(slow, odd[0], fast * odd[2]), odd[1]);
      const auto [dby, dbz] = turned_back(root_rho * a * fnma(alpha_f, even[2], alpha_s * even[0]),
                                          -sign_bx * root_rho * even[1]);
      const Vec<T, size> push = {
          {T(0.0), W[rho] * fma(fast, odd[0], slow * odd[2]), W[rho] * dv, W[rho] * dw, T(0.0), dby, dbz}};
      Vec<T, size> d = push;
      d[rho] = compression + waves[3];
      for (const int c : {u, v, w}) d[c] = fma(W[c], d[rho], push[c]);
      d[energy] =
          fma(kinetic, d[rho], fma(heat_capacity * a * a, compression, dot3(W, push) + dot_field(W, push)));
      return d;
    }

   private:
    /// The parts of (y, z) along β and across it.
    [[nodiscard]] std::pair<T, T> turned(const T& y, const T& z) const {
      return {fma(beta_y, y, beta_z * z), fnma(beta_z, y, beta_y * z)};
    }
    [[nodiscard]] std::pair<T, T> turned_back(const T& along, const T& across) const {
      return {fnma(beta_z, across, beta_y * along), fma(beta_y, across, beta_z * along)};
    }
  };

  template <class T>
  [[nodiscard]] Vec<T, size> to_primitive(const Vec<T, size>& U, const T& volume) const {
    auto W = U;
    for (const int c : {u, v, w}) W[c] = volume * U[c];
    W[p] = gamma_minus_1 * (fnma(T(0.5), dot3(U, W), U[energy]) - magnetic_pressure(U));
    return W;
  }

  template <class T>
  [[nodiscard]] Vec<T, size> to_conserved(const Vec<T, size>& W) const {
    auto U = W;
    for (const int c : {u, v, w}) U[c] = W[rho] * W[c];
    U[energy] = fma(T(0.5), dot3(U, W), heat_capacity * W[p]) + magnetic_pressure(W);
    return U;
  }

  template <class T>
  [[nodiscard]] auto admissible(const Vec<T, size>& W) const {
    return min(W[rho], W[p]) > T(0.0) && is_finite(W[rho] + W[p]);
  }

  /// The fast speed.
  template <class T>
  [[nodiscard]] T celerity(const Vec<T, size>& W, const T& volume) const {
    const Squares<T> s = squares(W, volume);
    return sqrt(0.5 * (s.sound + (s.normal + s.across) + s.gap));
  }

  template <class T>
  [[nodiscard]] Vec<T, size> flux(const Vec<T, size>& U, const Vec<T, size>& W) const {
    const T total_pressure = W[p] + magnetic_pressure(W);
    const T bn = normal<T>();
    const T work = fma(bn, W[u], fma(W[v], W[by], W[w] * W[bz]));
    return {{U[u], fma(U[u], W[u], total_pressure - bn * bn), fnma(bn, W[by], U[u] * W[v]),
             fnma(bn, W[bz], U[u] * W[w]), fnma(bn, work, W[u] * (U[energy] + total_pressure)),
             fnma(bn, W[v], W[u] * W[by]), fnma(bn, W[w], W[u] * W[bz])}};
  }

  template <class T>
  [[nodiscard]] Vec<T, size> speeds(const State<T, size>& state) const {
    const auto& W = state.primitive;
    const T volume = 1.0 / W[rho];
    const T fast = state.celerity;
    const T alfven = min(abs(normal<T>()) * sqrt(volume), fast);
    const T slow = min(alfven * sqrt(gamma * volume * W[p]) / fast, alfven);
    return {{W[u] - fast, W[u] - alfven, W[u] - slow, W[u], W[u] + slow, W[u] + alfven, W[u] + fast}};
  }

  /// The basis at the mean of two cells' primitive variables.
  template <class T>
  [[nodiscard]] Basis<T> basis(const Vec<T, size>& left, const Vec<T, size>& right) const {
    const auto W = mean(left, right);
    const T volume = 1.0 / W[rho];
    const Squares<T> s = squares(W, volume);
    // αf² = (a² - cs²)/(cf² - cs²) and αs² = (cf² - a²)/(cf² - cs²), without subtracting like numbers.
    const T excess = s.sound - (s.normal + s.across);
    const auto apart = s.gap > 1e-14 * s.sound;
    const T gap = select(apart, s.gap, s.sound);
    const T twice_major = abs(excess) + gap;
    const T minor = select(apart, 2.0 * (s.sound / gap) * (s.across / twice_major), T(0.0));
    const T alpha_f = sqrt(select(excess < T(0.0), minor, 1.0 - minor));
    const T alpha_s = sqrt(select(excess < T(0.0), 1.0 - minor, minor));
    const T fast = sqrt(0.5 * (s.sound + (s.normal + s.across) + s.gap));
    const T a = sqrt(s.sound);
    const T root_rho = sqrt(W[rho]);
    const T per_root_rho = root_rho * volume;
    const auto oblique = s.across > 1e-60 * s.sound;
    const T per_field = per_root_rho / sqrt(select(oblique, s.across, s.sound));
    return {.W = W,
            .volume = volume,
            .kinetic = 0.5 * dot3(W, W),
            .root_rho = root_rho,
            .per_root_rho = per_root_rho,
            .a = a,
            .per_a2 = 1.0 / s.sound,
            .alpha_f = alpha_f,
            .alpha_s = alpha_s,
            .fast = alpha_f * fast,
            .slow = alpha_s * (abs(normal<T>()) * per_root_rho) * a / fast,
            .beta_y = select(oblique, W[by] * per_field, T(1.0)),
            .beta_z = select(oblique, W[bz] * per_field, T(0.0)),
            .sign_bx = normal_sign<T>(),
            .gamma_minus_1 = gamma_minus_1,
            .heat_capacity = heat_capacity};
  }

  /// As in Brio and Wu (1988).
  template <class T>
  [[nodiscard]] auto roe_average(const State<T, size>& left, const State<T, size>& right) const {
    return mean_state_average(*this, left, right);
  }

  template <class T>
  [[nodiscard]] Vec<T, size> gravity_source(const Vec<T, size>& U, const std::array<double, 2>& g) const {
    Vec<T, size> rates{};
    rates[u] = g[0] * U[rho];
    rates[energy] = g[0] * U[u];
    return rates;
  }

  [[nodiscard]] double entropy(const Vec<double, size>& /*U*/, const Vec<double, size>& W) const {
    return -W[rho] * heat_capacity * (std::log(W[p]) - gamma * std::log(W[rho]));
  }

  static double kinetic_energy(const Vec<double, size>& U, const Vec<double, size>& W) {
    return dot3(U, W) / 2;
  }

 private:
  /// a², Bx²/ρ, (By² + Bz²)/ρ and cf² - cs².
  template <class T>
  struct Squares {
    T sound, normal, across, gap;
  };

  template <class T>
  [[nodiscard]] Squares<T> squares(const Vec<T, size>& W, const T& volume) const {
    const T sound = gamma * volume * W[p];
    const T along = normal<T>() * normal<T>() * volume;
    const T across = volume * dot_field(W, W);
    const T excess = sound - (along + across);
    return {sound, along, across, sqrt(fma(excess, excess, 4.0 * sound * across))};
  }

  template <class T>
  static T dot3(const Vec<T, size>& a, const Vec<T, size>& b) {
    return fma(a[u], b[u], fma(a[v], b[v], a[w] * b[w]));
  }

  template <class T>
  static T dot_field(const Vec<T, size>& a, const Vec<T, size>& b) {
    return fma(a[by], b[by], a[bz] * b[bz]);
  }

  template <class T>
  [[nodiscard]] T magnetic_pressure(const Vec<T, size>& W) const {
    return 0.5 * (normal<T>() * normal<T>() + dot_field(W, W));
  }
};

namespace schemes {

void mhd(auto& registry) {
  add_equation<Mhd>(
      registry,
      {.description = "Ideal magnetohydrodynamics",
       .source = "Brio and Wu (1988); Roe and Balsara (1996)",
       .variables = {{"rho", "rho", Variable::positive},
                     {"u", "rho_u", Variable::x_component},
                     {"v", "rho_v"},
                     {"w", "rho_w"},
                     {"p", "energy", Variable::positive},
                     {"by"},
                     {"bz"}},
       .constants = {{"gamma", "the ratio of specific heats", 5.0 / 3, 1}, {"bx", "the field along x"}},
       .mirrored = {"u", "by", "bz"},
       .walls = true,
       .solenoidal = {{.name = "B", .components = {"bx", "by"}, .held_by_wall = {"u", "v", "w"}}},
       .default_scheme = "hlld"});
}

}  // namespace schemes
}  // namespace fluxlab
