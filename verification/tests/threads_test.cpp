#include "solver/parallel/threads.hpp"

#include <omp.h>
#include <sys/wait.h>
#include <unistd.h>

#include <boost/test/unit_test.hpp>
#include <latch>
#include <thread>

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
  with_threads(4, Stay::long_lasting, [&] {
    for (int round = 0; round < 20'000; ++round) {
      const int parts = 2 + round % 4;
      const auto caller = std::this_thread::get_id();
      in_parallel(parts, [&](int part) {
        ++done[part];
        if (part == 0 && std::this_thread::get_id() != caller) ++strays;
      });
      for (int part = 0; part < parts; ++part) ++expected[part];
      if (done != expected) break;
      if (round % 500 == 0)
        std::this_thread::sleep_for(std::chrono::milliseconds(1));  // The helpers doze off.
    }
  });
  BOOST_TEST(done == expected);
  BOOST_TEST(strays == 0);
}

BOOST_AUTO_TEST_CASE(the_work_of_helpers_counts_as_the_callers) {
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

BOOST_AUTO_TEST_CASE(the_helpers_are_openmps_and_what_they_throw_reaches_the_caller) {
  std::latch both_have_begun(2);
  int number = -1;
  const auto work = [&](int part) {
    both_have_begun.arrive_and_wait();
    if (part == 0) return;
    number = omp_get_thread_num();
    throw std::domain_error("from a helper");
  };
  BOOST_CHECK_THROW(in_parallel(2, work), std::domain_error);
  BOOST_TEST(number == 1);
}

BOOST_AUTO_TEST_CASE(a_forked_child_works_on_alone) {
  in_parallel(2, [](int /*part*/) {});
  const pid_t child = fork();
  if (child == 0) {
    alarm(60);
    int done = 0;
    in_parallel(2, [&](int /*part*/) { ++done; });
    _exit(done == 2 && available_threads(4) == 1 ? 0 : 1);
  }
  int status = -1;
  waitpid(child, &status, 0);
  BOOST_TEST(status == 0);
}

BOOST_AUTO_TEST_SUITE_END()
