#include "studies/documents/html.hpp"

#include <fmt/format.h>

#include <set>
#include <sstream>

#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

/// In a row of a table, a bar ends a cell.
std::string inline_html(std::string_view line, const std::string& between_cells = "|") {
  static const std::map<std::string_view, std::string> tags = {{"`", "code"}, {"*", "em"}, {"**", "strong"}};
  std::string html;
  std::set<std::string> open;
  for (std::size_t i = 0; i < line.size();) {
    const std::string_view sign = line.substr(i, line.substr(i).starts_with("**") || line[i] == '\\' ? 2 : 1);
    i += sign.size();
    if (open.contains("code") && sign != "`") {
      html += sign == "<" || sign == "&" ? for_xml(sign) : std::string(sign);
    } else if (const auto tag = tags.find(sign); tag != tags.end()) {
      const bool opens = open.insert(tag->second).second;
      if (!opens) open.erase(tag->second);
      html += fmt::format("<{}{}>", opens ? "" : "/", tag->second);
    } else if (sign == "|") {
      html += between_cells;
    } else {  // An ampersand already starts an entity.
      html += sign.back() == '<' ? "&lt;" : sign.substr(sign.size() - 1);
    }
  }
  return html;
}

std::string table_html(const std::string& block) {
  std::string html = "<table>\n";
  std::istringstream lines(block);
  int number = 0;
  for (std::string line; std::getline(lines, line); ++number) {
    if (number == 1) continue;  // It rules off the header.
    const char* tag = number == 0 ? "th" : "td";
    html += fmt::format("<tr><{0}>{1}</{0}></tr>\n", tag,
                        inline_html(line.substr(1, line.size() - 2), fmt::format("</{0}><{0}>", tag)));
  }
  return html + "</table>\n";
}

}  // namespace

std::string html_of(const std::string& markdown,
                    const std::function<std::string(const std::string&)>& picture) {
  std::string html;
  for (std::size_t start = 0; (start = markdown.find_first_not_of('\n', start)) != std::string::npos;) {
    const std::size_t end = std::min(markdown.find("\n\n", start), markdown.size());
    const std::string block = markdown.substr(start, end - start);
    if (block.starts_with("    ")) {
      html += preformatted(block);
    } else if (block.starts_with("## ")) {
      html += "<h3>" + inline_html(block.substr(3)) + "</h3>\n";
    } else if (block.starts_with("| ")) {
      html += table_html(block);
    } else if (block.starts_with("![")) {
      html += picture(block.substr(2, block.find(']') - 2));
    } else {
      html += "<p>" + inline_html(block) + "</p>\n";
    }
    start = end;
  }
  return html;
}

std::string preformatted(const std::string& text) {
  std::string html;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);)
    html += for_xml(line.substr(text.starts_with("    ") && line.starts_with("    ") ? 4 : 0)) + "\n";
  return "<pre>" + html + "</pre>\n";
}

std::string data_url(const std::string& media_type, std::string_view bytes) {
  constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text = "data:" + media_type + ";base64,";
  for (std::size_t i = 0; i < bytes.size(); i += 3) {
    const std::string_view group = bytes.substr(i, 3);
    unsigned bits = 0;
    for (std::size_t k = 0; k < 3; ++k)
      bits = bits << 8U | (k < group.size() ? static_cast<unsigned char>(group[k]) : 0U);
    for (std::size_t k = 0; k < 4; ++k) text += k <= group.size() ? digits[bits >> (18 - 6 * k) & 63U] : '=';
  }
  return text;
}

}  // namespace fluxlab::report
