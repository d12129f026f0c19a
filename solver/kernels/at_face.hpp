// An equation as a flux for all equations sees it at one face.
#pragma once

#include "solver/kernels/equation_members.hpp"
#include "solver/kernels/reconstructed.hpp"

namespace fluxlab::detail {

/// What stands for the eigenvectors of an equation that gives none. Using it is a misuse.
template <class T, int N>
struct MissingBasis {
  Misuse* misuse;

  [[nodiscard]] Vec<T, N> to_waves(const Vec<T, N>& d) const { return *misuse = Misuse::no_eigenvectors, d; }
  [[nodiscard]] Vec<T, N> from_waves(const Vec<T, N>& w) const { return to_waves(w); }
};

/// It has every member that a flux may call, and two of them depend on the face.
/// - With a product N, `flux` gives F - N/2 at the left state and F + N/2 at the right one: the global flux
/// of
///   Kurganov, Liu and Xin (2023), with its origin in the middle of the face.
/// - If it is not convex, `speeds` gives the fan's least speeds at the left state and its greatest at the
/// right
///   one. So a flux that bounds the fan by its two states is right as it stands.
template <class Eq, class Number>
class AtFace : public Eq {
  static constexpr int N = Eq::size;
  using Sides = std::array<State<Number, N>, 2>;

 public:
  /// For face i of the run, or the batch that starts there.
  AtFace(const Eq& eq, const FaceRun& run, int i, const Sides& sides)
      : Eq(eq), sides_(sides), misuse_(&run.buffer->misuse) {
    if (has_product && run.products != nullptr)
      half_product_ = 0.5 * load<N, Number>(run.products + i, run_lines, count_of(eq));
    if constexpr (NotConvex<Eq>) fan_ = eq.speeds_between(sides[0], sides[1]);
  }

  template <class T>
  [[nodiscard]] Vec<T, N> to_primitive(const Vec<T, N>& U, const T& volume) const {
    return fluxlab::to_primitive(plain(), U, volume);
  }

  template <class T>
  [[nodiscard]] T celerity(const Vec<T, N>& W, const T& volume) const {
    return celerity_of(plain(), W, volume);
  }

  template <class T>
  [[nodiscard]] Vec<T, N> flux(const Vec<T, N>& U, const Vec<T, N>& W) const {
    const Vec<T, N> F = plain().flux(U, W);
    if constexpr (has_product && std::is_same_v<T, Number>) {
      // Over different fields the two states may be equal, so their values cannot always tell them apart.
      if (&U == &sides_[0].conserved) return F - half_product_;
      if (&U == &sides_[1].conserved) return F + half_product_;
      return fma(select(is_side(U, 1), 1.0, 0.0) - select(is_side(U, 0), 1.0, 0.0), half_product_, F);
    }
    return F;
  }

  template <class T>
  [[nodiscard]] Vec<T, N> speeds(const State<T, N>& state) const {
    const auto own = [&] { return for_every_wave<N>(plain().speeds(state)); };
    if constexpr (NotConvex<Eq> && std::is_same_v<T, Number>) {
      if (&state == sides_.data()) return fan_.slowest;
      if (&state == &sides_[1]) return fan_.fastest;
      return select(is_side(state.conserved, 0), fan_.slowest,
                    select(is_side(state.conserved, 1), fan_.fastest, own()));
    }
    return own();
  }

  template <class T>
  [[nodiscard]] auto basis(const Vec<T, N>& left, const Vec<T, N>& right) const {
    return or_missing<T>(basis_of(plain(), left, right));
  }

  template <class T>
  [[nodiscard]] auto roe_average(const State<T, N>& left, const State<T, N>& right) const {
    const auto average = roe_average_of(plain(), left, right);
    return RoeAverage{or_missing<T>(average.basis), for_every_wave<N>(average.speeds)};
  }

 private:
  static constexpr bool has_product = WithProductAtFaces<Eq> || Foreign<Eq>;

  [[nodiscard]] const Eq& plain() const { return *this; }

  [[nodiscard]] auto is_side(const Vec<Number, N>& U, int side) const {
    auto same = U[0] == sides_[side].conserved[0];
    for (int c = 1; c < N; ++c) same = same && U[c] == sides_[side].conserved[c];
    return same;
  }

  template <class T>
  [[nodiscard]] auto or_missing([[maybe_unused]] const auto& found) const {
    if constexpr (WithBasis<Eq>) {
      return found;
    } else {
      return MissingBasis<T, N>{misuse_};
    }
  }

  const Sides& sides_;
  Misuse* misuse_;
  Vec<Number, N> half_product_ = {};
  SpeedRange<Number, N> fan_ = {};
};

/// Such a struct needs no wrapping.
template <class Eq>
concept ServesAsItIs =
    WithRoeAverage<Eq> && !NotConvex<Eq> && !WithProductAtFaces<Eq> &&
    requires(const Eq& eq, const Vector<Eq, double>& v, const State<double, Eq::size>& state) {
  eq.basis(v, v);
  eq.to_primitive(v, 1.0);
  eq.celerity(v, 1.0);
  { eq.speeds(state) } -> std::same_as<Vector<Eq, double>>;
};

template <class Eq>
struct Unwrapped {
  using type = Eq;
};
template <class Eq, class Number>
struct Unwrapped<AtFace<Eq, Number>> {
  using type = Eq;
};

}  // namespace fluxlab::detail
