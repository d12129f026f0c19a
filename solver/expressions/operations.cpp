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
Operation cheap(std::string_view name, F /*on_numbers*/, Slopes slopes = {}) {
  return {name, operands_of<F, double>, &applied<F, double>, &on_each<F>, false, slopes};
}

template <class F, class OnBatches>
Operation costly(std::string_view name, F /*on_numbers*/, OnBatches /*on_batches*/, Slopes slopes) {
  return {name, operands_of<F, double>, &applied<F, double>, &on_batches<OnBatches>, true, slopes};
}

/// A function that the C library and xsimd both have.
#define FLUXLAB_LIBRARY_FUNCTION(f, slope) \
  costly(                                  \
      #f, [](double a) { return std::f(a); }, [](Batch a) { return xsimd::f(a.wide()); }, {slope})

const std::vector<Operation>& operations() {
  const auto angle = [](double a, double b) { return std::atan2(a, b); };
  static const std::vector<Operation> all = {
      cheap("+", [](double a, double b) { return a + b; }, {"1", "1"}),
      cheap("-", [](double a, double b) { return a - b; }, {"1", "-1"}),
      cheap("*", [](double a, double b) { return a * b; }, {"b", "a"}),
      cheap("/", [](double a, double b) { return a / b; }, {"1/b", "-f*(1/b)"}),
      cheap("^2", [](double a) { return a * a; }, {"2*a"}),
      cheap("<", std::less()),
      cheap("<=", std::less_equal()),
      cheap(">", std::greater()),
      cheap(">=", std::greater_equal()),
      cheap("==", std::equal_to()),
      cheap("!=", std::not_equal_to()),
      cheap("&&", [](double a, double b) { return a != 0 && b != 0; }),
      cheap("||", [](double a, double b) { return a != 0 || b != 0; }),
      cheap("?", [](double a, double b, double c) { return a != 0 ? b : c; }),
      cheap("abs", [](double a) { return std::abs(a); }, {"sign(a)"}),
      cheap("floor", [](double a) { return std::floor(a); }),
      cheap("max", [](double a, double b) { return a > b || std::isnan(a) ? a : b; },
            {"(1 + sign(a - b))/2", "(1 - sign(a - b))/2"}),
      cheap("min", [](double a, double b) { return a < b || std::isnan(a) ? a : b; },
            {"(1 - sign(a - b))/2", "(1 + sign(a - b))/2"}),
      cheap("mod", [](double a, double b) { return a - b * std::floor(a / b); }, {"1", "-floor(a/b)"}),
      cheap("sign", [](double a) { return (a > 0 ? 1.0 : 0.0) - (a < 0 ? 1.0 : 0.0); }),
      cheap("sqrt", [](double a) { return std::sqrt(a); }, {"0.5/f"}),
      costly("atan2", angle, [](Batch a, Batch b) { return each_lane(decltype(angle)(), a, b); },
             {"b/(a^2 + b^2)", "-a/(a^2 + b^2)"}),
      costly(
          "cos", [](double a) { return std::cos(a); }, [](Batch a) { return vector_cos(a); }, {"-sin(a)"}),
      costly(
          "erf", [](double a) { return std::erf(a); }, [](Batch a) { return vector_erf(a); },
          {"2/sqrt(acos(-1))*exp(-a^2)"}),
      {"pow",
       2,
       [](double a, double b, double /*c*/) { return std::pow(a, b); },
       &vector_pow,
       true,
       {"b*(f/a)", "f*log(a)"}},
      costly(
          "sin", [](double a) { return std::sin(a); }, [](Batch a) { return vector_sin(a); }, {"cos(a)"}),
      costly(
          "tan", [](double a) { return std::tan(a); }, [](Batch a) { return vector_sin(a) / vector_cos(a); },
          {"1 + f^2"}),
      FLUXLAB_LIBRARY_FUNCTION(acos, "-1/sqrt(1 - a^2)"),
      FLUXLAB_LIBRARY_FUNCTION(asin, "1/sqrt(1 - a^2)"),
      FLUXLAB_LIBRARY_FUNCTION(atan, "1/(1 + a^2)"),
      FLUXLAB_LIBRARY_FUNCTION(cosh, "sinh(a)"),
      FLUXLAB_LIBRARY_FUNCTION(exp, "f"),
      FLUXLAB_LIBRARY_FUNCTION(log, "1/a"),
      FLUXLAB_LIBRARY_FUNCTION(log10, "1/log(10)/a"),
      FLUXLAB_LIBRARY_FUNCTION(sinh, "cosh(a)"),
      FLUXLAB_LIBRARY_FUNCTION(tanh, "1 - f^2")};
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
