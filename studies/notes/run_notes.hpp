// What every study passes on of its runs: warnings, the guards' counts, and what came from the store.
#pragma once

#include "studies/notes/guard_notes.hpp"
#include "studies/truth/truth.hpp"

namespace fluxlab::report {

/// More lines or names than this would bury the results.
inline constexpr std::size_t longest_list = 16;

/// Such as "sod lcd on 100, 200; sod cu on 100". Given the count of all runs, a long list becomes "20 of 24
/// runs".
std::string list_of(const std::vector<const studies::Run*>& runs, std::size_t all_runs = 0);
/// A paragraph of plain text, in the terminal too.
void say(Document& document, const std::string& text);

/// "averages" or "points": what the scheme's values are compared with.
std::string compared_with(const Scheme& scheme);

/// The last columns of a results.csv, and a run's cells in them.
const std::vector<std::string>& note_columns();
std::vector<std::string> note_cells(const studies::Run& run, bool has_error,
                                    std::optional<double> uncertainty = {},
                                    std::optional<double> time_share = {});

/// Why the exact solution cannot be used, if so, and what is known of the truth's own error. In the terminal
/// too.
void note_truth(Document& document, const Problem& problem, const Settings& settings,
                const std::optional<studies::Truth>& truth);
/// A sentence that names the totals on which a source or a product acts; empty if there are none.
std::string unconserved_totals(const Problem& problem);
/// That the named errors lie within the uncertainty, if there are any, and so `lose` something, such as their
/// orders.
void note_uncertain(Document& document, const std::vector<std::string>& errors, const std::string& lose);
/// Each warning, with its runs. The terminal has had them from the narrator.
void note_warnings(Document& document, const studies::RunLog& log);
/// The runs that came from the store. The report names only those that another command began.
void note_stored_runs(Document& document, const studies::RunLog& log);
/// A section on the guards and the store.
void note_runs(Document& document, const studies::RunLog& log);

}  // namespace fluxlab::report
