// Columns of text, or rows.
#include <algorithm>
#include <set>

#include "verification/readers/column_names.hpp"
#include "verification/readers/formats.hpp"
#include "verification/readers/stray_lines.hpp"

namespace fluxlab::verification {
namespace {

using Names = std::vector<std::string>;

/// Whether each line holds a variable, as numpy.savetxt writes a list of arrays.
bool has_rows_for_columns(const TextTable& table, const Equation& equation, const Names& given) {
  const std::size_t width = table.usual_width();
  const auto lines = static_cast<std::size_t>(
      std::ranges::count_if(table.lines, [&](const auto& line) { return 2 * line.fields.size() > width; }));
  if (lines > most_variables || width <= lines) return false;
  if (width > most_variables) return true;
  const std::size_t named = given.empty() ? find_header(table, width, equation).size() : given.size();
  return named == 0 ? width >= 2 * lines && width >= 8 : named == lines;
}

void add_rows(Listing& listing, TextTable& table, const Setup& setup) {
  const auto first = std::ranges::find_if(table.lines, [width = table.usual_width()](const auto& line) {
    return 2 * line.fields.size() > width;
  });
  const NumberLines preamble(table.lines.begin(), first);
  table.lines.erase(table.lines.begin(), first);
  Names names = find_header(table, table.lines.size(), setup.equation);
  if (names.size() != table.lines.size()) names.assign(table.lines.size(), "");
  for (std::size_t k = 0; k < names.size(); ++k) {
    TextTable::NumberLine& line = table.lines[k];
    if (!line.label.empty()) {
      line.fields.erase(line.fields.begin());
      names[k] = line.label.substr(0, line.label.find_last_not_of(":=") + 1);
    }
    listing.columns.push_back(Quantity::of_text(names[k], line.fields));
    if (line.fields.size() != listing.rows())
      table.refuse(line.number, "this line has " + std::to_string(line.fields.size()) +
                                    " values, but the first has " + std::to_string(listing.rows()));
  }
  listing.assumptions.emplace_back("each of its lines holds a variable, and not a cell");
  note_preamble(preamble, setup, listing);
}

/// pandas and R start each row with a number or a word of its own, and give that column no name.
bool has_row_names(const TextTable& table, std::size_t width) {
  std::set<std::pair<double, std::string>> seen;
  return std::ranges::all_of(table.lines, [&](const TextTable::NumberLine& line) {
    const double number = line.label.empty() ? line.fields[0].value : 0;
    return line.fields.size() != width ||
           (number == std::floor(number) && seen.emplace(number, line.label).second);
  });
}

/// Empty if the file has no line of names.
Names header_of(const TextTable& table, const Equation& equation) {
  const std::size_t width = table.usual_width();
  Names names = find_header(table, width, equation);
  if (names.size() == width || !has_row_names(table, width)) return names;
  Names after_first = find_header(table, width - 1, equation);
  if (after_first.empty() || after_first.size() + 1 != width) return names;
  after_first.insert(after_first.begin(), "-");
  return after_first;
}

/// A column of times gives the file's time, and where it changes another frame starts.
void note_time_column(const TextTable& table, std::size_t c, TimeClaim::Kind kind, Listing& listing) {
  const auto& values = listing.columns[c].values;
  const auto change = std::ranges::adjacent_find(values, std::ranges::not_equal_to());
  if (change == values.end()) {
    listing.time_claims.push_back({table.lines[0].fields[c], kind, "its column of times"});
  } else if (std::ranges::is_sorted(values) && !listing.hole) {
    listing.hole = table.lines[change - values.begin() + 1].number;
  }
}

void add_columns(Listing& listing, TextTable& table, const Setup& setup, FileReading& reading) {
  const bool is_named_by_user = !reading.names_in_order().empty();
  Names names;
  try {
    names = header_of(table, setup.equation);
  } catch (const InputError&) {
    if (!is_named_by_user) throw;
  }
  const bool has_header = !names.empty();
  if (is_named_by_user) {
    if (has_header && names[0] == "-" && reading.columns.size() + 1 == names.size())
      reading.columns.insert(reading.columns.begin(), "-");
    names = reading.columns;
  }
  if (names.empty()) names.resize(table.usual_width());
  NumberLines preamble = table.make_rows(names.size());
  std::ranges::move(take_counts(table, has_header), std::back_inserter(preamble));
  listing.hole = first_hole(table, preamble);
  std::vector<WrittenNumber> numbers(table.lines.size());
  for (std::size_t c = 0; c < names.size(); ++c) {
    std::ranges::transform(table.lines, numbers.begin(), [&](const auto& line) { return line.fields[c]; });
    listing.columns.push_back(Quantity::of_text(names[c], numbers));
    if (const auto kind = time_named(names[c]))
      note_time_column(table, c, std::min(*kind, TimeClaim::Kind::remark), listing);
  }
  for (const auto& line : table.lines) listing.lines.push_back(line.number);
  note_preamble(preamble, setup, listing);
}

}  // namespace

Listing list_text(std::string_view bytes, const std::string& origin, const Setup& setup,
                  FileReading reading) {
  TextTable table = TextTable::read(bytes, origin);
  Listing listing{origin};
  if (is_tecplot(table)) {
    listing = list_tecplot(table, setup, reading);
  } else {
    for (const auto& line : table.texts) listing.take_remark(line.text, setup);
    if (has_rows_for_columns(table, setup.equation, reading.names_in_order())) {
      add_rows(listing, table, setup);
    } else {
      add_columns(listing, table, setup, reading);
    }
  }
  listing.rename(reading);
  return listing;
}

}  // namespace fluxlab::verification
