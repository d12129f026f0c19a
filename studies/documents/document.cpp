#include "studies/documents/document.hpp"

#include <fmt/format.h>

#include "solver/runs/build_info.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {

Document::Document(const std::string& title, const std::string& command) {
  paragraph("# " + for_markdown(title));
  paragraph(fmt::format("Made by fluxlab {} ({}) on {}, with", detail::version(), detail::compiler(),
                        for_markdown(detail::cpu_name())));
  paragraph("    " + one_line(command));
}

void Document::section(const std::string& title) { paragraph("## " + for_markdown(title)); }

void Document::paragraph(const std::string& markdown) {
  text_ += markdown + (markdown.ends_with('\n') ? "\n" : "\n\n");
}

void Document::figure(const std::string& stem, const std::string& caption) {
  paragraph(fmt::format("![{0}]({0}.png)", stem));
  paragraph("*" + for_markdown(caption) + "*");
}

void Document::save(const Path& folder, const Table& results) const {
  detail::write_file(folder / "results.csv", results.csv());
  detail::write_file(folder / "report.md", text_.substr(0, text_.size() - 1));
  fmt::print("Report: {}\n", (folder / "report.md").string());
}

}  // namespace fluxlab::report
