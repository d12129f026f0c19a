#include "solver/base/names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#if __has_include(<xlocale.h>)
#include <xlocale.h>
#endif

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <numeric>

#include "solver/base/errors.hpp"

namespace fluxlab::detail {
namespace {

/// Edits between two words, where swapping neighbouring letters is one edit.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::vector<std::size_t>> edits(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  std::iota(edits[0].begin(), edits[0].end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    edits[i][0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replace = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
      edits[i][j] = std::min({replace, edits[i - 1][j] + 1, edits[i][j - 1] + 1});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        edits[i][j] = std::min(edits[i][j], edits[i - 2][j - 2] + 1);
      }
    }
  }
  return edits.back().back();
}

}  // namespace

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  const auto first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts;
  while (true) {
    const auto end = text.find(separator);
    parts.emplace_back(trimmed(text.substr(0, end)));
    if (end == std::string_view::npos) return parts;
    text.remove_prefix(end + 1);
  }
}

std::optional<double> parse_number(std::string_view text) {
  // Apple's library has no from_chars for doubles. strtod follows the locale, and also takes "+1" and "0x1".
  static const locale_t plain = newlocale(LC_ALL_MASK, "C", locale_t{});
  const std::string word(trimmed(text));
  if (word.empty() || word[0] == '+' || word.find_first_not_of("0123456789.eE+-") != std::string::npos)
    return std::nullopt;
  char* end = nullptr;
  errno = 0;
  const double value = strtod_l(word.c_str(), &end, plain);
  if (*end != '\0' || !std::isfinite(value) || (value == 0 && errno == ERANGE)) return std::nullopt;
  return value;
}

std::string unknown_name(std::string_view kind, std::string_view name,
                         const std::vector<std::string>& choices) {
  const std::string typed = lower_case(name.substr(0, 100));
  if (choices.empty()) return fmt::format("unknown {} '{}'", kind, typed);
  const auto distance = [&](const std::string& choice) {
    return typed.size() > 2 && choice.find(typed) != std::string::npos
               ? 1
               : edit_distance(typed, lower_case(choice));
  };
  const std::string& nearest = *std::ranges::min_element(choices, {}, distance);
  // A slip changes about one letter in three. An option's dashes are not letters.
  const std::size_t letters = typed.size() - std::min(typed.find_first_not_of('-'), typed.size());
  const bool is_close = distance(nearest) <= (letters + 1) / 3;
  return fmt::format("unknown {} '{}'{} The choices are: {}", kind, name.substr(0, 100),
                     is_close ? fmt::format("; did you mean '{}'?", nearest) : ".", fmt::join(choices, ", "));
}

int index_of(std::string_view kind, std::string_view name, const std::vector<std::string>& choices) {
  const auto found = std::ranges::find(choices, lower_case(trimmed(name)));
  if (found == choices.end()) throw InputError(unknown_name(kind, name, choices));
  return static_cast<int>(found - choices.begin());
}

}  // namespace fluxlab::detail
