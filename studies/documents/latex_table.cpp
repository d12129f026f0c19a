// Tables that fit a page of LaTeX's `article`, in one column or two, with no package.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>
#include <span>

#include "solver/base/names.hpp"
#include "studies/documents/table.hpp"
#include "studies/text/text.hpp"
#include "studies/text/wording.hpp"

namespace fluxlab::report {
namespace {

using Entries = std::vector<std::string>;

constexpr int most_lines_on_a_page = 36;
/// In characters. A column with a longer cell is set as a paragraph.
constexpr int longest_cell = 40;
constexpr int full_line = 100;

/// 1.23e-04 as a power of ten, and 80x40 with a times sign.
std::string bare_word_in_latex(const std::string& word) {
  const auto is_number = [](const std::string& text) { return detail::parse_number(text).has_value(); };
  if (const auto counts = detail::split(word, 'x');
      counts.size() == 2 && std::ranges::all_of(counts, is_number))
    return fmt::format("${}{{\\times}}{}$", counts[0], counts[1]);
  if (!is_number(word)) return word == "L∞" ? "L$^\\infty$" : for_latex(word);
  const auto parts = detail::split(word, 'e');
  if (parts.size() == 1) return "$" + word + "$";
  return fmt::format("${}{{\\times}}10^{{{}}}$", parts[0], std::stoi(parts[1]));
}

std::string word_in_latex(const std::string& word) {
  const std::size_t start = word.starts_with('(') ? 1 : 0;
  const std::size_t end = word.size() - (word.ends_with(')') ? 1 : 0);
  return word.substr(0, start) + bare_word_in_latex(word.substr(start, end - start)) + word.substr(end);
}

std::string cell_in_latex(const std::string& cell) {
  Entries words = detail::split(shortened(cell, 600), ' ');
  std::ranges::transform(words, words.begin(), word_in_latex);
  return fmt::format("{}", fmt::join(words, " "));
}

/// A table's columns, as they are set.
class Columns {
 public:
  /// Rows that share their first cell are grouped under it, so that a long name costs no width. Nor does the
  /// column "against" then, which is the same within a scheme's group.
  explicit Columns(const Table& table) : header_(table.header) {
    const auto first = [](const Entries& row) { return row.at(0); };
    is_grouped_ = header_[0] == "scheme" && header_.size() > 2 &&
                  std::ranges::adjacent_find(table.rows, {}, first) != table.rows.end();
    for (std::size_t c = is_grouped_ ? 1 : 0; c < header_.size(); ++c) {
      if (is_grouped_ && header_[c] == "against") continue;
      int length = 0;
      for (const Entries& row : table.rows) length = std::max(length, length_of(cell(row, c)));
      columns_.push_back({c, length, length > longest_cell});
    }
    // Paragraphs share what the other columns leave of the line.
    int room = full_line;
    int wanted = 0;
    for (const Column& column : columns_) {
      room -= 3 + (column.wraps ? 0 : std::max(column.length, length_of(header_[column.index])));
      wanted += column.wraps ? column.length : 0;
    }
    for (Column& column : columns_) {
      if (column.wraps) column.length = std::clamp(room * column.length / wanted, 16, column.length);
    }
  }

  [[nodiscard]] bool is_grouped() const { return is_grouped_; }

  [[nodiscard]] std::string format() const {
    std::string text;
    for (const Column& column : columns_) {
      const bool is_name = column.index == 0 || header_[column.index] == "scheme";
      text += column.wraps ? fmt::format("p{{{:.1f}em}}", 0.47 * column.length) : is_name ? "l" : "r";
    }
    return text;
  }

  [[nodiscard]] std::string line(const Entries& row, std::string (*worded)(const std::string&)) const {
    Entries cells;
    for (const Column& column : columns_) {
      const std::string text = cell_in_latex(worded(cell(row, column.index)));
      cells.push_back(column.wraps ? "\\raggedright " + text : text);
    }
    return fmt::format("{} {}\n", fmt::join(cells, " & "),
                       columns_.back().wraps ? "\\tabularnewline" : "\\\\");
  }

  /// In lines, with some to spare for ragged ends.
  [[nodiscard]] int height(const Entries& row) const {
    int lines = 1;
    for (const Column& column : columns_) {
      if (column.wraps)
        lines = std::max(lines, 1 + std::min(length_of(cell(row, column.index)), 600) / (column.length - 4));
    }
    return lines;
  }

  [[nodiscard]] std::string heading(std::span<const Entries> group) const {
    const std::size_t against = std::ranges::find(header_, "against") - header_.begin();
    const auto full =
        std::ranges::find_if(group, [&](const Entries& row) { return !cell(row, against).empty(); });
    return fmt::format("\\hline\n\\multicolumn{{{}}}{{l}}{{\\rule{{0pt}}{{2.6ex}}\\textbf{{{}}}{}}} \\\\\n",
                       columns_.size(), for_latex(shortened(with_labels(group[0][0]), 60)),
                       full != group.end() ? fmt::format(" (against {})", for_latex((*full)[against])) : "");
  }

 private:
  struct Column {
    std::size_t index;
    int length;
    bool wraps;
  };

  static std::string cell(const Entries& row, std::size_t c) { return c < row.size() ? row[c] : ""; }

  Entries header_;
  bool is_grouped_;
  std::vector<Column> columns_;
};

/// The lines of each page.
Entries paginated(const std::vector<Entries>& rows, const Columns& columns) {
  Entries pages;
  int lines = most_lines_on_a_page;
  for (auto row = rows.begin(); row != rows.end();) {
    const auto end = std::find_if(row + 1, rows.end(), [&](const Entries& other) {
      return !columns.is_grouped() || other[0] != row->at(0);
    });
    const std::span group(row, end);
    const int height =
        std::accumulate(row, end, columns.is_grouped() ? 1 : 0,
                        [&](int sum, const Entries& cells) { return sum + columns.height(cells); });
    // A group stays together, unless it is longer than a page.
    for (bool is_first = true; row != end; ++row, is_first = false) {
      const bool turns = lines + (is_first ? height : columns.height(*row)) > most_lines_on_a_page;
      if (turns) pages.emplace_back(columns.is_grouped() ? "" : "\\hline\n\\noalign{\\smallskip}\n");
      if (turns) lines = 0;
      if (columns.is_grouped() && (is_first || turns)) {
        pages.back() += columns.heading(group);
        ++lines;
      }
      pages.back() += columns.line(*row, with_labels);
      lines += columns.height(*row);
    }
  }
  return pages;
}

}  // namespace

std::string Table::latex(const std::string& caption) const {
  const Columns columns(*this);
  std::string text;
  for (const std::string& page : paginated(rows, columns)) {
    text += fmt::format(R"(\fluxlabfit{{\begin{{tabular}}{{{}}}
\hline
\noalign{{\smallskip}}
{}{}\hline
\end{{tabular}}}}
\begin{{\fluxlabtable}}[tbp]
\centering
\caption{{{}{}}}\fluxlablabel
\smallskip\usebox\fluxlabbox
\end{{\fluxlabtable}}
)",
                        columns.format(), columns.line(header, with_symbols), page,
                        for_latex(shortened(caption, 400)), text.empty() ? "" : " (continued)");
  }
  return text;
}

std::string latex_file(const std::string& tables) {
  // LaTeX lets \@nodocument be \relax once a document has begun.
  return R"(% Input this file in a document, or run pdflatex on it alone.
\expandafter\ifx\csname @nodocument\endcsname\relax \def\fluxlabend{}\else
\documentclass{article}\def\fluxlabend{\end{document}}\begin{document}\fi
% \fluxlabfit sets a table in the largest type in which it fits the column, or else the page.
\ifdefined\fluxlabbox\else\newsavebox\fluxlabbox\fi
\providecommand\fluxlablabel{}
\def\fluxlabtry#1#2#3#4{\ifdim\wd\fluxlabbox>#1\sbox\fluxlabbox{#2\tabcolsep=#3\relax#4}\fi}
\def\fluxlabfit#1{\def\fluxlabtable{table}\sbox\fluxlabbox{\small#1}%
  \fluxlabtry\columnwidth\small{3.5pt}{#1}\fluxlabtry\columnwidth\footnotesize{3pt}{#1}%
  \ifdim\wd\fluxlabbox>\columnwidth \def\fluxlabtable{table*}\sbox\fluxlabbox{\small#1}\fi
  \fluxlabtry\textwidth\small{3.5pt}{#1}\fluxlabtry\textwidth\footnotesize{3pt}{#1}%
  \fluxlabtry\textwidth\scriptsize{2pt}{#1}\fluxlabtry\textwidth\tiny{1pt}{#1}%
  \ifdim\wd\fluxlabbox>\textwidth \ifdefined\resizebox
    \sbox\fluxlabbox{\resizebox\textwidth!{\usebox\fluxlabbox}}\fi\fi}
)" + tables +
         "\\fluxlabend\n";
}

}  // namespace fluxlab::report
