// The cluster of a build without MPI: one process.
#include "solver/base/errors.hpp"
#include "solver/parallel/cluster.hpp"

namespace fluxlab::detail {

Cluster::Cluster() {
  const Launch launch = detect_launch();
  if (launch.by == Launch::By::mpi_launcher && launch.has_others()) {
    throw InputError(
        "this fluxlab was built without MPI, so every rank would repeat the same run. Install "
        "MPI and parallel HDF5 (libhdf5-openmpi-dev) and build again, or start it without mpirun");
  }
  mention_binding(launch);
}

Cluster::~Cluster() = default;
bool Cluster::built_with_mpi() { return false; }
int Cluster::rank() { return 0; }
int Cluster::size() { return 1; }
Team& Cluster::enlist(int /*ranks*/, const std::string& /*message*/) { return solo_team(); }
void Cluster::serve(const Task& /*task*/) {}

}  // namespace fluxlab::detail
