#include "solver/base/system.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include "verification/tests/mock_system.hpp"

using namespace fluxlab::detail;

BOOST_AUTO_TEST_SUITE(system_suite)

BOOST_AUTO_TEST_CASE(claiming_space_keeps_the_bytes_and_reports_errors) {
  for (const auto claim : {claim_disk_space, portable::claim_disk_space}) {
    const fluxlab::tests::MockTree tree({{"sparse", "head"}, {"other", ""}});
    const Path path = tree.root / "sparse";
    constexpr int length = 300'001;
    std::filesystem::resize_file(path, length);
    const int descriptor = open(path.c_str(), O_RDWR);
    BOOST_TEST(claim(descriptor, length) == 0);
    struct stat facts = {};
    fstat(descriptor, &facts);
    close(descriptor);
    BOOST_TEST(facts.st_blocks * 512 >= length);
    BOOST_TEST((read_file(path, length) == "head" + std::string(length - 4, '\0')));
    BOOST_TEST(claim(descriptor, length) == EBADF);
  }
}

BOOST_AUTO_TEST_CASE(code_comes_from_the_file_that_holds_the_address) {
  static constexpr std::string_view marker = "a constant that only the tests hold";
  for (const auto code : {code_holding, portable::code_holding}) {
    BOOST_TEST(code(marker.data()).find(marker) != std::string::npos);
    const std::string solver = code(reinterpret_cast<const void*>(&read_file));
    BOOST_TEST(solver.find("is larger than the limit") != std::string::npos);
    BOOST_TEST(solver.find(marker) == std::string::npos);
  }
}

BOOST_AUTO_TEST_CASE(the_cpus_are_named_and_listed) {
  BOOST_TEST(!cpu_model().empty());
  BOOST_TEST(!portable::cpu_model().empty());
  BOOST_TEST(!allowed_cpus().empty());
  BOOST_TEST(portable::allowed_cpus().size() >= allowed_cpus().size());
}

BOOST_AUTO_TEST_SUITE_END()
