#include "solver/base/threads.hpp"

#include <omp.h>

#include <algorithm>
#include <cstdlib>
#include <ctime>
#include <limits>
#include <set>
#include <utility>

#include "solver/base/allowance.hpp"
#include "solver/base/system.hpp"
#include "solver/base/thread_pool.hpp"

namespace fluxlab::detail {
namespace {

/// Helpers' work less this thread's waiting.
thread_local double correction = 0;
thread_local bool in_parallel_work = false;

double thread_cpu_seconds() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

int& most_default_threads() {
  constexpr int any = std::numeric_limits<int>::max();
  static int most =
      std::min(cpu_quota().value_or(any), count_in_environment("SLURM_CPUS_PER_TASK").value_or(any));
  return most;
}

// The threads are our own, but the OpenMP runtime reads the variables with which users count and place them.

int bound_places() { return omp_get_proc_bind() == omp_proc_bind_false ? 0 : omp_get_num_places(); }

std::vector<int> cpus_of_place(int place) {
  std::vector<int> cpus(omp_get_place_num_procs(place));
  omp_get_place_proc_ids(place, cpus.data());
  return cpus;
}

ThreadPool::Work helper_preparation() {
  std::vector<std::vector<int>> places(bound_places());
  const int count = static_cast<int>(places.size());
  for (int place = 0; place < count; ++place) places[place] = cpus_of_place(place);
  const int stride =
      omp_get_proc_bind() == omp_proc_bind_spread ? std::max(1, count / omp_get_max_threads()) : 1;
  return [=](int helper) {
    in_parallel_work = true;
    if (count > 0) bind_thread(places[helper * stride % count]);
  };
}

ThreadPool& own_pool() {
  thread_local ThreadPool pool(helper_preparation());
  return pool;
}

bool is_nested() { return in_parallel_work || omp_in_parallel() != 0; }

}  // namespace

void run_on_threads(int threads, const std::function<void(int)>& work) {
  if (is_nested()) {
    for (int thread = 0; thread < threads; ++thread) work(thread);
    return;
  }
  in_parallel_work = true;
  const double helpers_seconds = own_pool().run(threads, work);
  correction += helpers_seconds;
  in_parallel_work = false;
}

int available_threads(int requested) {
  if (is_nested()) return 1;
  int count = requested > 0 ? requested : omp_get_max_threads();
  if (requested <= 0 && std::getenv("OMP_NUM_THREADS") == nullptr)
    count = std::min(count, most_default_threads());
  return std::max(1, std::min(count, omp_get_thread_limit()));
}

int start_threads(int threads) { return threads == 1 || is_nested() ? 1 : own_pool().grow_to(threads); }

std::vector<int> process_cpus() {
  // With OMP_PROC_BIND, the runtime has kept the first thread to the first place.
  std::set<int> cpus;
  for (int place = 0; place < bound_places(); ++place) {
    for (const int cpu : cpus_of_place(place)) cpus.insert(cpu);
  }
  return cpus.empty() ? allowed_cpus() : std::vector(cpus.begin(), cpus.end());
}

void limit_default_threads(int most) { most_default_threads() = std::min(most_default_threads(), most); }

double work_seconds() { return thread_cpu_seconds() + correction; }

Waiting::Waiting() : start_(thread_cpu_seconds()) {}

Waiting::~Waiting() { correction -= thread_cpu_seconds() - start_; }

}  // namespace fluxlab::detail
