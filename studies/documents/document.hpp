#pragma once

#include "solver/base/files.hpp"
#include "studies/documents/table.hpp"

namespace fluxlab::report {

using detail::Path;

/// Markdown, built up in order. Titles and captions are plain text; paragraphs are markdown.
class Document {
 public:
  Document() = default;
  /// Opens with the command that makes the report, and the program that ran it.
  Document(const std::string& title, const std::string& command);

  void section(const std::string& title);
  void paragraph(const std::string& markdown);
  /// In LaTeX its caption is the title, with `caption` or else the section's title.
  void table(const Table& table, const std::string& caption = "");
  /// Shows `stem`.png.
  void figure(const std::string& stem, const std::string& caption);
  void append(const Document& other);

  /// Writes the markdown alone.
  void save_as(const Path& file) const;
  /// Writes report.md, tables.tex and results.csv, and names the report.
  void save(const Path& folder, const Table& results) const;

 private:
  std::string title_;
  std::string section_;
  std::string text_;
  std::vector<std::pair<Table, std::string>> tables_;
};

}  // namespace fluxlab::report
