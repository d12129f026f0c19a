#include "studies/compare/flow_figures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "studies/compare/quantity.hpp"
#include "studies/figures/detail.hpp"
#include "studies/figures/water_figures.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

using verification::Line;
using verification::Solution;

using Window = std::array<Interval, 2>;

Window whole(const Mesh& mesh) { return {{{mesh.x.lower, mesh.x.upper}, {mesh.y.lower, mesh.y.upper}}}; }

/// The cells that the window touches.
Solution cropped(const Solution& solution, const Window& window) {
  Mesh mesh = solution.mesh;
  std::array<int, 2> first = {};
  for (int d = 0; d < 2; ++d) {
    const Axis& axis = solution.mesh.axis(d);
    first[d] = static_cast<int>(std::floor((window[d].first - axis.lower) / axis.spacing() + 1e-6));
    const auto end = static_cast<int>(std::ceil((window[d].second - axis.lower) / axis.spacing() - 1e-6));
    (d == 0 ? mesh.x : mesh.y) = {axis.lower + first[d] * axis.spacing(), axis.lower + end * axis.spacing(),
                                  end - first[d]};
  }
  const auto row = [first, count = mesh.x.cells, read = solution.row](int j) {
    const verification::Row all = read(first[1] + j);
    return verification::Row(all.begin() + first[0], all.begin() + first[0] + count);
  };
  return {mesh, row, solution.sampling};
}

/// An exact solution is drawn on a mesh fine enough to keep its jumps upright.
Flow flow_of(const studies::Truth& truth, const Mesh& beside, bool is_magnified) {
  if (const auto& computed = truth.computed()) return {"reference", *computed};
  const int wanted = beside.dimensions == 1 ? 4000 : is_magnified ? 1500 : 600;
  const int factor = std::max(1, wanted / std::max(beside.x.cells, beside.y.cells));
  const Cells cells = {factor * beside.x.cells, beside.dimensions == 2 ? factor * beside.y.cells : 1};
  return {"exact", truth.on(beside.with_cells(cells), Sampling::centres)};
}

Line middle_line(const Window& window) {
  const double y = (window[1].first + window[1].second) / 2;
  return {{window[0].first, y}, {window[0].second, y}};
}

std::string name_of(const Line& line) {
  const int across = 1 - line.direction();
  return line.from[across] == line.to[across]
             ? fmt::format("along {} = {:.12g}", across == 0 ? 'x' : 'y', line.from[across])
             : fmt::format("from ({:.12g}, {:.12g}) to ({:.12g}, {:.12g})", line.from[0], line.from[1],
                           line.to[0], line.to[1]);
}

Curve::Style style_for(std::size_t points) {
  return points > 500 ? Curve::Style::line : Curve::Style::marked;
}

class Painter {
 public:
  Painter(Document& document, Path folder, const Problem& problem, std::vector<Scene> scenes,
          const FlowView& view)
      : document_(document),
        folder_(std::move(folder)),
        equation_(problem.equation),
        scenes_(std::move(scenes)),
        view_(view),
        mesh_(scenes_.back().flows.front().solution.mesh),
        line_(view.cut.value_or(middle_line(view.windows.empty() ? whole(mesh_) : view.windows[0]))),
        name_(view.expression.value_or(verification::error_variables(equation_)[view.variable])),
        quantity_(name_, equation_),
        water_(problem, scenes_.back().flows.front().solution) {
    for (Scene& scene : scenes_) {
      if (const auto& truth = *scene.truth) {
        scene.flows.push_back(flow_of(*truth, scene.flows.front().solution.mesh, !view.windows.empty()));
        against_ = " The reference is " + truth->description() + ".";
      }
    }
    if (scenes_.size() == 1 && !scenes_[0].title.empty())
      when_ = " (" + std::exchange(scenes_[0].title, "") + ")";
  }

  void show_maps() const {
    for (std::size_t w = 0; w < std::max<std::size_t>(view_.windows.size(), 1); ++w) {
      const auto [panels, columns] = map_panels(w);
      for (const MapStyle::Kind kind : view_.maps) {
        const std::string stem =
            map_names()[static_cast<int>(kind)] + (w > 0 ? fmt::format("-{}", w + 1) : "");
        MapStyle style = view_.style;
        style.kind = kind;
        const auto [low, high] = draw_maps(folder_, stem, panels, name_, columns, style);
        const std::array<std::string, 3> captions = {
            fmt::format("Maps of {}{}, on one scale.{}", name_, when_,
                        style.range ? " Values beyond it have the colours of its ends." : ""),
            style.contours == 1
                ? fmt::format("The contour of {}{} at {:.5g}.", name_, when_, (low + high) / 2)
                : fmt::format("{} equally spaced contours of {}{}, from {:.5g} to {:.5g}.", style.contours,
                              name_, when_, low, high),
            fmt::format("The size g of the gradient of {}{}, shaded as exp(-10 g / max g), on one scale.",
                        name_, when_)};
        document_.figure(stem, captions[static_cast<int>(kind)] + quantity_.definitions());
      }
    }
  }

  void show_profiles() const {
    std::vector<LinePanel> chosen;
    for (const Scene& scene : scenes_) {
      LinePanel& shown = chosen.emplace_back(panel(scene, name_, view_.variable));
      shown.title = scene.title;
      shown.zooms = view_.zooms;
      const bool chooses = view_.inset && view_.zooms.empty() && scenes_.size() == 1;
      if (const auto window = chooses ? where_curves_differ(shown.curves, span()) : std::nullopt)
        shown.zooms = {{*window}};
      for (Zoom& zoom : shown.zooms) {
        if (!zoom.y) zoom.y = heights_that_differ(shown.curves, zoom.x);
      }
    }
    const std::string where = mesh_.dimensions == 2 ? " " + name_of(line_) : "";
    const std::string stem = mesh_.dimensions == 2 ? "cut" : "profile";
    const std::size_t zooms = chosen[0].zooms.size();
    const int columns = scenes_.size() > 1 && zooms > 1 ? static_cast<int>(zooms) + 1 : 0;
    if (draw_lines(folder_, stem, chosen, columns)) {
      document_.figure(stem, fmt::format("Profiles of {}{}{}{}.{}{}", name_, where, when_,
                                         zooms == 0   ? ""
                                         : zooms == 1 ? ", with the marked part magnified"
                                                      : ", with the marked parts magnified",
                                         quantity_.definitions(), against_));
    } else {
      document_.paragraph("**Warning:** " + for_markdown(name_) + " has no finite value" + where +
                          ", so it has no profile.");
    }

    std::vector<LinePanel> all;
    all.reserve(equation_.size());
    for (int c = 0; c < equation_.size(); ++c)
      all.push_back(panel(scenes_.back(), equation_.primitive_names[c], c));
    if (all.size() > 1 && draw_lines(folder_, stem + "s", all))
      document_.figure(
          stem + "s",
          "Every variable" + where + (scenes_.size() > 1 ? " (" + scenes_.back().title + ")" : when_) + ".");
  }

  void show_surface() const {
    std::vector<Water> waters;
    for (const Flow& flow : scenes_.back().flows) {
      // The bed under unequal cells is not at hand.
      if (flow.has(0) && flow.positions.empty())
        waters.push_back({flow.label, flow.solution, style_for(flow.solution.mesh.x.cells)});
    }
    if (*scenes_.back().truth) {
      std::ranges::rotate(waters, waters.end() - 1);
      waters.front().style = Curve::Style::reference;
    }
    water_.show(document_, folder_, waters, line_);
  }

 private:
  [[nodiscard]] Interval span() const {
    return std::minmax(line_.from[line_.direction()], line_.to[line_.direction()]);
  }

  /// With their columns: a row for each scene, if that has several flows.
  [[nodiscard]] std::pair<std::vector<MapPanel>, int> map_panels(std::size_t window) const {
    std::vector<MapPanel> panels;
    std::size_t columns = 0;
    for (const Scene& scene : scenes_) {
      columns = std::max(columns, scene.flows.size());
      for (const Flow& flow : scene.flows) {
        if (!flow.has(view_.variable)) continue;
        const Solution values = quantity_.of(flow.solution, scene.t);
        const bool is_truth = *scene.truth && &flow == &scene.flows.back();
        // The truth is the same beside each mesh.
        const std::string title =
            scene.title.empty()
                ? flow.label
                : flow.label + ", " + (is_truth ? fmt::format("t = {}", scene.t) : scene.title);
        panels.push_back(
            water_.on_land({title, view_.windows.empty() ? values : cropped(values, view_.windows[window]),
                            Quantity::component}));
      }
    }
    return {panels, scenes_.size() > 1 && columns > 1 ? static_cast<int>(columns) : 0};
  }

  [[nodiscard]] LinePanel panel(const Scene& scene, const std::string& name, int variable) const {
    const Quantity quantity(name, equation_);
    LinePanel result{"", {.label = line_.direction() == 0 ? "x" : "y", .range = span()}, {name}};
    for (const Flow& flow : scene.flows) {
      if (!flow.has(variable)) continue;
      const auto [positions, states] = cut_along(quantity.of(flow.solution, scene.t), line_);
      result.curves.push_back({flow.label, flow.positions.empty() ? positions : flow.positions,
                               verification::component(states, Quantity::component),
                               style_for(positions.size())});
    }
    if (*scene.truth) {  // Drawn first, to lie under the others.
      std::ranges::rotate(result.curves, result.curves.end() - 1);
      result.curves.front().style = Curve::Style::reference;
    }
    return result;
  }

  Document& document_;
  Path folder_;
  Equation equation_;
  std::vector<Scene> scenes_;
  FlowView view_;
  Mesh mesh_;
  Line line_;
  std::string name_;
  Quantity quantity_;
  WaterFigures water_;
  std::string when_;
  std::string against_;
};

}  // namespace

const std::vector<std::string>& map_names() {
  static const std::vector<std::string> names = {"colour", "contours", "schlieren"};
  return names;
}

void show_scenes(Document& document, const Path& folder, const Problem& problem, std::vector<Scene> scenes,
                 const FlowView& view) {
  std::erase_if(scenes, [](const Scene& scene) { return scene.flows.empty(); });
  if (scenes.empty()) return;
  const Painter painter(document, folder, problem, std::move(scenes), view);
  if (problem.mesh.dimensions == 2) painter.show_maps();
  painter.show_profiles();
  painter.show_surface();
}

void show_flows(Document& document, const Path& folder, const Problem& problem, std::vector<Flow> flows,
                const std::optional<studies::Truth>& truth, const FlowView& view) {
  show_scenes(document, folder, problem, {{"", NAN, std::move(flows), &truth}}, view);
}

}  // namespace fluxlab::report
