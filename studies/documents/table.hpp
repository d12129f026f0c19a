#pragma once

#include <string>
#include <vector>

namespace fluxlab::report {

/// Cells are plain text; each format escapes them.
struct Table {
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows = {};

  [[nodiscard]] std::string markdown() const;
  /// For `latex_file`. Rows of one scheme are grouped under its name.
  [[nodiscard]] std::string latex(const std::string& caption) const;
  [[nodiscard]] std::string csv() const;
  /// In columns, for a terminal.
  [[nodiscard]] std::string plain() const;
};

/// Tables in LaTeX, as a file that can be input or compiled alone.
std::string latex_file(const std::string& tables);

}  // namespace fluxlab::report
