// Several solutions of one problem, side by side.
#pragma once

#include "studies/documents/document.hpp"
#include "studies/figures/line_plot.hpp"
#include "studies/figures/map_plot.hpp"
#include "studies/truth/truth.hpp"
#include "verification/measures/line_cut.hpp"

namespace fluxlab::report {

struct Flow {
  std::string label;
  verification::Solution solution;
  std::vector<bool> known = {};        ///< For each of verification::error_variables, if it lacks some.
  std::vector<double> positions = {};  ///< In 1-D, if its values do not stand at its mesh's centres.

  [[nodiscard]] bool has(int variable) const { return known.empty() || known[variable]; }
};

struct FlowView {
  int variable = 0;  ///< Among verification::error_variables.
  bool inset = true;
  std::optional<Zoom> zoom = {};  ///< Of the profile. By default, where the flows differ most.
  std::optional<std::array<Interval, 2>> window = {};  ///< The part of a 2-D domain to show.
  std::vector<MapStyle::Kind> maps = {MapStyle::Kind::colour};
  std::optional<verification::Line> cut = {};  ///< By default, along x through the middle.
};

/// "colour", "contours" and "schlieren", in the order of MapStyle::Kind.
const std::vector<std::string>& map_names();

/// In 2-D the maps, and then, along the cut or in 1-D, the variable with its inset and all variables. Last
/// comes the surface, if there is a bed.
void show_flows(Document& document, const Path& folder, const Problem& problem, std::vector<Flow> flows,
                const std::optional<studies::Truth>& truth, const FlowView& view);

}  // namespace fluxlab::report
