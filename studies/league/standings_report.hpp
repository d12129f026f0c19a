#pragma once

#include "studies/documents/document.hpp"
#include "studies/league/standings.hpp"

namespace fluxlab::report {

/// The table of fluxes alone, the all-round ranking and the ranks beyond the cache, as far as there are any.
void add_standings(Document& document, const studies::Standings& standings, const Path& folder);

}  // namespace fluxlab::report
