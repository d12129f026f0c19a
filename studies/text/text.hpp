// Numbers for reading, and users' words made safe for each kind of file.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fluxlab::report {

/// Three significant digits. These give an empty string for no value.
std::string brief(std::optional<double> value);
std::string scientific(std::optional<double> value);
std::string two_decimals(std::optional<double> value);
/// The shortest text that reads back as the same double.
std::string exact(std::optional<double> value);
/// "0.4 s", "12 min", "1.5 h"
std::string duration(double seconds);

/// Control characters become spaces.
std::string one_line(std::string_view text);
/// These work on that line, and count characters, not bytes.
std::vector<std::string> characters(std::string_view text);
int length_of(std::string_view text);
/// With an ellipsis for the middle, if it is too long.
std::string shortened(std::string_view text, int most);
/// Broken at spaces where it can be, and shortened to a few lines.
std::vector<std::string> wrapped(std::string_view text, int width);
std::string replaced(std::string_view text, const std::map<char, std::string_view>& replacements);

std::string for_markdown(std::string_view text);
/// Undoes that, and drops the marks of emphasis.
std::string from_markdown(std::string_view markdown);
/// ASCII that needs no package. A character that LaTeX lacks is shown by its number, as [U+4E2D].
std::string for_latex(std::string_view text);
std::string for_csv(std::string_view text);
std::string for_xml(std::string_view text);
/// With its quotes.
std::string for_gnuplot(std::string_view text);
std::string for_shell(std::string_view text);
/// Letters, digits and dashes only.
std::string for_file_name(std::string_view text);

}  // namespace fluxlab::report
