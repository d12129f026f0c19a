// The sides that give part of a state, and what happened at them, in words.
#pragma once

#include "studies/documents/document.hpp"
#include "studies/notes/narrator.hpp"

namespace fluxlab::report {

/// The lines on such sides in the summary of one run. Empty if there are none.
std::string side_summary(const Setup& setup, const Progress& progress);
/// The same for the runs of a study. In the terminal too.
void note_sides(Document& document, const studies::RunLog& log);

}  // namespace fluxlab::report
