// What the guards did in a run, in words, and the guarded runs that a study adds beside those that break
// down.
#pragma once

#include "studies/documents/document.hpp"
#include "studies/notes/narrator.hpp"

namespace fluxlab::studies {

/// Whether the run was a scheme as named that broke down where the flow called for another guard. That is a
/// result of the study, and no failure of it.
bool broke_for_want_of_guards(const Run& run);
inline bool counts_as_failure(const Run& run) { return !run.finished() && !broke_for_want_of_guards(run); }

/// Puts the guarded form of each scheme that so broke down after it, and returns whether any was new. With
/// `leading`, the first scheme's goes before it, for a study that measures the others by its first.
bool add_guarded_forms(std::vector<Scheme>& schemes, const RunLog& log, bool leading = false);

}  // namespace fluxlab::studies

namespace fluxlab::report {

/// "positivity=0 cold=15124": the guards in force, and how often each acted.
std::string guard_counts(const Progress& progress);
/// The lines on guards and steps in the summary of one run.
std::string guard_summary(const Progress& progress);
/// The runs in which a guard acted, with their counts, and those that went without one. In the terminal too.
void note_guard(Document& document, const studies::RunLog& log);

}  // namespace fluxlab::report
