// From an expression as people type it to its terms. docs/problem-files.md has the grammar.
#pragma once

#include "solver/expressions/terms.hpp"

namespace fluxlab::detail {

/// These two also bound the parser's recursion.
inline constexpr std::size_t max_expression_length = 4000;
inline constexpr int max_nesting = 32;

/// Gives the term of a name, or throws InputError.
using NameLookup = std::function<Term::Id(const std::string& name)>;

/// Adds the expression to `terms`. These two throw InputError, with the remedy for a common slip.
Term::Id parse_expression(std::string_view text, Terms& terms, const NameLookup& named);
/// The names that it mentions, other than functions.
std::vector<std::string> names_in(std::string_view text);

bool is_identifier(std::string_view name);

}  // namespace fluxlab::detail
