#pragma once

#include "studies/figures/line_plot.hpp"

namespace fluxlab::report {

/// The eighth of the range over which the curves lie furthest apart. Empty if they never part.
std::optional<Interval> where_curves_differ(const std::vector<Curve>& curves, Interval range);

/// For a window of x in which a jump takes up the panel's height: the half of that height in which the curves
/// differ, if there is one. Without it, the window could not be magnified upwards.
std::optional<Interval> heights_that_differ(const std::vector<Curve>& curves, Interval window);

}  // namespace fluxlab::report
