// Each benchmark reports a counter "rate", or else "ratio". Its name is words joined by colons, which
// `fluxlab bench-report` reads.
#pragma once

#include <benchmark/benchmark.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <string>

#include "solver/stepping/simulation.hpp"

namespace fluxlab::benchmarks {

/// A fixed number of iterations, since setting up a large mesh is too slow to repeat while searching for one.
inline void add(std::string name, benchmark::IterationCount iterations,
                const std::function<void(benchmark::State&)>& body) {
  std::ranges::replace(name, '/', '~');  // Google Benchmark appends its own parts after a slash.
  benchmark::RegisterBenchmark(name.c_str(), body)->Iterations(iterations)->UseRealTime();
}

inline void report_rate(benchmark::State& state, double work_per_iteration) {
  state.counters["rate"] = {work_per_iteration, benchmark::Counter::kIsIterationInvariantRate};
}

/// The implosion at t = 0.5, carried over from a coarse mesh. It is like nearly all of a real run: at the
/// start the gas is at rest, where `lcd` has more to do.
Setup moving_implosion(int cells);

void add_kernels();
void add_ratios();
void add_steps();
void add_peak();
/// Under mpirun.
void add_ranks();

/// Arithmetic on doubles in the next steps of `timed`, for each cell. Empty where it cannot be traced. The
/// scheme must not split its flux.
std::optional<double> operations_per_cell_step(const Simulation& timed, const Setup& setup,
                                               Settings settings);

}  // namespace fluxlab::benchmarks
