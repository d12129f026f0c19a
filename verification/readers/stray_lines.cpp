#include "verification/readers/stray_lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "verification/readers/words.hpp"

namespace fluxlab::verification {
namespace {

/// A header seldom has more lines of numbers than this.
constexpr std::size_t most_stray_lines = 3;

/// The lines from one end inwards, each as `line(0)`, `line(1)` and so on.
struct FromEnd {
  const NumberLines& lines;
  std::size_t first;
  bool backwards;

  [[nodiscard]] const TextTable::NumberLine& line(std::size_t k) const {
    return lines[backwards ? lines.size() - 1 - first - k : first + k];
  }
  [[nodiscard]] double value(std::size_t k, std::size_t c) const { return line(k).fields[c].value; }
  [[nodiscard]] double bend(std::size_t k, std::size_t c) const {
    return std::abs(value(k, c) - 2 * value(k + 1, c) + value(k + 2, c));
  }

  [[nodiscard]] double kink(std::size_t k, std::size_t c) const {
    return std::abs(value(k, c) - 3 * value(k + 1, c) + 3 * value(k + 2, c) - value(k + 3, c));
  }

  /// Whether a column runs on evenly into the outer line, as a coordinate or an index does.
  [[nodiscard]] bool runs_on() const {
    for (std::size_t c = 0; c < line(0).fields.size(); ++c) {
      if (bend(0, c) < 0.3 * std::abs(value(1, c) - value(2, c))) return true;
    }
    return false;
  }

  /// Whether the outer line breaks with the next few, by its values or by the way in which it is written.
  [[nodiscard]] bool stands_out() const {
    for (std::size_t c = 0; c < line(0).fields.size(); ++c) {
      const double calm = std::max({kink(1, c), kink(2, c), kink(3, c)});
      double size = 0;
      for (std::size_t k = 1; first + k < lines.size(); ++k) size = std::fmax(size, std::abs(value(k, c)));
      if (kink(0, c) > 5 * calm && std::abs(value(0, c) - value(1, c)) > 0.01 * size) return true;
      const int digits = line(1).fields[c].digits;
      const auto is_usual = [&](const auto& other) { return other.fields[c].digits == digits; };
      if (digits > 4 && line(0).fields[c].digits < digits - 2 && value(0, c) != 0 &&
          std::ranges::count_if(lines, is_usual) + most_stray_lines >= lines.size())
        return true;
    }
    return false;
  }
};

bool is_count(const WrittenNumber& number) { return number.value == std::floor(number.value); }

/// As `n` or `nx ny` does, among any other numbers.
bool gives_count(const TextTable::NumberLine& line, std::size_t rows) {
  double before = 0;
  for (const WrittenNumber& number : line.fields) {
    const auto count = static_cast<double>(rows);
    if (number.value == count || (is_count(number) && number.value * before == count)) return true;
    before = number.value;
  }
  return false;
}

/// Whether a line that was taken for words is more like a row with a slip in it.
bool is_spoilt_row(std::string text, std::size_t width) {
  if (text.find_first_of("#%!=:/") != std::string::npos) return false;
  std::ranges::replace_if(
      text, [](char c) { return c == ',' || c == ';'; }, ' ');
  std::size_t count = 0;
  std::size_t numbers = 0;
  Words words(text);
  for (auto word = words.word(); !word.empty(); word = words.word()) {
    ++count;
    const std::size_t digit = word.find_first_of("0123456789");
    numbers += digit < word.size() && digit == word.find_first_not_of("+-.") ? 1 : 0;
  }
  return numbers > 0 && numbers + 1 >= width && count <= width + 1;
}

}  // namespace

NumberLines take_counts(TextTable& table, bool has_header) {
  NumberLines& lines = table.lines;
  NumberLines taken;
  if (lines.size() < 4 * most_stray_lines) return taken;
  for (std::size_t k = 0; k < most_stray_lines && taken.empty(); ++k) {
    const FromEnd top{lines, k, false};
    if (!gives_count(lines[k], lines.size() - k - 1) || top.runs_on() || !top.stands_out()) continue;
    const auto end = lines.begin() + static_cast<std::ptrdiff_t>(k) + 1;
    taken.assign(lines.begin(), end);
    lines.erase(lines.begin(), end);
  }
  for (const bool backwards : {false, true}) {
    for (std::size_t k = 0; k < 2 && !has_header; ++k) {
      const FromEnd end{lines, k, backwards};
      if (end.runs_on()) break;
      if (!end.stands_out()) continue;
      table.refuse(
          end.line(0).number,
          "this line is unlike those beside it. If it holds a time or a count, put # before it; if it "
          "is a cell, put a line of names above the cells");
    }
  }
  return taken;
}

void note_preamble(const NumberLines& preamble, const Setup& setup, Listing& listing) {
  std::vector<double> explained = {setup.mesh.x.lower, setup.mesh.x.upper, setup.mesh.y.lower,
                                   setup.mesh.y.upper,
                                   setup.mesh.x.length() / static_cast<double>(listing.rows())};
  for (const Constant& constant : setup.equation.family->constants)
    explained.push_back(setup.equation.constant(constant.name).value_or(0));
  for (const auto& line : preamble) {
    listing.assumptions.push_back(fmt::format("the numbers on line {} are not a cell", line.number));
    for (const WrittenNumber& number : line.fields) {
      const auto is_it = [&](double value) {
        return std::abs(number.value - value) <= 1e-3 * std::abs(value);
      };
      const bool may_be_time = is_plausible_time(number.value, setup.t_end) && line.label.empty() &&
                               (number.last_place < 0 || line.fields.size() == 1) &&
                               number.value != static_cast<double>(listing.rows()) &&
                               std::ranges::none_of(explained, is_it);
      if (may_be_time || is_time(number, setup.t_end))
        listing.time_claims.push_back(
            {number, TimeClaim::Kind::unexplained, fmt::format("line {}", line.number)});
    }
  }
}

std::optional<int> first_hole(const TextTable& table, const NumberLines& preamble) {
  const NumberLines& rows = table.lines;
  const std::size_t width = rows[0].fields.size();
  const int above = rows.front().number - 1;
  std::set<int> holes;
  for (const auto& [number, text] : table.empty_rows) {
    const bool is_row = text.find_first_not_of(' ') != std::string::npos || text.size() + 1 == width;
    if (is_row && number >= above) holes.insert(number);
  }
  // A row that has lost some values looks like a line of the header, or of words.
  if (!preamble.empty() && preamble.back().number == above && !gives_count(preamble.back(), rows.size()) &&
      (preamble.back().is_padded || (!table.texts.empty() && table.texts[0].number < above)))
    holes.insert(above);
  for (const auto& [number, text] : table.texts) {
    if ((number == above || number == rows.back().last + 1) && is_spoilt_row(text, width))
      holes.insert(number);
  }
  // Some files have an empty line after every row.
  int usual = rows.back().number;
  for (std::size_t k = 1; k < rows.size(); ++k) usual = std::min(usual, rows[k].number - rows[k - 1].last);
  for (std::size_t k = 1; k < rows.size(); ++k) {
    if (rows[k].number - rows[k - 1].last > usual) holes.insert(rows[k - 1].last + 1);
  }
  return holes.empty() ? std::nullopt : std::optional(*holes.begin());
}

}  // namespace fluxlab::verification
