// The last resort for a flux and an equation that have never met in one compilation. It is slow, but right.
#pragma once

#include "solver/catalogue/foreign_formulas.hpp"
#include "solver/catalogue/state.hpp"

namespace fluxlab::detail {

template <int N>
class ForeignEquation {
  using Id = ForeignFormulas::Formula;

 public:
  static constexpr int size = N;
  static constexpr bool has_density = false;

  template <class T>
  struct Basis {
    const ForeignFormulas* formulas;
    Vec<T, N> left, right;
    bool is_roes;

    [[nodiscard]] Vec<T, N> to_waves(const Vec<T, N>& d) const {
      return call(*formulas, is_roes ? Id::to_roe_waves : Id::to_waves, left, right, d);
    }
    [[nodiscard]] Vec<T, N> from_waves(const Vec<T, N>& w) const {
      return call(*formulas, is_roes ? Id::from_roe_waves : Id::from_waves, left, right, w);
    }
  };

  explicit ForeignEquation(const ForeignFormulas& formulas) : formulas_(&formulas) {}

  [[nodiscard]] int unknowns_in_use() const { return formulas_->model().key.size; }
  [[nodiscard]] bool is_contact(int wave) const { return formulas_->model().contacts[wave]; }

  template <class T>
  [[nodiscard]] Vec<T, N> to_primitive(const Vec<T, N>& U) const {
    return of(Id::to_primitive, U, U);
  }
  template <class T>
  [[nodiscard]] Vec<T, N> to_conserved(const Vec<T, N>& W) const {
    return of(Id::to_conserved, W, W);
  }
  template <class T>
  [[nodiscard]] T celerity(const Vec<T, N>& W) const {
    return of(Id::celerity, W, W)[0];
  }
  template <class T>
  [[nodiscard]] auto admissible(const Vec<T, N>& W) const {
    return of(Id::admissible, W, W)[0] > T(0.0);
  }
  template <class T>
  [[nodiscard]] Vec<T, N> flux(const Vec<T, N>& U, const Vec<T, N>& /*W*/) const {
    return of(Id::flux, U, U);
  }
  template <class T>
  [[nodiscard]] Vec<T, N> speeds(const State<T, N>& state) const {
    return of(Id::speeds, state.conserved, state.conserved);
  }
  template <class T>
  [[nodiscard]] SpeedRange<T, N> speeds_between(const State<T, N>& left, const State<T, N>& right) const {
    return {of(Id::slowest, left.conserved, right.conserved),
            of(Id::fastest, left.conserved, right.conserved)};
  }
  template <class T>
  [[nodiscard]] Basis<T> basis(const Vec<T, N>& left, const Vec<T, N>& right) const {
    return {formulas_, left, right, false};
  }
  template <class T>
  [[nodiscard]] auto roe_average(const State<T, N>& left, const State<T, N>& right) const {
    return RoeAverage{Basis<T>{formulas_, left.conserved, right.conserved, true},
                      of(Id::roe_speeds, left.conserved, right.conserved)};
  }

 private:
  template <class T>
  static Vec<T, N> call(const ForeignFormulas& formulas, Id formula, const Vec<T, N>& a, const Vec<T, N>& b,
                        const Vec<T, N>& d) {
    const auto doubles = [](const Vec<T, N>& vector) { return reinterpret_cast<const double*>(&vector); };
    Vec<T, N> result;
    formulas.evaluate(formula, {doubles(a), doubles(b), doubles(d)}, reinterpret_cast<double*>(&result), N,
                      std::is_same_v<T, Batch> ? lanes : 1);
    return result;
  }

  template <class T>
  [[nodiscard]] Vec<T, N> of(Id formula, const Vec<T, N>& a, const Vec<T, N>& b) const {
    return call(*formulas_, formula, a, b, a);
  }

  const ForeignFormulas* formulas_;
};

}  // namespace fluxlab::detail
