// Stands in for an equation that a flux was not compiled with, and calls its formulas through their table.
// So any flux meets any equation, and compile time grows with their sum.
#pragma once

#include "solver/kernels/batches.hpp"

namespace fluxlab::detail {

/// Components past the equation's own are zero, and waves past its own repeat the fastest.
template <int N>
class AnyEquation {
 public:
  static constexpr int size = N;
  static constexpr bool has_density = false;

  template <class T>
  struct Basis {
    const AnyEquation* eq;
    const void* stored;

    [[nodiscard]] Vec<T, N> to_waves(const Vec<T, N>& d) const { return apply(eq->table_.to_waves, d); }
    [[nodiscard]] Vec<T, N> from_waves(const Vec<T, N>& w) const { return apply(eq->table_.from_waves, w); }

   private:
    [[nodiscard]] Vec<T, N> apply(BatchFormulas::Map map, const Vec<T, N>& in) const {
      if (map != nullptr) return call(map, stored, in);
      eq->buffer_.misuse = Misuse::no_eigenvectors;
      return in;
    }
  };

  explicit AnyEquation(const FaceRun& run)
      : model_(*run.model),
        table_(model_.batch),
        formulas_(run.coefficients->formulas.get()),
        buffer_(*run.buffer),
        products_(run.products) {}

  [[nodiscard]] int unknowns_in_use() const { return model_.key.size; }
  [[nodiscard]] bool is_contact(int wave) const { return model_.contacts[wave]; }

  /// If the equation is not convex, `speeds` then gives the fan's least speeds at the left state and its
  /// greatest at the right one. So a flux that bounds the fan by its two states is right as it stands.
  /// Likewise, with a product N at the face, `flux` gives F - N/2 at the left state and F + N/2 at the right
  /// one: the global flux of Kurganov, Liu and Xin (2023), with its origin in the middle of the face.
  template <class T>
  void move_to(const State<T, N>& left, const State<T, N>& right, int face) {
    if (table_.speeds_between == nullptr && products_ == nullptr) return;
    sides_ = {widened(left), widened(right)};
    if (products_ != nullptr) {
      given_ = {&left.conserved, &right.conserved};
      const double* const product = products_ + (face - face % lanes) * unknowns_in_use() + face % lanes;
      half_product_ = 0.5 * widened(load<N, T>(product, in_order(lanes), unknowns_in_use()));
    }
    if (table_.speeds_between == nullptr) return;
    table_.speeds_between(formulas_, view(sides_[0]), view(sides_[1]), fan_.data(), &fan_[1]);
  }

  template <class T>
  [[nodiscard]] Vec<T, N> to_primitive(const Vec<T, N>& U, const T& /*volume*/) const {
    return call(table_.to_primitive, formulas_, U);
  }

  template <class T>
  [[nodiscard]] Vec<T, N> to_conserved(const Vec<T, N>& W) const {
    return call(table_.to_conserved, formulas_, W);
  }

  template <class T>
  [[nodiscard]] T celerity(const Vec<T, N>& W, const T& /*volume*/) const {
    return call(table_.celerity, formulas_, W)[0];
  }

  template <class T>
  [[nodiscard]] auto admissible(const Vec<T, N>& W) const {
    return call(table_.admissible, formulas_, W)[0] > T(0.0);
  }

  template <class T>
  [[nodiscard]] Vec<T, N> flux(const Vec<T, N>& U, const Vec<T, N>& W) const {
    Wide result{};
    table_.flux(formulas_, address(widened(U)), address(widened(W)), &result);
    if (products_ != nullptr) result = fma(side_of(U), half_product_, result);
    return narrowed<T>(result);
  }

  template <class T>
  [[nodiscard]] Vec<T, N> speeds(const State<T, N>& state) const {
    const auto& wide = widened(state);
    for (int side = 0; side < 2 && table_.speeds_between != nullptr; ++side) {
      if (same(wide.conserved, sides_[side].conserved)) return padded<T>(fan_[side]);
    }
    Wide result;
    table_.speeds(formulas_, view(wide), &result);
    return padded<T>(result);
  }

  template <class T>
  [[nodiscard]] Basis<T> basis(const Vec<T, N>& left, const Vec<T, N>& right) const {
    double* const stored = buffer_.next_basis();
    table_.basis(formulas_, address(widened(left)), address(widened(right)), stored);
    return {this, stored};
  }

  template <class T>
  [[nodiscard]] auto roe_average(const State<T, N>& left, const State<T, N>& right) const {
    double* const stored = buffer_.next_basis();
    Wide result;
    table_.roe_average(formulas_, view(widened(left)), view(widened(right)), stored, &result);
    return RoeAverage{Basis<T>{this, stored}, padded<T>(result)};
  }

 private:
  using Wide = Vec<Batch, N>;

  // NOLINTBEGIN(bugprone-return-const-ref-from-parameter): no caller gives these a temporary
  static const Wide& widened(const Wide& vector) { return vector; }
  static const State<Batch, N>& widened(const State<Batch, N>& state) { return state; }
  // NOLINTEND(bugprone-return-const-ref-from-parameter)
  static Wide widened(const Vec<double, N>& vector) {
    return generate<N>([&](int c) { return Batch(vector[c]); });
  }
  static State<Batch, N> widened(const State<double, N>& state) {
    return {widened(state.conserved), widened(state.primitive), state.celerity};
  }

  template <class T>
  static Vec<T, N> narrowed(const Wide& vector) {
    if constexpr (std::is_same_v<T, Batch>) {
      return vector;
    } else {
      return generate<N>([&](int c) { return vector[c].lane(0); });
    }
  }

  template <class T>
  [[nodiscard]] Vec<T, N> padded(Wide speeds) const {
    for (int wave = 1; wave < N; ++wave) {
      if (wave >= unknowns_in_use()) speeds[wave] = speeds[wave - 1];
    }
    return narrowed<T>(speeds);
  }

  static bool same(const Wide& a, const Wide& b) {
    for (int c = 0; c < N; ++c) {
      if (any(a[c] < b[c] || a[c] > b[c])) return false;
    }
    return true;
  }

  /// -1 at the left state of the face, 1 at the right one, and 0 at any other.
  template <class T>
  [[nodiscard]] Batch side_of(const Vec<T, N>& U) const {
    if (&U == given_[0] || &U == given_[1]) return &U == given_[0] ? -1.0 : 1.0;
    std::array<Mask, 2> is_side = {true, true};
    for (int k = 0; k < 2 * N; ++k)
      is_side[k % 2] = is_side[k % 2] && Batch(U[k / 2]) == sides_[k % 2].conserved[k / 2];
    return select(is_side[1], 1.0, 0.0) - select(is_side[0], 1.0, 0.0);
  }

  static const void* address(const Wide& vector) { return &vector; }
  static BatchFormulas::StateView view(const State<Batch, N>& state) {
    return {&state.conserved, &state.primitive, &state.celerity};
  }

  template <class T>
  static Vec<T, N> call(BatchFormulas::Map map, const void* object, const Vec<T, N>& in) {
    Wide result{};
    map(object, address(widened(in)), &result);
    return narrowed<T>(result);
  }

  const Model& model_;
  const BatchFormulas& table_;
  const void* formulas_;
  RunBuffer& buffer_;
  const double* products_;
  Wide half_product_ = {};
  /// Where the two states are. Over different fields they may be equal, so their values cannot tell.
  std::array<const void*, 2> given_ = {};
  std::array<State<Batch, N>, 2> sides_ = {};
  std::array<Wide, 2> fan_ = {};
};

template <class Eq>
concept StandIn = std::is_same_v<Eq, AnyEquation<Eq::size>>;

}  // namespace fluxlab::detail
