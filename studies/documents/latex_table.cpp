// Tables that fit a page of LaTeX's `article`, with no package.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/base/names.hpp"
#include "studies/documents/table.hpp"
#include "studies/text/text.hpp"
#include "studies/text/wording.hpp"

namespace fluxlab::report {
namespace {

using Entries = std::vector<std::string>;

constexpr std::size_t most_lines_on_a_page = 36;

/// 1.23e-04 as a power of ten, and 80x40 with a times sign.
std::string cell_in_latex(const std::string& cell) {
  const auto is_number = [](const std::string& text) { return detail::parse_number(text).has_value(); };
  if (const auto counts = detail::split(cell, 'x');
      counts.size() == 2 && std::ranges::all_of(counts, is_number))
    return fmt::format("${}{{\\times}}{}$", counts[0], counts[1]);
  if (!is_number(cell)) return for_latex(shortened(cell, 40));
  const auto parts = detail::split(cell, 'e');
  if (parts.size() == 1) return "$" + cell + "$";
  return fmt::format("${}{{\\times}}10^{{{}}}$", parts[0], std::stoi(parts[1]));
}

std::string heading_in_latex(const std::string& name) {
  const std::string shown = with_symbols(name);
  return shown == "L∞" ? "L$^\\infty$" : for_latex(shown);
}

}  // namespace

std::string Table::latex(const std::string& caption) const {
  // Rows are grouped under their first cell, so that a long name costs no width. So does a last column of
  // words.
  const bool ends_in_words = header.back() == "against";
  const std::size_t columns = header.size() - (ends_in_words ? 2 : 1);
  const auto line = [&](Entries cells, std::string (*convert)(const std::string&)) {
    cells.resize(columns + 1);
    std::ranges::transform(cells, cells.begin(), convert);
    return fmt::format("{} \\\\\n", fmt::join(cells.begin() + 1, cells.end(), " & "));
  };
  std::vector<Entries> pages(1);
  for (auto row = rows.begin(); row != rows.end();) {
    const auto end =
        std::find_if(row, rows.end(), [&](const Entries& other) { return other[0] != row->at(0); });
    const auto full =
        std::find_if(row, end, [&](const Entries& cells) { return cells.size() == header.size(); });
    const std::string note =
        ends_in_words && full != end ? fmt::format(" ({} {})", header.back(), full->back()) : "";
    if (!pages.back().empty() && pages.back().size() + (end - row) >= most_lines_on_a_page)
      pages.emplace_back();
    pages.back().push_back(
        fmt::format("\\hline\n\\multicolumn{{{}}}{{l}}{{\\rule{{0pt}}{{2.6ex}}\\textbf{{{}}}{}}} \\\\\n",
                    columns, for_latex(shortened(with_labels(row->at(0)), 60)), note));
    for (; row != end; ++row) pages.back().push_back(line(*row, cell_in_latex));
  }
  std::string text;
  for (const Entries& page : pages) {
    text += fmt::format(
        "\\begin{{table}}[htbp]\n\\centering\n\\caption{{{}{}}}\n\\fluxlabfit{{\\begin{{tabular}}{{{}}}"
        "\n\\hline\n"
        "\\rule{{0pt}}{{2.6ex}}{}{}\\hline\n\\end{{tabular}}}}\n\\end{{table}}\n",
        for_latex(shortened(with_symbols(caption), 240)), text.empty() ? "" : " (continued)",
        std::string(columns, 'r'), line(header, heading_in_latex), fmt::join(page, ""));
  }
  return text;
}

std::string latex_file(const std::string& tables) {
  // LaTeX lets \@nodocument be \relax once a document has begun.
  return R"(% Input this file in a document, or run pdflatex on it alone.
\expandafter\ifx\csname @nodocument\endcsname\relax \def\fluxlabend{}\else
\documentclass{article}\def\fluxlabend{\end{document}}\begin{document}\fi
% \fluxlabfit sets a table in the largest type in which it fits the line.
\def\fluxlabtry#1#2#3{\ifdim\wd0>\linewidth\setbox0\hbox{#1\tabcolsep=#2\relax#3}\fi}
\def\fluxlabfit#1{\smallskip\setbox0\hbox{\small#1}\fluxlabtry\small{3.5pt}{#1}%
  \fluxlabtry\footnotesize{3pt}{#1}\fluxlabtry\scriptsize{2pt}{#1}\fluxlabtry\tiny{1pt}{#1}\leavevmode\box0}
)" + tables +
         "\\fluxlabend\n";
}

}  // namespace fluxlab::report
