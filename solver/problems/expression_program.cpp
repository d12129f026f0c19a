#include "solver/problems/expression_program.hpp"

namespace fluxlab::detail {
namespace {

using Slot = RowProgram::Slot;

// NOLINTNEXTLINE(misc-no-recursion): an expression's length is limited
Slot slot_of(const Term& term, RowProgram& program, std::map<const Term*, Slot>& known) {
  static const std::map<std::string, Slot> inputs = {{"x", RowProgram::x},
                                                     {"y", RowProgram::y},
                                                     {"t", RowProgram::t},
                                                     {"state", RowProgram::first_variable}};
  if (inputs.contains(term.operation)) return inputs.at(term.operation) + static_cast<Slot>(term.number);
  if (known.contains(&term)) return known[&term];
  std::vector<Slot> operands;
  operands.reserve(term.operands.size());
  for (const Term::Pointer& operand : term.operands) operands.push_back(slot_of(*operand, program, known));
  return known[&term] =
             operands.empty() ? program.number(term.number) : program.apply(term.operation, operands);
}

}  // namespace

RowProgram program_of(const std::vector<Term::Pointer>& terms) {
  RowProgram program;
  std::map<const Term*, Slot> known;
  for (const Term::Pointer& term : terms) program.add_result(slot_of(*term, program, known));
  return program;
}

}  // namespace fluxlab::detail
