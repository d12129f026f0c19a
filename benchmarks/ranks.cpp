// The same cores as MPI ranks and as threads, in one run.
#include "benchmarks/benchmarks.hpp"
#include "solver/parallel/cluster.hpp"
#include "solver/runs/execute.hpp"

namespace fluxlab::benchmarks {

void add_ranks() {
  const int cores = detail::Cluster::size();
  for (const int ranks : {1, cores}) {
    add(ranks == 1 ? "split:threads" : "split:ranks", 1, [=](benchmark::State& state) {
      const detail::Job job{load_problem("kelvin-helmholtz"), {.t_end = 0.0015, .threads = cores / ranks}};
      // The job's own clock leaves out its setting up.
      for ([[maybe_unused]] auto iteration : state)
        state.counters["rate"] = detail::execute(job, {.ranks = ranks}).cell_steps_per_second(job.mesh());
    });
  }
}

}  // namespace fluxlab::benchmarks
