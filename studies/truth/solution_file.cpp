#include "studies/truth/solution_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "solver/base/errors.hpp"
#include "solver/catalogue/registry.hpp"
#include "verification/measures/norms.hpp"
#include "verification/readers/namings.hpp"

namespace fluxlab::studies {
namespace {

using detail::Path;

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
      const auto near = [](double a, double b) {
        return std::isnan(b) || std::abs(a - b) <= 1e-3 * std::abs(a);
      };
      if (!std::ranges::equal(stored, verification::component(converted, c), near)) return false;
    }
  } catch (const InputError&) {
    return false;
  }
  return true;
}

bool has_same_solid(const verification::Solution& solution, const Problem& problem) {
  for (int j = 0; j < solution.mesh.y.cells; ++j) {
    const verification::Row row = solution.row(j);
    for (int i = 0; i < std::ssize(row); ++i) {
      if (is_solid(row[i]) != is_solid(problem, solution.mesh, i, j)) return false;
    }
  }
  return true;
}

SolutionFile read_snapshot(const Path& path, const Problem& problem, std::optional<Sampling> sampling) {
  const auto refuse = [&](const std::string& reason) { throw InputError(path.string() + ": " + reason); };
  const detail::Snapshot snapshot(path);
  if (extent_of(snapshot.mesh()) != extent_of(problem.mesh))
    refuse(fmt::format("its domain is {}, but the problem's is {}", extent_of(snapshot.mesh()),
                       extent_of(problem.mesh)));
  SolutionFile file{
      {verification::solution_of(snapshot, problem.equation, Scheme()),
       std::vector(verification::error_variables(problem.equation).size(), true), "a fluxlab snapshot"},
      path.string(),
      verification::Grid::of(snapshot.mesh())};
  if (!is_of_equation(snapshot, file.solution, problem.equation))
    refuse("its variables are not those of the problem's equation with the problem's constants");
  if (!has_same_solid(file.solution, problem)) refuse("its solid cells are not those of the problem");
  file.times = {{snapshot.progress().t, 17, -99}};
  file.time_is_certain = true;
  const auto settings = nlohmann::json::parse(snapshot.label().settings, nullptr, false);
  for (const Reconstruction& reconstruction : registry().reconstructions()) {
    if (!settings.contains("reconstruction") || settings["reconstruction"] != reconstruction.name) continue;
    file.solution.sampling = reconstruction.point_values ? Sampling::centres : Sampling::averages;
    file.reason = "as " + reconstruction.name + " holds them";
    file.began_otherwise =
        settings.contains("sampling") && (settings["sampling"] == "averages") == reconstruction.point_values;
  }
  if (sampling) {
    file.solution.sampling = *sampling;
    file.reason = "as --sampling says";
  }
  return file;
}

}  // namespace

std::string SolutionFile::taken_as() const {
  return fmt::format("{}, {}", solution.sampling == Sampling::averages ? "cell averages" : "point values",
                     reason.empty() ? "by default" : reason);
}

bool SolutionFile::gives_time(double t) const {
  const auto is_now = [&](const verification::WrittenNumber& time) { return is_time(time, t); };
  return !times.empty() &&
         (time_is_certain ? std::ranges::all_of(times, is_now) : std::ranges::any_of(times, is_now));
}

void SolutionFile::require_time(double t) {
  if (times.empty() || gives_time(t)) return;
  const auto [first, last] = std::ranges::minmax(times, {}, &verification::WrittenNumber::value);
  if (time_is_certain && first.value != last.value)
    throw InputError(
        fmt::format("{}: its parts are of different times, from {} to {}", name, first.value, last.value));
  const std::string other =
      fmt::format("it is at t = {0}, but the study is at t = {1}; give --t-end {0}", last.value, t);
  if (time_is_certain) throw InputError(name + ": " + other);
  warnings.push_back("by its header " + other + " if so");
}

SolutionFile open_solution_file(const Path& path, const Problem& problem, const FileReading& reading) {
  if (verification::is_snapshot(path)) return read_snapshot(path, problem, reading.sampling);
  verification::Listing listing = verification::read_listing(path, problem, reading);
  const auto times = listing.times;
  const bool time_is_certain = listing.time_is_certain;
  const auto [grid, all, is_unnamed, reason, assumptions] =
      interpret(std::move(listing), problem, reading.sampling);
  return {all.front(), path.string(), grid,           reason, assumptions, {all.begin() + 1, all.end()},
          is_unnamed,  times,         time_is_certain};
}

SolutionFile read_solution_file(const Path& path, const Problem& problem, double t) {
  SolutionFile file = open_solution_file(path, problem, {.time = t});
  const auto refuse = [&](const std::string& need) {
    throw InputError(fmt::format("{}: a reference must {}", file.name, need));
  };
  if (file.is_unnamed)
    refuse(fmt::format("name its columns, in a line such as \"# {}\"",
                       verification::example_header(problem.equation, " ")));
  if (std::ranges::count(file.known, false) > 0)
    refuse("hold every variable, and this has only " + file.columns);
  if (!file.grid.is_plain()) refuse("have its values at the centres of equal cells");
  file.require_time(t);
  if (const auto x_first = file.assumed_x_first)
    file.assumptions.push_back(verification::axes_assumption(*x_first));
  for (const std::string& assumption : file.assumptions)
    file.warnings.push_back("assumed that " + assumption);
  for (std::string& warning : file.warnings) warning.insert(0, file.name + ": ");
  return file;
}

}  // namespace fluxlab::studies
