#include "studies/figures/water_figures.hpp"

#include <algorithm>

#include "verification/measures/grid.hpp"
#include "verification/measures/water_levels.hpp"

namespace fluxlab::report {
namespace {

using verification::Line;
using verification::Row;
using verification::Solution;

constexpr std::int64_t most_cells_remembered = 500'000;

/// A curve for each stretch of water, so that no line crosses the land between them.
void add_wet_stretches(std::vector<Curve>& curves, const Water& water, const verification::Cut& surface) {
  bool was_wet = false;
  for (std::size_t i = 0; i < surface.positions.size(); ++i) {
    const bool is_wet = !std::isnan(surface.states[i][0]);
    if (is_wet && !was_wet) curves.push_back({.label = water.label, .style = water.style});
    if (is_wet) curves.back().add(surface.positions[i], surface.states[i][0]);
    was_wet = is_wet;
  }
}

/// Over the mesh's domain, as finely as a figure needs it.
Solution bed_on(const Setup& setup, const Mesh& domain) {
  const Mesh mesh = domain.with_cells({200, 200});
  const auto heights = [bed = setup.equation.bed().value_or(0),
                        fields = verification::fixed_fields(setup, mesh, Sampling::centres)](int j) {
    Row row = fields.row(j);
    for (Unknowns& cell : row) cell = is_solid(cell) ? cell : Unknowns{cell[bed]};
    return row;
  };
  return {mesh, heights};
}

}  // namespace

bool has_bed(const Problem& problem) {
  const auto bed = problem.equation.bed();
  return bed && std::ranges::count(problem.given_fields, problem.equation.family->fields[*bed].name) > 0;
}

void draw_bed(const Path& folder, const Problem& problem, const Mesh& mesh) {
  const Solution bed = bed_on(problem, mesh);
  draw_maps(folder, "bed", {{problem.title, bed, 0, bed}}, "bed", 0, {.pdf = true});
}

WaterFigures::WaterFigures(const Problem& problem, const Solution& flow)
    : problem_(problem),
      bed_(problem.equation.bed().value_or(0)),
      dry_(verification::dry_depth(flow, problem.equation)) {}

MapPanel WaterFigures::on_land(MapPanel panel) const {
  if (has_bed(problem_)) panel.relief = bed_on(problem_, panel.solution.mesh);
  if (!problem_.equation.has_dry_land()) return panel;
  panel.solution.row = [dry = dry_, size = problem_.equation.size(), read = panel.solution.row](int j) {
    Row row = read(j);
    for (Unknowns& cell : row) {
      if (cell[0] <= dry) std::fill_n(cell.begin(), size, NAN);
    }
    return row;
  };
  return panel;
}

MapPanel WaterFigures::surface_map(const Water& water) const {
  const Mesh& mesh = water.flow.mesh;
  // Each figure reads these rows several times, and averaging a bed can take longer than the run.
  const auto [entry, is_new] = fields_.try_emplace(
      {mesh.label(), water.bed_sampling}, verification::fixed_fields(problem_, mesh, water.bed_sampling));
  Solution& fields = entry->second;
  if (is_new && mesh.cell_count() <= most_cells_remembered) fields = remembered(fields);
  return {water.label, surface_of(water.flow, fields, bed_, dry_), 0, bed_on(problem_, mesh)};
}

Curve WaterFigures::ground_along(const Line& line) const {
  constexpr int points = 2000;
  Curve ground{.label = "bed", .style = Curve::Style::ground};
  for (int k = 0; k < points; ++k) {
    const auto at = [&](int d) { return std::lerp(line.from[d], line.to[d], (k + 0.5) / points); };
    const double y = problem_.mesh.dimensions == 2 ? at(1) : 0;
    ground.add(at(line.direction()), is_solid(problem_, at(0), y) ? NAN : problem_.fields_at(at(0), y)[bed_]);
  }
  return ground;
}

std::vector<LinePanel> WaterFigures::surface_panels(const std::vector<Water>& waters,
                                                    std::optional<Line> line) const {
  const Mesh& mesh = problem_.mesh;
  const double middle = (mesh.y.lower + mesh.y.upper) / 2;
  const Line along = line.value_or(Line{{mesh.x.lower, middle}, {mesh.x.upper, middle}});
  const int d = along.direction();
  LinePanel alone{
      "", {.label = d == 0 ? "x" : "y", .range = std::minmax(along.from[d], along.to[d])}, {"surface"}};
  for (const Water& water : waters)
    add_wet_stretches(alone.curves, water, cut_along(surface_map(water).solution, along));
  LinePanel with_ground = alone;
  with_ground.y.label = "surface and bed";
  with_ground.curves.insert(with_ground.curves.begin(), ground_along(along));
  return {with_ground, alone};
}

void WaterFigures::show(Document& document, const Path& folder, const std::vector<Water>& waters,
                        std::optional<Line> line) const {
  if (!has_bed(problem_) || waters.empty()) return;
  const bool planar = problem_.mesh.dimensions == 2;
  if (planar) {
    std::vector<MapPanel> maps;
    maps.reserve(waters.size());
    for (const Water& water : waters) maps.push_back(surface_map(water));
    draw_maps(folder, "surface-map", maps, "surface", 0, {.pdf = true});
    document.figure(
        "surface-map",
        "The surface, which is the depth plus the bed. Dry land is sandy, and the lines are contours "
        "of the bed.");
    draw_bed(folder, problem_, waters.back().flow.mesh);
    document.figure("bed", "The bed.");
  }
  if (draw_lines(folder, "surface", surface_panels(waters, line))) {
    document.figure("surface",
                    std::string("The surface, which is the depth plus the bed, wherever there is water") +
                        (planar ? " on the line through the domain." : "."));
  }
}

}  // namespace fluxlab::report
