#pragma once

#include "studies/output/gnuplot.hpp"
#include "verification/measures/solution.hpp"

namespace fluxlab::report {

/// The first component of a 2-D solution.
struct MapPanel {
  std::string title;
  verification::Solution solution;
};

/// Writes `stem`.png, .gp and .bin: the panels at true aspect, on one colour scale.
void draw_maps(const Path& folder, const std::string& stem, const std::vector<MapPanel>& panels,
               const std::string& quantity, int columns = 2);
/// Writes `stem`.gif, .gp and .bin: the panels in turn.
void animate_maps(const Path& folder, const std::string& stem, const std::vector<MapPanel>& frames,
                  const std::string& quantity);

}  // namespace fluxlab::report
