// What every study passes on of its runs: warnings, the guard's counts, and what came from the store.
#pragma once

#include "studies/output/document.hpp"
#include "studies/store/narrator.hpp"

namespace fluxlab::report {

/// "averages" or "points": what the scheme's values are compared with.
std::string compared_with(const Scheme& scheme);

/// The last columns of a results.csv, and a run's cells in them.
const std::vector<std::string>& note_columns();
std::vector<std::string> note_cells(const studies::Run& run, bool has_error);

/// Why the exact solution cannot be used, if so, in the terminal too.
void note_lost_exact_solution(Document& document, const Problem& problem, const Settings& settings);
/// Each warning, with its runs. The terminal has had them from the narrator.
void note_warnings(Document& document, const studies::RunLog& log);
/// The runs in which the guard acted, with its counts, in the terminal too.
void note_guard(Document& document, const studies::RunLog& log);
/// The runs that came from the store, in the terminal too.
void note_stored_runs(Document& document, const studies::RunLog& log);
/// A section with the last two.
void note_runs(Document& document, const studies::RunLog& log);

}  // namespace fluxlab::report
