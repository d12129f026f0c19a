#include <vector>

#include "benchmarks/benchmarks.hpp"
#include "solver/parallel/cluster.hpp"
#include "solver/runs/build_info.hpp"
#include "solver/runs/execute.hpp"

int main(int argc, char** argv) {
  using namespace fluxlab;
  const detail::Cluster cluster;
  if (detail::Cluster::rank() > 0) {
    detail::serve_jobs();
    return 0;
  }
  // Many short repetitions in random order, so that a noisy machine's moods fall on all benchmarks alike.
  std::vector<std::string> defaults = {"--benchmark_repetitions=25",
                                       "--benchmark_enable_random_interleaving=true",
                                       "--benchmark_display_aggregates_only=true"};
  std::vector<char*> arguments(argv, argv + argc);
  for (std::string& flag : defaults) arguments.insert(arguments.begin() + 1, flag.data());
  int count = static_cast<int>(arguments.size());
  benchmark::Initialize(&count, arguments.data());
  if (benchmark::ReportUnrecognizedArguments(count, arguments.data())) return 2;
  benchmark::AddCustomContext("fluxlab", detail::cpu_name() + ", " + detail::compiler());

  if (detail::Cluster::size() > 1) {
    benchmarks::add_ranks();
  } else {
    benchmarks::add_peak();
    benchmarks::add_kernels();
    benchmarks::add_steps();
    benchmarks::add_ratios();
  }
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
