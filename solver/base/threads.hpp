// OpenMP, and a clock that counts work but not waiting.
#pragma once

#include <functional>

namespace fluxlab::detail {

/// Calls work(0) ... work(threads - 1) at once. `work` must not throw.
void run_on_threads(int threads, const std::function<void(int)>& work);

template <class F>
void in_parallel(int threads, const F& work) {
  if (threads == 1) {
    work(0);
  } else {
    run_on_threads(threads, std::cref(work));  // A reference fits in a std::function without allocating.
  }
}

/// `requested`, or for 0 what OpenMP offers.
int available_threads(int requested);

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
