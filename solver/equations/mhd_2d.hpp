// Ideal magnetohydrodynamics in 2-D: U = (ρ, ρu, ρv, ρw, E, Bx, By, Bz, ψ). The potential ψ carries errors in
// ∇·B away at the cleaning speed c (Dedner et al. 2002): B_t + ... + c ∇ψ = 0 and ψ_t + c ∇·B = 0.
// As in Derigs et al. (2018), ψ has the units of B, and the flux of energy gains c ψ B. Without that term the
// gas would pay for each change that cleaning makes to the field.
#pragma once

#include "solver/equations/mhd.hpp"

namespace fluxlab {

struct PlanarMhd {
  static constexpr std::string_view name = Mhd::name;
  static constexpr int size = 9;
  static constexpr int dimensions = 2;
  static constexpr bool has_density = true;
  enum { rho, u, v, w, p, bx, by, bz, psi, energy = p };

  /// Across a face, the other seven unknowns obey the 1-D equation with that face's Bx.
  using Line = Mhd;
  static constexpr std::array<int, Line::size> of_line = {rho, u, v, w, p, by, bz};
  static constexpr int normal = bx;
  static constexpr int potential = psi;
  static constexpr std::array<int, 3> changed_by_cleaning = {energy, bx, psi};

  Line line;
  double cleaning_speed;

  explicit PlanarMhd(const Coefficients& given)
      : line(given.constants[0], 0), cleaning_speed(given.cleaning_speed) {}

  /// The waves are those of the 1-D equation, with Bx - ψ and Bx + ψ beside the middle one.
  static constexpr bool is_contact(int wave) { return wave == 1 || wave == 4 || wave == 7; }

  template <class T>
  struct Basis {
    Mhd::Basis<T> along;
    T field;  ///< Bx

    [[nodiscard]] Vec<T, size> to_waves(Vec<T, size> d) const {
      d[energy] = fnma(field, d[bx], d[energy]);
      return among(along.to_waves(on_line(d)), 0.5 * (d[bx] - d[psi]), 0.5 * (d[bx] + d[psi]));
    }

    [[nodiscard]] Vec<T, size> from_waves(const Vec<T, size>& k) const {
      auto d =
          in_plane(along.from_waves({{k[0], k[1], k[2], k[4], k[6], k[7], k[8]}}), k[5] + k[3], k[5] - k[3]);
      d[energy] = fma(field, d[bx], d[energy]);
      return d;
    }
  };

  template <class T>
  [[nodiscard]] Vec<T, size> to_primitive(const Vec<T, size>& U, const T& volume) const {
    auto W = U;
    for (const int c : {u, v, w}) W[c] = volume * U[c];
    W[p] = line.gamma_minus_1 * fnma(T(0.5), dot(U, W, u) + dot(U, U, bx), U[energy]);
    return W;
  }

  template <class T>
  [[nodiscard]] Vec<T, size> to_conserved(const Vec<T, size>& W) const {
    auto U = W;
    for (const int c : {u, v, w}) U[c] = W[rho] * W[c];
    U[energy] = fma(T(0.5), dot(U, W, u) + dot(W, W, bx), line.heat_capacity * W[p]);
    return U;
  }

  template <class T>
  [[nodiscard]] auto admissible(const Vec<T, size>& W) const {
    return min(W[rho], W[p]) > T(0.0) && is_finite(W[rho] + W[p] + W[psi]);
  }

  /// The fast speed across the field, which is the greatest in any direction.
  template <class T>
  [[nodiscard]] T celerity(const Vec<T, size>& W, const T& volume) const {
    return sqrt(volume * fma(T(line.gamma), W[p], dot(W, W, bx)));
  }

  /// `others` is the flux of the 1-D equation, where the normal field and the potential have these values.
  template <class T>
  [[nodiscard]] Vec<T, size> with_cleaning(const Vec<T, Line::size>& others, const T& field,
                                           const T& ps) const {
    auto F = in_plane(others, cleaning_speed * ps, cleaning_speed * field);
    F[energy] = fma(F[bx], field, F[energy]);
    return F;
  }

  template <class T>
  [[nodiscard]] Vec<T, size> flux(const Vec<T, size>& U, const Vec<T, size>& W) const {
    return with_cleaning(line_at(W[bx]).flux(on_line(U), on_line(W)), W[bx], W[psi]);
  }

  /// The cleaning speed follows from these, so its two waves are listed at the speed of the flow.
  template <class T>
  [[nodiscard]] Vec<T, size> speeds(const State<T, size>& state) const {
    const Line here = line_at(state.primitive[bx]);
    const auto W = on_line(state.primitive);
    return among(here.speeds<T>({on_line(state.conserved), W, here.celerity(W, 1.0 / W[rho])}), W[u], W[u]);
  }

  template <class T>
  [[nodiscard]] Basis<T> basis(const Vec<T, size>& left, const Vec<T, size>& right) const {
    const T field = 0.5 * (left[bx] + right[bx]);
    return {line_at(field).basis(on_line(left), on_line(right)), field};
  }

  template <class T>
  [[nodiscard]] Vec<T, size> gravity_source(const Vec<T, size>& U, const std::array<double, 2>& g) const {
    Vec<T, size> rates{};
    rates[u] = g[0] * U[rho];
    rates[v] = g[1] * U[rho];
    rates[energy] = g[0] * U[u] + g[1] * U[v];
    return rates;
  }

  [[nodiscard]] double entropy(const Vec<double, size>& U, const Vec<double, size>& W) const {
    return line.entropy(on_line(U), on_line(W));
  }

  static double kinetic_energy(const Vec<double, size>& U, const Vec<double, size>& W) {
    return dot(U, W, u) / 2;
  }

  template <class T>
  [[nodiscard]] Line line_at(const T& field) const {
    Line here = line;
    here.set_normal(field);
    return here;
  }

 private:
  /// Of the three components from `x` on. Those in x and y meet first, unfused, so that they round alike.
  template <class T>
  static T dot(const Vec<T, size>& a, const Vec<T, size>& b, int x) {
    return fma(a[x + 2], b[x + 2], a[x] * b[x] + a[x + 1] * b[x + 1]);
  }

  template <class T>
  static Vec<T, Line::size> on_line(const Vec<T, size>& all) {
    return generate<Line::size>([&](int c) { return all[of_line[c]]; });
  }

  template <class T>
  static Vec<T, size> in_plane(const Vec<T, Line::size>& d, const T& of_bx, const T& of_psi) {
    return {{d[0], d[1], d[2], d[3], d[4], of_bx, d[5], d[6], of_psi}};
  }

  template <class T>
  static Vec<T, size> among(const Vec<T, Line::size>& waves, const T& leftward, const T& rightward) {
    return {{waves[0], waves[1], waves[2], leftward, waves[3], rightward, waves[4], waves[5], waves[6]}};
  }
};

namespace schemes {

void mhd_2d(auto& registry) {
  add_equation<PlanarMhd>(registry, {.description = "Ideal magnetohydrodynamics, with GLM cleaning",
                                     .source = "Dedner et al. (2002); Derigs et al. (2018)",
                                     .variables = {{"rho", "rho", Variable::positive},
                                                   {"u", "rho_u", Variable::x_component},
                                                   {"v", "rho_v", Variable::y_component},
                                                   {"w", "rho_w"},
                                                   {"p", "energy", Variable::positive},
                                                   {"bx", "bx", Variable::x_component},
                                                   {"by", "by", Variable::y_component},
                                                   {"bz"},
                                                   {"psi"}},
                                     .constants = {{"gamma", "the ratio of specific heats", 5.0 / 3, 1}},
                                     .walls = true,
                                     .solenoidal = {{.name = "B",
                                                     .components = {"bx", "by"},
                                                     .potential = "psi",
                                                     .held_by_wall = {"u", "v", "w"}}},
                                     .default_scheme = "hlld"});
}

}  // namespace schemes
}  // namespace fluxlab
