#include "solver/parallel/launcher.hpp"

#include "verification/tests/mock_system.hpp"
#include "verification/tests/support.hpp"

using namespace fluxlab::detail;
using namespace fluxlab::tests;

BOOST_FIXTURE_TEST_SUITE(launcher_suite, MockEnvironment)

BOOST_AUTO_TEST_CASE(a_process_that_runs_once_is_alone) {
  for (const Texts& variables : std::vector<Texts>{
           {},
           {{"SLURM_PROCID", "0"}, {"SLURM_NTASKS", "8"}},  // A batch script.
           {{"SLURM_PROCID", "0"},
            {"SLURM_NTASKS", "8"},
            {"SLURM_STEP_ID", "4294967290"}},  // salloc's shell.
           {{"SLURM_PROCID", "0"}, {"SLURM_STEP_NUM_TASKS", "8"}, {"SLURM_PTY_PORT", "1"}},
           {{"SLURM_PROCID", "0"}, {"SLURM_NTASKS", "8"}, {"SLURM_STEP_NUM_TASKS", "1"}, {"PMIX_RANK", "0"}},
           {{"OMPI_COMM_WORLD_RANK", "0"}, {"OMPI_COMM_WORLD_SIZE", "1"}, {"SLURM_STEP_NUM_TASKS", "8"}},
           {{"PMI_RANK", "3"}, {"PMI_SIZE", "8"}, {"FLUXLAB_ALONE", "1"}}}) {
    set(variables);
    BOOST_TEST(!detect_launch().may_have_others());
  }
}

BOOST_AUTO_TEST_CASE(a_plain_srun_is_known) {
  for (const Texts& variables :
       std::vector<Texts>{{{"SLURM_PROCID", "0"}, {"SLURM_STEP_NUM_TASKS", "4"}},
                          {{"SLURM_PROCID", "0"}, {"SLURM_NTASKS", "4"}, {"SLURM_STEP_ID", "0"}},
                          {{"SLURM_PROCID", "2"}, {"SLURM_NTASKS", "4"}}}) {
    set(variables);
    BOOST_TEST((detect_launch().by == Launch::By::plain_srun));
    BOOST_TEST(detect_launch().tasks.value_or(0) == 4);
  }
}

BOOST_AUTO_TEST_CASE(mpi_must_find_every_task) {
  for (const Texts& variables : std::vector<Texts>{
           {{"PMI_RANK", "1"}, {"PMI_SIZE", "4"}},
           {{"PMIX_RANK", "1"}, {"SLURM_STEP_NUM_TASKS", "4"}},
           {{"OMPI_COMM_WORLD_RANK", "1"}, {"OMPI_COMM_WORLD_SIZE", "4"}, {"SLURM_STEP_NUM_TASKS", "9"}}}) {
    set(variables);
    BOOST_TEST(detect_launch().rank == 1);
    BOOST_CHECK_NO_THROW(require_whole_world(detect_launch(), 4));
    expect_error([] { require_whole_world(detect_launch(), 2); }, {"4 tasks", "only 2"});
  }
  set({{"PMIX_RANK", "0"}});
  BOOST_TEST(detect_launch().may_have_others());
  set({{"PMIX_RANK", "1"}});
  expect_error([] { require_whole_world(detect_launch(), 1); }, {"only 1"});
}

BOOST_AUTO_TEST_SUITE_END()
