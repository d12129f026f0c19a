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

/// The flows of one mesh and one time.
struct Scene {
  std::string title;  ///< What sets it apart from the others.
  double t;
  std::vector<Flow> flows;
  const std::optional<studies::Truth>* truth;
};

struct FlowView {
  int variable = 0;                            ///< Among verification::error_variables.
  std::optional<std::string> expression = {};  ///< A Quantity to draw in its place.
  bool inset = true;
  std::vector<Zoom> zooms = {};  ///< Of the profile. By default, where the flows differ most.
  std::vector<std::array<Interval, 2>> windows = {};  ///< The parts of a 2-D domain to show.
  std::vector<MapStyle::Kind> maps = {MapStyle::Kind::colour};
  MapStyle style = {.pdf = true};              ///< But for its kind.
  std::optional<verification::Line> cut = {};  ///< By default, along x through the middle.
};

/// "colour", "contours" and "schlieren", in the order of MapStyle::Kind.
const std::vector<std::string>& map_names();

/// In 2-D the maps, and then, along the cut or in 1-D, the variable with its zooms. These have the scenes
/// side by side. Of the last scene follow all variables, and the surface if there is a bed.
void show_scenes(Document& document, const Path& folder, const Problem& problem, std::vector<Scene> scenes,
                 const FlowView& view);
/// The same for one scene.
void show_flows(Document& document, const Path& folder, const Problem& problem, std::vector<Flow> flows,
                const std::optional<studies::Truth>& truth, const FlowView& view);

}  // namespace fluxlab::report
