#include <cstdlib>

#include "solver/base/names.hpp"
#include "solver/engine/cluster.hpp"

namespace fluxlab::detail {

namespace {

int first_variable_of(std::initializer_list<const char*> names) {
  for (const char* name : names) {
    if (const char* value = std::getenv(name)) return static_cast<int>(parse_number(value).value_or(0));
  }
  return -1;
}

}  // namespace

int launcher_rank() { return first_variable_of({"OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK"}); }

bool launched_with_others() {
  return launcher_rank() > 0 ||
         (launcher_rank() == 0 &&
          first_variable_of({"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"}) > 1);
}

}  // namespace fluxlab::detail
