#include "solver/engine/operations.hpp"

#include <cmath>
#include <functional>
#include <map>

namespace fluxlab::detail {
namespace {

template <class F>
double on_numbers(double a, double b, double c) {
  if constexpr (std::is_invocable_v<F, double>) {
    return F()(a);
  } else if constexpr (std::is_invocable_v<F, double, double>) {
    return F()(a, b);
  } else {
    return F()(a, b, c);
  }
}

template <class F>
void on_runs(const double* a, const double* b, const double* c, double* __restrict result, int count) {
  for (int k = 0; k < count; ++k) result[k] = on_numbers<F>(a[k], b[k], c[k]);
}

template <class F>
Operation cheap(F /*function*/) {
  return {&on_numbers<F>, &on_runs<F>, false};
}

template <class F>
Operation costly(F /*function*/) {
  return {&on_numbers<F>, &on_runs<F>, true};
}

}  // namespace

const Operation& operation_named(const std::string& name) {
  static const std::map<std::string, Operation> operations = {
      {"+", cheap(std::plus())},
      {"-", cheap(std::minus())},
      {"*", cheap(std::multiplies())},
      {"/", cheap(std::divides())},
      {"<", cheap(std::less())},
      {"<=", cheap(std::less_equal())},
      {">", cheap(std::greater())},
      {">=", cheap(std::greater_equal())},
      {"==", cheap(std::equal_to())},
      {"!=", cheap(std::not_equal_to())},
      {"&&", cheap([](double a, double b) { return a != 0 && b != 0; })},
      {"||", cheap([](double a, double b) { return a != 0 || b != 0; })},
      {"?", cheap([](double a, double b, double c) { return a != 0 ? b : c; })},
      {"abs", cheap([](double a) { return std::abs(a); })},
      {"floor", cheap([](double a) { return std::floor(a); })},
      {"max", cheap([](double a, double b) { return a > b || std::isnan(a) ? a : b; })},
      {"min", cheap([](double a, double b) { return a < b || std::isnan(a) ? a : b; })},
      {"mod", cheap([](double a, double b) { return a - b * std::floor(a / b); })},
      {"sign", cheap([](double a) { return (a > 0 ? 1.0 : 0.0) - (a < 0 ? 1.0 : 0.0); })},
      {"sqrt", cheap([](double a) { return std::sqrt(a); })},
      {"^", costly([](double a, double b) { return std::pow(a, b); })},
      {"acos", costly([](double a) { return std::acos(a); })},
      {"asin", costly([](double a) { return std::asin(a); })},
      {"atan", costly([](double a) { return std::atan(a); })},
      {"atan2", costly([](double a, double b) { return std::atan2(a, b); })},
      {"cos", costly([](double a) { return std::cos(a); })},
      {"cosh", costly([](double a) { return std::cosh(a); })},
      {"erf", costly([](double a) { return std::erf(a); })},
      {"exp", costly([](double a) { return std::exp(a); })},
      {"ln", costly([](double a) { return std::log(a); })},
      {"log", costly([](double a) { return std::log(a); })},
      {"log10", costly([](double a) { return std::log10(a); })},
      {"pow", costly([](double a, double b) { return std::pow(a, b); })},
      {"sin", costly([](double a) { return std::sin(a); })},
      {"sinh", costly([](double a) { return std::sinh(a); })},
      {"tan", costly([](double a) { return std::tan(a); })},
      {"tanh", costly([](double a) { return std::tanh(a); })}};
  return operations.at(name);
}

}  // namespace fluxlab::detail
