#include "solver/problems/expression_program.hpp"

#include <mutex>

namespace fluxlab::detail {
namespace {

using Slot = RowProgram::Slot;

Slot slot_of(const Term& term, std::span<const Slot> operands, RowProgram& program) {
  static const std::map<std::string, Slot> inputs = {{"x", RowProgram::x},
                                                     {"y", RowProgram::y},
                                                     {"t", RowProgram::t},
                                                     {"state", RowProgram::first_variable}};
  if (inputs.contains(term.operation)) return inputs.at(term.operation) + static_cast<Slot>(term.number);
  return operands.empty() ? program.number(term.number) : program.apply(term.operation, operands);
}

}  // namespace

RowProgram program_of(const std::vector<Term::Pointer>& terms) {
  RowProgram program;
  std::map<const Term*, Slot> known;
  for (const Term::Pointer& result : terms) {
    // Names that use names can make a tree too deep for recursion.
    for (std::vector<const Term*> pending = {result.get()}; !pending.empty();) {
      const Term* const term = pending.back();
      std::vector<Slot> operands;
      for (const Term::Pointer& operand : term->operands) {
        const auto found = known.find(operand.get());
        found != known.end() ? operands.push_back(found->second) : pending.push_back(operand.get());
      }
      if (operands.size() < term->operands.size()) continue;
      known[term] = slot_of(*term, operands, program);
      pending.pop_back();
    }
    program.add_result(known[result.get()]);
  }
  return program;
}

StateFunction function_of(const std::vector<Term::Pointer>& terms) {
  StateFunction function = [point = std::make_shared<RowProgram::Point>(program_of(terms)),
                            in_use = std::make_shared<std::mutex>()](double x, double y, double t) {
    const std::scoped_lock lock(*in_use);
    return point->results_at(x, y, t);
  };
  function.hides_nothing_in = std::bind_front(are_surely_smooth, terms);
  return function;
}

}  // namespace fluxlab::detail
