#pragma once

#include "studies/notes/narrator.hpp"
#include "studies/sweep/sweep.hpp"

namespace fluxlab::report {

void write_sweep(const studies::SweepRequest& request, const studies::Sweep& sweep,
                 const studies::RunLog& log, const detail::Path& folder, const std::string& command);

}  // namespace fluxlab::report
