#include "studies/compare/flow_figures.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/output/text.hpp"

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

/// An exact solution is drawn on a mesh fine enough to keep its jumps upright.
Flow flow_of(const studies::Truth& truth, const Mesh& beside) {
  if (const auto& computed = truth.computed()) return {"reference", *computed};
  const int factor =
      std::max(1, (beside.dimensions == 1 ? 4000 : 600) / std::max(beside.x.cells, beside.y.cells));
  const Cells cells = {factor * beside.x.cells, beside.dimensions == 2 ? factor * beside.y.cells : 1};
  return {"exact", truth.on(beside.with_cells(cells), Sampling::centres)};
}

Line middle_line(const Mesh& mesh) {
  const double y = (mesh.y.lower + mesh.y.upper) / 2;
  return {{mesh.x.lower, y}, {mesh.x.upper, y}};
}

std::string name_of(const Line& line) {
  const int across = 1 - line.direction();
  return line.from[across] == line.to[across]
             ? fmt::format("along {} = {:.12g}", across == 0 ? 'x' : 'y', line.from[across])
             : fmt::format("from ({:.12g}, {:.12g}) to ({:.12g}, {:.12g})", line.from[0], line.from[1],
                           line.to[0], line.to[1]);
}

double value_at(const Curve& curve, double x) {
  const auto after = std::ranges::lower_bound(curve.x, x) - curve.x.begin();
  if (after == 0 || after == std::ssize(curve.x)) return after == 0 ? curve.y.front() : curve.y.back();
  return std::lerp(curve.y[after - 1], curve.y[after],
                   (x - curve.x[after - 1]) / (curve.x[after] - curve.x[after - 1]));
}

/// The eighth of the range over which the curves lie furthest apart. Empty if they never part.
std::optional<Interval> where_curves_differ(const std::vector<Curve>& curves, Interval range) {
  constexpr int samples = 2000;
  constexpr int window = samples / 8;
  const auto at = [&](double sample) { return std::lerp(range.first, range.second, sample / samples); };
  std::vector<double> gaps(samples);
  for (int k = 0; k < samples; ++k) {
    Extent values;
    for (const Curve& curve : curves) {
      if (!curve.x.empty()) values.add(value_at(curve, at(k + 0.5)));
    }
    gaps[k] = std::max(0.0, values.high - values.low);
  }
  double most = 0;
  int best = 0;
  for (int start = 0; start + window <= samples; ++start) {
    double sum = 0;  // Weighted towards the middle, so that a feature comes to stand there.
    for (int k = 0; k < window; ++k) sum += gaps[start + k] * (k + 1) * (window - k);
    if (sum > most) std::tie(most, best) = std::pair(sum, start);
  }
  return most > 0 ? std::optional<Interval>({at(best), at(best + window)}) : std::nullopt;
}

class Painter {
 public:
  Painter(Document& document, Path folder, const Equation& equation, std::vector<Flow> flows,
          const std::optional<studies::Truth>& truth, const FlowView& view)
      : document_(document),
        folder_(std::move(folder)),
        equation_(equation),
        flows_(std::move(flows)),
        view_(view),
        mesh_(flows_.front().solution.mesh),
        line_(view.cut.value_or(middle_line(mesh_))),
        variable_(verification::error_variables(equation)[view.variable]),
        has_truth_(truth.has_value()) {
    if (truth) flows_.push_back(flow_of(*truth, mesh_));
    if (truth) against_ = " The reference is " + truth->description() + ".";
  }

  void show_maps() const {
    std::vector<MapPanel> panels;
    for (const auto& [label, solution] : flows_) {
      const auto [values, component] = holding(variable_, solution, equation_);
      panels.push_back({label, values, component});
    }
    const std::array<std::string, 3> captions = {
        variable_, fmt::format("{} equally spaced contours of {}", contour_levels, variable_),
        fmt::format("The size g of the gradient of {}, shaded as exp(-10 g / max g)", variable_)};
    for (const MapStyle::Kind kind : view_.maps) {
      // The cut is marked in colour only, which leaves the other two as papers print them.
      const bool marked = kind == MapStyle::Kind::colour;
      MapStyle style{kind, true};
      if (marked) style.line = {line_.from[0], line_.from[1], line_.to[0], line_.to[1]};
      const std::string& stem = map_names()[static_cast<int>(kind)];
      draw_maps(folder_, stem, panels, variable_, 0, style);
      document_.figure(stem, fmt::format("{}, on one scale.{}", captions[static_cast<int>(kind)],
                                         marked ? " The dashed line is the cut." : ""));
    }
  }

  void show_profiles() const {
    const std::vector<Cut> primitive = cuts(equation_.primitive_names[0]);
    const bool is_primitive = view_.variable < equation_.size();
    const int component = holding(variable_, flows_[0].solution, equation_).second;
    LinePanel chosen = panel(is_primitive ? primitive : cuts(variable_), component, variable_);
    if (view_.inset) chosen.zoom = view_.zoom ? view_.zoom : where_curves_differ(chosen.curves, span());
    const std::string where = mesh_.dimensions == 2 ? " " + name_of(line_) : "";
    const std::string stem = mesh_.dimensions == 2 ? "cut" : "profile";
    if (draw_lines(folder_, stem, {chosen})) document_.figure(stem, variable_ + where + "." + against_);

    std::vector<LinePanel> all;
    all.reserve(equation_.size());
    for (int c = 0; c < equation_.size(); ++c)
      all.push_back(panel(primitive, c, equation_.primitive_names[c]));
    if (all.size() > 1 && draw_lines(folder_, stem + "s", all))
      document_.figure(stem + "s", "Every variable" + where + ".");
  }

 private:
  [[nodiscard]] Interval span() const {
    return std::minmax(line_.from[line_.direction()], line_.to[line_.direction()]);
  }

  [[nodiscard]] std::vector<Cut> cuts(const std::string& variable) const {
    std::vector<Cut> found;
    found.reserve(flows_.size());
    for (const Flow& flow : flows_)
      found.push_back(cut_along(holding(variable, flow.solution, equation_).first, line_));
    return found;
  }

  [[nodiscard]] LinePanel panel(const std::vector<Cut>& cuts, int component, const std::string& name) const {
    LinePanel result{"", {.label = line_.direction() == 0 ? "x" : "y", .range = span()}, {name}};
    for (std::size_t f = 0; f < flows_.size(); ++f) {
      const auto& [positions, states] = cuts[f];
      const Curve::Style style = positions.size() > 500 ? Curve::Style::line : Curve::Style::marked;
      result.curves.push_back(
          {flows_[f].label, positions, verification::component(states, component), style});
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
  bool has_truth_;
  std::string against_;
};

}  // namespace

const std::vector<std::string>& map_names() {
  static const std::vector<std::string> names = {"colour", "contours", "schlieren"};
  return names;
}

void show_flows(Document& document, const Path& folder, const Equation& equation, std::vector<Flow> flows,
                const std::optional<studies::Truth>& truth, const FlowView& view) {
  if (flows.empty()) return;
  const Painter painter(document, folder, equation, std::move(flows), truth, view);
  if (equation.dimensions == 2) painter.show_maps();
  painter.show_profiles();
}

}  // namespace fluxlab::report
