#include "studies/text/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "solver/problems/source_text.hpp"

namespace fluxlab::report {
namespace {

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

std::vector<std::string> characters(std::string_view text) {
  std::vector<std::string> result;
  for (const char c : one_line(text)) {
    const bool continues = (static_cast<unsigned char>(c) & 0xC0U) == 0x80U;
    (continues ? result.back() : result.emplace_back()) += c;
  }
  return result;
}

int length_of(std::string_view text) { return static_cast<int>(characters(text).size()); }

std::string shortened(std::string_view text, int most) {
  auto kept = characters(text);
  if (std::ssize(kept) > most) *kept.erase(kept.begin() + most / 2, kept.end() - (most + 1) / 2) = "…";
  return fmt::format("{}", fmt::join(kept, ""));
}

std::vector<std::string> wrapped(std::string_view text, int width) {
  const auto all = characters(shortened(text, 3 * width));
  std::vector<std::string> lines;
  for (auto start = all.begin(); start != all.end();) {
    auto end = start + std::min<std::ptrdiff_t>(width, all.end() - start);
    if (end != all.end()) {
      const auto after_space =
          std::find(std::reverse_iterator(end + 1), std::reverse_iterator(start), " ").base();
      if (after_space != start) end = after_space;
    }
    lines.push_back(fmt::format("{}", fmt::join(start, end, "")));
    start = end;
  }
  return lines;
}

std::string replaced(std::string_view text, const std::map<char, std::string_view>& replacements) {
  std::string result;
  for (const char c : one_line(text)) {
    const auto found = replacements.find(c);
    result += found == replacements.end() ? std::string_view(&c, 1) : found->second;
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

std::string from_markdown(std::string_view markdown) {
  static const std::map<std::string_view, char> entities = {{"&lt;", '<'}, {"&gt;", '>'}, {"&amp;", '&'}};
  std::string text;
  for (std::size_t i = 0; i < markdown.size(); ++i) {
    const auto entity = entities.find(markdown.substr(i, markdown.find(';', i) + 1 - i));
    if (entity != entities.end()) {
      text += entity->second;
      i += entity->first.size() - 1;
    } else if (markdown[i] == '\\' && i + 1 < markdown.size()) {
      text += markdown[++i];
    } else if (markdown[i] != '*') {
      text += markdown[i];
    }
  }
  return text;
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
  // Nothing is expanded between single quotes, but gnuplot misreads a quote there that follows another.
  if (!text.starts_with('\'') && text.find("''") == std::string_view::npos)
    return "'" + replaced(text, {{'\'', "''"}}) + "'";
  return '"' + replaced(text, {{'"', "\\042"}, {'@', "\\100"}, {'\\', "\\134"}, {'`', "\\140"}}) + '"';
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
