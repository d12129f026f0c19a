// Numbers for reading, and users' words made safe for each kind of file.
#pragma once

#include <optional>
#include <string>
#include <string_view>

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
std::string for_markdown(std::string_view text);
std::string for_latex(std::string_view text);
std::string for_csv(std::string_view text);
std::string for_xml(std::string_view text);
/// With its quotes.
std::string for_gnuplot(std::string_view text);
std::string for_shell(std::string_view text);
/// Letters, digits and dashes only.
std::string for_file_name(std::string_view text);

}  // namespace fluxlab::report
