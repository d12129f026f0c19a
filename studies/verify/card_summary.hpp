// The card in words: verdicts, their reasons, and what each scheme is good and bad at.
#pragma once

#include "studies/verify/card_report.hpp"

namespace fluxlab::report {

/// One screen, which ends with the verdicts.
void print_summary(const Card& card);
/// The opening of the report.
void add_summary(Document& document, const Card& card);
/// verdicts.csv
Table verdicts_table(const Card& card);

}  // namespace fluxlab::report
