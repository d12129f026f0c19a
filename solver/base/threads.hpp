// Threads, and a clock that counts work but not waiting.
#pragma once

#include <functional>
#include <vector>

namespace fluxlab::detail {

/// Calls work(0) ... work(threads - 1), each once: the first on this thread, the others on helpers or, if
/// those are slow to come, on this thread too. So one call must not wait for another. `work` must not throw.
void run_on_threads(int threads, const std::function<void(int)>& work);

template <class F>
void in_parallel(int threads, const F& work) {
  if (threads == 1) {
    work(0);
  } else {
    run_on_threads(threads, std::cref(work));  // A reference fits in a std::function without allocating.
  }
}

/// `requested`, or for 0 OMP_NUM_THREADS, or else as many as this process has CPUs and CPU time for. Never
/// more than OMP_THREAD_LIMIT, and 1 inside `in_parallel`.
int available_threads(int requested);

/// Starts that many threads, counting the caller, ahead of their work. Returns how many the system allowed.
int start_threads(int threads);

/// The CPUs that this process's threads may run on.
std::vector<int> process_cpus();

/// Lowers the count that is taken when none is asked for.
void limit_default_threads(int most);

/// CPU seconds used by the calling thread and by its helpers in `in_parallel`, less all time spent waiting.
double work_seconds();

/// While one of these lives, the calling thread's time does not count as work.
class Waiting {
 public:
  Waiting();
  Waiting(const Waiting&) = delete;
  Waiting& operator=(const Waiting&) = delete;
  ~Waiting();

 private:
  double start_;
};

}  // namespace fluxlab::detail
