// From an expression as people type it to one that muParser cannot misread.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace fluxlab::detail {

inline constexpr std::size_t max_expression_length = 4000;

/// Given a name and whether it is called, returns the name that muParser knows it by, or throws InputError.
using NameResolver = std::function<std::string(const std::string& name, bool called)>;

/// Accepts **, `and` and `or`. Throws InputError at a decimal comma, a chain of comparisons or an assignment.
std::string translate_expression(std::string_view typed, const NameResolver& resolve);

/// Names, numbers and symbols, with one spelling for each operator.
std::vector<std::string> tokens_of(std::string_view text);

bool is_identifier(std::string_view name);

}  // namespace fluxlab::detail
