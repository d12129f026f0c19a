// Columns of text, or rows.
#include <algorithm>

#include "verification/readers/column_names.hpp"
#include "verification/readers/formats.hpp"

namespace fluxlab::verification {
namespace {

using Names = std::vector<std::string>;

/// Whether each line holds a variable, as numpy.savetxt writes a list of arrays.
bool has_rows_for_columns(const TextTable& table, const Equation& equation, const Names& given) {
  const std::size_t width = table.usual_width();
  if (table.lines.size() > most_variables || width <= table.lines.size()) return false;
  if (width > most_variables) return true;
  const std::size_t named = given.empty() ? find_header(table, width, equation).size() : given.size();
  return named == 0 ? width >= 2 * table.lines.size() && width >= 8 : named == table.lines.size();
}

void add_rows(Listing& listing, const TextTable& table, const Equation& equation) {
  Names names = find_header(table, table.lines.size(), equation);
  if (names.size() != table.lines.size()) names.assign(table.lines.size(), "");
  for (std::size_t k = 0; k < names.size(); ++k) {
    auto [number, fields, label] = table.lines[k];
    if (!label.empty()) {
      fields.erase(fields.begin());
      names[k] = label.substr(0, label.find_last_not_of(":=") + 1);
    }
    listing.columns.push_back(Quantity::of_text(names[k], fields));
    if (fields.size() != listing.rows())
      table.refuse(number, "this line has " + std::to_string(fields.size()) + " values, but the first has " +
                               std::to_string(listing.rows()));
  }
  listing.assumptions.emplace_back("each of its lines holds a variable, and not a cell");
}

void add_columns(Listing& listing, TextTable& table, Names names) {
  if (names.empty()) names.resize(table.usual_width());
  table.make_rows(names.size());
  std::vector<WrittenNumber> numbers(table.lines.size());
  for (std::size_t c = 0; c < names.size(); ++c) {
    std::ranges::transform(table.lines, numbers.begin(), [&](const auto& line) { return line.fields[c]; });
    listing.columns.push_back(Quantity::of_text(names[c], numbers));
    const auto differs = [&](const WrittenNumber& number) { return number.value != numbers[0].value; };
    if (names_time(names[c]) && std::ranges::none_of(numbers, differs)) listing.times.push_back(numbers[0]);
  }
  for (const auto& line : table.lines) listing.lines.push_back(line.number);
}

}  // namespace

Listing list_text(const std::string& bytes, const std::string& origin, const Equation& equation,
                  const FileReading& reading) {
  TextTable table = TextTable::read(bytes, origin);
  Listing listing{origin};
  for (const auto& line : table.texts) listing.take_remark(line.text);
  const Names given = reading.names_in_order();
  if (has_rows_for_columns(table, equation, given)) {
    add_rows(listing, table, equation);
  } else {
    add_columns(listing, table, given.empty() ? find_header(table, table.usual_width(), equation) : given);
  }
  listing.rename(reading);
  return listing;
}

}  // namespace fluxlab::verification
