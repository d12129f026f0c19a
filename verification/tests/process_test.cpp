#include "solver/base/process.hpp"

#include <boost/test/unit_test.hpp>
#include <csignal>

using fluxlab::detail::run_program;

BOOST_AUTO_TEST_SUITE(process_suite)

BOOST_AUTO_TEST_CASE(status_and_both_streams_come_back) {
  const auto [status, output] = run_program("sh", {"-c", "echo one; echo two >&2; cat; pwd; exit 3"}, "/");
  BOOST_TEST(status == 3);
  BOOST_TEST(output == "one\ntwo\n/\n");
  BOOST_TEST(run_program("sh", {"-c", "kill -KILL $$"}).status == 128 + SIGKILL);
}

BOOST_AUTO_TEST_CASE(arguments_arrive_unchanged) {
  BOOST_TEST(run_program("printf", {"[%s]", "a b", "", "$HOME;*", "'\""}).output == "[a b][][$HOME;*]['\"]");
}

BOOST_AUTO_TEST_CASE(output_longer_than_a_pipe_is_whole) {
  BOOST_TEST(run_program("printf", {"%300000s", ""}).output.size() == 300000);
}

BOOST_AUTO_TEST_CASE(a_failure_to_start_names_its_cause) {
  const auto no_program = run_program("no-such-program", {});
  BOOST_TEST(no_program.status == 127);
  BOOST_TEST(no_program.output.find("no-such-program") != std::string::npos);
  const auto no_folder = run_program("true", {}, "no-such-folder");
  BOOST_TEST(no_folder.status == 126);
  BOOST_TEST(no_folder.output.find("no-such-folder") != std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
