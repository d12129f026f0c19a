#pragma once

#include <array>
#include <type_traits>
#include <utility>

#include "solver/base/functions.hpp"

namespace fluxlab {

/// The N components of a state or a flux, each a double or a Batch.
template <class T, int N>
struct Vec {
  std::array<T, N> components;

  T& operator[](int i) { return components[i]; }
  const T& operator[](int i) const { return components[i]; }
  [[nodiscard]] const T& front() const { return components.front(); }
  [[nodiscard]] const T& back() const { return components.back(); }
};

/// The vector (f(0), ..., f(N - 1)).
template <int N, class F>
auto generate(const F& f) {
  return [&]<int... i>(std::integer_sequence<int, i...>) {
    return Vec<std::decay_t<decltype(f(0))>, N>{{f(i)...}};
  }
  (std::make_integer_sequence<int, N>());
}

template <class T, int N>
Vec<T, N> operator+(const Vec<T, N>& a, const Vec<T, N>& b) {
  return generate<N>([&](int i) { return a[i] + b[i]; });
}

template <class T, int N>
Vec<T, N> operator-(const Vec<T, N>& a, const Vec<T, N>& b) {
  return generate<N>([&](int i) { return a[i] - b[i]; });
}

template <class T, int N>
Vec<T, N> operator*(const std::type_identity_t<T>& factor, const Vec<T, N>& a) {
  return generate<N>([&](int i) { return factor * a[i]; });
}

template <class T, int N>
Vec<T, N> operator*(const Vec<T, N>& a, const std::type_identity_t<T>& factor) {
  return factor * a;
}

template <class T, int N>
Vec<T, N> operator/(const Vec<T, N>& a, const std::type_identity_t<T>& divisor) {
  return generate<N>([&](int i) { return a[i] / divisor; });
}

template <class T, int N>
Vec<T, N> operator-(const Vec<T, N>& a) {
  return generate<N>([&](int i) { return -a[i]; });
}

template <class T, int N>
Vec<T, N>& operator+=(Vec<T, N>& a, const Vec<T, N>& b) {
  return a = a + b;
}

template <class T, int N>
Vec<T, N>& operator-=(Vec<T, N>& a, const Vec<T, N>& b) {
  return a = a - b;
}

template <class T, int N>
Vec<T, N> fma(const std::type_identity_t<T>& factor, const Vec<T, N>& a, const Vec<T, N>& b) {
  return generate<N>([&](int i) { return fma(factor, a[i], b[i]); });
}

template <class T, int N>
Vec<T, N> fnma(const std::type_identity_t<T>& factor, const Vec<T, N>& a, const Vec<T, N>& b) {
  return generate<N>([&](int i) { return fnma(factor, a[i], b[i]); });
}

template <class Condition, class T, int N>
Vec<T, N> select(const Condition& condition, const Vec<T, N>& a, const Vec<T, N>& b) {
  return generate<N>([&](int i) { return select(condition, a[i], b[i]); });
}

template <class T, int N>
Vec<T, N> minmod(const Vec<T, N>& a, const Vec<T, N>& b) {
  return generate<N>([&](int i) { return minmod(a[i], b[i]); });
}

template <class T, int N>
Vec<T, N> mean(const Vec<T, N>& a, const Vec<T, N>& b) {
  return 0.5 * (a + b);
}

}  // namespace fluxlab
