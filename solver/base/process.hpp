// Running other programs.
#pragma once

#include <string>
#include <vector>

#include "solver/base/files.hpp"

namespace fluxlab::detail {

struct ProgramResult {
  /// As a shell gives it: 0 for success, 126 or 127 if the program could not be started, 128 + N after signal
  /// N.
  int status = 0;
  /// Standard output and standard error, in the order written. Says why, if the program could not be started.
  std::string output;
};

/// Runs `program`, which is a path from `folder` or a name on the PATH, and waits for it. Its input is empty,
/// and its arguments reach it unchanged. Any thread may call this.
ProgramResult run_program(const std::string& program, const std::vector<std::string>& arguments,
                          const Path& folder = ".");

}  // namespace fluxlab::detail
