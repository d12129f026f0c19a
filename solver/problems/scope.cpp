#include "solver/problems/scope.hpp"

#include <fmt/format.h>
#include <muParser.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/problems/expression_text.hpp"

namespace fluxlab::detail {
namespace {

std::unique_ptr<mu::Parser> make_parser() {
  auto parser = std::make_unique<mu::Parser>();
  parser->EnableOptimizer(false);  // It regroups arithmetic, which would make even data uneven.
  parser->ClearConst();
  // Exactly two arguments: with any number allowed, max(0,5, x) would hide a decimal comma.
  parser->DefineFun(
      "min", +[](double a, double b) { return a < b || std::isnan(a) ? a : b; });
  parser->DefineFun(
      "max", +[](double a, double b) { return a > b || std::isnan(a) ? a : b; });
  parser->DefineFun(
      "mod", +[](double a, double b) { return a - b * std::floor(a / b); });
  parser->DefineFun(
      "pow", +[](double a, double b) { return std::pow(a, b); });
  parser->DefineFun(
      "floor", +[](double a) { return std::floor(a); });
  parser->DefineFun(
      "erf", +[](double a) { return std::erf(a); });
  parser->DefineFun(
      "log", +[](double a) { return std::log(a); });
  return parser;
}

const std::vector<std::string>& function_names() {
  static const std::vector<std::string> names = {
      "abs",   "acos", "asin", "atan", "atan2", "cos",  "cosh", "erf",  "exp",  "floor", "ln",  "log",
      "log10", "max",  "min",  "mod",  "pow",   "sign", "sin",  "sinh", "sqrt", "tan",   "tanh"};
  return names;
}

}  // namespace

Scope::Scope(int dimensions) {
  define("x", {.uses_position = true, .varying_term = variable_term("x")});
  if (dimensions == 2) define("y", {.uses_position = true, .varying_term = variable_term("y")});
  define("t", {.uses_time = true, .varying_term = variable_term("t")});
  define("pi", {.value = std::numbers::pi});
}

std::vector<std::string> Scope::names() const {
  std::vector<std::string> names;
  names.reserve(named_.size());
  for (const auto& entry : named_) names.push_back(entry.first);
  return names;
}

std::string Scope::match(const std::string& typed, const std::vector<std::string>& names) {
  if (std::ranges::find(names, typed) != names.end()) return typed;
  const std::string lower = lower_case(typed);
  const auto alike = [&](const std::string& name) {
    return name.size() == lower.size() && lower_case(name) == lower;
  };
  return std::ranges::count_if(names, alike) == 1 ? *std::ranges::find_if(names, alike) : "";
}

std::vector<std::string> Scope::names_in(const std::string& expression) {
  std::vector<std::string> names;
  translate_expression(expression, [&](const std::string& name, bool called) {
    if (!called) names.push_back(name);
    return name;
  });
  return names;
}

void Scope::define(const std::string& name, const Formula& formula) {
  if (!is_identifier(name) || name.size() > 64) {
    throw InputError("a name has up to 64 letters, digits and underscores, and does not start with a digit");
  }
  if (!named_.emplace(name, formula).second)
    throw InputError(fmt::format("'{}' already has a meaning in expressions: choose another name", name));
}

Formula Scope::compile(const std::string& expression) {
  Formula formula;
  const auto parser = make_parser();
  const auto known = names();
  const auto resolve = [&](const std::string& typed, bool called) {
    const std::string name = match(typed, known);
    const std::string function = match(typed, function_names());
    if (called && function.empty() && !name.empty())
      throw InputError(fmt::format("write {}*( to multiply", typed));
    if (called) return function_names()[index_of("function", typed, function_names())];
    if (name.empty() && !function.empty())
      throw InputError(fmt::format("{} needs its argument in brackets", typed));
    if (name.empty()) throw InputError(unknown_name("name", typed, known));
    Formula& source = named_.at(name);
    formula.uses_position = formula.uses_position || source.uses_position;
    formula.uses_time = formula.uses_time || source.uses_time;
    parser->DefineVar("_" + name, &source.value);  // The prefix keeps it apart from any function.
    return "_" + name;
  };
  try {
    parser->SetExpr(translate_expression(expression, resolve));
    formula.value = parser->Eval();
  } catch (const mu::ParserError& error) {
    if (error.GetCode() == mu::ecTOO_MANY_PARAMS) {
      throw InputError(
          fmt::format("{} has too many arguments: is one of the commas a decimal comma?", error.GetToken()));
    }
    // muParser's positions count in the translated text, which the user never sees.
    const std::string& message = error.GetMsg();
    throw InputError(fmt::format(
        "cannot read \"{:.80}\": {}", expression,
        message.substr(0, std::min(message.find(" at position"), message.find(" at expression position")))));
  }
  if (formula.uses_position || formula.uses_time) {
    formula.varying_term = parse_term(tokens_of(expression), [&](const std::string& typed) {
      return named_.at(match(typed, known)).term();
    });
  }
  return formula;
}

}  // namespace fluxlab::detail
