#include "solver/engine/row_program.hpp"

#include <cmath>
#include <map>

namespace fluxlab::detail {
namespace {

template <class F>
void loop(const double* a, const double* b, const double* c, double* __restrict result, int count) {
  for (int k = 0; k < count; ++k) {
    if constexpr (std::is_invocable_v<F, double>) {
      result[k] = F()(a[k]);
    } else if constexpr (std::is_invocable_v<F, double, double>) {
      result[k] = F()(a[k], b[k]);
    } else {
      result[k] = F()(a[k], b[k], c[k]);
    }
  }
}

template <class F>
auto loop_of(F /*function*/) {
  return &loop<F>;
}

auto loop_named(const std::string& operation) {
#define FLUXLAB_FROM_CMATH(name)                          \
  {                                                       \
#name, loop_of([](double a) { return std::name(a); }) \
  }
  static const std::map<std::string, decltype(loop_of(std::plus()))> loops = {
      {"+", loop_of(std::plus())},
      {"-", loop_of(std::minus())},
      {"*", loop_of(std::multiplies())},
      {"/", loop_of(std::divides())},
      {"<", loop_of(std::less())},
      {"<=", loop_of(std::less_equal())},
      {">", loop_of(std::greater())},
      {">=", loop_of(std::greater_equal())},
      {"==", loop_of(std::equal_to())},
      {"!=", loop_of(std::not_equal_to())},
      {"&&", loop_of([](double a, double b) { return a != 0 && b != 0; })},
      {"||", loop_of([](double a, double b) { return a != 0 || b != 0; })},
      {"?", loop_of([](double a, double b, double c) { return a != 0 ? b : c; })},
      {"^", loop_of([](double a, double b) { return std::pow(a, b); })},
      {"pow", loop_of([](double a, double b) { return std::pow(a, b); })},
      {"atan2", loop_of([](double a, double b) { return std::atan2(a, b); })},
      {"min", loop_of([](double a, double b) { return a < b || std::isnan(a) ? a : b; })},
      {"max", loop_of([](double a, double b) { return a > b || std::isnan(a) ? a : b; })},
      {"mod", loop_of([](double a, double b) { return a - b * std::floor(a / b); })},
      {"sign", loop_of([](double a) { return (a > 0 ? 1.0 : 0.0) - (a < 0 ? 1.0 : 0.0); })},
      {"ln", loop_of([](double a) { return std::log(a); })},
      FLUXLAB_FROM_CMATH(abs),
      FLUXLAB_FROM_CMATH(acos),
      FLUXLAB_FROM_CMATH(asin),
      FLUXLAB_FROM_CMATH(atan),
      FLUXLAB_FROM_CMATH(cos),
      FLUXLAB_FROM_CMATH(cosh),
      FLUXLAB_FROM_CMATH(erf),
      FLUXLAB_FROM_CMATH(exp),
      FLUXLAB_FROM_CMATH(floor),
      FLUXLAB_FROM_CMATH(log),
      FLUXLAB_FROM_CMATH(log10),
      FLUXLAB_FROM_CMATH(sin),
      FLUXLAB_FROM_CMATH(sinh),
      FLUXLAB_FROM_CMATH(sqrt),
      FLUXLAB_FROM_CMATH(tan),
      FLUXLAB_FROM_CMATH(tanh)};
#undef FLUXLAB_FROM_CMATH
  return loops.at(operation);
}

}  // namespace

std::vector<RowProgram::Value> RowProgram::inputs() {
  std::vector<Value> values = {{Needs::place}, {Needs::place}, {Needs::time}};
  values.resize(first_variable + Unknowns::capacity, {Needs::state});
  return values;
}

RowProgram::Slot RowProgram::number(double value) {
  values_.push_back({Needs::nothing, value});
  return static_cast<Slot>(values_.size()) - 1;
}

RowProgram::Slot RowProgram::apply(const std::string& operation, std::span<const Slot> operands) {
  Value value{.needs = Needs::nothing, .loop = loop_named(operation)};
  std::ranges::copy(operands, value.operands.begin());
  for (const Slot slot : operands) value.needs = std::max(value.needs, values_[slot].needs);
  const auto [a, b, c] = value.operands;
  if (value.needs == Needs::nothing) {
    value.loop(&values_[a].number, &values_[b].number, &values_[c].number, &value.number, 1);
    return number(value.number);
  }
  if ((operation == "^" || operation == "pow") && values_[b].needs == Needs::nothing &&
      values_[b].number == 2)
    value = {.needs = value.needs, .loop = loop_named("*"), .operands = {a, a}};
  values_.push_back(value);
  return static_cast<Slot>(values_.size()) - 1;
}

bool RowProgram::gives(int result) const {
  const Value& value = values_[results_[result]];
  return value.needs != Needs::nothing || value.number != 0;
}

void RowProgram::run(double* memory, std::ptrdiff_t stride, int count, bool with_state) const {
  for (Slot slot = first_variable + Unknowns::capacity; slot < std::ssize(values_); ++slot) {
    const Value& value = values_[slot];
    if (value.loop == nullptr || (value.needs == Needs::state) != with_state) continue;
    const auto [a, b, c] = value.operands;
    double* const result = memory + slot * stride;
    const bool is_uniform = value.needs == Needs::time;
    value.loop(memory + a * stride, memory + b * stride, memory + c * stride, result, is_uniform ? 1 : count);
    if (is_uniform) std::fill_n(result + 1, count - 1, *result);
  }
}

Unknowns RowProgram::operator()(double at_x, double at_y, double time, const Unknowns& state) const {
  thread_local std::vector<double> memory;
  memory.resize(values_.size());
  std::ranges::transform(values_, memory.begin(), &Value::number);
  std::ranges::copy(std::array{at_x, at_y, time}, memory.begin());
  std::ranges::copy(state, memory.begin() + first_variable);
  for (const bool with_state : {false, true}) run(memory.data(), 1, 1, with_state);
  Unknowns results;
  std::ranges::transform(results_, results.begin(), [&](Slot slot) { return memory[slot]; });
  return results;
}

RowProgram::Memory::Memory(const RowProgram& program)
    : program_(&program), values_(static_cast<int>(program.values_.size()) * run_length, {0, 1}, 1, {}) {
  for (Slot slot = 0; const Value& value : program.values_)
    std::fill_n(input(slot++), run_length, value.number);
}

}  // namespace fluxlab::detail
