#include "studies/documents/table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

using Entries = std::vector<std::string>;

/// Short rows are filled with empty cells.
std::string joined(Entries cells, std::size_t columns, std::string (*escape)(std::string_view),
                   std::string_view separator) {
  cells.resize(columns);
  for (std::string& cell : cells) cell = escape(cell);
  return fmt::format("{}", fmt::join(cells, separator));
}

}  // namespace

std::string Table::markdown() const {
  const auto line = [&](const Entries& cells) {
    return "| " + joined(cells, header.size(), for_markdown, " | ") + " |\n";
  };
  std::string text = line(header) + line(Entries(header.size(), "---"));
  for (const Entries& row : rows) text += line(row);
  return text;
}

std::string Table::csv() const {
  std::string text = joined(header, header.size(), for_csv, ",") + "\n";
  for (const Entries& row : rows) text += joined(row, header.size(), for_csv, ",") + "\n";
  return text;
}

std::string Table::plain() const {
  std::vector<Entries> lines = {header};
  lines.insert(lines.end(), rows.begin(), rows.end());
  std::vector<std::size_t> widths(header.size());
  for (const Entries& line : lines) {
    for (std::size_t c = 0; c < line.size(); ++c) widths[c] = std::max(widths[c], line[c].size());
  }
  std::string text;
  for (const Entries& line : lines) {
    for (std::size_t c = 0; c < line.size(); ++c)
      text += fmt::format("{:{}}", one_line(line[c]), widths[c] + 2);
    text.resize(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

}  // namespace fluxlab::report
