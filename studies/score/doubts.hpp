// Whether a file means what it was taken to mean. Each other reading is measured, and compared with that one.
#pragma once

#include "studies/score/misfit.hpp"

namespace fluxlab::studies {

/// For columns that have no names: takes the usual order that fits. Throws InputError unless one clearly
/// does.
void choose_columns(SolutionFile& file, const Hearing& hearing);

/// Warnings, given the file's errors as it was read.
std::vector<std::string> doubts_about(const SolutionFile& file, const Errors& errors, const Hearing& hearing);

}  // namespace fluxlab::studies
