// Plots of a solution that several studies draw.
#pragma once

#include "studies/figures/line_plot.hpp"
#include "verification/measures/solution.hpp"

namespace fluxlab::report {

/// One variable of a 1-D solution.
Curve profile(const std::string& label, const verification::Solution& solution, Curve::Style style,
              int component = 0);

/// The axes of kinetic-energy spectra, with no curves yet.
LinePanel spectrum_panel(const std::string& title);

}  // namespace fluxlab::report
