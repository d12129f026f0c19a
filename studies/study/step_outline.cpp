#include "studies/study/step_outline.hpp"

#include <sstream>

#include "studies/text/text.hpp"

namespace fluxlab::report {

Outline::Outline(const studies::Step& step, const studies::StepResult& result) {
  const std::size_t end_of_title = result.markdown.find('\n');
  title = step.title.empty() ? from_markdown(result.markdown.substr(2, end_of_title - 2)) : step.title;
  body = result.markdown.substr(end_of_title + 1);
  std::vector<std::string> lines;
  std::istringstream stream(body);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  for (std::size_t k = 0; k < lines.size(); ++k) {
    // Document::figure writes the picture, an empty line and the caption.
    if (lines[k].starts_with("![") && k + 2 < lines.size())
      figures.push_back({lines[k].substr(2, lines[k].find(']') - 2), from_markdown(lines[k + 2])});
    if (lines[k].starts_with("**Warning") || lines[k].starts_with("**Failed"))
      alerts.push_back(from_markdown(lines[k]));
  }
}

}  // namespace fluxlab::report
