#include "solver/base/thread_pool.hpp"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>

#include "solver/base/threads.hpp"

namespace fluxlab::detail {
namespace {

using Clock = std::chrono::steady_clock;

/// Longer than the gaps between the stages of a step, and far shorter than a time slice.
constexpr std::chrono::microseconds longest_spin(100);
/// After this, a helper with nothing to do offers its core to whoever wants it, which may be its owner.
constexpr std::chrono::microseconds selfish_spin(5);

/// Leaves the core's resources to its other hardware thread.
void relax() {
#if defined(__x86_64__)
  __builtin_ia32_pause();
#elif defined(__aarch64__)
  asm volatile("yield");
#endif
}

/// Lets one thread wait for what another brings about: by spinning at first, then asleep.
class Bell {
 public:
  template <class Condition>
  void wait_until(const Condition& holds, bool give_way) {
    const auto start = Clock::now();
    for (Clock::duration spun{}; !holds() && spun < longest_spin; spun = Clock::now() - start) {
      if (give_way && spun > selfish_spin) std::this_thread::yield();
      relax();
    }
    if (holds()) return;
    std::unique_lock lock(mutex_);
    while (asleep_ = true, !holds()) rung_.wait(lock);
    asleep_ = false;
  }

  /// Call after making the condition true.
  void ring() {
    if (!asleep_ || !asleep_.exchange(false)) return;
    const Waiting waking;
    { const std::scoped_lock sleeper_is_in_bed(mutex_); }
    rung_.notify_one();
  }

 private:
  std::atomic<bool> asleep_ = false;
  std::mutex mutex_;
  std::condition_variable rung_;
};

}  // namespace

class alignas(64) ThreadPool::Helper {
 public:
  Helper(int part, const Work& prepare)
      : thread_([this, part, &prepare] {
          prepare(part);
          serve(part);
        }) {}
  Helper(const Helper&) = delete;
  Helper& operator=(const Helper&) = delete;
  ~Helper() {
    state_ = State::dismissed;
    offer_made_.ring();
    thread_.join();
  }

  void offer(const Work& work) {
    work_ = &work;
    state_ = State::offered;
    offer_made_.ring();
  }

  /// Fails if the helper has begun.
  bool withdraw() { return answer_offer(State::idle); }

  /// Waits for a part that was begun, and returns the seconds that it took.
  double finish() {
    const auto idle = [&] { return state_ == State::idle; };
    if (!idle()) {
      const Waiting waiting;
      part_done_.wait_until(idle, false);
    }
    return std::exchange(seconds_, 0);
  }

 private:
  enum class State { idle, offered, working, dismissed };

  bool answer_offer(State answer) {
    State expected = State::offered;
    return state_ == expected && state_.compare_exchange_strong(expected, answer);
  }

  void serve(int part) {
    while (state_ != State::dismissed) {
      offer_made_.wait_until([&] { return state_ != State::idle; }, true);
      if (!answer_offer(State::working)) continue;
      const double start = work_seconds();
      (*work_)(part);
      seconds_ = work_seconds() - start;
      state_ = State::idle;
      part_done_.ring();
    }
  }

  std::atomic<State> state_ = State::idle;
  const Work* work_ = nullptr;
  double seconds_ = 0;
  Bell offer_made_;
  Bell part_done_;
  std::thread thread_;  // Last, so that it starts with the rest in place.
};

ThreadPool::ThreadPool(Work prepare) : prepare_(std::move(prepare)) {}

ThreadPool::~ThreadPool() = default;

int ThreadPool::grow_to(int threads) {
  const auto size = [&] { return static_cast<int>(helpers_.size()) + 1; };
  while (size() < threads && !refused_) {
    try {
      const Waiting starting;
      helpers_.push_back(std::make_unique<Helper>(size(), prepare_));
    } catch (const std::system_error&) {
      refused_ = true;
    }
  }
  return std::min(threads, size());
}

double ThreadPool::run(int parts, const Work& work) {
  const int threads = grow_to(parts);
  for (int part = 1; part < threads; ++part) helpers_[part - 1]->offer(work);
  work(0);
  for (int part = 1; part < parts; ++part) {
    if (part >= threads || helpers_[part - 1]->withdraw()) work(part);
  }
  double seconds = 0;
  for (int part = 1; part < threads; ++part) seconds += helpers_[part - 1]->finish();
  return seconds;
}

}  // namespace fluxlab::detail
