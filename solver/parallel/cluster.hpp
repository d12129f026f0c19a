// The processes that mpirun started. The first runs the program as if it were alone, and calls on the others
// whenever it has a mesh to advance.
#pragma once

#include "solver/parallel/launcher.hpp"
#include "solver/parallel/team.hpp"

namespace fluxlab::detail {

/// Starts and ends MPI, but only in one of several processes that a launcher started. There is at most one.
class Cluster {
 public:
  /// What each member of a team does with a message. All must return, or all throw InputError or RunError.
  using Task = std::function<void(const std::string& message, Team& team)>;

  /// Throws InputError if the launcher's processes cannot work as one.
  Cluster();
  Cluster(const Cluster&) = delete;
  Cluster& operator=(const Cluster&) = delete;
  ~Cluster();  // NOLINT(performance-trivially-destructible): it is not, with MPI

  static bool built_with_mpi();
  static int rank();
  static int size();

  /// On the first rank: has ranks 1 to `ranks` - 1 start their task on `message`, and returns their team.
  static Team& enlist(int ranks, const std::string& message);
  /// On the others: does each task, until the first rank ends.
  static void serve(const Task& task);
};

}  // namespace fluxlab::detail
