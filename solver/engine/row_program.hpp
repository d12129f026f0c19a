// Expressions as a list of operations, which can take a whole run of cells at once. Threads can share the
// list.
#pragma once

#include <map>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "solver/catalogue/kernel_types.hpp"
#include "solver/engine/operations.hpp"

namespace fluxlab::detail {

class RowProgram {
 public:
  /// A value's place in the working memory. The first are the inputs: x, y, t and the primitive variables.
  using Slot = int;
  enum : Slot { x, y, t, first_variable };

  Slot number(double value);
  /// An operator or a function of problem files, by its name there.
  Slot apply(const std::string& name, std::span<const Slot> operands);
  void add_result(Slot slot) { results_.push_back(slot); }

  /// Whether that result is anything but the number 0.
  [[nodiscard]] bool gives(int result) const;

  /// The results at one point.
  Unknowns operator()(double at_x, double at_y, double time, const Unknowns& state) const;

  /// For a program that uses no state. A quadrature moves along one coordinate at a time, and the operations
  /// that need only the others keep their values.
  class Point {
   public:
    explicit Point(const RowProgram& program);

    Unknowns results_at(double at_x, double at_y, double time);

   private:
    struct Step {
      decltype(Operation::on_numbers) function;
      std::array<Slot, 3> operands;
      Slot result;
    };

    std::array<std::vector<Step>, 8> steps_;  ///< By the coordinates that have changed, as bits.
    std::vector<double> values_;              ///< At the last point, which at first is the origin.
    std::vector<Slot> results_;
  };

  /// One thread's working memory, with `run_length` values in each slot. The program must outlive it.
  /// A run lies in one row at one time, and runs that start at the same x have the same x throughout.
  class Memory {
   public:
    explicit Memory(const RowProgram& program);

    [[nodiscard]] double* input(Slot slot) { return values_.row(0) + std::ptrdiff_t{slot} * run_length; }
    [[nodiscard]] const double* result(int index) { return input(program_->results_[index]); }
    /// Does the operations that need only x, y and t; or the others.
    void run_for_place(int count);
    void run_for_state(int count);

   private:
    /// A slot, and the x and y at which a run starts.
    using Place = std::array<double, 3>;
    struct PlaceHash {
      std::size_t operator()(const Place& place) const noexcept;
    };
    struct KeptRun {
      double time;
      std::array<double, run_length> values;
    };

    void compute(Slot slot, int count);
    void recall_or_compute(Slot slot, int count);

    const RowProgram* program_;
    bool runs_again_;  ///< A program of the place alone is run once in each cell.
    Field values_;
    /// One call of sin or exp for each cell costs about as much as a stage, so their results are kept.
    std::unordered_map<Place, KeptRun, PlaceHash> kept_;
  };

 private:
  /// What a value depends on, as bits.
  enum Needs : unsigned { nothing = 0, on_x = 1, on_y = 2, on_time = 4, on_state = 8 };

  struct Value {
    unsigned needs = nothing;
    double number = 0;
    const Operation* operation = nullptr;
    std::array<Slot, 3> operands = {};
  };

  static std::vector<Value> inputs();
  /// Terms that are written twice share a slot.
  Slot slot_for(const Value& value);

  std::vector<Value> values_ = inputs();
  std::map<std::tuple<std::uint64_t, const Operation*, std::array<Slot, 3>>, Slot> slots_;
  std::vector<Slot> results_;
};

}  // namespace fluxlab::detail
