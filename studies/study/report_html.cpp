#include <fmt/format.h>

#include "studies/documents/html.hpp"
#include "studies/study/step_outline.hpp"
#include "studies/study/study_report.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

constexpr std::string_view style_sheet = R"(
body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: white; max-width: 60em; margin: 0 auto;
       padding: 1em; overflow-wrap: break-word }
section { border-top: 2px solid #ccc; margin-top: 2.5em }
img { display: block; max-width: 100%; zoom: 0.5; margin: 1em auto; break-inside: avoid }
table { display: block; overflow-x: auto; border-collapse: collapse; font-size: 0.9em;
        font-variant-numeric: tabular-nums }
th, td { padding: 0.15em 0.6em; text-align: left; border-bottom: 1px solid #ddd; overflow-wrap: normal }
th { border-bottom-color: #555 }
pre { background: #f4f4f4; padding: 0.6em; font-size: 0.85em; white-space: pre-wrap }
.alert { color: #a40000; font-weight: bold }
)";

std::string picture(const detail::Path& folder, const std::string& stem) {
  return fmt::format("<img alt=\"{}\" src=\"{}\">\n", stem,
                     data_url("image/png", detail::read_file(folder / (stem + ".png"), 1 << 28)));
}

}  // namespace

std::string report_html(const studies::StudyFile& study, const std::vector<studies::StepResult>& results) {
  std::string contents;
  std::string sections;
  for (std::size_t k = 0; k < results.size(); ++k) {
    const studies::Step& step = study.steps[k];
    const Outline outline(step, results[k]);
    const std::string alert = results[k].status != 0   ? "a run or a check failed"
                              : outline.alerts.empty() ? ""
                                                       : "with a warning";
    const std::string heading =
        for_xml(outline.title) +
        (alert.empty() ? "" : fmt::format(R"( <span class="alert">({})</span>)", alert));
    contents += fmt::format("<li><a href=\"#{}\">{}</a></li>\n", step.name, heading);
    sections += fmt::format("<section id=\"{}\">\n<h2>{}. {}</h2>\n{}</section>\n", step.name, k + 1, heading,
                            html_of(outline.body, std::bind_front(picture, study.folder / step.name)));
  }
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{0}</title>
<style>{1}</style>
</head>
<body>
<h1>{0}</h1>
<nav><ol>
{2}</ol></nav>
{3}<section>
<h2>The study file</h2>
{4}</section>
</body>
</html>
)",
                     for_xml(study.title), style_sheet, contents, sections, preformatted(study.text));
}

}  // namespace fluxlab::report
