#include "studies/compare/flow_figures.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/figures/detail.hpp"
#include "studies/figures/water_figures.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

using verification::Cut;
using verification::Line;
using verification::Solution;

/// The primitive or the conserved variables, whichever has the one named, and its place among them.
std::pair<Solution, int> holding(const std::string& name, const Solution& solution,
                                 const Equation& equation) {
  const bool primitive = std::ranges::count(equation.primitive_names, name) > 0;
  const auto& names = primitive ? equation.primitive_names : equation.conserved_names;
  return {primitive ? as_primitive(solution, equation) : solution,
          static_cast<int>(std::ranges::find(names, name) - names.begin())};
}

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
  Painter(Document& document, Path folder, const Problem& problem, std::vector<Flow> flows,
          const std::optional<studies::Truth>& truth, const FlowView& view)
      : document_(document),
        folder_(std::move(folder)),
        equation_(problem.equation),
        flows_(std::move(flows)),
        view_(view),
        mesh_(flows_.front().solution.mesh),
        line_(view.cut.value_or(middle_line(view.window.value_or(whole(mesh_))))),
        variable_(verification::error_variables(equation_)[view.variable]),
        water_(problem, flows_.front().solution),
        has_truth_(truth.has_value()) {
    if (truth) flows_.push_back(flow_of(*truth, mesh_, view.window.has_value()));
    if (truth) against_ = " The reference is " + truth->description() + ".";
  }

  void show_maps() const {
    std::vector<MapPanel> panels;
    for (const Flow& flow : flows_) {
      const auto [values, component] = holding(variable_, flow.solution, equation_);
      if (flow.has(view_.variable))
        panels.push_back(
            water_.on_land({flow.label, view_.window ? cropped(values, *view_.window) : values, component}));
    }
    const std::array<std::string, 3> captions = {
        variable_, fmt::format("{} equally spaced contours of {}", contour_levels, variable_),
        fmt::format("The size g of the gradient of {}, shaded as exp(-10 g / max g)", variable_)};
    for (const MapStyle::Kind kind : view_.maps) {
      const std::string& stem = map_names()[static_cast<int>(kind)];
      draw_maps(folder_, stem, panels, variable_, 0, {kind, true});
      document_.figure(stem, captions[static_cast<int>(kind)] + ", on one scale.");
    }
  }

  void show_profiles() const {
    const std::vector<Cut> primitive = cuts(equation_.primitive_names[0]);
    const bool is_primitive = view_.variable < equation_.size();
    const int component = holding(variable_, flows_[0].solution, equation_).second;
    LinePanel chosen = panel(is_primitive ? primitive : cuts(variable_), component, view_.variable);
    chosen.zoom = view_.zoom;
    if (const auto window =
            view_.inset && !view_.zoom ? where_curves_differ(chosen.curves, span()) : std::nullopt)
      chosen.zoom = Zoom{*window};
    if (chosen.zoom && !chosen.zoom->y) chosen.zoom->y = heights_that_differ(chosen.curves, chosen.zoom->x);
    const std::string where = mesh_.dimensions == 2 ? " " + name_of(line_) : "";
    const std::string stem = mesh_.dimensions == 2 ? "cut" : "profile";
    if (draw_lines(folder_, stem, {chosen})) document_.figure(stem, variable_ + where + "." + against_);

    std::vector<LinePanel> all;
    all.reserve(equation_.size());
    for (int c = 0; c < equation_.size(); ++c) all.push_back(panel(primitive, c, c));
    if (all.size() > 1 && draw_lines(folder_, stem + "s", all))
      document_.figure(stem + "s", "Every variable" + where + ".");
  }

  void show_surface() const {
    std::vector<Water> waters;
    for (const Flow& flow : flows_) {
      // The bed under unequal cells is not at hand.
      if (flow.has(0) && flow.positions.empty())
        waters.push_back({flow.label, flow.solution, style_for(flow.solution.mesh.x.cells)});
    }
    if (has_truth_) {
      std::ranges::rotate(waters, waters.end() - 1);
      waters.front().style = Curve::Style::reference;
    }
    water_.show(document_, folder_, waters, line_);
  }

 private:
  [[nodiscard]] Interval span() const {
    return std::minmax(line_.from[line_.direction()], line_.to[line_.direction()]);
  }

  [[nodiscard]] std::vector<Cut> cuts(const std::string& variable) const {
    std::vector<Cut> found;
    found.reserve(flows_.size());
    for (const Flow& flow : flows_) {
      found.push_back(cut_along(holding(variable, flow.solution, equation_).first, line_));
      if (!flow.positions.empty()) found.back().positions = flow.positions;
    }
    return found;
  }

  [[nodiscard]] LinePanel panel(const std::vector<Cut>& cuts, int component, int variable) const {
    const std::string name = verification::error_variables(equation_)[variable];
    LinePanel result{"", {.label = line_.direction() == 0 ? "x" : "y", .range = span()}, {name}};
    for (std::size_t f = 0; f < flows_.size(); ++f) {
      if (!flows_[f].has(variable)) continue;
      const auto& [positions, states] = cuts[f];
      result.curves.push_back({flows_[f].label, positions, verification::component(states, component),
                               style_for(positions.size())});
    }
    if (has_truth_) {  // Drawn first, to lie under the others.
      std::ranges::rotate(result.curves, result.curves.end() - 1);
      result.curves.front().style = Curve::Style::reference;
    }
    return result;
  }

  Document& document_;
  Path folder_;
  Equation equation_;
  std::vector<Flow> flows_;
  FlowView view_;
  Mesh mesh_;
  Line line_;
  std::string variable_;
  WaterFigures water_;
  bool has_truth_;
  std::string against_;
};

}  // namespace

const std::vector<std::string>& map_names() {
  static const std::vector<std::string> names = {"colour", "contours", "schlieren"};
  return names;
}

void show_flows(Document& document, const Path& folder, const Problem& problem, std::vector<Flow> flows,
                const std::optional<studies::Truth>& truth, const FlowView& view) {
  if (flows.empty()) return;
  const Painter painter(document, folder, problem, std::move(flows), truth, view);
  if (problem.mesh.dimensions == 2) painter.show_maps();
  painter.show_profiles();
  painter.show_surface();
}

}  // namespace fluxlab::report
