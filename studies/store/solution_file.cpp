#include "studies/store/solution_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <nlohmann/json.hpp>
#include <regex>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/catalogue/registry.hpp"
#include "verification/measures/text_solution.hpp"

namespace fluxlab::studies {
namespace {

using detail::Path;
using verification::TextTable;

constexpr std::size_t most_bytes = std::size_t{1} << 31;

std::string other_time(double found, double t) {
  return fmt::format("it is at t = {}, but the study is at t = {}; give --t-end {}", found, t, found);
}

/// Leaves a pipe unread.
bool is_hdf5(const Path& path) {
  std::string start(4, ' ');
  std::error_code unknown;
  if (is_regular_file(path, unknown)) std::ifstream(path, std::ios::binary).read(start.data(), 4);
  return start == "\x89HDF";
}

std::string extent_of(const Mesh& mesh) {
  return fmt::format("[{}, {}]", mesh.x.lower, mesh.x.upper) +
         (mesh.dimensions == 2 ? fmt::format(" x [{}, {}]", mesh.y.lower, mesh.y.upper) : "");
}

/// A snapshot has both kinds of variable, and only its own equation turns one into the other.
bool is_of_equation(const detail::Snapshot& snapshot, const verification::Solution& solution,
                    const Equation& equation) {
  const int j = solution.mesh.y.cells / 2;
  try {
    const verification::Row converted = as_primitive(solution, equation).row(j);
    std::vector<double> stored(converted.size());
    for (int c = 0; c < equation.size(); ++c) {
      snapshot.read_row("primitive/" + equation.primitive_names[c], j, stored);
      const auto near = [](double a, double b) { return std::abs(a - b) <= 1e-3 * std::abs(a); };
      if (!std::ranges::equal(stored, verification::component(converted, c), near)) return false;
    }
  } catch (const InputError&) {
    return false;
  }
  return true;
}

SolutionFile read_snapshot(const Path& path, const Problem& problem, double t) {
  const auto refuse = [&](const std::string& reason) { throw InputError(path.string() + ": " + reason); };
  const detail::Snapshot snapshot(path);
  if (extent_of(snapshot.mesh()) != extent_of(problem.mesh))
    refuse(fmt::format("its domain is {}, but the problem's is {}", extent_of(snapshot.mesh()),
                       extent_of(problem.mesh)));
  if (std::abs(snapshot.progress().t - t) > 1e-12 * t) refuse(other_time(snapshot.progress().t, t));
  SolutionFile file{path.string(), verification::solution_of(snapshot, problem.equation, Scheme()),
                    "a fluxlab snapshot"};
  if (!is_of_equation(snapshot, file.solution, problem.equation))
    refuse("its variables are not those of the problem's equation with the problem's constants");
  const auto settings = nlohmann::json::parse(snapshot.label().settings, nullptr, false);
  for (const Reconstruction& reconstruction : registry().reconstructions()) {
    if (!settings.contains("reconstruction") || settings["reconstruction"] != reconstruction.name) continue;
    file.solution.sampling = reconstruction.point_values ? Sampling::centres : Sampling::averages;
    file.reason = "as " + reconstruction.name + " holds them";
  }
  return file;
}

/// What the titles and comments of a file say.
struct Remarks {
  bool athena = false;
  bool says_points = false;
  bool says_averages = false;
  std::vector<verification::WrittenNumber> times;

  explicit Remarks(const TextTable& table) {
    static const std::regex time(
        R"((?:^|[^\w])(?:t|t_?end|t_?final|time)\s*[=:]\s*([-+]?[\d.]+(?:,\d+)?(?:[ed][-+]?\d+)?))");
    static const std::regex clock("cpu|wall|elapsed|run ?time");
    for (const auto& line : table.texts) {
      const std::string text = detail::lower_case(line.text.substr(0, 500));
      athena = athena || text.find("athena++ data at time") != std::string::npos;
      says_points = says_points || text.find("point values") != std::string::npos;
      says_averages = says_averages || text.find("cell averages") != std::string::npos;
      std::smatch match;
      if (!std::regex_search(text, match, time) || std::regex_search(match.prefix().str(), clock)) continue;
      std::string written = match[1];
      std::ranges::replace(written, ',', '.');
      if (const auto number = verification::read_number(written)) times.push_back(*number);
    }
  }
};

SolutionFile read_text(const Path& path, const Problem& problem, double t, const FileReading& reading) {
  TextTable table = TextTable::read(detail::read_file(path, most_bytes), path.string());
  const Remarks remarks(table);
  auto [solution, columns, digits, warnings] = read_columns(std::move(table), problem, reading.columns);
  SolutionFile file{path.string(), solution, columns, "", digits, warnings};
  if (remarks.athena) {
    file.reason = "as Athena++ holds them";
  } else if (remarks.says_points != remarks.says_averages) {
    file.solution.sampling = remarks.says_points ? Sampling::centres : Sampling::averages;
    file.reason = "as its header says";
  }
  const auto is_now = [&](const verification::WrittenNumber& time) {
    return std::abs(time.value - t) <= std::clamp(0.51 * std::pow(10.0, time.last_place), 1e-7 * t, 0.01 * t);
  };
  // Athena++ gives the time of its data. Another code's comment may give any time, and is only a hint.
  const auto other = std::ranges::find_if_not(remarks.times, is_now);
  if (remarks.athena && other != remarks.times.end())
    throw InputError(file.name + ": " + other_time(other->value, t));
  if (other != remarks.times.end() && std::ranges::none_of(remarks.times, is_now))
    file.warnings.push_back("by its header " + other_time(other->value, t) + " if so");
  return file;
}

}  // namespace

std::string SolutionFile::taken_as() const {
  return fmt::format("{}, {}", solution.sampling == Sampling::averages ? "cell averages" : "point values",
                     reason.empty() ? "by default" : reason);
}

SolutionFile read_solution_file(const Path& path, const Problem& problem, double t,
                                const FileReading& reading) {
  SolutionFile file = is_hdf5(path) ? read_snapshot(path, problem, t) : read_text(path, problem, t, reading);
  if (reading.sampling) {
    file.solution.sampling = *reading.sampling;
    file.reason = "as --sampling says";
  }
  for (std::string& warning : file.warnings) warning.insert(0, file.name + ": ");
  return file;
}

}  // namespace fluxlab::studies
