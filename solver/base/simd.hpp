// The arithmetic that schemes are written in: each function takes a double or a Batch of doubles.
#pragma once

#include <cmath>
#include <concepts>
#include <cstdint>
#include <limits>
#include <xsimd/xsimd.hpp>

// Whether xsimd fuses, and which argument its min and max return for NaN or for two zeros, depends on its
// version and on the CPU. Those operations therefore name their instructions.
#if defined(__AVX512F__)
#define FLUXLAB_X86(operation) _mm512_##operation##_pd
#elif defined(__AVX__)
#define FLUXLAB_X86(operation) _mm256_##operation##_pd
#elif defined(__SSE2__)
#define FLUXLAB_X86(operation) _mm_##operation##_pd
#endif

namespace fluxlab {

/// The outcome of a comparison, in each lane.
struct Mask : xsimd::simd_bool_type<double> {
  using Wide = xsimd::simd_bool_type<double>;

  Mask() = default;
  Mask(bool value) : Wide(value) {}
  Mask(const Wide& values) : Wide(values) {}
  [[nodiscard]] const Wide& wide() const { return *this; }

  // NOLINTNEXTLINE(bugprone-derived-method-shadowing-base-method): the result must stay a Mask
  Mask operator!() const { return !wide(); }
  Mask operator&&(const Mask& other) const { return wide() && other.wide(); }
  Mask operator||(const Mask& other) const { return wide() || other.wide(); }

  template <std::same_as<bool> Bool>
  operator Bool() const {
    static_assert(
        sizeof(Bool) == 0,
        "T holds several faces at once, so `if` and `?:` cannot choose for it: write select(condition, "
        "a, b), or add `static constexpr bool lane_by_lane = true;` to the struct, which is slower");
    return false;
  }
};

inline constexpr int lanes = static_cast<int>(xsimd::simd_type<double>::size);

/// Whether fma and fnma round once.
#if defined(__FMA__) || defined(__AVX512F__) || defined(__aarch64__)
inline constexpr bool fuses_multiply_add = true;
#else
inline constexpr bool fuses_multiply_add = false;
#endif

/// As many doubles as a vector register holds: xsimd's batch, in a form that GCC keeps in registers.
class Batch {
 public:
  using Wide = xsimd::simd_type<double>;

  Batch() = default;
  Batch(double value) : register_(Wide(value)) {}
  Batch(const Wide& values) : register_(values) {}

  static Batch load(const double* values) { return xsimd::load_unaligned(values); }
  void store(double* values) const { wide().store_unaligned(values); }
  [[nodiscard]] Wide wide() const { return register_; }
  [[nodiscard]] double lane(int index) const { return register_[index]; }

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
  friend Mask operator!=(Batch a, Batch b) { return !(a == b); }  // xsimd 8's own is false for NaN.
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
using std::abs, std::sqrt;
template <std::same_as<bool> Bool>  // Some masks convert to bool, and must not land here.
double select(Bool condition, double a, double b) {
  return condition ? a : b;
}
inline bool any(bool condition) { return condition; }
inline bool all(bool condition) { return condition; }

inline Batch select(const Mask& condition, Batch a, Batch b) {
  return xsimd::select(condition.wide(), a.wide(), b.wide());
}
inline Batch select(const Mask& condition, double a, double b) {  // Or xsimd's scalar form would compete.
  return select(condition, Batch(a), Batch(b));
}
inline bool any(const Mask& condition) { return xsimd::any(condition.wide()); }
inline bool all(const Mask& condition) { return xsimd::all(condition.wide()); }

/// Bit k is set where lane k is true.
inline std::uint64_t true_lanes(const Mask& condition) {
#if defined(FLUXLAB_X86) && !defined(__AVX512F__)
  return FLUXLAB_X86(movemask)(condition.wide());
#else
  if (!any(condition)) return 0;
  if (all(condition)) return (std::uint64_t{1} << lanes) - 1;
  const Batch flags = select(condition, 1.0, 0.0);
  std::uint64_t bits = 0;
  for (int lane = 0; lane < lanes; ++lane) bits |= static_cast<std::uint64_t>(flags.lane(lane)) << lane;
  return bits;
#endif
}

inline namespace batches {
inline Batch abs(Batch a) { return xsimd::abs(a.wide()); }
inline Batch sqrt(Batch a) { return xsimd::sqrt(a.wide()); }
#ifdef FLUXLAB_X86
inline Batch min(Batch a, Batch b) { return Batch::Wide(FLUXLAB_X86(min)(a.wide(), b.wide())); }
inline Batch max(Batch a, Batch b) { return Batch::Wide(FLUXLAB_X86(max)(a.wide(), b.wide())); }
#else
inline Batch min(Batch a, Batch b) { return select(a < b, a, b); }
inline Batch max(Batch a, Batch b) { return select(a > b, a, b); }
#endif
}  // namespace batches

/// a b + c, fused where the CPU can, and rounded alike for double and Batch.
inline double fma(double a, double b, double c) { return fuses_multiply_add ? std::fma(a, b, c) : a * b + c; }

/// c - a b: exactly fma(-a, b, c).
inline double fnma(double a, double b, double c) { return fma(-a, b, c); }

#if defined(__FMA__) || defined(__AVX512F__)
inline Batch fma(Batch a, Batch b, Batch c) {
  return Batch::Wide(FLUXLAB_X86(fmadd)(a.wide(), b.wide(), c.wide()));
}
inline Batch fnma(Batch a, Batch b, Batch c) {
  return Batch::Wide(FLUXLAB_X86(fnmadd)(a.wide(), b.wide(), c.wide()));
}
#elif defined(__aarch64__)
inline Batch fma(Batch a, Batch b, Batch c) { return Batch::Wide(vfmaq_f64(c.wide(), a.wide(), b.wide())); }
inline Batch fnma(Batch a, Batch b, Batch c) { return Batch::Wide(vfmsq_f64(c.wide(), a.wide(), b.wide())); }
#else
inline Batch fma(Batch a, Batch b, Batch c) { return a * b + c; }
inline Batch fnma(Batch a, Batch b, Batch c) { return c - a * b; }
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

#undef FLUXLAB_X86
