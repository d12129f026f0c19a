// How much of the machine a container or a scheduler lets this process use.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/base/files.hpp"

namespace fluxlab::detail {

/// The variable's value, if it is set to a whole number that is not negative.
std::optional<int> count_in_environment(const char* name);

// `root` is the folder that holds proc/ and sys/. A system without them has no cgroups.

struct MemoryLimit {
  double bytes;
  std::string source;  ///< To go before the amount: "this machine has".
};

/// The least of the machine's memory, the limits of this process's cgroup and those above it, and Slurm's.
MemoryLimit memory_limit(const Path& root = "/");

/// Throws InputError, saying that `purpose` needs more, unless this process may have that much memory.
void require_memory(double bytes, const std::string& purpose, bool on_each_machine = false);

/// The CPUs' worth of time, rounded up, that those cgroups allow all their processes together.
std::optional<int> cpu_quota(const Path& root = "/");

/// How many cores the CPUs belong to. The hardware threads of one core are CPUs to the system.
int count_cores(const std::vector<int>& cpus, const Path& root = "/");

}  // namespace fluxlab::detail
