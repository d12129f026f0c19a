// Expressions as a list of operations, each of which takes a whole run of cells. Threads can share the list.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "solver/catalogue/kernel_types.hpp"

namespace fluxlab::detail {

class RowProgram {
 public:
  /// A value's place in the working memory. The first are the inputs: x, y, t and the primitive variables.
  using Slot = int;
  enum : Slot { x, y, t, first_variable };

  Slot number(double value);
  /// An operator or a function of problem files, by its name there.
  Slot apply(const std::string& operation, std::span<const Slot> operands);
  void add_result(Slot slot) { results_.push_back(slot); }

  /// Whether that result is anything but the number 0.
  [[nodiscard]] bool gives(int result) const;

  /// The results at one point.
  Unknowns operator()(double at_x, double at_y, double time, const Unknowns& state) const;

  /// One thread's working memory, with `run_length` values in each slot. The program must outlive it.
  class Memory {
   public:
    explicit Memory(const RowProgram& program);

    [[nodiscard]] double* input(Slot slot) { return values_.row(0) + std::ptrdiff_t{slot} * run_length; }
    [[nodiscard]] const double* result(int index) { return input(program_->results_[index]); }
    /// Does the operations that need only x, y and t; or the others.
    void run_for_place(int count) { program_->run(values_.row(0), run_length, count, false); }
    void run_for_state(int count) { program_->run(values_.row(0), run_length, count, true); }

   private:
    const RowProgram* program_;
    Field values_;
  };

 private:
  using Loop = void (*)(const double* a, const double* b, const double* c, double* result, int count);
  /// The most that a value depends on.
  enum class Needs { nothing, time, place, state };

  struct Value {
    Needs needs;
    double number = 0;
    Loop loop = nullptr;
    std::array<Slot, 3> operands = {};
  };

  static std::vector<Value> inputs();
  void run(double* memory, std::ptrdiff_t stride, int count, bool with_state) const;

  std::vector<Value> values_ = inputs();
  std::vector<Slot> results_;
};

}  // namespace fluxlab::detail
