#include "solver/engine/row_program.hpp"

#include <bit>
#include <cctype>
#include <cmath>
#include <map>
#include <set>

namespace fluxlab::detail {
namespace {

constexpr RowProgram::Slot first_operation = RowProgram::first_variable + Unknowns::capacity;
/// For each thread. They take about 70 MB.
constexpr std::size_t most_runs_kept = 1 << 17;

std::uint64_t bits_of(double value) { return std::bit_cast<std::uint64_t>(value); }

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

/// Whether it calls the mathematical library, one number at a time.
bool is_costly(const std::string& operation) {
  static const std::set<std::string> plain_functions = {"abs", "floor", "max", "min", "mod", "sign", "sqrt"};
  return operation == "^" || (std::isalpha(operation[0]) != 0 && !plain_functions.contains(operation));
}

}  // namespace

std::vector<RowProgram::Value> RowProgram::inputs() {
  std::vector<Value> values = {{on_x}, {on_y}, {on_time}};
  values.resize(first_variable + Unknowns::capacity, {on_state});
  return values;
}

RowProgram::Slot RowProgram::slot_for(const Value& value) {
  const auto found = std::ranges::find_if(values_, [&](const Value& other) {
    return other.needs == value.needs && other.loop == value.loop && other.operands == value.operands &&
           bits_of(other.number) == bits_of(value.number);
  });
  const auto slot = static_cast<Slot>(found - values_.begin());
  if (found == values_.end()) values_.push_back(value);
  return slot;
}

RowProgram::Slot RowProgram::number(double value) { return slot_for({nothing, value}); }

RowProgram::Slot RowProgram::apply(const std::string& operation, std::span<const Slot> operands) {
  Value value{.loop = loop_named(operation), .is_costly = is_costly(operation)};
  std::ranges::copy(operands, value.operands.begin());
  for (const Slot slot : operands) value.needs |= values_[slot].needs;
  const auto [a, b, c] = value.operands;
  if (value.needs == nothing) {
    value.loop(&values_[a].number, &values_[b].number, &values_[c].number, &value.number, 1);
    return number(value.number);
  }
  if ((operation == "^" || operation == "pow") && values_[b].needs == nothing && values_[b].number == 2)
    value = {.needs = value.needs, .loop = loop_named("*"), .operands = {a, a}};
  return slot_for(value);
}

bool RowProgram::gives(int result) const {
  const Value& value = values_[results_[result]];
  return value.needs != nothing || value.number != 0;
}

Unknowns RowProgram::operator()(double at_x, double at_y, double time, const Unknowns& state) const {
  thread_local std::vector<double> memory;
  memory.resize(values_.size());
  std::ranges::transform(values_, memory.begin(), &Value::number);
  std::ranges::copy(std::array{at_x, at_y, time}, memory.begin());
  std::ranges::copy(state, memory.begin() + first_variable);
  for (Slot slot = first_operation; slot < std::ssize(values_); ++slot) {
    const Value& value = values_[slot];
    const auto [a, b, c] = value.operands;
    if (value.loop != nullptr) value.loop(&memory[a], &memory[b], &memory[c], &memory[slot], 1);
  }
  Unknowns results;
  std::ranges::transform(results_, results.begin(), [&](Slot slot) { return memory[slot]; });
  return results;
}

RowProgram::Memory::Memory(const RowProgram& program)
    : program_(&program), values_(static_cast<int>(program.values_.size()) * run_length, {0, 1}, 1, {}) {
  for (Slot slot = 0; const Value& value : program.values_)
    std::fill_n(input(slot++), run_length, value.number);
}

std::size_t RowProgram::Memory::PlaceHash::operator()(const Place& place) const noexcept {
  return bits_of(place[0]) + 31 * (bits_of(place[1]) + 31 * bits_of(place[2]));
}

void RowProgram::Memory::compute(Slot slot, int count) {
  const Value& value = program_->values_[slot];
  const auto [a, b, c] = value.operands;
  value.loop(input(a), input(b), input(c), input(slot), count);
}

/// A value that does not depend on y serves all rows.
void RowProgram::Memory::recall_or_compute(Slot slot, int count) {
  const unsigned needs = program_->values_[slot].needs;
  const Place place = {static_cast<double>(slot), *input(x), (needs & on_y) != 0 ? *input(y) : 0};
  const double time = (needs & on_time) != 0 ? *input(t) : 0;
  const auto found = kept_.find(place);
  if (found != kept_.end() && found->second.time == time) {
    std::copy_n(found->second.values.data(), count, input(slot));
    return;
  }
  compute(slot, count);
  if (found == kept_.end() && kept_.size() == most_runs_kept) return;
  KeptRun& run = kept_[place];
  run.time = time;
  std::copy_n(input(slot), count, run.values.data());
}

void RowProgram::Memory::run_for_place(int count) {
  for (Slot slot = first_operation; slot < std::ssize(program_->values_); ++slot) {
    const Value& value = program_->values_[slot];
    if (value.needs == nothing || (value.needs & on_state) != 0) continue;
    if ((value.needs & on_x) == 0) {
      compute(slot, 1);
      std::fill_n(input(slot) + 1, count - 1, *input(slot));
    } else if (value.is_costly) {
      recall_or_compute(slot, count);
    } else {
      compute(slot, count);
    }
  }
}

void RowProgram::Memory::run_for_state(int count) {
  for (Slot slot = first_operation; slot < std::ssize(program_->values_); ++slot) {
    if ((program_->values_[slot].needs & on_state) != 0) compute(slot, count);
  }
}

}  // namespace fluxlab::detail
