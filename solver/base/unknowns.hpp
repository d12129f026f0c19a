// The unknowns of one cell, and functions of position that give them.
#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <initializer_list>
#include <memory>
#include <type_traits>

/// The project itself must serve every equation, so its own build refuses what holds only four unknowns.
#ifdef FLUXLAB_BUILDING
#define FLUXLAB_FOUR_UNKNOWNS [[deprecated("this holds four unknowns only: use the `all` form")]]
#else
#define FLUXLAB_FOUR_UNKNOWNS
#endif

namespace fluxlab {

/// One state of an equation with up to four unknowns; entries past its size are zero.
using Values = std::array<double, 4>;
FLUXLAB_FOUR_UNKNOWNS inline constexpr int max_unknowns = 4;

/// One state of any equation; entries past its size are zero.
struct Unknowns : std::array<double, 12> {
  static constexpr int capacity = 12;

  constexpr Unknowns() : array{} {}
  constexpr Unknowns(std::initializer_list<double> values) : array{} {
    for (std::size_t c = 0; const double value : values) at(c++) = value;
  }
  constexpr Unknowns(const Values& values) : array{values[0], values[1], values[2], values[3]} {}

  static constexpr Unknowns filled(double value) {
    Unknowns result;
    result.fill(value);
    return result;
  }

  /// Throws InputError if that would drop an entry.
  [[nodiscard]] Values first_four() const;
};

namespace detail {
struct Region;
class RowProgram;
}  // namespace detail

/// Primitive variables at (x, y, t), from any function that returns Values or Unknowns.
class StateFunction {
 public:
  StateFunction() = default;
  StateFunction(std::nullptr_t) {}
  template <class F>
  requires(!std::is_same_v<F, StateFunction> && std::is_invocable_r_v<Unknowns, F&, double, double, double>)
      StateFunction(F function)
      : function_(std::move(function)) {}
  StateFunction(const std::function<Values(double, double, double)>& function) {
    if (function) function_ = function;
  }

  explicit operator bool() const { return static_cast<bool>(function_); }
  bool operator==(std::nullptr_t) const { return !function_; }
  [[nodiscard]] Unknowns all(double x, double y, double t) const { return function_(x, y, t); }
  FLUXLAB_FOUR_UNKNOWNS Values operator()(double x, double y, double t) const {
    return all(x, y, t).first_four();
  }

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
