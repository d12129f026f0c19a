#pragma once

#include <map>
#include <vector>

#include "solver/base/files.hpp"

namespace fluxlab::report {

struct Benchmarks {
  std::string machine;
  /// By benchmark name, then by counter.
  std::map<std::string, std::map<std::string, std::vector<double>>> samples;
};

void write_speed(const Benchmarks& benchmarks, const detail::Path& folder, const std::string& command);

}  // namespace fluxlab::report
