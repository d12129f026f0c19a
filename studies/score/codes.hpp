// The files on score's command line.
#pragma once

#include "studies/score/scoring.hpp"

namespace fluxlab::studies {

/// An operand NAME=FILE, or NAME= alone, names the code of the files from there on.
std::vector<Code> read_codes(const Arguments& arguments, const Problem& problem);
/// Takes the time from the files unless --t-end gives it. Throws InputError if one is certainly of another.
void settle_time(ScoreRequest& request);

}  // namespace fluxlab::studies
