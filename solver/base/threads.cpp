#include "solver/base/threads.hpp"

#include <omp.h>

#include <ctime>

namespace fluxlab::detail {
namespace {

/// Helpers' work less this thread's waiting.
thread_local double correction = 0;

double thread_cpu_seconds() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

}  // namespace

void run_on_threads(int threads, const std::function<void(int)>& work) {
  const Waiting whole_region;
  double busy = 0;
#pragma omp parallel for num_threads(threads) schedule(static) reduction(+ : busy)
  for (int thread = 0; thread < threads; ++thread) {
    const double start = thread_cpu_seconds();
    work(thread);
    busy += thread_cpu_seconds() - start;
  }
  correction += busy;
}

int available_threads(int requested) { return requested > 0 ? requested : omp_get_max_threads(); }

double work_seconds() { return thread_cpu_seconds() + correction; }

Waiting::Waiting() : start_(thread_cpu_seconds()) {}

Waiting::~Waiting() { correction -= thread_cpu_seconds() - start_; }

}  // namespace fluxlab::detail
