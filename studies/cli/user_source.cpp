#include "studies/cli/user_source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/runs/extensions.hpp"

namespace fluxlab::studies {
namespace {

using detail::Path;

constexpr std::size_t most_source_bytes = 64 << 20;

/// Whether a second #include of this text does nothing: it has #pragma once, or starts with a guard.
bool is_read_once(const std::string& text) {
  std::vector<std::string> directives;
  for (std::string line : detail::split(text, '\n')) {
    std::erase_if(line, [](char c) { return c == ' ' || c == '\t' || c == '\r'; });
    if (line.starts_with('#')) directives.push_back(line.substr(0, line.find('/')));
  }
  if (std::ranges::count(directives, "#pragmaonce") > 0) return true;
  return directives.size() > 2 && directives[0].starts_with("#ifndef") &&
         directives[1].starts_with("#define" + directives[0].substr(7)) &&
         text.find("#endif") == text.rfind("#endif") &&
         detail::split(text.substr(text.rfind("#endif")), '\n').size() <= 2;
}

// NOLINTNEXTLINE(misc-no-recursion): no file is written out within itself
std::string written_out(const Path& file, std::set<Path>& seen) {
  std::string bytes = detail::read_file(file, 4 << 20);
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  if (bytes.find('\0') != std::string::npos)
    throw InputError(fmt::format("{} is not text that a compiler reads: save it as UTF-8", file.string()));
  if (!seen.insert(canonical(file)).second) return "";
  std::istringstream lines(bytes);
  std::string text;
  for (std::string line; std::getline(lines, line);) {
    const auto parts = detail::split(line, '"');
    const bool includes = parts.size() > 2 && parts[0].starts_with('#') && parts[0].ends_with("include");
    const bool ours = includes && (parts[1].starts_with("solver/") || parts[1].starts_with("fluxlab/"));
    if (includes && !ours && is_regular_file(file.parent_path() / parts[1])) {
      text += written_out(file.parent_path() / parts[1], seen);
    } else if (detail::trimmed(line) != "#pragma once") {
      text += line + "\n";
    }
    if (text.size() > most_source_bytes)
      throw InputError(
          fmt::format("{} and its headers hold more than {} MB", file.string(), most_source_bytes >> 20));
  }
  if (!is_read_once(bytes)) seen.erase(canonical(file));
  return text;
}

bool is_word(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == ':'; }

/// Words and marks, without comments and strings.
std::vector<std::string> tokens_of(std::string_view text) {
  std::vector<std::string> tokens;
  const auto skip_past = [&](std::string_view end) {
    text.remove_prefix(std::min(text.find(end, 2), text.size() - end.size()) + end.size());
  };
  while (!(text = detail::trimmed(text)).empty()) {
    if (text.starts_with("//")) {
      skip_past("\n");
    } else if (text.starts_with("/*")) {
      skip_past("*/");
    } else if (text[0] == '"') {
      std::size_t end = 1;
      while (end < text.size() && text[end] != '"' && text[end] != '\n') end += text[end] == '\\' ? 2 : 1;
      text.remove_prefix(std::min(end + 1, text.size()));
    } else {
      const auto length = std::max<std::ptrdiff_t>(1, std::ranges::find_if_not(text, is_word) - text.begin());
      tokens.emplace_back(text.substr(0, length));
      text.remove_prefix(length);
    }
  }
  return tokens;
}

/// `NAME(argument);` as a statement of its own.
bool is_call(const std::string* at) {
  return (at[-1] == ";" || at[-1] == "{" || at[-1] == "}") && at[1] == "(" && at[3] == ")" && at[4] == ";";
}

/// `void NAME(Registry& r) {` or `void NAME(auto& registry) {`
bool is_registering_function(const std::string* at) {
  return at[0] == "void" && at[2] == "(" && at[4] == "&" && at[6] == ")" && at[7] == "{" &&
         (at[3].ends_with("Registry") || (at[3] == "auto" && at[5] == "registry"));
}

/// The full names of those that no other function calls.
std::vector<std::string> registering_functions(std::vector<std::string> tokens) {
  const std::size_t count = tokens.size();
  tokens.resize(count + 8);
  std::vector<std::string> scopes = {"::"};  // "?" within anything but a namespace.
  std::vector<std::pair<std::string, std::string>> found;
  std::set<std::string> called;
  for (std::size_t k = 0; k < count; ++k) {
    const auto* const at = &tokens[k];
    if (at[0] == "namespace" && (at[1] == "{" || at[2] == "{")) {
      scopes.push_back(at[1] == "{" ? scopes.back() : scopes.back() + at[1] + "::");
      k += at[1] == "{" ? 1 : 2;
    } else if (at[0] == "{") {
      scopes.emplace_back("?");
    } else if (at[0] == "}" && scopes.size() > 1) {
      scopes.pop_back();
    } else if (scopes.back() == "?") {
      if (is_call(at)) called.insert(at[0]);
    } else if (is_registering_function(at)) {
      found.emplace_back(scopes.back(), at[1]);
    }
  }
  std::vector<std::string> names;
  for (const auto& [scope, name] : found) {
    if (!called.contains(name)) names.push_back(scope + name);
  }
  return names;
}

}  // namespace

std::string self_contained_source(const Path& file) {
  std::set<Path> seen;
  return written_out(file, seen);
}

Entry entry_for(const std::string& source) {
  const auto tokens = tokens_of(source);
  const auto mentions = [&](const char* word) {
    return std::ranges::any_of(tokens, [&](const std::string& token) { return token.ends_with(word); });
  };
  std::string calls;
  for (const std::string& name : registering_functions(tokens)) calls += name + "(registry);\n";
  std::string before = mentions("add_equation") ? "#include \"solver/fluxes/general.hpp\"\n" : "";
  if (calls.empty() && mentions("run_command_line")) {  // A whole program: it runs up to its command line.
    before += R"(#include <fluxlab/fluxlab.hpp>
namespace fluxlab { inline int skip_command_line(int, const char* const*) { return 0; } }
#define run_command_line skip_command_line
#define main users_main
)";
    calls = "char name[] = \"fluxlab\";\nchar* words[] = {name, nullptr};\nusers_main(1, words);\n";
  }
  return {before, fmt::format(R"(#include "solver/catalogue/registry.hpp"
extern "C" [[gnu::visibility("default")]] void {}(fluxlab::Registry& registry) {{
{}}}
)",
                              detail::extension_entry, calls)};
}

}  // namespace fluxlab::studies
