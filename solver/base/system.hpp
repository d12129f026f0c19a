// All that needs more than POSIX. Each function has a form for Linux, and a portable one for other systems.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace fluxlab::detail {

/// The numbers of the CPUs that the calling thread may run on, in rising order.
std::vector<int> allowed_cpus();

std::string cpu_model();

/// Claims disk space for the first `length` bytes of a file that has that many, and is open to read and
/// write. Returns 0, or the number of the error.
int claim_disk_space(int descriptor, std::int64_t length);

/// The code, the constants and the initial data of the loaded program or library that holds `address`.
std::string code_holding(const void* address);

/// What the functions above do off Linux. Built everywhere, so that it is tested everywhere.
namespace portable {
std::vector<int> allowed_cpus();
std::string cpu_model();
int claim_disk_space(int descriptor, std::int64_t length);
std::string code_holding(const void* address);
}  // namespace portable

}  // namespace fluxlab::detail
