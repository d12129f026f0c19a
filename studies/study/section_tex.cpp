#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/base/names.hpp"
#include "studies/figures/gnuplot.hpp"
#include "studies/study/step_outline.hpp"
#include "studies/study/study_report.hpp"
#include "studies/text/text.hpp"
#include "studies/text/wording.hpp"

namespace fluxlab::report {
namespace {

constexpr std::string_view section_preamble =
    R"(% Input this file in a document that uses the package graphicx, or run pdflatex on it alone.
\expandafter\ifx\csname @nodocument\endcsname\relax \def\fluxlabclose{}\else
\documentclass[twocolumn]{article}\usepackage{graphicx}\def\fluxlabclose{\end{document}}\begin{document}\fi
\ifdefined\pdfsuppresswarningpagegroup\pdfsuppresswarningpagegroup=1 \fi
% The steps' folders lie beside this file.
\providecommand\CurrentFilePath{}
\edef\fluxlabfolder{\CurrentFilePath}\ifx\fluxlabfolder\empty\else\edef\fluxlabfolder{\fluxlabfolder/}\fi
% \fluxlabplace gives a figure one column or both. It may shrink by a tenth, which leaves type of 8 pt.
\ifdefined\fluxlabbox\else\newsavebox\fluxlabbox\fi
\def\fluxlabshrink#1{\ifdim\wd\fluxlabbox>#1\sbox\fluxlabbox{\resizebox#1!{\usebox\fluxlabbox}}\fi}
\def\fluxlabplace#1{\sbox\fluxlabbox{#1}\ifdim0.9\wd\fluxlabbox>\columnwidth
  \def\fluxlabfigure{figure*}\fluxlabshrink\textwidth\else\def\fluxlabfigure{figure}\fluxlabshrink\columnwidth\fi}
\ifdefined\fluxlabcount\else\newcount\fluxlabcount\fi
\def\fluxlablabel{\global\advance\fluxlabcount1 \label{tab:\fluxlabstep:\the\fluxlabcount}}
)";

/// Unless it is told of more, LaTeX holds only 52 floats that wait for their places, and takes so many in a
/// row for an endless loop.
constexpr int usual_floats = 40;

/// Such as "Figures 3 to 5".
std::string reference_to(const std::string& kind, const std::vector<std::string>& labels) {
  if (labels.size() == 1) return fmt::format("{}~\\ref{{{}}}", kind, labels[0]);
  return fmt::format("{}s~\\ref{{{}}} {}~\\ref{{{}}}", kind, labels.front(),
                     labels.size() == 2 ? "and" : "to", labels.back());
}

std::vector<std::string> table_labels(const studies::Step& step, const studies::StepResult& result,
                                      const Path& folder) {
  std::vector<std::string> labels;
  // A step that stopped early may have left the tables of an earlier time.
  if (result.markdown.find("\n| --- ") == std::string::npos) return labels;
  for (const std::string& line : detail::split(detail::read_file(folder / "tables.tex", 1 << 26), '\n')) {
    if (line.starts_with("\\caption") && line.ends_with("\\fluxlablabel"))
      labels.push_back(fmt::format("tab:{}:{}", step.name, labels.size() + 1));
  }
  return labels;
}

/// Adds its floats to the count.
std::string subsection(const studies::Step& step, const studies::StepResult& result, const Path& folder,
                       int& floats) {
  use_labels(step.arguments.all("--label"));
  const Outline outline(step, result);
  const std::string title = for_latex(shortened(with_labels(outline.title), 200));
  std::string figures;
  std::vector<std::string> labels;
  for (const auto& [stem, caption] : outline.figures) {
    const int pages = pages_of_figure(folder, stem);
    for (int page = 1; page <= pages; ++page) {
      labels.push_back(fmt::format("fig:{}:{}{}", step.name, stem, page > 1 ? fmt::format(":{}", page) : ""));
      figures += fmt::format(R"(
\fluxlabplace{{\includegraphics{}{{\fluxlabfolder {}/{}.pdf}}}}
\begin{{\fluxlabfigure}}[tbp]
\centering\usebox\fluxlabbox
\caption{{{}. {}}}\label{{{}}}
\end{{\fluxlabfigure}}
)",
                             pages > 1 ? fmt::format("[page={}]", page) : "", step.name, stem, title,
                             page > 1 ? "Continued." : for_latex(with_symbols(caption)), labels.back());
    }
  }
  const std::vector<std::string> tables = table_labels(step, result, folder);
  floats += static_cast<int>(labels.size() + tables.size());
  std::vector<std::string> references;
  if (!labels.empty()) references.push_back(reference_to("Figure", labels));
  if (!tables.empty()) references.push_back(reference_to("Table", tables));
  if (references.empty() && outline.alerts.empty()) return "";

  std::string text = fmt::format("\n% {}\n\\subsection{{{}}}\n\\begin{{flushleft}}\n",
                                 one_line(step.arguments.command_line), title);
  if (!references.empty()) text += fmt::format("See {}.\n", fmt::join(references, ", and "));
  // These must not reach a journal unread.
  for (const std::string& alert : outline.alerts)
    text += fmt::format("\n\\textbf{{{}}}\n", replaced(for_latex(alert), {{'/', "/\\allowbreak{}"}}));
  text += "\\end{flushleft}\n" + figures;
  if (!tables.empty())
    text += fmt::format(
        "\n\\def\\fluxlabstep{{{0}}}\\fluxlabcount=0\n\\input{{\\fluxlabfolder {0}/tables.tex}}\n",
        step.name);
  return text;
}

}  // namespace

std::string section_tex(const studies::StudyFile& study, const std::vector<studies::StepResult>& results) {
  std::string body;
  int floats = 0;
  for (std::size_t k = 0; k < results.size(); ++k)
    body += subsection(study.steps[k], results[k], study.folder / study.steps[k].name, floats);
  return fmt::format(
      "{}{}\n\\section{{{}}}\n{}\n\\def\\fluxlablabel{{}}\\fluxlabclose\n", section_preamble,
      floats > usual_floats
          ? fmt::format("\\extrafloats{{{0}}}\\advance\\maxdeadcycles by {1}\n", floats, 4 * floats)
          : "",
      for_latex(shortened(study.title, 200)), body);
}

}  // namespace fluxlab::report
