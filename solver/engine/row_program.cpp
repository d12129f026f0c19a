#include "solver/engine/row_program.hpp"

#include <bit>
#include <utility>

namespace fluxlab::detail {
namespace {

constexpr RowProgram::Slot first_operation = RowProgram::first_variable + Unknowns::capacity;
/// For each thread. They take about 70 MB.
constexpr std::size_t most_runs_kept = 1 << 17;

std::uint64_t bits_of(double value) { return std::bit_cast<std::uint64_t>(value); }

}  // namespace

std::vector<RowProgram::Value> RowProgram::inputs() {
  std::vector<Value> values = {{on_x}, {on_y}, {on_time}};
  values.resize(first_variable + Unknowns::capacity, {on_state});
  return values;
}

RowProgram::Slot RowProgram::slot_for(const Value& value) {
  const auto [entry, is_new] = slots_.try_emplace({bits_of(value.number), value.operation, value.operands},
                                                  static_cast<Slot>(values_.size()));
  if (is_new) values_.push_back(value);
  return entry->second;
}

RowProgram::Slot RowProgram::number(double value) { return slot_for({nothing, value}); }

RowProgram::Slot RowProgram::apply(const std::string& name, std::span<const Slot> operands) {
  Value value{.operation = &operation_named(name)};
  std::ranges::copy(operands, value.operands.begin());
  for (const Slot slot : operands) value.needs |= values_[slot].needs;
  const auto [a, b, c] = value.operands;
  if (value.needs == nothing)
    return number(value.operation->on_numbers(values_[a].number, values_[b].number, values_[c].number));
  if ((name == "^" || name == "pow") && values_[b].needs == nothing && values_[b].number == 2)
    value = {.needs = value.needs, .operation = &operation_named("*"), .operands = {a, a}};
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
    if (value.operation != nullptr)
      memory[slot] = value.operation->on_numbers(memory[a], memory[b], memory[c]);
  }
  Unknowns results;
  std::ranges::transform(results_, results.begin(), [&](Slot slot) { return memory[slot]; });
  return results;
}

RowProgram::Point::Point(const RowProgram& program) : results_(program.results_) {
  for (Slot slot = 0; const Value& value : program.values_) {
    const auto [a, b, c] = value.operands;
    values_.push_back(value.operation != nullptr
                          ? value.operation->on_numbers(values_[a], values_[b], values_[c])
                          : value.number);
    for (unsigned changed = 0; changed < steps_.size() && value.operation != nullptr; ++changed) {
      if ((value.needs & changed) != 0)
        steps_[changed].push_back({value.operation->on_numbers, value.operands, slot});
    }
    ++slot;
  }
}

Unknowns RowProgram::Point::results_at(double at_x, double at_y, double time) {
  double* const values = values_.data();
  const auto move = [&](Slot slot, double to, Needs bit) {
    return bits_of(std::exchange(values[slot], to)) != bits_of(to) ? bit : nothing;
  };
  const unsigned changed = move(x, at_x, on_x) | move(y, at_y, on_y) | move(t, time, on_time);
  for (const auto& [function, operands, result] : steps_[changed])
    values[result] = function(values[operands[0]], values[operands[1]], values[operands[2]]);
  Unknowns results;
  for (std::size_t k = 0; k < results_.size(); ++k) results[k] = values[results_[k]];
  return results;
}

RowProgram::Memory::Memory(const RowProgram& program)
    : program_(&program),
      runs_again_(std::ranges::any_of(
          program.results_,
          [&](Slot slot) { return (program.values_[slot].needs & (on_time | on_state)) != 0; })),
      values_(static_cast<int>(program.values_.size()) * run_length, {0, 1}, 1, {}) {
  for (Slot slot = 0; const Value& value : program.values_)
    std::fill_n(input(slot++), run_length, value.number);
}

std::size_t RowProgram::Memory::PlaceHash::operator()(const Place& place) const noexcept {
  return bits_of(place[0]) + 31 * (bits_of(place[1]) + 31 * bits_of(place[2]));
}

void RowProgram::Memory::compute(Slot slot, int count) {
  const Value& value = program_->values_[slot];
  const auto [a, b, c] = value.operands;
  value.operation->on_runs(input(a), input(b), input(c), input(slot), count);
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
    } else if (value.operation->is_costly && (runs_again_ || (value.needs & on_y) == 0)) {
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
