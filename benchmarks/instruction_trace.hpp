// Counts the arithmetic that a thread really executes, by having the CPU trap after every instruction.
// Virtual machines seldom offer hardware counters. A trap costs up to 15 microseconds, so trace little.
#pragma once

#include <cstdint>

namespace fluxlab::benchmarks {

#if defined(__x86_64__) && defined(__linux__)
inline constexpr bool can_trace = true;
#else
inline constexpr bool can_trace = false;
#endif

void start_trace();
/// Returns the operations on doubles since `start_trace`.
std::int64_t stop_trace();

}  // namespace fluxlab::benchmarks
