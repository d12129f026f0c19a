#include "solver/expressions/terms.hpp"

#include <bit>

namespace fluxlab::detail {
namespace {

bool needs_place_and_time(const Term& term) {
  return term.needs_any(Term::on_x | Term::on_y) && term.needs_any(Term::on_time);
}

/// Such an operation is rough only where an operand is.
bool only_joins(std::string_view operation, const Term& second) {
  return operation == "+" || operation == "-" || operation == "*" || operation == "&&" || operation == "||" ||
         operation == "?" || (operation == "/" && !needs_place_and_time(second));
}

}  // namespace

Terms::Terms() : terms_{{Term::on_x}, {Term::on_y}, {Term::on_time}} {
  terms_.resize(Term::input_count, {Term::on_state});
}

Term::Id Terms::id_of(const Term& term) {
  const auto [entry, is_new] =
      ids_.try_emplace({std::bit_cast<std::uint64_t>(term.number), term.operation, term.operands}, size());
  if (is_new) terms_.push_back(term);
  if (is_new && term.operation != nullptr) ++operation_count_;
  return entry->second;
}

Term::Id Terms::apply(std::string_view operation, std::array<Term::Id, 3> operands) {
  Term term{.operation = &operation_named(operation), .operands = operands};
  for (int k = 0; k < term.operation->operands; ++k) term.needs |= terms_[operands[k]].needs;
  const Term& second = terms_[operands[1]];
  if (term.is_number())
    return number(
        term.operation->on_numbers(terms_[operands[0]].number, second.number, terms_[operands[2]].number));
  if (needs_place_and_time(term) && !only_joins(operation, second)) term.needs |= Term::moving;
  if (term.operation->name == "pow" && second.is_number() && second.number == 2)
    term = {.needs = term.needs, .operation = &operation_named("^2"), .operands = {operands[0]}};
  return id_of(term);
}

}  // namespace fluxlab::detail
