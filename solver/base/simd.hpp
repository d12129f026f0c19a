// The arithmetic that schemes are written in: each function takes a double or a Batch of doubles.
#pragma once

#include <cmath>
#include <concepts>
#include <limits>
#include <xsimd/xsimd.hpp>

namespace fluxlab {

using Mask = xsimd::batch_bool<double>;
inline constexpr int lanes = static_cast<int>(Mask::size);

/// As many doubles as a vector register holds: xsimd's batch, in a form that GCC keeps in registers.
class Batch {
 public:
  using Wide = xsimd::batch<double>;

  Batch() = default;
  Batch(double value) : register_(Wide(value)) {}
  Batch(const Wide& values) : register_(values) {}

  static Batch load(const double* values) { return Wide::load_unaligned(values); }
  void store(double* values) const { wide().store_unaligned(values); }
  [[nodiscard]] Wide wide() const { return register_; }
  [[nodiscard]] double lane(int index) const { return wide().get(index); }

  friend Batch operator-(Batch a) { return a.wide() ^ Wide(-0.0); }
  friend Batch operator+(Batch a, Batch b) { return a.wide() + b.wide(); }
  friend Batch operator-(Batch a, Batch b) { return a.wide() - b.wide(); }
  friend Batch operator*(Batch a, Batch b) { return a.wide() * b.wide(); }
  friend Batch operator/(Batch a, Batch b) { return a.wide() / b.wide(); }
  friend Mask operator<(Batch a, Batch b) { return a.wide() < b.wide(); }
  friend Mask operator<=(Batch a, Batch b) { return a.wide() <= b.wide(); }
  friend Mask operator>(Batch a, Batch b) { return b < a; }
  friend Mask operator>=(Batch a, Batch b) { return b <= a; }
  friend Mask operator==(Batch a, Batch b) { return a.wide() == b.wide(); }
  friend Mask operator!=(Batch a, Batch b) { return a.wide() != b.wide(); }
  Batch& operator+=(Batch b) { return *this = *this + b; }
  Batch& operator-=(Batch b) { return *this = *this - b; }
  Batch& operator*=(Batch b) { return *this = *this * b; }
  Batch& operator/=(Batch b) { return *this = *this / b; }

 private:
  using Register [[gnu::vector_size(sizeof(Wide))]] = double;
  // GCC 12 leaves a `const` local struct on the stack unless something in it is mutable.
  mutable Register register_;
};

inline double min(double a, double b) { return a < b ? a : b; }
inline double max(double a, double b) { return a > b ? a : b; }
inline double abs(double a) { return std::abs(a); }
inline double sqrt(double a) { return std::sqrt(a); }
template <std::same_as<bool> Bool>  // Some masks convert to bool, and must not land here.
double select(Bool condition, double a, double b) {
  return condition ? a : b;
}
inline bool any(bool condition) { return condition; }
inline bool all(bool condition) { return condition; }

inline Batch min(Batch a, Batch b) { return xsimd::min(a.wide(), b.wide()); }
inline Batch max(Batch a, Batch b) { return xsimd::max(a.wide(), b.wide()); }
inline Batch abs(Batch a) { return xsimd::abs(a.wide()); }
inline Batch sqrt(Batch a) { return xsimd::sqrt(a.wide()); }
inline Batch select(const Mask& condition, Batch a, Batch b) {
  return xsimd::select(condition, a.wide(), b.wide());
}
inline bool any(const Mask& condition) { return xsimd::any(condition); }
inline bool all(const Mask& condition) { return xsimd::all(condition); }

/// a b + c, fused where the CPU can, and rounded alike for double and Batch.
inline double fma(double a, double b, double c) {
#ifdef __FP_FAST_FMA
  return std::fma(a, b, c);
#else
  return a * b + c;
#endif
}

/// c - a b, likewise.
inline double fnma(double a, double b, double c) { return fma(-a, b, c); }

#ifdef __AVX512F__  // xsimd 8 does not fuse at this width.
inline Batch fma(Batch a, Batch b, Batch c) {
  return Batch::Wide(_mm512_fmadd_pd(a.wide(), b.wide(), c.wide()));
}
inline Batch fnma(Batch a, Batch b, Batch c) {
  return Batch::Wide(_mm512_fnmadd_pd(a.wide(), b.wide(), c.wide()));
}
#else
inline Batch fma(Batch a, Batch b, Batch c) { return xsimd::fma(a.wide(), b.wide(), c.wide()); }
inline Batch fnma(Batch a, Batch b, Batch c) { return xsimd::fnma(a.wide(), b.wide(), c.wide()); }
#endif

/// a, negated where b is negative.
inline double times_sign(double a, double b) { return std::signbit(b) ? -a : a; }
inline Batch times_sign(Batch a, Batch b) { return a.wide() ^ (b.wide() & Batch::Wide(-0.0)); }

/// The argument nearer to zero if both have one sign, else zero.
template <class T>
T minmod(const T& a, const T& b) {
  return max(min(a, b), min(max(a, b), 0.0));
}

/// 1/a for a >= 0, kept finite at zero: for quotients whose numerator vanishes with a.
template <class T>
T safe_reciprocal(const T& a) {
  return 1.0 / max(a, 1e-300);
}

/// False for infinity and NaN.
template <class T>
auto is_finite(const T& a) {
  return abs(a) < T(std::numeric_limits<double>::infinity());
}

}  // namespace fluxlab
