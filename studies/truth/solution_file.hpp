// A solution that a user brings: another code's output, or a snapshot of ours.
#pragma once

#include "solver/problems/problem.hpp"
#include "verification/readers/listed_solution.hpp"

namespace fluxlab::studies {

using verification::FileReading;

struct SolutionFile : verification::Interpretation {
  std::string name = {};
  verification::Grid grid = {};
  /// Why the values were taken as averages or points, such as "as its header says". Empty if nothing said.
  std::string reason = {};
  std::vector<std::string> assumptions = {};
  /// Other ways to read it. If its columns have no names, these are as likely as the one taken.
  std::vector<verification::Interpretation> rivals = {};
  bool is_unnamed = false;
  std::vector<verification::WrittenNumber> times = {};
  bool time_is_certain = false;
  /// For a run of ours: its initial data were sampled otherwise than its scheme holds its unknowns.
  bool began_otherwise = false;

  /// "cell averages" or "point values", and why.
  [[nodiscard]] std::string taken_as() const;
  /// With as many cells as the file has, or as lie between its nodes.
  [[nodiscard]] Mesh mesh() const { return solution.mesh.with_cells(grid.cells()); }
  /// Whether it gives this time, to the digits that it has.
  [[nodiscard]] bool gives_time(double t) const;
  /// Throws InputError if it is certainly of another time, and adds a warning if it may be.
  void require_time(double t);
};

/// Throws InputError unless the file holds some of the problem's variables, on a domain of its size.
SolutionFile open_solution_file(const detail::Path& path, const Problem& problem, const FileReading& reading);
/// For a reference, which must hold every variable on equal cells, and name no other time.
SolutionFile read_solution_file(const detail::Path& path, const Problem& problem, double t);

}  // namespace fluxlab::studies
