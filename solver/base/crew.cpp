#include "solver/base/crew.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

#include "solver/base/threads.hpp"

namespace fluxlab::detail {
namespace {

using Clock = std::chrono::steady_clock;

/// Longer than the gaps between the stages of a step, and far shorter than a time slice.
constexpr std::chrono::microseconds longest_spin(100);
/// After this, a helper with nothing to do offers its core to whoever wants it, which may be its leader.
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

std::exception_ptr attempt(const Crew::Work& work, int part) {
  try {
    work(part);
  } catch (...) {
    return std::current_exception();
  }
  return nullptr;
}

}  // namespace

class alignas(64) Crew::Seat {
 public:
  void offer(const Work& work) {
    work_ = &work;
    state_ = State::offered;
    offer_made_.ring();
  }

  /// Does the part itself if the helper has not begun it.
  void take_back(int part) {
    if (answer_offer(State::idle)) thrown_ = attempt(*work_, part);
  }

  /// Waits for a part that was begun, adds the helper's time, and returns what the part threw.
  std::exception_ptr finish(double& seconds) {
    const auto idle = [&] { return state_ == State::idle; };
    if (!idle()) {
      const Waiting waiting;
      part_done_.wait_until(idle, false);
    }
    seconds += std::exchange(seconds_, 0);
    return std::exchange(thrown_, nullptr);
  }

  void dismiss() {
    state_ = State::dismissed;
    offer_made_.ring();
  }

  void serve(int part) {
    while (state_ != State::dismissed) {
      offer_made_.wait_until([&] { return state_ != State::idle; }, true);
      if (!answer_offer(State::working)) continue;
      const double start = work_seconds();
      thrown_ = attempt(*work_, part);
      seconds_ = work_seconds() - start;
      state_ = State::idle;
      part_done_.ring();
    }
  }

 private:
  enum class State { idle, offered, working, dismissed };

  bool answer_offer(State answer) {
    State expected = State::offered;
    return state_ == expected && state_.compare_exchange_strong(expected, answer);
  }

  std::atomic<State> state_ = State::idle;
  const Work* work_ = nullptr;
  double seconds_ = 0;
  std::exception_ptr thrown_;
  Bell offer_made_;
  Bell part_done_;
};

Crew::Crew(int threads) {
  for (int helper = 1; helper < threads; ++helper) seats_.push_back(std::make_unique<Seat>());
}

Crew::~Crew() = default;

void Crew::serve(int helper) { seats_[helper - 1]->serve(helper); }

void Crew::dismiss() {
  for (const auto& seat : seats_) seat->dismiss();
}

double Crew::run(int parts, const Work& work) {
  const int seated = std::min(parts, static_cast<int>(seats_.size()) + 1);
  for (int part = 1; part < seated; ++part) seats_[part - 1]->offer(work);
  std::exception_ptr first = attempt(work, 0);
  for (int part = 1; part < seated; ++part) seats_[part - 1]->take_back(part);
  double seconds = 0;
  for (int part = 1; part < parts; ++part) {
    const std::exception_ptr thrown = part < seated ? seats_[part - 1]->finish(seconds) : attempt(work, part);
    if (!first) first = thrown;
  }
  if (first) std::rethrow_exception(first);
  return seconds;
}

}  // namespace fluxlab::detail
