// Compiled for the oldest x86-64, and run before anything else in the library.
#include <cstdio>
#include <cstdlib>

namespace {

[[gnu::constructor(101)]] void require_instruction_set() {
#ifdef FLUXLAB_NEEDS_AVX2
  __builtin_cpu_init();
  if (static_cast<bool>(__builtin_cpu_supports("avx2")) && static_cast<bool>(__builtin_cpu_supports("fma")))
    return;
  std::fputs(
      "fluxlab: this build needs a CPU with AVX2 and FMA, and this one lacks them.\n"
      "Build fluxlab from source on this machine instead.\n",
      stderr);
  std::_Exit(1);
#endif
}

}  // namespace
