// Where a zoomed inset hides the least.
#pragma once

#include "studies/figures/line_plot.hpp"

namespace fluxlab::report {

struct InsetPlace {
  Box box;          ///< With its labels, in shares of the panel's frame.
  double headroom;  ///< What the panel's vertical range must gain at the top, as a share of itself.
};

/// A place that no curve crosses, near `detail`, which is in shares of the frame too. Empty if none is large
/// enough to magnify the detail in both directions.
std::optional<InsetPlace> place_inset(const std::vector<Curve>& curves, const AxisScale& x,
                                      const AxisScale& y, const Box& detail);

}  // namespace fluxlab::report
