#include "studies/output/text.hpp"

#include <fmt/format.h>

#include <cmath>
#include <map>

#include "solver/problems/source_text.hpp"

namespace fluxlab::report {
namespace {

std::string replaced(std::string_view text, const std::map<char, std::string_view>& replacements) {
  std::string result;
  for (const char c : one_line(text)) {
    const auto found = replacements.find(c);
    result += found == replacements.end() ? std::string_view(&c, 1) : found->second;
  }
  return result;
}

bool is_alphanumeric(char c) {
  return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

}  // namespace

std::string brief(std::optional<double> value) {
  if (!value) return "";
  return std::abs(*value) >= 999.5 && std::abs(*value) < 1e7 ? fmt::format("{:.0f}", *value)
                                                             : fmt::format("{:.3g}", *value);
}

std::string scientific(std::optional<double> value) { return value ? fmt::format("{:.2e}", *value) : ""; }
std::string two_decimals(std::optional<double> value) { return value ? fmt::format("{:.2f}", *value) : ""; }
std::string exact(std::optional<double> value) { return value ? fmt::format("{}", *value) : ""; }

std::string duration(double seconds) {
  if (seconds < 9.5) return fmt::format("{:.2g} s", seconds);
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  return seconds < 6000 ? fmt::format("{:.0f} min", seconds / 60) : fmt::format("{:.1f} h", seconds / 3600);
}

std::string one_line(std::string_view text) {
  std::string result = detail::as_utf8(std::string(text));
  for (char& c : result) {
    if (static_cast<unsigned char>(c) < ' ' || c == '\x7F') c = ' ';
  }
  return result;
}

std::string for_markdown(std::string_view text) {
  return replaced(text, {{'\\', "\\\\"},
                         {'`', "\\`"},
                         {'*', "\\*"},
                         {'_', "\\_"},
                         {'[', "\\["},
                         {']', "\\]"},
                         {'|', "\\|"},
                         {'#', "\\#"},
                         {'$', "\\$"},
                         {'~', "\\~"},
                         {'<', "&lt;"},
                         {'>', "&gt;"},
                         {'&', "&amp;"}});
}

std::string for_latex(std::string_view text) {
  return replaced(text, {{'\\', "\\textbackslash{}"},
                         {'{', "\\{"},
                         {'}', "\\}"},
                         {'$', "\\$"},
                         {'&', "\\&"},
                         {'#', "\\#"},
                         {'%', "\\%"},
                         {'_', "\\_"},
                         {'^', "\\textasciicircum{}"},
                         {'~', "\\textasciitilde{}"},
                         {'<', "\\textless{}"},
                         {'>', "\\textgreater{}"},
                         {'|', "\\textbar{}"},
                         {'[', "{[}"},
                         {']', "{]}"}});
}

std::string for_csv(std::string_view text) {
  std::string field = replaced(text, {{'"', "\"\""}});
  // A spreadsheet would run text that starts like a formula.
  const bool numeric = field.find_first_not_of("0123456789.e+-") == std::string::npos;
  if (!numeric && field.find_first_of("=+-@") == 0) field.insert(0, "'");
  return field.find_first_of(",\"") == std::string::npos ? field : '"' + field + '"';
}

std::string for_xml(std::string_view text) {
  return replaced(text, {{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&apos;"}});
}

std::string for_gnuplot(std::string_view text) {
  // Nothing is expanded between single quotes. A leading space keeps a first quote from reading as an empty
  // string.
  return (text.starts_with('\'') ? "' " : "'") + replaced(text, {{'\'', "''"}}) + "'";
}

std::string for_shell(std::string_view text) {
  bool plain = !text.empty();
  for (const char c : text)
    plain = plain && (is_alphanumeric(c) || std::string_view("-_./,:=").find(c) != std::string_view::npos);
  return plain ? std::string(text) : "'" + replaced(text, {{'\'', "'\\''"}}) + "'";
}

std::string for_file_name(std::string_view text) {
  std::string result(text.substr(0, 80));
  for (char& c : result) c = is_alphanumeric(c) ? c : '-';
  return result;
}

}  // namespace fluxlab::report
