// The chain rule on a list of terms. The derivatives share what they can with each other and with the values.
#include "solver/expressions/parser.hpp"
#include "solver/expressions/row_program.hpp"

namespace fluxlab::detail {
namespace {

/// The derivative of term `id`, from those of the terms before it.
Term::Id derivative_of(Term::Id id, const std::vector<Term::Id>& derivatives, Terms& terms) {
  const Term term = terms[id];
  const Term::Id zero = terms.number(0);
  const Term::Id one = terms.number(1);
  if (term.operation == nullptr) return zero;
  const std::array<Term::Id, 3>& of = term.operands;
  // No product could stand for a choice: the branch that is not taken may have no value.
  if (term.operation->name == "?") {
    const bool differ = derivatives[of[1]] != derivatives[of[2]];
    return differ ? terms.apply("?", {of[0], derivatives[of[1]], derivatives[of[2]]}) : derivatives[of[1]];
  }
  const NameLookup named = [&](const std::string& name) {
    return name == "f" ? id : of[name == "a" ? 0 : 1];
  };
  Term::Id sum = zero;
  for (int k = 0; k < term.operation->operands; ++k) {
    const Term::Id inner = derivatives[of[k]];
    if (inner == zero || term.operation->slopes[k].empty()) continue;
    const Term::Id outer = parse_expression(term.operation->slopes[k], terms, named);
    const Term::Id part = inner == one ? outer : outer == one ? inner : terms.apply("*", {outer, inner});
    sum = sum == zero ? part : terms.apply("+", {sum, part});
  }
  return sum;
}

}  // namespace

RowProgram RowProgram::with_derivatives() const {
  Terms extended = terms();
  std::vector<Term::Id> all = results_;
  for (const Term::Id coordinate : {Term::x, Term::y, Term::t}) {
    std::vector<Term::Id> derivatives(terms().size());
    for (Term::Id id = 0; id < terms().size(); ++id)
      derivatives[id] = id == coordinate ? extended.number(1) : derivative_of(id, derivatives, extended);
    for (const Term::Id result : results_) all.push_back(derivatives[result]);
  }
  return {extended, all};
}

}  // namespace fluxlab::detail
