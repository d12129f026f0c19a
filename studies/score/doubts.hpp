// Whether a file means what it was taken to mean. Each other reading is measured, and compared with that one.
#pragma once

#include "studies/score/misfit.hpp"

namespace fluxlab::studies {

struct Doubts {
  std::vector<std::string> warnings;
  std::optional<std::string> misreading;  ///< That among them which names a reading that fits far better.
};

/// Given the file's errors as it was read.
Doubts doubts_about(const SolutionFile& file, const Errors& errors, const Hearing& hearing);

}  // namespace fluxlab::studies
