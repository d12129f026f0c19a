#include "verification/readers/text_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/problems/source_text.hpp"

namespace fluxlab::verification {
namespace {

using Fields = std::vector<std::string_view>;
constexpr auto nowhere = std::string_view::npos;

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_sign(char c) { return c == '+' || c == '-'; }

/// With plain signs, spaces and line ends.
std::string plain_text(std::string_view bytes, const std::string& origin) {
  // PowerShell and spreadsheets write UTF-16, and say so by its byte-order mark.
  const bool is_wide = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
  const std::string decoded = is_wide ? detail::decode_source(std::string(bytes), origin) : "";
  if (is_wide) bytes = decoded;
  if (bytes.find('\0') != nowhere) {
    throw InputError(origin +
                     " is not UTF-8 text, and in no binary format that fluxlab knows. Save it as columns of "
                     "text in UTF-8, or as .npy, .npz, HDF5 or legacy VTK");
  }
  constexpr std::array<std::pair<std::string_view, std::string_view>, 9> plain = {{{"\r\n", "\n"},
                                                                                   {"\r", "\n"},
                                                                                   {"\x1A", ""},
                                                                                   {"\uFEFF", ""},
                                                                                   {"\u200B", ""},
                                                                                   {"\u00A0", " "},
                                                                                   {"\u202F", " "},
                                                                                   {"\u3000", " "},
                                                                                   {"\u2212", "-"}}};
  std::string text;
  for (std::string_view rest = bytes; !rest.empty();) {
    const auto* const found =
        rest[0] >= ' ' && rest[0] <= '~'
            ? plain.end()
            : std::ranges::find_if(plain, [&](const auto& entry) { return rest.starts_with(entry.first); });
    text += found == plain.end() ? rest.substr(0, 1) : found->second;
    rest.remove_prefix(found == plain.end() ? 1 : found->first.size());
  }
  return text;
}

/// A comma is the separator unless the line has another; then it is a decimal comma. A space stands for any
/// run of blanks.
char separator_of(std::string_view line) {
  bool quoted = false;
  char separator = ',';
  for (std::size_t i = 0; i < line.size(); ++i) {
    quoted = quoted != (line[i] == '"');
    if (quoted) continue;
    if (line[i] == ';' || line[i] == '|') return line[i];
    if (line[i] != ' ' && line[i] != '\t') continue;
    const std::size_t next = std::min(line.find_first_not_of(" \t", i), line.size() - 1);
    if (i > 0 && line[i - 1] != ',' && line[next] != ',') separator = ' ';
    i = std::max(i, next - 1);
  }
  // Three fields that commas part leave no doubt, whatever spaces a label among them holds.
  const bool listed = std::ranges::count(line, ',') >= 2 && line.find('.') != nowhere &&
                      line.find('\t') == nowhere &&
                      std::ranges::count(line, ',') > std::ranges::count(line, ' ') + 1;
  return listed ? ',' : separator;
}

/// Fortran's fixed widths can leave no space before a sign, as in 1.0E+00-2.0E+00. Its lists write 2*1.5
/// for two equal values.
void add_field(Fields& fields, std::string_view field) {
  field = detail::trimmed(field);
  if (const std::size_t star = field.find_first_not_of("0123456789");
      star > 0 && star < 8 && field[star] == '*' && read_number(field.substr(star + 1))) {
    fields.insert(fields.end(), std::stoul(std::string(field.substr(0, star))), field.substr(star + 1));
    return;
  }
  if (field.size() >= 2 && field.front() == field.back() && (field[0] == '"' || field[0] == '\''))
    field = detail::trimmed(field.substr(1, field.size() - 2));
  for (std::size_t i = 1; i < field.size(); ++i) {
    if (!is_sign(field[i]) || !is_digit(field[i - 1])) continue;
    const std::size_t after_digits = field.find_first_not_of("0123456789", i + 1);
    if (after_digits == nowhere || field[after_digits] != '.') continue;
    fields.push_back(field.substr(0, i));
    field.remove_prefix(i);
    i = 0;
  }
  fields.push_back(field);
}

Fields fields_of(std::string_view line) {
  line = line.substr(0, line.find_last_not_of(" \t;,") + 1);
  const char separator = separator_of(line);
  Fields fields;
  bool quoted = false;
  std::size_t start = 0;
  for (std::size_t i = 0; i <= line.size(); ++i) {
    if (i < line.size()) {
      quoted = quoted != (line[i] == '"');
      if (quoted || (line[i] != separator && (separator != ' ' || line[i] != '\t'))) continue;
    }
    std::string_view field = line.substr(start, i - start);
    if (separator == ' ' && field.ends_with(',')) field.remove_suffix(1);
    if (separator != ' ' || !field.empty()) add_field(fields, field);
    start = i + 1;
  }
  while (!fields.empty() && fields.back().empty()) fields.pop_back();
  return fields;
}

/// The last of a field's points and commas is its decimal mark. Any of the other kind group thousands.
std::pair<std::string, char> with_decimal_point(std::string_view field) {
  const std::size_t last = field.find_last_of(".,");
  if (last == nowhere) return {std::string(field), '\0'};
  const char grouping = field[last] == '.' ? ',' : '.';
  std::string text;
  for (std::size_t i = 0; i < field.size(); ++i) {
    if (field[i] != grouping || (last - i) % 4 != 0) text += i == last ? '.' : field[i];
  }
  return {text, field[last]};
}

/// What a program prints for a value that it cannot: these stand in a line of numbers, unlike other words.
bool is_lost_value(std::string_view field) {
  const std::string word = detail::lower_case(field.substr(is_sign(field[0]) ? 1 : 0));
  return word.starts_with("nan") || word.starts_with("**") || word.starts_with("1.#") ||
         std::ranges::any_of(
             std::array{"inf", "infinity", "na", "<na>", "n/a", "#n/a", "null", "none", "missing"},
             [&](const char* lost) { return word == lost; });
}

/// A spreadsheet's errors, and the 1.#INF of Windows, look like the start of a comment.
bool holds_error_cell(std::string_view line) {
  const std::string_view rest = line.substr(std::min(line.find('#'), line.size()));
  return std::ranges::any_of(
      std::array{"#N/A", "#DIV/0!", "#VALUE!", "#NUM!", "#REF!", "#NAME?", "#INF", "#IND", "#QNAN"},
      [&](const char* error) { return rest.starts_with(error); });
}

std::string_view without_comment(std::string_view line) {
  if (holds_error_cell(line)) return line;
  return line.starts_with('%') || line.starts_with("//") ? "" : line.substr(0, line.find_first_of("#!"));
}

class TableReader {
 public:
  explicit TableReader(const std::string& origin) : table_{origin} {}

  void add(int number, std::string_view whole_line) {
    const std::string_view line = detail::trimmed(whole_line);
    if (line.find_first_not_of(" \t,;|\"") == nowhere) {
      if (!whole_line.empty()) table_.empty_rows.push_back({number, std::string(whole_line)});
      return;
    }
    const Fields fields = fields_of(without_comment(line));
    TextTable::NumberLine numbers{number, {}};
    numbers.is_padded = whole_line.find_last_of(",;\t") + 1 == whole_line.size();
    numbers.fields.reserve(fields.size());
    std::array<std::string_view, 2> marked;
    int numbers_less_words = 0;
    for (const std::string_view field : fields) {
      const auto [text, mark] = with_decimal_point(field);
      const auto value = read_number(text);
      numbers.fields.push_back(value.value_or(WrittenNumber{NAN}));
      const bool is_word = !value && !field.empty() && !is_lost_value(field);
      if (!field.empty()) numbers_less_words += is_word ? -1 : 1;
      if (is_word && numbers.fields.size() == 1) numbers.label = detail::as_utf8(std::string(field));
      if (value && mark != '\0') marked[mark == ',' ? 1 : 0] = field;
    }
    if (numbers_less_words <= 0) {
      table_.texts.push_back({number, detail::as_utf8(std::string(line))});
      return;
    }
    table_.lines.push_back(std::move(numbers));
    for (const int kind : {0, 1}) {
      if (!marked[kind].empty()) examples_[kind] = marked[kind];
    }
    if (!examples_[0].empty() && !examples_[1].empty()) {
      table_.refuse(number,
                    fmt::format("{} has a point and {} a comma, so one may group thousands; write all "
                                "numbers with one decimal mark and no grouping",
                                examples_[0], examples_[1]));
    }
  }

  TextTable finish() {
    if (table_.lines.empty()) throw InputError(table_.origin + " holds no line of numbers");
    return std::move(table_);
  }

 private:
  TextTable table_;
  std::array<std::string, 2> examples_;  ///< Of a decimal point, and of a decimal comma.
};

}  // namespace

std::optional<WrittenNumber> read_number(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  const std::size_t end =
      std::min(text.find_first_not_of("0123456789.", text.starts_with('-') ? 1 : 0), text.size());
  const std::string_view mantissa = text.substr(0, end);
  std::string_view exponent = text.substr(end);
  if (exponent.size() > 1 && exponent.find_first_of("eEdDqQ") == 0) {
    exponent.remove_prefix(1);
  } else if (!exponent.empty() &&
             (exponent.size() != 4 || !is_sign(exponent[0]) || mantissa.find('.') == nowhere)) {
    return std::nullopt;
  }
  if (exponent.starts_with('+') && exponent.size() > 1) exponent.remove_prefix(1);
  const auto power = exponent.empty() ? 0.0 : detail::parse_number(exponent);
  if (!power || std::abs(*power) > 5000) return std::nullopt;
  const auto value = *power < -320 ? detail::parse_number(mantissa) ? std::optional(0.0) : std::nullopt
                                   : detail::parse_number(std::string(mantissa) + "e" +
                                                          std::string(exponent.empty() ? "0" : exponent));
  if (!value) return std::nullopt;
  const std::string_view significant = mantissa.substr(std::min(mantissa.find_first_of("123456789"), end));
  const std::size_t decimals = end - std::min(mantissa.find('.'), end - 1) - 1;
  return WrittenNumber{*value, static_cast<int>(std::ranges::count_if(significant, is_digit)),
                       static_cast<int>(*power) - static_cast<int>(decimals)};
}

TextTable TextTable::read(std::string_view bytes, const std::string& origin) {
  const std::string text = plain_text(bytes, origin);
  TableReader reader(origin);
  int number = 0;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    reader.add(++number, std::string_view(text).substr(start, end - start));
    start = end + 1;
  }
  return reader.finish();
}

std::size_t TextTable::usual_width() const {
  std::map<std::size_t, std::size_t> fields_by_width;
  for (const NumberLine& line : lines) fields_by_width[line.fields.size()] += line.fields.size();
  return std::ranges::max_element(fields_by_width, {}, [](const auto& entry) { return entry.second; })->first;
}

std::vector<TextTable::NumberLine> TextTable::make_rows(std::size_t width) {
  const std::size_t usual = usual_width();
  // Intel's list-directed output has three doubles or five singles to a line.
  const bool wrapped = width > usual && (usual == 3 || usual == 5);
  std::vector<NumberLine> rows;
  std::vector<NumberLine> above;
  for (NumberLine& line : lines) {
    const std::size_t count = line.fields.size();
    const std::size_t lacking = rows.empty() ? 0 : width - rows.back().fields.size();
    if (lacking > 0 && count == std::min(lacking, usual)) {
      std::ranges::copy(line.fields, std::back_inserter(rows.back().fields));
      rows.back().last = line.number;
    } else if (lacking == 0 && count == (wrapped ? usual : width)) {
      rows.push_back(std::move(line));
    } else if (!rows.empty() || count == usual) {
      refuse(line.number, fmt::format("this line has {} values, but {} columns are named", count, width));
    } else {
      above.push_back(std::move(line));
    }
  }
  if (rows.back().fields.size() != width) refuse(rows.back().number, "the file ends within this row");
  lines = std::move(rows);
  return above;
}

void TextTable::refuse(int line, const std::string& reason) const {
  throw InputError(fmt::format("{}:{}: {}", origin, line, reason));
}

}  // namespace fluxlab::verification
