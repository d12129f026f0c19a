// Helper threads that nobody waits for unless they have begun a part of the work.
#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <vector>

namespace fluxlab::detail {

/// Belongs to one thread, its owner. At an OpenMP barrier all wait for each thread, even one that the system
/// has given no core, and so on a busy machine a step takes a whole time slice.
class ThreadPool {
 public:
  using Work = std::function<void(int)>;

  /// Helper k calls `prepare(k)` before its first work.
  explicit ThreadPool(Work prepare);
  ThreadPool(const ThreadPool&) = delete;
  ThreadPool& operator=(const ThreadPool&) = delete;
  ~ThreadPool();

  /// Starts helpers until there are `threads` with the owner. Returns fewer if the system refuses.
  int grow_to(int threads);

  /// Calls work(0) ... work(parts - 1). Part k is offered to helper k, whose cache holds its data. The owner
  /// does part 0, and then each part that is still on offer. Returns the helpers' work_seconds().
  double run(int parts, const Work& work);

 private:
  class Helper;

  Work prepare_;
  std::vector<std::unique_ptr<Helper>> helpers_;
  bool refused_ = false;
};

}  // namespace fluxlab::detail
