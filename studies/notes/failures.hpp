#pragma once

#include "studies/documents/document.hpp"
#include "studies/notes/narrator.hpp"

namespace fluxlab::report {

/// Each run that broke down, and why, in the terminal too.
void note_failures(Document& document, const studies::RunLog& log);

}  // namespace fluxlab::report
