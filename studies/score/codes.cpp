#include "studies/score/codes.hpp"

#include <fmt/format.h>
#include <glob.h>

#include <algorithm>

#include "solver/base/names.hpp"

namespace fluxlab::studies {
namespace {

/// What an option says of one code: all of it, or that code's part of "mine: A; theirs: B".
std::optional<std::string> said_of(const std::string& code, const Arguments& arguments,
                                   const std::string& flag, const std::vector<std::string>& all_codes) {
  std::optional<std::string> general;
  std::optional<std::string> own;
  if (!arguments.has(flag)) return std::nullopt;
  for (const std::string& part : detail::split(arguments.options.at(flag), ';')) {
    const std::size_t colon = part.find_first_of(":=[");
    const bool is_named = colon != std::string::npos && part[colon] == ':';
    const std::string name(detail::trimmed(part.substr(0, colon)));
    if (is_named && std::ranges::count(all_codes, name) == 0)
      throw InputError(flag + ": " + detail::unknown_name("code", name, all_codes));
    if (part.empty() || (is_named && name != code)) continue;
    auto& said = is_named ? own : general;
    if (said) throw InputError(fmt::format("{} says two things of {}", flag, code));
    said = detail::trimmed(is_named ? part.substr(colon + 1) : part);
  }
  return own ? own : general;
}

/// At the commas that are not inside an index, as in q[:,0].
std::vector<std::string> split_columns(const std::string& text) {
  std::vector<std::string> entries;
  for (const std::string& part : detail::split(text, ',')) {
    if (!entries.empty() &&
        std::ranges::count(entries.back(), '[') > std::ranges::count(entries.back(), ']')) {
      entries.back() += "," + part;
    } else {
      entries.push_back(part);
    }
  }
  return entries;
}

FileReading reading_of(const std::string& code, const Arguments& arguments,
                       const std::vector<std::string>& all_codes) {
  FileReading reading;
  if (const auto columns = said_of(code, arguments, "--columns", all_codes))
    reading.columns = split_columns(*columns);
  if (const auto sampling = said_of(code, arguments, "--sampling", all_codes)) {
    const bool averages = detail::index_of("sampling", *sampling, {"averages", "centres", "points"}) == 0;
    reading.sampling = averages ? Sampling::averages : Sampling::centres;
  }
  if (const auto axes = said_of(code, arguments, "--axes", all_codes))
    reading.x_first = detail::index_of("order of axes", *axes, {"xy", "yx"}) == 0;
  return reading;
}

/// A shell leaves the pattern in NAME=run-*.txt as it is.
std::vector<std::string> files_matching(const std::string& pattern) {
  glob_t found{};
  std::vector<std::string> paths = {pattern};
  if (std::error_code unknown;
      !std::filesystem::exists(pattern, unknown) && glob(pattern.c_str(), 0, nullptr, &found) == 0)
    paths.assign(found.gl_pathv, found.gl_pathv + found.gl_pathc);
  globfree(&found);
  return paths;
}

/// A number in a comment may be anything, such as a temperature, so it counts only if it stands alone and is
/// near the problem's time.
bool has_plausible_time(const SolutionFile& file, double problems_time) {
  const auto [least, most] = std::ranges::minmax(file.times, {}, &verification::WrittenNumber::value);
  return least.value == most.value && least.value > problems_time / 10 && least.value < 10 * problems_time;
}

/// The one time that the files give, if that is not the problem's.
std::optional<double> time_of(const std::vector<Code>& codes, double problems_time) {
  std::vector<const SolutionFile*> timed;
  for (const Code& code : codes) {
    for (const SolutionFile& file : code.files) {
      if (!file.times.empty()) timed.push_back(&file);
    }
  }
  const auto certain = std::ranges::find_if(timed, &SolutionFile::time_is_certain);
  const auto first = certain == timed.end() ? timed.begin() : certain;
  if (first == timed.end() || (*first)->gives_time(problems_time)) return std::nullopt;
  const double t = (*first)->times.front().value;
  const auto agrees = [&](const SolutionFile* file) {
    return file->gives_time(t) && has_plausible_time(*file, problems_time);
  };
  return certain != timed.end() || std::ranges::all_of(timed, agrees) ? std::optional(t) : std::nullopt;
}

}  // namespace

std::vector<Code> read_codes(const Arguments& arguments, const Problem& problem) {
  std::vector<std::string> names;
  std::map<std::string, std::vector<std::string>> paths;
  std::string name = "yours";
  for (std::string operand : std::span(arguments.operands).subspan(1)) {
    const std::size_t sign = operand.find('=');
    if (std::error_code unknown;
        sign != std::string::npos && sign > 0 && !std::filesystem::exists(operand, unknown)) {
      name = operand.substr(0, sign);
      operand.erase(0, sign + 1);
    }
    if (std::ranges::count(names, name) == 0) names.push_back(name);
    if (!operand.empty()) std::ranges::copy(files_matching(operand), std::back_inserter(paths[name]));
  }
  if (names.empty()) throw InputError("score takes a problem and then one file for each mesh. See --help");
  std::vector<Code> codes;
  for (const std::string& code : names) {
    if (paths[code].empty()) throw InputError(fmt::format("no file follows {}=", code));
    const FileReading reading = reading_of(code, arguments, names);
    std::vector<SolutionFile>& files = codes.emplace_back(Code{code}).files;
    for (const std::string& path : paths[code]) files.push_back(open_solution_file(path, problem, reading));
    std::ranges::stable_sort(files, {}, [](const SolutionFile& file) { return file.grid.x.cells; });
  }
  return codes;
}

void settle_time(ScoreRequest& request) {
  const auto from_files =
      request.settings.t_end ? std::nullopt : time_of(request.codes, request.problem.t_end);
  if (from_files) request.settings.t_end = from_files;
  const double t = request.settings.end_time(request.problem);
  for (Code& code : request.codes) {
    for (SolutionFile& file : code.files) {
      file.require_time(t);
      if (!from_files) continue;
      file.assumptions.push_back(fmt::format("it is at t = {}, as {} says, and not at the problem's t = {}",
                                             t, file.gives_time(t) ? "its header" : "another file",
                                             request.problem.t_end));
    }
  }
}

}  // namespace fluxlab::studies
