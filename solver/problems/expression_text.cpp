#include "solver/problems/expression_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/problems/source_text.hpp"

namespace fluxlab::detail {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
bool is_number(std::string_view token) { return is_digit(token[0]) || token[0] == '.'; }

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
  return skip(
      1, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; });  // one UTF-8 character
}

bool among(const std::string& token, std::initializer_list<std::string_view> list) {
  return std::ranges::find(list, token) != list.end();
}

/// Follows brackets, to see commas and comparisons in their context.
class Grammar {
 public:
  void take_symbol(const std::string& token, bool after_name) {
    if (token == "(") {
      levels_.push_back({.is_call = after_name});
      if (std::ssize(levels_) > max_nesting + 1)
        throw InputError(fmt::format("brackets nest more than {} deep, which is the limit", max_nesting));
    } else if (token == ")") {
      levels_.pop_back();
      if (levels_.empty()) throw InputError("a ')' has no '(' to close");
    } else if (among(token, {"<", ">", "<=", ">=", "==", "!="})) {
      if (levels_.back().compared)
        throw InputError("comparisons do not chain: write a < x && x < b, not a < x < b");
      levels_.back().compared = true;
    } else if (token == "," && !levels_.back().is_call) {
      throw InputError(
          "a comma may only separate a function's arguments: write a decimal point, not a decimal comma");
    } else if (among(token, {"&&", "||", "?", ":", ","})) {
      levels_.back().compared = false;
    } else if (token == "=") {
      throw InputError("'=' would assign: write == to compare, or <= or >=");
    } else if (!among(token, {"+", "-", "*", "/", "^"})) {
      throw InputError(fmt::format(
          "'{}' has no meaning here: the operators are + - * / ^ ** < <= > >= == != && || ?:", token));
    }
  }

  void finish() const {
    if (levels_.size() > 1) throw InputError("a '(' is never closed");
  }

 private:
  struct Level {
    bool is_call = false;
    bool compared = false;
  };
  std::vector<Level> levels_ = {Level{}};
};

}  // namespace

std::vector<std::string> tokens_of(std::string_view text) {
  std::vector<std::string> tokens;
  while (!(text = trimmed(text)).empty()) {
    std::string token(text.substr(0, token_length(text)));
    text.remove_prefix(token.size());
    if (token == "**") token = "^";
    if (lower_case(token) == "and") token = "&&";
    if (lower_case(token) == "or") token = "||";
    tokens.push_back(token);
  }
  return tokens;
}

bool is_identifier(std::string_view name) {
  return !name.empty() && is_letter(name[0]) && token_length(name) == name.size();
}

std::string translate_expression(std::string_view typed, const NameResolver& resolve) {
  if (typed.size() > max_expression_length) {
    throw InputError(
        fmt::format("the expression has {} characters, and the limit is {}: name its parts in [constants]",
                    typed.size(), max_expression_length));
  }
  const auto tokens = tokens_of(typed);
  if (tokens.empty()) throw InputError("the expression is empty");
  Grammar grammar;
  std::string result;
  std::string previous = "(";
  for (std::size_t k = 0; k < tokens.size(); previous = tokens[k++]) {
    const std::string& token = tokens[k];
    const bool called = is_identifier(token) && k + 1 < tokens.size() && tokens[k + 1] == "(";
    const bool starts_value =
        is_identifier(token) || is_number(token) || (token == "(" && !is_identifier(previous));
    if (starts_value && (is_identifier(previous) || is_number(previous) || previous == ")")) {
      throw InputError(
          fmt::format("an operator is missing between '{}' and '{}': write * to multiply", previous, token));
    }
    if (is_identifier(token)) {
      result += resolve(token, called);
    } else if (is_number(token)) {
      if (!parse_number(token))
        throw InputError(fmt::format("'{}' is not a number that a double can hold", token));
      result += token;
    } else {
      grammar.take_symbol(token, is_identifier(previous));
      result += token;
    }
  }
  grammar.finish();
  return result;
}

}  // namespace fluxlab::detail
