#include "solver/problems/entry.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/names.hpp"
#include "solver/problems/source_text.hpp"

namespace fluxlab::detail {

toml::table parse_toml(const std::string& text, const std::string& origin) {
  try {
    return toml::parse(text);
  } catch (const toml::parse_error& error) {
    const auto lines = split(text, '\n');
    const std::size_t number = std::clamp<std::size_t>(error.source().begin.line, 1, lines.size());
    const std::string hint = syntax_hint(lines[number - 1]);
    throw InputError(fmt::format("{}:{}: cannot read `{:.100}`. {}", origin, number, lines[number - 1],
                                 hint.empty() ? error.description() : hint));
  }
}

std::string Entry::place() const {
  return path_.empty() ? origin_ : fmt::format("{}:{}: {:.100}", origin_, node_->source().begin.line, path_);
}

std::string Entry::text() const {
  if (!is_text()) refuse("expected text in quotes");
  return node_->as_string()->get();
}

bool Entry::truth() const {
  if (!node_->is_boolean()) refuse("expected true or false, without quotes");
  return node_->as_boolean()->get();
}

std::optional<double> Entry::literal() const {
  if (const auto* whole = node_->as_integer()) return static_cast<double>(whole->get());
  return node_->value_exact<double>();
}

std::vector<Entry> Entry::items() const {
  if (!is_array()) refuse("expected a list in square brackets");
  std::vector<Entry> result;
  for (const toml::node& item : *node_->as_array()) result.emplace_back(item, origin_, path_, key_);
  return result;
}

std::vector<Entry> Entry::members() const {
  if (!is_table()) refuse(fmt::format("expected a table: a [{}] section, or {{ key = value, ... }}", path_));
  std::vector<Entry> result;
  for (const auto& [key, value] : *node_->as_table()) {
    const std::string name(key.str());
    result.emplace_back(value, origin_, path_.empty() ? name : path_ + "." + name, name);
  }
  return result;
}

std::optional<Entry> Entry::find(const std::string& key) const {
  std::optional<Entry> found;
  for (const Entry& member : members()) {
    if (lower_case(member.key_) != key) continue;
    if (found)
      member.refuse(
          fmt::format("this repeats '{}', since letter case does not count in keys: keep one", found->key_));
    found = member;
  }
  return found;
}

Entry Entry::require(const std::string& key, const std::string& example) const {
  const auto found = find(key);
  if (!found) refuse(fmt::format("'{}' is missing: add {}", key, example));
  return *found;
}

void Entry::allow_only(const std::vector<std::string>& keys) const {
  for (const Entry& member : members()) {
    if (std::ranges::find(keys, lower_case(member.key_)) != keys.end()) continue;
    member.refuse(unknown_name("key", member.key_, keys) +
                  (path_.empty() ? "" : ". Top-level keys go above the first [section]"));
  }
}

}  // namespace fluxlab::detail
