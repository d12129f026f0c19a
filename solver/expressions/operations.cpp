#include "solver/expressions/operations.hpp"

#include <stdexcept>

#include "solver/expressions/vector_math.hpp"

namespace fluxlab::detail {
namespace {

using Slopes = decltype(Operation::slopes);

template <class F, class T>
constexpr int operands_of = std::is_invocable_v<F, T>      ? 1
                            : std::is_invocable_v<F, T, T> ? 2
                                                           : 3;

template <class F, class T>
T applied(T a, T b, T c) {
  if constexpr (operands_of<F, T> == 1) {
    return F()(a);
  } else if constexpr (operands_of<F, T> == 2) {
    return F()(a, b);
  } else {
    return F()(a, b, c);
  }
}

template <class F>
void on_each(const double* a, const double* b, const double* c, double* __restrict result, int count) {
  const int padded = (count + lanes - 1) / lanes * lanes;
#pragma GCC unroll 4
  for (int k = 0; k < padded; ++k) result[k] = applied<F>(a[k], b[k], c[k]);
}

template <class F>
[[gnu::flatten]] void on_batches(const double* a, const double* b, const double* c, double* result,
                                 int count) {
  for (int k = 0; k < count; k += lanes)
    applied<F>(Batch::load(a + k), Batch::load(b + k), Batch::load(c + k)).store(result + k);
}

/// The compiler makes vector code of it.
template <class F>
Operation plain(std::string_view name, F /*on_numbers*/, Slopes slopes = {}) {
  return {name, operands_of<F, double>, &applied<F, double>, &on_each<F>, slopes};
}

double angle(double a, double b, double /*c*/) { return std::atan2(a, b); }
double raised(double a, double b, double /*c*/) { return std::pow(a, b); }
using VectorAngle = decltype([](Batch a, Batch b) { return vector_atan2(a, b); });

/// A function of the C library, with its form for a Batch `a`.
#define FLUXLAB_FUNCTION(name, on_batch, slope)                                                           \
  Operation {                                                                                             \
#name, 1,                                                                                             \
        [](double a, double,                                                                              \
           double) { return std::name(a); }, &on_batches < decltype([](Batch a) { return on_batch; })>, { \
      slope                                                                                               \
    }                                                                                                     \
  }

const std::vector<Operation>& operations() {
  static const std::vector<Operation> all = {
      plain("+", std::plus(), {"1", "1"}),
      plain("-", std::minus(), {"1", "-1"}),
      plain("*", std::multiplies(), {"b", "a"}),
      plain("/", std::divides(), {"1/b", "-f*(1/b)"}),
      plain("^2", [](double a) { return a * a; }, {"2*a"}),
      plain("<", std::less()),
      plain("<=", std::less_equal()),
      plain(">", std::greater()),
      plain(">=", std::greater_equal()),
      plain("==", std::equal_to()),
      plain("!=", std::not_equal_to()),
      plain("&&", [](double a, double b) { return a != 0 && b != 0; }),
      plain("||", [](double a, double b) { return a != 0 || b != 0; }),
      plain("?", [](double a, double b, double c) { return a != 0 ? b : c; }),
      plain("abs", [](double a) { return std::abs(a); }, {"sign(a)"}),
      plain("floor", [](double a) { return std::floor(a); }),
      plain("max", [](double a, double b) { return a > b || std::isnan(a) ? a : b; },
            {"(1 + sign(a - b))/2", "(1 - sign(a - b))/2"}),
      plain("min", [](double a, double b) { return a < b || std::isnan(a) ? a : b; },
            {"(1 - sign(a - b))/2", "(1 + sign(a - b))/2"}),
      plain("mod", [](double a, double b) { return a - b * std::floor(a / b); }, {"1", "-floor(a/b)"}),
      plain("sign", [](double a) { return (a > 0 ? 1.0 : 0.0) - (a < 0 ? 1.0 : 0.0); }),
      plain("sqrt", [](double a) { return std::sqrt(a); }, {"0.5/f"}),
      {"atan2", 2, angle, &on_batches<VectorAngle>, {"b/(a^2 + b^2)", "-a/(a^2 + b^2)"}},
      {"pow", 2, raised, &vector_pow, {"b*(f/a)", "f*log(a)"}},
      FLUXLAB_FUNCTION(acos, xsimd::acos(a.wide()), "-1/sqrt(1 - a^2)"),
      FLUXLAB_FUNCTION(asin, xsimd::asin(a.wide()), "1/sqrt(1 - a^2)"),
      FLUXLAB_FUNCTION(atan, xsimd::atan(a.wide()), "1/(1 + a^2)"),
      FLUXLAB_FUNCTION(cos, vector_cos(a), "-sin(a)"),
      FLUXLAB_FUNCTION(cosh, xsimd::cosh(a.wide()), "sinh(a)"),
      FLUXLAB_FUNCTION(erf, vector_erf(a), "2/sqrt(acos(-1))*exp(-a^2)"),
      FLUXLAB_FUNCTION(exp, xsimd::exp(a.wide()), "f"),
      FLUXLAB_FUNCTION(log, vector_log(a), "1/a"),
      FLUXLAB_FUNCTION(log10, vector_log(a) / std::numbers::ln10, "1/log(10)/a"),
      FLUXLAB_FUNCTION(sin, vector_sin(a), "cos(a)"),
      FLUXLAB_FUNCTION(sinh, xsimd::sinh(a.wide()), "cosh(a)"),
      FLUXLAB_FUNCTION(tan, vector_sin(a) / vector_cos(a), "1 + f^2"),
      FLUXLAB_FUNCTION(tanh, xsimd::tanh(a.wide()), "1 - f^2")};
  return all;
}

}  // namespace

const Operation& operation_named(std::string_view name) {
  if (name == "^") name = "pow";
  if (name == "ln") name = "log";
  const auto found = std::ranges::find(operations(), name, &Operation::name);
  if (found == operations().end()) throw std::logic_error("no operation is named " + std::string(name));
  return *found;
}

const std::vector<std::string>& function_names() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> words = {"ln"};
    for (const Operation& operation : operations()) {
      if (operation.name[0] >= 'a' && operation.name[0] <= 'z') words.emplace_back(operation.name);
    }
    std::ranges::sort(words);
    return words;
  }();
  return names;
}

}  // namespace fluxlab::detail
