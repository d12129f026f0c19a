// A solution that a user brings: columns of text, Athena++'s .tab, or a snapshot of ours.
#pragma once

#include "solver/problems/problem.hpp"
#include "verification/measures/solution.hpp"

namespace fluxlab::studies {

/// What the user says of a file, over anything that it says itself.
struct FileReading {
  std::vector<std::string> columns = {};
  std::optional<Sampling> sampling = {};
};

struct SolutionFile {
  std::string name;
  verification::Solution solution;
  std::string columns = {};
  /// Why the values were taken as averages or points, such as "as its header says". Empty if nothing said.
  std::string reason = {};
  int digits = 17;
  std::vector<std::string> warnings = {};

  /// "cell averages" or "point values", and why.
  [[nodiscard]] std::string taken_as() const;
};

/// Throws InputError unless the file holds the problem's variables on its domain, and names no other time.
SolutionFile read_solution_file(const detail::Path& path, const Problem& problem, double t,
                                const FileReading& reading = {});

}  // namespace fluxlab::studies
