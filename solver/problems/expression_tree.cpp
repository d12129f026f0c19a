// The grammar of expressions, with muParser's precedence.
#include <algorithm>

#include "solver/base/names.hpp"
#include "solver/problems/expression_bounds.hpp"
#include "solver/problems/expression_text.hpp"

namespace fluxlab::detail {
namespace {

using Pointer = Term::Pointer;

Pointer combined(const std::string& operation, std::vector<Pointer> operands) {
  Term term{operation, std::move(operands)};
  for (const Pointer& operand : term.operands) {
    for (bool Term::*flag :
         {&Term::uses_position, &Term::uses_time, &Term::uses_state, &Term::has_moving_features})
      term.*flag = term.*flag || (*operand).*flag;
  }
  const bool joins = operation == "+" || operation == "-" || operation == "*" || operation == "&&" ||
                     operation == "||" || operation == "?";
  const bool divides = operation == "/" && !(term.operands[1]->uses_position && term.operands[1]->uses_time);
  if (!joins && !divides && term.uses_position && term.uses_time) term.has_moving_features = true;
  return std::make_shared<const Term>(std::move(term));
}

int precedence_of(const std::string& symbol) {
  static const std::map<std::string, int> levels = {{"||", 1}, {"&&", 2}, {"<", 3},  {">", 3}, {"<=", 3},
                                                    {">=", 3}, {"==", 3}, {"!=", 3}, {"+", 4}, {"-", 4},
                                                    {"*", 5},  {"/", 5},  {"^", 6}};
  const auto found = levels.find(symbol);
  return found == levels.end() ? 0 : found->second;
}

// NOLINTBEGIN(misc-no-recursion): an expression's length is limited
class TermParser {
 public:
  TermParser(const std::vector<std::string>& tokens, const std::function<Pointer(const std::string&)>& named)
      : tokens_(tokens), named_(named) {}

  Pointer choice() {
    Pointer condition = operations_from(1);
    if (!skip("?")) return condition;
    const Pointer taken = choice();
    skip(":");
    return combined("?", {condition, taken, choice()});
  }

 private:
  [[nodiscard]] std::string next() const { return place_ < tokens_.size() ? tokens_[place_] : ""; }
  bool skip(const std::string& token) {
    const bool found = next() == token;
    place_ += found ? 1 : 0;
    return found;
  }

  Pointer operations_from(int lowest) {
    Pointer left = operand();
    for (std::string symbol; precedence_of(symbol = next()) >= lowest;) {
      ++place_;
      const Pointer right = operations_from(precedence_of(symbol) + (symbol == "^" ? 0 : 1));
      left = combined(symbol, {left, right});
    }
    return left;
  }

  Pointer operand() {
    if (skip("-")) return combined("*", {constant_term(-1), operations_from(precedence_of("^"))});
    if (skip("+")) return operand();
    if (skip("(")) return arguments().front();
    const std::string token = next();
    ++place_;
    if (!is_identifier(token)) return constant_term(parse_number(token).value_or(0));
    return skip("(") ? combined(lower_case(token), arguments()) : named_(token);
  }

  std::vector<Pointer> arguments() {
    std::vector list = {choice()};
    while (skip(",")) list.push_back(choice());
    skip(")");
    return list;
  }

  const std::vector<std::string>& tokens_;
  const std::function<Pointer(const std::string&)>& named_;
  std::size_t place_ = 0;
};
// NOLINTEND(misc-no-recursion)

}  // namespace

Pointer constant_term(double value) { return std::make_shared<const Term>(Term{"number", {}, value}); }

Pointer variable_term(const std::string& name, int place) {
  return std::make_shared<const Term>(Term{.operation = name,
                                           .number = static_cast<double>(place),
                                           .uses_position = name == "x" || name == "y",
                                           .uses_time = name == "t",
                                           .uses_state = name == "state"});
}

Pointer parse_term(const std::vector<std::string>& tokens,
                   const std::function<Pointer(const std::string&)>& named) {
  return TermParser(tokens, named).choice();
}

}  // namespace fluxlab::detail
