#include "solver/problems/expression_bounds.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <unordered_map>

namespace fluxlab::detail {
namespace {

/// exp(-40) is lost in rounding beside the peak of a Gaussian.
constexpr double saturated = 40;

/// What is known of a term over a region.
struct Bound : Span {
  Variation variation = Variation::none;
  bool has_unknown = false;  ///< Its value is an unknown number plus one within the span.

  [[nodiscard]] bool is_zero() const { return !has_unknown && lower == 0 && upper == 0; }
  [[nodiscard]] bool is_nonzero() const { return !has_unknown && (lower > 0 || upper < 0); }
  [[nodiscard]] bool is_number() const { return !has_unknown && lower == upper; }
  [[nodiscard]] bool crosses(double value) const { return !has_unknown && lower < value && value < upper; }
  [[nodiscard]] double nearest_zero() const { return std::max({lower, -upper, 0.0}); }
  [[nodiscard]] double farthest() const { return std::max(-lower, upper); }
};

Bound exactly(double value) { return {{value, value}}; }
Bound unknown(Variation variation) { return {{}, variation, true}; }
Variation rough_if(bool rough, Variation otherwise) { return rough ? Variation::rough : otherwise; }

/// The bound that holds all the values. Outside a function's domain, nothing is known.
Bound around(std::initializer_list<double> values, Variation variation) {
  if (std::ranges::any_of(values, [](double value) { return std::isnan(value); })) return unknown(variation);
  return {{std::min(values), std::max(values)}, variation};
}

/// True, false, or both within the region, which makes a jump.
Bound truth(bool may_hold, bool may_fail) {
  return may_hold && may_fail ? Bound{{0, 1}, Variation::rough} : exactly(may_hold ? 1 : 0);
}

Bound product(const Bound& a, const Bound& b) {
  if (a.is_zero() || b.is_zero()) return exactly(0);
  const Variation variation = std::max(a.variation, b.variation);
  const bool has_unknown = a.has_unknown || b.has_unknown;
  if (has_unknown && !a.is_number() && !b.is_number()) return unknown(variation);
  Bound result =
      around({a.lower * b.lower, a.lower * b.upper, a.upper * b.lower, a.upper * b.upper}, variation);
  result.has_unknown = result.has_unknown || has_unknown;
  return result;
}

Bound sum(const Bound& a, const Bound& b) {
  Bound result = around({a.lower + b.lower, a.upper + b.upper}, std::max(a.variation, b.variation));
  result.has_unknown = result.has_unknown || a.has_unknown || b.has_unknown;
  return result;
}

Bound difference(const Bound& a, const Bound& b) { return sum(a, product(exactly(-1), b)); }

/// A peak such as 1/(1 + x²) is rough. A pole on the edge, as of 1/r, is left to the factor that cancels it.
Bound reciprocal(const Bound& a, double resolution) {
  if (a.has_unknown) return unknown(a.variation);
  if (!a.is_nonzero()) return unknown(rough_if(a.crosses(0), a.variation));
  if (std::isinf(a.nearest_zero())) return exactly(0);
  return around({1 / a.lower, 1 / a.upper},
                rough_if(a.farthest() > (1 + 1.5 * resolution) * a.nearest_zero(), a.variation));
}

Bound power(const Bound& base, const Bound& exponent, double resolution) {
  const Variation variation = std::max(base.variation, exponent.variation);
  if (base.has_unknown || exponent.has_unknown) return unknown(variation);
  const double n = exponent.lower;
  if (!exponent.is_number()) {
    const bool by_exponent = exponent.width() * std::abs(std::log(base.farthest())) > resolution;
    const bool by_base = exponent.farthest() > 4 &&
                         base.farthest() > std::exp(resolution / exponent.farthest()) * base.nearest_zero();
    return around({std::pow(base.lower, n), std::pow(base.upper, n), std::pow(base.lower, exponent.upper),
                   std::pow(base.upper, exponent.upper)},
                  rough_if(by_exponent || by_base, variation));
  }
  const auto raised = [&](double value) { return std::pow(value, std::abs(n)); };
  const double least = raised(base.nearest_zero());
  const double most = raised(base.farthest());
  const bool steep = std::abs(n) > 4 && most > std::exp(-saturated) && most > std::exp(resolution) * least;
  const bool pointed = n != std::floor(n) && base.lower < base.upper / 4;
  const Bound result =
      around({raised(base.lower), raised(base.upper), base.crosses(0) ? 0 : raised(base.lower)},
             rough_if(steep || pointed, variation));
  return n < 0 ? reciprocal(result, resolution) : result;
}

Bound comparison(const std::string& symbol, const Bound& a, const Bound& b) {
  const Bound gap = symbol[0] == '>' ? difference(b, a) : difference(a, b);
  if (gap.has_unknown) return unknown(gap.variation);
  if (symbol == "==") return truth(!gap.is_nonzero(), !gap.is_zero());
  if (symbol == "!=") return truth(!gap.is_zero(), !gap.is_nonzero());
  return symbol.size() == 1 ? truth(gap.lower < 0, gap.upper >= 0) : truth(gap.lower <= 0, gap.upper > 0);
}

Bound logic(bool both, const Bound& a, const Bound& b) {
  if (both ? a.is_zero() || b.is_zero() : a.is_nonzero() || b.is_nonzero()) return exactly(both ? 0 : 1);
  if (both ? a.is_nonzero() && b.is_nonzero() : a.is_zero() && b.is_zero()) return exactly(both ? 1 : 0);
  const Variation variation = std::max(a.variation, b.variation);
  return a.has_unknown || b.has_unknown ? unknown(variation) : Bound{{0, 1}, Variation::rough};
}

Bound greater_of(const Bound& a, const Bound& b) {
  if (a.has_unknown || b.has_unknown) return unknown(std::max(a.variation, b.variation));
  if (a.lower >= b.upper) return a;
  if (b.lower >= a.upper) return b;
  return {{std::max(a.lower, b.lower), std::max(a.upper, b.upper)}, Variation::rough};
}

Bound negated(const Bound& a) { return product(exactly(-1), a); }

Bound stepped(const Bound& a, double (*steps)(double)) {
  if (a.has_unknown) return unknown(a.variation);
  return around({steps(a.lower), steps(a.upper)},
                rough_if(steps(a.lower) != steps(a.upper), Variation::none));
}

Bound floor_of(const Bound& a) {
  return stepped(a, [](double v) { return std::floor(v); });
}

Bound sine(const Bound& a, double phase, double resolution) {
  const Variation variation = rough_if(a.width() > resolution, a.variation);
  if (a.has_unknown) return unknown(variation);
  const auto passes = [&](double angle) {
    const auto turns = [&](double end) { return std::floor((end + phase - angle) / (2 * std::numbers::pi)); };
    return turns(a.lower) != turns(a.upper);
  };
  const double first = std::sin(a.lower + phase);
  return around({first, std::sin(a.upper + phase), passes(std::numbers::pi / 2) ? 1 : first,
                 passes(-std::numbers::pi / 2) ? -1 : first},
                variation);
}

/// For a function that keeps rising, or falling.
Bound monotone(const Bound& a, double (*f)(double), bool steep) {
  const Variation variation = rough_if(steep, a.variation);
  return a.has_unknown ? unknown(variation) : around({f(a.lower), f(a.upper)}, variation);
}

Bound magnitude(const Bound& a) {
  if (a.has_unknown) return unknown(a.variation);
  return {{a.nearest_zero(), a.farthest()}, rough_if(a.crosses(0), a.variation)};
}

double sign_of(double value) { return value == 0 ? 0 : std::copysign(1.0, value); }

Bound function_of(const std::string& name, const Bound& a, double resolution) {
  // A tail may change more, since it holds less.
  const bool wide = a.width() > resolution * std::max(0.5, a.nearest_zero() / 2);
  const bool in_tail = !a.has_unknown && a.nearest_zero() > saturated;
  const bool near_pole = !a.has_unknown && a.lower < a.upper / 4;
  if (name == "abs") return magnitude(a);
  if (name == "floor") return floor_of(a);
  if (name == "sign") return stepped(a, sign_of);
  if (name == "sin") return sine(a, 0, resolution);
  if (name == "cos") return sine(a, std::numbers::pi / 2, resolution);
  if (name == "tan")
    return product(sine(a, 0, resolution), reciprocal(sine(a, std::numbers::pi / 2, resolution), 1));
  if (name == "sqrt") return power(a, exactly(0.5), resolution);
  if (name == "exp") return monotone(a, std::exp, wide && a.upper > -saturated);
  if (name == "cosh" && in_tail) return exactly(HUGE_VAL);
  if (name == "cosh")
    return monotone({{a.nearest_zero(), a.farthest()}, a.variation, a.has_unknown}, std::cosh, wide);
  if (name == "sinh") return monotone(a, std::sinh, wide);
  if (name == "tanh") return monotone(a, std::tanh, wide && !in_tail);
  if (name == "erf") return monotone(a, std::erf, wide && !in_tail);
  if (name == "atan") return monotone(a, std::atan, wide);
  if (name == "asin") return monotone(a, std::asin, false);
  if (name == "acos") return monotone(a, std::acos, false);
  if (name == "log10") return monotone(a, std::log10, near_pole);
  return monotone(a, std::log, near_pole);
}

Bound function_of(const std::string& name, const Bound& a, const Bound& b, double resolution) {
  if (name == "+") return sum(a, b);
  if (name == "-") return difference(a, b);
  if (name == "*") return product(a, b);
  if (name == "/") return product(a, reciprocal(b, a.has_unknown ? HUGE_VAL : resolution));
  if (name == "^" || name == "pow") return power(a, b, resolution);
  if (name == "&&" || name == "||") return logic(name == "&&", a, b);
  if (name == "max") return greater_of(a, b);
  if (name == "min") return negated(greater_of(negated(a), negated(b)));
  if (name == "mod") return difference(a, product(b, floor_of(product(a, reciprocal(b, HUGE_VAL)))));
  if (name != "atan2") return comparison(name, a, b);
  const Variation variation = std::max(a.variation, b.variation);
  if (a.has_unknown || b.has_unknown) return unknown(variation);
  if (a.crosses(0) && b.lower < 0) return {{-std::numbers::pi, std::numbers::pi}, Variation::rough};
  Bound angle = around({std::atan2(a.lower, b.lower), std::atan2(a.lower, b.upper),
                        std::atan2(a.upper, b.lower), std::atan2(a.upper, b.upper)},
                       variation);
  angle.variation = rough_if(angle.width() > resolution, angle.variation);
  return angle;
}

// NOLINTBEGIN(misc-no-recursion): an expression's length is limited
class Bounder {
 public:
  /// Nothing is known of a term that lies more than `levels` deep.
  explicit Bounder(const Region& region, int levels = std::numeric_limits<int>::max())
      : region_(region), levels_left_(levels) {}

  Bound of(const Term::Pointer& term) {
    const Bound bound = --levels_left_ >= 0 ? recalled(term) : unknown(Variation::rough);
    ++levels_left_;
    met_unknown_ = met_unknown_ || bound.has_unknown;
    return bound;
  }

  [[nodiscard]] bool met_unknown() const { return met_unknown_; }

 private:
  Bound recalled(const Term::Pointer& term) {
    if (term->operands.empty()) return of_leaf(*term);
    if (term.use_count() == 1) return of_operation(*term);
    if (const auto found = named_.find(term.get()); found != named_.end()) return found->second;
    const Bound bound = of_operation(*term);
    return named_[term.get()] = bound;
  }

  [[nodiscard]] Bound of_leaf(const Term& term) const {
    if (term.uses_state) return unknown(Variation::none);
    if (!term.uses_position && !term.uses_time) return exactly(term.number);
    const auto& span = region_.spans[term.uses_time ? 2 : term.operation[0] - 'x'];
    return span ? Bound{*span, span->width() > 0 ? Variation::smooth : Variation::none}
                : unknown(Variation::none);
  }

  Bound of_operation(const Term& term) {
    const Bound first = of(term.operands[0]);
    if (term.operands.size() == 1) return function_of(term.operation, first, region_.resolution);
    if (term.operands.size() == 2)
      return function_of(term.operation, first, of(term.operands[1]), region_.resolution);
    if (first.is_nonzero() || first.is_zero()) return of(term.operands[first.is_zero() ? 2 : 1]);
    const Bound a = of(term.operands[1]);
    const Bound b = of(term.operands[2]);
    const Variation variation = std::max({first.variation, a.variation, b.variation});
    if (first.has_unknown || a.has_unknown || b.has_unknown) return unknown(variation);
    return around({a.lower, a.upper, b.lower, b.upper}, Variation::rough);
  }

  const Region& region_;
  int levels_left_;
  bool met_unknown_ = false;
  std::unordered_map<const Term*, Bound> named_;  ///< Names that use names would else take exponential time.
};
// NOLINTEND(misc-no-recursion)

}  // namespace

Variation variation_of(const std::vector<Term::Pointer>& terms, const Region& region) {
  Bounder bounder(region);
  Variation greatest = Variation::none;
  for (const Term::Pointer& term : terms) greatest = std::max(greatest, bounder.of(term).variation);
  return greatest;
}

bool are_surely_smooth(const std::vector<Term::Pointer>& terms, const Region& region) {
  // Names that use names can make a tree too deep for the stack.
  constexpr int most_levels = 1000;
  Bounder bounder(region, most_levels);
  const auto is_smooth = [&](const Term::Pointer& term) {
    return bounder.of(term).variation != Variation::rough;
  };
  return std::ranges::all_of(terms, is_smooth) && !bounder.met_unknown();
}

}  // namespace fluxlab::detail
