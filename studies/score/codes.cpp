#include "studies/score/codes.hpp"

#include <fmt/format.h>
#include <glob.h>

#include <algorithm>

#include "solver/base/names.hpp"
#include "studies/cli/shared_options.hpp"

namespace fluxlab::studies {
namespace {

/// What an option says of one code: all of it, or that code's part of "mine: A; theirs: B".
std::optional<std::string> said_of(const std::string& code, const Arguments& arguments,
                                   const std::string& flag, const std::vector<std::string>& all_codes) {
  std::optional<std::string> general;
  std::optional<std::string> own;
  if (!arguments.has(flag)) return std::nullopt;
  for (const std::string& part : detail::split(arguments.text(flag).value_or(""), ';')) {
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
  FileReading reading{.time = with_common_settings({}, arguments).t_end};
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

std::optional<double> expected_order_of(const std::string& code, const Arguments& arguments,
                                        const std::vector<std::string>& all_codes) {
  const auto said = said_of(code, arguments, "--expect-order", all_codes);
  if (!said) return std::nullopt;
  const double order = parse_number_of("--expect-order", *said);
  if (order <= 0) throw InputError("--expect-order must be positive");
  return order;
}

/// The time that the files give, if that is not the problem's. Throws InputError if they give several.
std::optional<double> time_of(const std::vector<Code>& codes, double problems_time) {
  std::vector<const SolutionFile*> timed;
  for (const Code& code : codes) {
    for (const SolutionFile& file : code.files) {
      if (!file.times.empty()) timed.push_back(&file);
    }
  }
  if (timed.empty()) return std::nullopt;
  const auto certain = std::ranges::find_if(timed, &SolutionFile::time_is_certain);
  const SolutionFile& first = **(certain == timed.end() ? timed.begin() : certain);
  const double t = first.gives_time(problems_time) ? problems_time : first.times.front().value;
  for (const SolutionFile* file : timed) {
    if (file->time_is_certain || file->gives_time(t)) continue;
    throw InputError(
        fmt::format("{} is at t = {} by its header, but {} is at t = {}; say which holds with --t-end",
                    file->name, file->times.front().value, first.name, t));
  }
  return t == problems_time ? std::nullopt : std::optional(t);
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
    Code& read = codes.emplace_back(
        Code{code, reading_of(code, arguments, names), expected_order_of(code, arguments, names)});
    for (const std::string& path : paths[code])
      read.files.push_back(open_solution_file(path, problem, read.reading));
    read.sort_files();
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
