#include "solver/expressions/parser.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"

namespace fluxlab::detail {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
bool is_number(std::string_view token) { return !token.empty() && (is_digit(token[0]) || token[0] == '.'); }

std::size_t token_length(std::string_view text) {
  const auto skip = [&](std::size_t from, const auto& wanted) {
    return static_cast<std::size_t>(std::find_if_not(text.begin() + from, text.end(), wanted) - text.begin());
  };
  if (is_letter(text[0])) return skip(0, [](char c) { return is_letter(c) || is_digit(c); });
  if (is_number(text)) {
    const std::size_t end = skip(0, [](char c) { return is_digit(c) || c == '.'; });
    if (end + 1 >= text.size() || (text[end] != 'e' && text[end] != 'E')) return end;
    const std::size_t digits = end + (text[end + 1] == '-' || text[end + 1] == '+' ? 2 : 1);
    return skip(digits, is_digit) > digits ? skip(digits, is_digit) : end;
  }
  for (const std::string_view pair : {"**", "<=", ">=", "==", "!=", "&&", "||"}) {
    if (text.starts_with(pair)) return 2;
  }
  const auto continues_character = [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; };
  return skip(1, continues_character);
}

/// Names, numbers and symbols, with one spelling for each operator. An empty one marks the end.
std::vector<std::string> tokens_of(std::string_view text) {
  if (text.size() > max_expression_length) {
    throw InputError(
        fmt::format("the expression has {} characters, and the limit is {}: name its parts in [constants]",
                    text.size(), max_expression_length));
  }
  std::vector<std::string> tokens;
  for (int brackets = 0; !(text = trimmed(text)).empty();) {
    std::string& token = tokens.emplace_back(text.substr(0, token_length(text)));
    text.remove_prefix(token.size());
    if (token == "**") token = "^";
    if (lower_case(token) == "and") token = "&&";
    if (lower_case(token) == "or") token = "||";
    if (token == "(" && ++brackets > max_nesting)
      throw InputError(fmt::format("brackets nest more than {} deep, which is the limit", max_nesting));
    if (token == ")" && --brackets < 0) throw InputError("a ')' has no '(' to close");
  }
  if (tokens.empty()) throw InputError("the expression is empty");
  tokens.emplace_back();
  return tokens;
}

/// The later ones bind more tightly.
enum Precedence { not_an_operator, either, both, comparison, sum, product, power };

Precedence precedence_of(const std::string& symbol) {
  static const std::map<std::string, Precedence> levels = {
      {"||", either},     {"&&", both},       {"<", comparison},  {">", comparison}, {"<=", comparison},
      {">=", comparison}, {"==", comparison}, {"!=", comparison}, {"+", sum},        {"-", sum},
      {"*", product},     {"/", product},     {"^", power}};
  const auto found = levels.find(symbol);
  return found == levels.end() ? not_an_operator : found->second;
}

// NOLINTBEGIN(misc-no-recursion): an expression's length is limited
class Parser {
 public:
  Parser(std::string_view text, Terms& terms, const NameLookup& named)
      : text_(text), tokens_(tokens_of(text)), terms_(terms), named_(named) {}

  Term::Id whole() {
    const Term::Id result = choice();
    if (!next().empty()) refuse_next("an operator");
    return result;
  }

 private:
  [[nodiscard]] const std::string& next() const { return tokens_[place_]; }
  bool skip(std::string_view token) {
    const bool found = next() == token;
    place_ += found ? 1 : 0;
    return found;
  }

  Term::Id choice() {
    const Term::Id condition = operations_from(either);
    if (!skip("?")) return condition;
    const Term::Id taken = choice();
    if (!skip(":")) refuse_next("':'");
    return terms_.apply("?", {condition, taken, choice()});
  }

  Term::Id operations_from(int lowest) {
    Term::Id left = operand();
    for (Precedence level{}; (level = precedence_of(next())) >= lowest;) {
      const std::string& symbol = tokens_[place_++];
      left = terms_.apply(symbol, {left, operations_from(level == power ? power : level + 1)});
      if (level == comparison && precedence_of(next()) == comparison)
        throw InputError("comparisons do not chain: write a < x && x < b, not a < x < b");
    }
    return left;
  }

  Term::Id operand() {
    if (skip("-")) return terms_.apply("*", {terms_.number(-1), operations_from(power)});
    if (skip("+")) return operand();
    if (skip("(")) return closed(choice());
    if (is_number(next())) return number(tokens_[place_++]);
    if (!is_identifier(next())) refuse_next("a value");
    const std::string& name = tokens_[place_++];
    return skip("(") ? call(name) : named_(name);
  }

  Term::Id number(const std::string& token) {
    const auto value = parse_number(token);
    if (!value) throw InputError(fmt::format("'{}' is not a number that a double can hold", token));
    return terms_.number(*value);
  }

  Term::Id call(const std::string& typed) {
    const std::string& name = function_named(typed);
    const int count = operation_named(name).operands;
    std::array<Term::Id, 3> arguments = {choice()};
    if (count == 2 && next() == ")") throw InputError(fmt::format("{} takes two arguments", name));
    if (count == 2 && skip(",")) arguments[1] = choice();
    if (next() == ",")
      throw InputError(fmt::format("{} has too many arguments: is one of the commas a decimal comma?", name));
    return closed(terms_.apply(name, arguments));
  }

  [[nodiscard]] const std::string& function_named(const std::string& typed) const {
    const auto& names = function_names();
    if (const auto found = std::ranges::find(names, lower_case(typed)); found != names.end()) return *found;
    try {
      named_(typed);
    } catch (const InputError&) {
      throw InputError(unknown_name("function", typed, names));
    }
    throw InputError(fmt::format("write {}*( to multiply", typed));
  }

  Term::Id closed(Term::Id inside) {
    if (next().empty()) throw InputError("a '(' is never closed");
    if (!skip(")")) refuse_next("')'");
    return inside;
  }

  [[noreturn]] void refuse_next(std::string_view wanted) const {
    const std::string& token = next();
    if (token == "=") throw InputError("'=' would assign: write == to compare, or <= or >=");
    if (token == ",")
      throw InputError(
          "a comma may only separate a function's arguments: write a decimal point, not a decimal comma");
    if (is_identifier(token) || is_number(token) || token == "(") {
      throw InputError(fmt::format("an operator is missing between '{}' and '{}': write * to multiply",
                                   tokens_[place_ - 1], token));
    }
    if (token.empty())
      throw InputError(fmt::format("cannot read \"{:.80}\": it ends where {} should follow", text_, wanted));
    if (precedence_of(token) != not_an_operator || token == "?" || token == ":" || token == ")")
      throw InputError(
          fmt::format("cannot read \"{:.80}\": '{}' stands where {} should", text_, token, wanted));
    throw InputError(fmt::format(
        "'{}' has no meaning here: the operators are + - * / ^ ** < <= > >= == != && || ?:", token));
  }

  std::string_view text_;
  std::vector<std::string> tokens_;
  std::size_t place_ = 0;
  Terms& terms_;
  const NameLookup& named_;
};
// NOLINTEND(misc-no-recursion)

}  // namespace

Term::Id parse_expression(std::string_view text, Terms& terms, const NameLookup& named) {
  return Parser(text, terms, named).whole();
}

std::vector<std::string> names_in(std::string_view text) {
  const auto tokens = tokens_of(text);
  std::vector<std::string> names;
  for (std::size_t k = 0; k < tokens.size(); ++k) {
    if (is_identifier(tokens[k]) && tokens[k + 1] != "(") names.push_back(tokens[k]);
  }
  return names;
}

bool is_identifier(std::string_view name) {
  return !name.empty() && is_letter(name[0]) && token_length(name) == name.size();
}

}  // namespace fluxlab::detail
