// The report card's figures. Each function returns whether it had anything to draw.
#pragma once

#include "studies/verify/card_report.hpp"

namespace fluxlab::report {

/// Under the check's name: the profiles of the schemes that miss it.
bool draw_misses(const Card& card, const std::string& check, const Path& folder);
/// "wavenumber"
bool draw_responses(const Card& card, const Path& folder);
/// "dissipation"
bool draw_damping(const Card& card, const Path& folder);

}  // namespace fluxlab::report
