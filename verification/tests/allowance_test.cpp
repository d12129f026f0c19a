#include "solver/base/allowance.hpp"

#include "verification/tests/mock_system.hpp"

using namespace fluxlab::detail;
using fluxlab::tests::MockEnvironment;
using fluxlab::tests::MockTree;

BOOST_FIXTURE_TEST_SUITE(allowance_suite, MockEnvironment)

BOOST_AUTO_TEST_CASE(no_cgroup_or_an_open_one_sets_no_limit) {
  const MockTree none({});
  const MockTree open({{"proc/self/cgroup", "3:cpu,cpuacct:/\n2:memory:/\n0::/\n"},
                       {"sys/fs/cgroup/memory.max", "max\n"},
                       {"sys/fs/cgroup/cpu.max", "max 100000\n"},
                       {"sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n"},
                       {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "-1\n"},
                       {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n"}});
  for (const Path& root : {none.root, open.root}) {
    BOOST_TEST(memory_limit(root).source == "this machine has");
    BOOST_TEST(!cpu_quota(root));
  }
}

BOOST_AUTO_TEST_CASE(version_2_takes_the_least_limit_on_the_way_down) {
  const MockTree tree({{"proc/self/cgroup", "0::/slurm/job:7/task\n"},
                       {"sys/fs/cgroup/slurm/memory.max", "9000000\n"},
                       {"sys/fs/cgroup/slurm/cpu.max", "125000 50000\n"},
                       {"sys/fs/cgroup/slurm/job:7/memory.max", "5000000\n"},
                       {"sys/fs/cgroup/slurm/job:7/task/memory.max", "max\n"},
                       {"sys/fs/cgroup/slurm/job:7/task/cpu.max", "800000 100000\n"},
                       {"sys/fs/cgroup/slurm/job:8/memory.max", "1000\n"}});
  BOOST_TEST(memory_limit(tree.root).bytes == 5e6);
  BOOST_TEST(memory_limit(tree.root).source.find("cgroup") != std::string::npos);
  BOOST_TEST(cpu_quota(tree.root).value_or(0) == 3);
}

BOOST_AUTO_TEST_CASE(version_1_follows_each_controller_to_its_own_group) {
  const MockTree tree({{"proc/self/cgroup", "5:cpuset:/b\n4:memory:/a/step\n3:cpu,cpuacct:/c\n0::/\n"},
                       {"sys/fs/cgroup/memory/a/memory.limit_in_bytes", "7000000\n"},
                       {"sys/fs/cgroup/memory/a/step/memory.limit_in_bytes", "8000000\n"},
                       {"sys/fs/cgroup/memory/c/memory.limit_in_bytes", "1000\n"},
                       {"sys/fs/cgroup/cpu,cpuacct/c/cpu.cfs_quota_us", "20000\n"},
                       {"sys/fs/cgroup/cpu,cpuacct/c/cpu.cfs_period_us", "100000\n"}});
  BOOST_TEST(memory_limit(tree.root).bytes == 7e6);
  BOOST_TEST(cpu_quota(tree.root).value_or(0) == 1);
}

BOOST_AUTO_TEST_CASE(a_container_sees_its_own_group_as_the_top) {
  const MockTree tree({{"proc/self/cgroup", "4:memory:/docker/f00d/inner\n3:cpu,cpuacct:/docker/f00d\n"},
                       {"sys/fs/cgroup/memory/memory.limit_in_bytes", "6000000\n"},
                       {"sys/fs/cgroup/memory/inner/memory.limit_in_bytes", "4000000\n"},
                       {"sys/fs/cgroup/cpu/cpu.cfs_quota_us", "400000\n"},
                       {"sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n"}});
  BOOST_TEST(memory_limit(tree.root).bytes == 4e6);
  BOOST_TEST(cpu_quota(tree.root).value_or(0) == 4);
}

BOOST_AUTO_TEST_CASE(slurm_gives_memory_by_node_or_by_cpu) {
  const MockTree none({});
  set({{"SLURM_MEM_PER_CPU", "10"}, {"SLURM_CPUS_ON_NODE", "3"}});
  BOOST_TEST(memory_limit(none.root).bytes == 30 * 1048576);
  set({{"SLURM_MEM_PER_NODE", "50"}});
  BOOST_TEST(memory_limit(none.root).bytes == 50 * 1048576);
  BOOST_TEST(memory_limit(none.root).source == "the Slurm job has");
  set({{"SLURM_MEM_PER_NODE", "0"}});
  BOOST_TEST(memory_limit(none.root).source == "this machine has");
}

BOOST_AUTO_TEST_CASE(hardware_threads_count_as_one_core) {
  const MockTree tree({{"sys/devices/system/cpu/cpu0/topology/thread_siblings_list", "0,2\n"},
                       {"sys/devices/system/cpu/cpu1/topology/thread_siblings_list", "1,3\n"},
                       {"sys/devices/system/cpu/cpu2/topology/thread_siblings_list", "0,2\n"}});
  BOOST_TEST(count_cores({0, 2}, tree.root) == 1);
  BOOST_TEST(count_cores({0, 1, 2}, tree.root) == 2);
  BOOST_TEST(count_cores({8, 9}, tree.root) == 2);
}

BOOST_AUTO_TEST_SUITE_END()
