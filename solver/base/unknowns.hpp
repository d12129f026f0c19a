// The unknowns of one cell, and functions of position that give them.
#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <initializer_list>
#include <memory>
#include <type_traits>

namespace fluxlab {

/// One state of any equation; entries past its size are zero.
struct Unknowns : std::array<double, 12> {
  static constexpr int capacity = 12;

  constexpr Unknowns() : array{} {}
  constexpr Unknowns(std::initializer_list<double> values) : array{} {
    for (std::size_t c = 0; const double value : values) at(c++) = value;
  }

  template <std::size_t size>
  requires(size <= capacity) constexpr Unknowns(const std::array<double, size>& values) : array{} {
    std::ranges::copy(values, begin());
  }

  static constexpr Unknowns filled(double value) {
    Unknowns result;
    result.fill(value);
    return result;
  }
};
using Values = Unknowns;

namespace detail {
struct Region;
class RowProgram;

constexpr Unknowns operator+(Unknowns a, const Unknowns& b) {
  for (int c = 0; c < Unknowns::capacity; ++c) a[c] += b[c];
  return a;
}
constexpr Unknowns operator-(Unknowns a, const Unknowns& b) {
  for (int c = 0; c < Unknowns::capacity; ++c) a[c] -= b[c];
  return a;
}
constexpr Unknowns operator*(double factor, Unknowns a) {
  for (double& value : a) value *= factor;
  return a;
}

}  // namespace detail

/// Primitive variables at (x, y, t), from any function that returns them.
class StateFunction {
 public:
  StateFunction() = default;
  StateFunction(std::nullptr_t) {}
  template <class F>
  requires(!std::is_same_v<F, StateFunction> && std::is_invocable_r_v<Unknowns, F&, double, double, double>)
      StateFunction(F function)
      : function_(std::move(function)) {}

  explicit operator bool() const { return static_cast<bool>(function_); }
  bool operator==(std::nullptr_t) const { return !function_; }
  Unknowns operator()(double x, double y, double t) const { return function_(x, y, t); }
  Unknowns operator()(std::array<double, 2> place, double t) const {
    return function_(place[0], place[1], t);
  }
  [[nodiscard]] Unknowns all(double x, double y, double t) const { return function_(x, y, t); }

  /// For internal use: true if no feature can lie unseen between a few samples of the region. Empty where
  /// nothing is known of the function but its values.
  std::function<bool(const detail::Region&)> hides_nothing_in = {};
  /// For internal use: the expressions that give its values, if it comes from a problem file.
  std::shared_ptr<const detail::RowProgram> program = {};

  /// For a function that gives the values of `other`, and only checks or counts them.
  [[nodiscard]] StateFunction varying_as(const StateFunction& other) && {
    hides_nothing_in = other.hides_nothing_in;
    program = other.program;
    return std::move(*this);
  }

 private:
  std::function<Unknowns(double, double, double)> function_;
};

}  // namespace fluxlab
