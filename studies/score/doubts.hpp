// Whether a file means what it was taken to mean. Each other reading is measured, and compared with that one.
#pragma once

#include "studies/score/misfit.hpp"

namespace fluxlab::studies {

struct Doubts {
  std::vector<std::string> warnings;
  // Those among them which name a reading that fits far better.
  std::optional<std::string> other_columns;
  std::optional<std::string> other_time;
};

/// Given the file's errors as it was read.
Doubts doubts_about(const SolutionFile& file, const Errors& errors, const Hearing& hearing);

}  // namespace fluxlab::studies
