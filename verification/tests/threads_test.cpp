#include "solver/base/threads.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <latch>
#include <thread>

#include "solver/base/thread_pool.hpp"

using namespace fluxlab::detail;

namespace {

void work_for(double seconds) {
  const double end = work_seconds() + seconds;
  while (work_seconds() < end) continue;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(threads_suite)

BOOST_AUTO_TEST_CASE(each_part_is_done_once_and_the_first_by_the_caller) {
  std::vector<int> done(5);
  std::vector<int> expected(5);
  int strays = 0;
  for (int round = 0; round < 20'000; ++round) {
    const int parts = 2 + round % 4;
    const auto caller = std::this_thread::get_id();
    in_parallel(parts, [&](int part) {
      ++done[part];
      if (part == 0 && std::this_thread::get_id() != caller) ++strays;
    });
    for (int part = 0; part < parts; ++part) ++expected[part];
    if (done != expected) break;
    if (round % 500 == 0) std::this_thread::sleep_for(std::chrono::milliseconds(1));  // The helpers doze off.
  }
  BOOST_TEST(done == expected);
  BOOST_TEST(strays == 0);
}

BOOST_AUTO_TEST_CASE(nobody_waits_for_a_helper_that_has_no_core) {
  std::latch scheduled(1);
  ThreadPool pool([&](int /*helper*/) { scheduled.wait(); });
  std::vector<std::thread::id> doers(3);
  pool.run(3, [&](int part) { doers[part] = std::this_thread::get_id(); });
  scheduled.count_down();
  BOOST_TEST(std::ranges::count(doers, std::this_thread::get_id()) == 3);
}

BOOST_AUTO_TEST_CASE(sleeping_helpers_wake_and_their_work_counts) {
  start_threads(3);
  std::this_thread::sleep_for(std::chrono::milliseconds(5));
  std::latch all_have_begun(3);
  const double before = work_seconds();
  in_parallel(3, [&](int part) {
    all_have_begun.arrive_and_wait();
    if (part > 0) work_for(0.01);
  });
  BOOST_TEST(work_seconds() - before >= 0.02);
}

BOOST_AUTO_TEST_CASE(nested_work_stays_on_its_thread) {
  std::vector<int> offered(2);
  std::vector<int> done(2);
  in_parallel(2, [&](int outer) {
    offered[outer] = available_threads(8);
    in_parallel(3, [&](int /*inner*/) { ++done[outer]; });
  });
  BOOST_TEST(offered == std::vector({1, 1}));
  BOOST_TEST(done == std::vector({3, 3}));
}

BOOST_AUTO_TEST_SUITE_END()
