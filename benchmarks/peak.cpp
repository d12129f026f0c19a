// The core's arithmetic peak: independent chains of fused multiply-adds and of adds, which some CPUs run at
// once.
#include "benchmarks/benchmarks.hpp"
#include "solver/base/vec.hpp"

namespace fluxlab::benchmarks {

#ifdef __FP_FAST_FMA
constexpr double operations_per_round = 2;
#else
constexpr double operations_per_round =
    3;  // The multiply and the add count apart, as they do in the schemes.
#endif

void add_peak() {
  constexpr int chains = 7;  // Of each kind: with two constants, they fill sixteen registers.
  constexpr int rounds = 100'000;
  add("peak", 100, [](benchmark::State& state) {
    double seed = 0.5;
    for ([[maybe_unused]] auto iteration : state) {
      benchmark::DoNotOptimize(seed);
      const Batch step = seed;
      auto products = generate<chains>([&](int k) { return Batch(seed + k); });
      auto sums = products;
      for (int round = 0; round < rounds; ++round) {
        products = generate<chains>([&](int k) { return fma(products[k], step, step); });
        sums = generate<chains>([&](int k) { return sums[k] + step; });
      }
      auto total = products + sums;
      benchmark::DoNotOptimize(total);
    }
    report_rate(state, operations_per_round * chains * rounds * lanes);
  });
}

}  // namespace fluxlab::benchmarks
