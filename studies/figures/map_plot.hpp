#pragma once

#include "studies/figures/axis_scale.hpp"
#include "studies/figures/gnuplot.hpp"
#include "verification/measures/solution.hpp"

namespace fluxlab::report {

/// One component of a 2-D solution. A value that is not a number shows as land.
struct MapPanel {
  std::string title;
  verification::Solution solution;
  int component = 0;
  /// The height of the ground, in its first component. A colour map gets some of its contours.
  std::optional<verification::Solution> relief = {};
};

struct MapStyle {
  /// A schlieren picture shows the size of the gradient, dark where it is steep.
  enum class Kind { colour, contours, schlieren };

  Kind kind = Kind::colour;
  bool pdf = false;  ///< A figure for print has one anyway.
  int contours = 30;
  bool is_black = false;  ///< Of contours. They are so in print anyway.
  /// Of the colours, or from the first contour to the last. By default the colours span the values, and the
  /// contours stand in the middles of equal parts of that span.
  std::optional<Interval> range = {};
};

/// Writes `stem`.png, .gp and .bin: the panels at true aspect, on one colour scale. With no `columns`, they
/// are set in a block. Returns the range that it took.
Interval draw_maps(const Path& folder, const std::string& stem, const std::vector<MapPanel>& panels,
                   const std::string& quantity, int columns = 0, const MapStyle& style = {});
/// Writes `stem`.gif, .gp and .bin: the panels in turn.
void animate_maps(const Path& folder, const std::string& stem, const std::vector<MapPanel>& frames,
                  const std::string& quantity);

}  // namespace fluxlab::report
