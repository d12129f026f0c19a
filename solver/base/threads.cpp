#include "solver/base/threads.hpp"

#include <omp.h>
#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdlib>
#include <ctime>
#include <latch>
#include <limits>
#include <optional>
#include <set>
#include <system_error>
#include <thread>
#include <utility>

#include "solver/base/allowance.hpp"
#include "solver/base/crew.hpp"
#include "solver/base/system.hpp"

namespace fluxlab::detail {
namespace {

using Clock = std::chrono::steady_clock;

/// Longer than waking a thread takes, and shorter than a time slice.
constexpr std::chrono::microseconds slow_region(500);
/// So such waits take at most a twentieth of the time.
constexpr int rest_per_wait = 20;

/// Helpers' work less this thread's waiting.
thread_local double correction = 0;
thread_local bool in_parallel_work = false;
thread_local Crew* own_crew = nullptr;
thread_local Clock::time_point resting_until;

/// A child has none of its parent's threads, and GCC's OpenMP would wait for them for ever.
bool is_forked = false;
[[maybe_unused]] const int fork_handler = pthread_atfork(nullptr, nullptr, [] { is_forked = true; });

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

int bound_places() { return omp_get_proc_bind() == omp_proc_bind_false ? 0 : omp_get_num_places(); }

std::vector<int> cpus_of_place(int place) {
  std::vector<int> cpus(omp_get_place_num_procs(place));
  omp_get_place_proc_ids(place, cpus.data());
  return cpus;
}

bool must_work_alone() {
  return is_forked || in_parallel_work || (own_crew == nullptr && omp_in_parallel() != 0);
}

/// Gives a variable a value for as long as this lives.
template <class T>
class Setting {
 public:
  Setting(T& variable, T value) : variable_(variable), before_(std::exchange(variable, value)) {}
  Setting(const Setting&) = delete;
  Setting& operator=(const Setting&) = delete;
  ~Setting() { variable_ = before_; }

 private:
  T& variable_;
  T before_;
};

void open_region(int threads, const std::function<void()>& body) {
  Crew crew(threads);
  std::exception_ptr thrown;
  Clock::duration in_body{};
  std::optional<Waiting> at_barrier(std::in_place);
  const auto start = Clock::now();
#pragma omp parallel num_threads(threads)
  if (omp_get_thread_num() == 0) {
    at_barrier.reset();
    const auto begun = Clock::now();
    try {
      const Setting leading(own_crew, &crew);
      body();
    } catch (...) {  // No exception may leave the region.
      thrown = std::current_exception();
    }
    in_body = Clock::now() - begun;
    crew.dismiss();
    at_barrier.emplace();
  } else {
    const Setting helping(in_parallel_work, true);
    crew.serve(omp_get_thread_num());
  }
  const auto waited = Clock::now() - start - in_body;
  if (waited > slow_region) resting_until = Clock::now() + rest_per_wait * waited;
  if (thrown) std::rethrow_exception(thrown);
}

}  // namespace

void with_threads(int threads, Stay stay, const std::function<void()>& body) {
  if (threads == 1 || own_crew != nullptr || must_work_alone()) {
    body();
  } else if (stay == Stay::brief && Clock::now() < resting_until) {
    const Setting alone(in_parallel_work, true);
    body();
  } else {
    open_region(permitted_threads(threads), body);
  }
}

void run_on_threads(int threads, const std::function<void(int)>& work) {
  const auto share_out = [&] {
    const bool alone = own_crew == nullptr || must_work_alone();
    const Setting working(in_parallel_work, true);
    const double helpers_seconds = alone ? Crew(1).run(threads, work) : own_crew->run(threads, work);
    correction += helpers_seconds;
  };
  with_threads(threads, Stay::long_lasting, std::cref(share_out));
}

int available_threads(int requested) {
  if (must_work_alone()) return 1;
  int count = requested > 0 ? requested : omp_get_max_threads();
  if (requested <= 0 && std::getenv("OMP_NUM_THREADS") == nullptr)
    count = std::min(count, most_default_threads());
  return std::max(1, std::min(count, omp_get_thread_limit()));
}

int permitted_threads(int threads) {
  static std::atomic<int> known = 1;
  static std::atomic<bool> refused = false;
  if (threads > known && !refused) {
    const Waiting starting;
    std::latch all_tried(1);
    std::vector<std::thread> trials;
    try {
      while (known + std::ssize(trials) < threads) trials.emplace_back([&] { all_tried.wait(); });
    } catch (const std::system_error&) {
      refused = true;
    }
    all_tried.count_down();
    for (std::thread& trial : trials) trial.join();
    known += static_cast<int>(trials.size());
  }
  return std::min(threads, known.load());
}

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
