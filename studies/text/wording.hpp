// What figures and LaTeX tables call things. Data files and the terminal keep fluxlab's own names.
#pragma once

#include <string>
#include <vector>

namespace fluxlab::report {

/// From --label NAME=TEXT, for all that this process draws from now on. Throws InputError.
void use_labels(const std::vector<std::string>& assignments);
/// Those names that nothing drawn so far has held.
std::vector<std::string> unused_labels();

/// With the user's label for the whole text, or for each of its words.
std::string with_labels(const std::string& text);
/// The same, and with symbols for the other names of variables and norms, as in "L¹ error of ρu".
std::string with_symbols(const std::string& text);

}  // namespace fluxlab::report
