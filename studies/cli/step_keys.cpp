#include "studies/cli/step_keys.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "solver/base/names.hpp"
#include "solver/problems/problem.hpp"
#include "solver/problems/source_text.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::studies {
namespace {

using detail::Path;
using Texts = std::vector<std::string>;

/// JSON's strings are TOML's too.
std::string in_quotes(const std::string& text) { return nlohmann::json(detail::as_utf8(text)).dump(); }

std::string toml_value(const std::string& text) {
  return !text.empty() && report::exact(detail::parse_number(text)) == text ? text : in_quotes(text);
}

std::string toml_values(const Option& option, Texts values) {
  if (option.value_name.empty()) return "true";
  if (option.repeats && option.value_name.starts_with("NAME=")) {
    std::map<std::string, std::string> last;
    for (const std::string& value : values) {
      const std::size_t sign = value.find('=');
      last[in_quotes(std::string(detail::trimmed(value.substr(0, sign))))] =
          toml_value(value.substr(sign + 1));
    }
    values.clear();
    for (const auto& [name, value] : last) values.push_back(fmt::format("{} = {}", name, value));
    return fmt::format("{{ {} }}", fmt::join(values, ", "));
  }
  const bool is_list =
      option.value_name.ends_with(",...") && option.value_name.find('=') == std::string::npos;
  if (is_list) values = detail::split(values[0], ',');
  std::ranges::transform(values, values.begin(), toml_value);
  return values.size() > 1 || option.repeats ? fmt::format("[{}]", fmt::join(values, ", ")) : values[0];
}

/// The length of NAME= in an operand NAME=FILE.
std::size_t name_length(const Option& option, const std::string& value, const Path& from) {
  std::error_code unreadable;
  return option.flag == "FILE" && !exists(from / value, unreadable) ? value.find('=') + 1 : 0;
}

}  // namespace

std::string key_of(const Option& option) {
  if (!option.flag.starts_with("--")) return detail::lower_case(option.flag) + (option.repeats ? "s" : "");
  return report::replaced(option.flag.substr(2), {{'-', "_"}});
}

std::vector<Option> operands_of(const Command& command) {
  std::vector<Option> operands;
  const Texts helps = detail::split(command.operand_help, '\n');
  for (const std::string& word : detail::split(command.operand, ' ')) {
    const std::string name = word.substr(0, word.find('.'));
    if (!word.empty()) operands.push_back({name, name, helps.at(operands.size()), word.ends_with("...")});
  }
  return operands;
}

std::optional<Path> path_in(const Option& option, const std::string& value, const Path& from) {
  const std::string name = value.substr(name_length(option, value, from));
  const std::string& kind = option.value_name;
  if (kind.starts_with("FILE") || kind == "DIR") return from / name;
  if (kind == "N|FILE") return detail::parse_number(name) ? std::nullopt : std::optional(from / name);
  if (kind != "PROBLEM" || std::ranges::count(built_in_problem_names(), detail::lower_case(name)) > 0)
    return std::nullopt;
  std::error_code unreadable;
  const bool is_file =
      name.find_first_of("./") != std::string::npos || is_regular_file(from / name, unreadable);
  return is_file ? std::optional(from / name) : std::nullopt;
}

std::string relocated(const Option& option, const std::string& value, const Path& from, const Path& to) {
  const auto path = path_in(option, value, from);
  const std::size_t length = name_length(option, value, from);
  if (!path || value.empty() || Path(value.substr(length)).is_absolute()) return value;
  // The last part stays as typed, even if it is a link, since a problem is named after its file.
  const Path folder = relative(absolute(*path).parent_path(), absolute(to));
  return value.substr(0, length) + (folder / path->filename()).string();
}

void leave_study_file(const Arguments& arguments, const Path& folder) {
  const Command& command = *arguments.command;
  std::string text = fmt::format("# To repeat this: fluxlab study {}\n\n[[step]]\ncommand = \"{}\"\n",
                                 command.study_file, command.name);
  const auto add = [&](const Option& option, Texts values) {
    for (std::string& value : values) value = relocated(option, value, ".", folder);
    if (!values.empty()) text += fmt::format("{} = {}\n", key_of(option), toml_values(option, values));
  };
  auto next = arguments.operands.begin();
  for (const Option& operand : operands_of(command)) {
    const auto end = operand.repeats ? arguments.operands.end() : next + 1;
    add(operand, Texts(std::exchange(next, end), end));
  }
  for (const Option& option : command.options) {
    // These say where the results are kept, and not what they are.
    if (option.flag != "--out" && option.flag != "--store") add(option, arguments.all(option.flag));
  }
  detail::write_file(folder / command.study_file, text);
}

}  // namespace fluxlab::studies
