#include "studies/study/study_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "solver/base/names.hpp"
#include "solver/problems/entry.hpp"
#include "solver/problems/source_text.hpp"
#include "studies/cli/shared_options.hpp"
#include "studies/cli/step_keys.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::studies {
namespace {

using detail::Entry;
using Words = std::vector<std::string>;

/// A column of most journals.
const std::string usual_width = "84mm";

std::vector<Option> keyed_options(const Command& command) {
  std::vector<Option> options = operands_of(command);
  std::ranges::copy(command.options, std::back_inserter(options));
  return options;
}

/// Python has to write `with_`, and a list of one may have the singular.
Words spellings_of(const Option& option) {
  const std::string key = key_of(option);
  if (key == "with") return {key, "with_"};
  if (!option.flag.starts_with("--") && option.repeats) return {key, key.substr(0, key.size() - 1)};
  return {key};
}

Words keys_of(const Command& command) {
  Words keys = {"command", "name", "title"};
  for (const Option& option : keyed_options(command))
    std::ranges::copy(spellings_of(option), std::back_inserter(keys));
  return keys;
}

void refuse_unknown_keys(const Entry& table, const Words& keys, const std::string& kind) {
  for (const Entry& member : table.members()) {
    if (std::ranges::count(keys, detail::lower_case(member.key())) == 0)
      member.refuse(detail::unknown_name(kind, member.key(), keys));
  }
}

std::optional<Entry> entry_for(const Option& option, const Entry& table) {
  std::optional<Entry> found;
  for (const std::string& key : spellings_of(option)) {
    const auto entry = table.find(key);
    if (entry && found) entry->refuse(fmt::format("this repeats '{}': keep one", found->key()));
    if (entry) found = entry;
  }
  return found;
}

std::string word_of(const Entry& entry) {
  if (const auto number = entry.literal()) return report::exact(number);
  if (!entry.is_text()) entry.refuse("expected a number, or text in quotes");
  return entry.text();
}

/// The items of a list, or the one value.
std::vector<Entry> items_of(const Entry& entry) {
  if (entry.is_array() && entry.items().empty()) entry.refuse("the list is empty");
  return entry.is_array() ? entry.items() : std::vector{entry};
}

/// [60, 40] is the mesh 60x40, and [0, 1] the range 0:1.
std::string joined_words(const Entry& entry, std::string_view separator) {
  Words words;
  for (const Entry& item : items_of(entry)) words.push_back(word_of(item));
  return fmt::format("{}", fmt::join(words, separator));
}

/// NAME=VALUE for each key of a table, or for each of its files.
Words pairs_of(const Option& option, const Entry& table) {
  Words pairs;
  for (const Entry& member : table.members()) {
    for (const Entry& part : option.flag == "FILE" ? items_of(member) : std::vector{member})
      pairs.push_back(member.key() + "=" + joined_words(part, ","));
  }
  if (!option.repeats && pairs.size() != 1) table.refuse("expected one name, with its values");
  return pairs;
}

/// What would follow the flag on the command line, for each time that it is given.
Words values_of(const Option& option, const Entry& entry) {
  if (option.value_name.empty()) return Words(entry.truth() ? 1 : 0, "true");
  const bool is_simple = entry.is_text() || entry.is_array() || entry.is_table() || entry.literal();
  if (!is_simple && option.value_name.starts_with("on|off")) return {entry.truth() ? "on" : "off"};
  if (entry.is_table() && (option.value_name.starts_with("NAME=") || option.flag == "FILE"))
    return pairs_of(option, entry);
  const bool is_list = option.value_name.ends_with(",...");
  const std::string_view joint = option.flag == "--cells"               ? "x"
                                 : option.value_name.starts_with("A:B") ? ":"
                                                                        : "";
  const auto one = [&](const Entry& item) {
    return joint.empty() ? word_of(item) : joined_words(item, joint);
  };
  if (!is_list && !option.repeats) return {one(entry)};
  if (option.repeats && entry.is_array() && entry.items().empty()) return {};
  if (joint == ":" && items_of(entry)[0].literal()) return {one(entry)};
  Words values;
  for (const Entry& item : items_of(entry)) values.push_back(one(item));
  return is_list ? Words{fmt::format("{}", fmt::join(values, ","))} : values;
}

class StudyReader {
 public:
  StudyReader(const Entry& top, const Arguments& given, Path base)
      : top_(top), given_(given), base_(std::move(base)) {}

  /// In the words of the command line, with paths from the working folder.
  [[nodiscard]] Words read(const Option& option, const Entry& table) const {
    const auto entry = entry_for(option, table);
    if (!entry) return {};
    Words values = values_of(option, *entry);
    for (std::string& value : values) {
      if (value.empty()) entry->refuse("this needs a value");
      value = relocated(option, value, base_, ".");
    }
    return values;
  }

  [[nodiscard]] Step read_step(const Entry& table, const Path& folder, std::set<std::string>& names) const {
    const auto named = table.find("command") ? table.find("command") : top_.find("command");
    const Entry entry = named ? *named : table.require("command", "command = \"converge\", for example");
    const std::string name = entry.text();
    const Command& command = entry.blame([&] { return std::cref(command_named(name)); });
    if (command.name == "study") entry.refuse("a step cannot be a study");
    refuse_unknown_keys(table, keys_of(command), "key of " + command.name);
    if (const auto out = table.find("out"))
      out->refuse("a step writes in the study's folder. `name` names its own folder there");

    const auto title = table.find("title");
    Step step{.name = command.name,
              .place = table.place(),
              .title = title ? title->text() : "",
              .arguments = {.command = &command}};
    for (const Option& option : keyed_options(command)) {
      if (option.flag == "--out") continue;
      const Words values = values_for(option, table, folder);
      if (!option.flag.starts_with("--") && !option.repeats && values.empty())
        table.refuse(fmt::format("'{}' is missing, which {} needs", key_of(option), command.name));
      for (const std::string& value : values) {
        step.arguments.add(option.flag, value);
        if (const auto path = path_in(option, value); path && option.flag != "--store")
          step.inputs.push_back(*path);
      }
      if (option.flag == "PROBLEM" && values.size() == 1) step.name += "-" + Path(values[0]).stem().string();
    }
    step.name = free_name(table, step.name, names);
    if (std::ranges::count(command.options, "--out", &Option::flag) > 0)
      step.arguments.add("--out", folder / step.name);
    step.arguments.command_line = command_line_of(step.arguments);
    return step;
  }

 private:
  [[nodiscard]] Words values_for(const Option& option, const Entry& table, const Path& folder) const {
    // A step adds to the labels, the constants and the compiled files. Any other key replaces the default.
    const bool adds = option.flag == "--with" || (option.repeats && option.value_name.starts_with("NAME="));
    const bool is_own = entry_for(option, table).has_value();
    if (is_own && !adds) return read(option, table);
    Words values = adds || !given_.has(option.flag) ? read(option, top_) : Words();
    std::ranges::copy(given_.all(option.flag), std::back_inserter(values));
    std::ranges::copy(read(option, table), std::back_inserter(values));
    if (values.empty() && option.flag == "--store") return {folder / "runs"};
    if (values.empty() && option.flag == "--width") return {usual_width};
    Words latest;
    for (const std::string& value : values) {
      const auto name_of = [&](const std::string& word) {
        return option.flag == "--with" ? word : word.substr(0, word.find('='));
      };
      if (adds)
        std::erase_if(latest, [&](const std::string& other) { return name_of(other) == name_of(value); });
      latest.push_back(value);
    }
    return latest;
  }

  /// It does not count the steps before it, so that it stays when one is put in.
  static std::string free_name(const Entry& table, const std::string& usual, std::set<std::string>& taken) {
    if (const auto entry = table.find("name")) {
      std::string name = word_of(*entry);
      if (name.empty() ||
          report::for_file_name(report::replaced(name, {{'_', "-"}})) != report::replaced(name, {{'_', "-"}}))
        entry->refuse(
            "a name has only letters, digits, - and _, since it names a folder. `title` takes any text");
      if (name.starts_with("previous") || !taken.insert(detail::lower_case(name)).second)
        entry->refuse(fmt::format("the name '{}' is taken", name));
      return name;
    }
    const std::string stem = report::for_file_name(usual);
    std::string name = stem;
    for (int count = 2; !taken.insert(detail::lower_case(name)).second; ++count)
      name = fmt::format("{}-{}", stem, count);
    return name;
  }

  static std::string command_line_of(const Arguments& arguments) {
    std::string line = "fluxlab " + arguments.command->name;
    for (const std::string& operand : arguments.operands) line += " " + report::for_shell(operand);
    for (const Option& option : arguments.command->options) {
      for (const std::string& value : arguments.all(option.flag))
        line += " " + option.flag + (option.value_name.empty() ? "" : " " + report::for_shell(value));
    }
    return line;
  }

  const Entry& top_;
  const Arguments& given_;
  Path base_;
};

}  // namespace

StudyFile read_study_file(const Arguments& given) {
  const Path file = given.operands.front();
  const std::string text = detail::decode_source(detail::read_file(file, detail::max_problem_bytes), file);
  const toml::table root = detail::parse_toml(text, file);
  const Entry top(root, file);
  const Entry steps = top.require("step", "[[step]], and under it command = \"converge\", for example");
  if (!steps.is_array()) steps.refuse("each step starts with [[step]], in double brackets");

  std::set<std::string> keys = {"step"};
  for (const Command& command : commands()) {
    if (command.name != "study") std::ranges::copy(keys_of(command), std::inserter(keys, keys.end()));
  }
  keys.erase("name");
  refuse_unknown_keys(top, {keys.begin(), keys.end()}, "key");

  const StudyReader reader(top, given, given.text("--from").value_or(Path(".") / file.parent_path()));
  Arguments placed = given;
  if (const Words out = reader.read({"--out", "DIR", ""}, top); !out.empty() && !given.has("--out"))
    placed.add("--out", Path(out[0]).lexically_normal());
  const auto title = top.find("title");
  StudyFile study{title ? title->text() : detail::as_utf8(file.stem()), text,
                  output_folder(placed, file.stem())};
  std::set<std::string> names = {"runs"};
  Words used = {"step", "out"};
  for (const Entry& table : items_of(steps)) {
    const Step& step = study.steps.emplace_back(reader.read_step(table, study.folder, names));
    std::ranges::copy(keys_of(*step.arguments.command), std::back_inserter(used));
  }
  for (const Entry& member : top.members()) {
    if (std::ranges::count(used, detail::lower_case(member.key())) == 0)
      study.idle_keys.push_back(member.place());
  }
  return study;
}

}  // namespace fluxlab::studies
