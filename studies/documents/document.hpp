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
  void table(const Table& table) { paragraph(table.markdown()); }
  /// Shows `stem`.png.
  void figure(const std::string& stem, const std::string& caption);
  void append(const Document& other) { text_ += other.text_; }

  /// Writes report.md and results.csv.
  void save(const Path& folder, const Table& results) const;

 private:
  std::string text_;
};

}  // namespace fluxlab::report
