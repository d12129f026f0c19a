#include <cstdlib>

#include "solver/names.hpp"
#include "solver/parallel/cluster.hpp"

namespace fluxlab::detail {

int launcher_rank() {
  for (const char* name : {"OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK"}) {
    if (const char* value = std::getenv(name)) return static_cast<int>(parse_number(value).value_or(0));
  }
  return -1;
}

}  // namespace fluxlab::detail
