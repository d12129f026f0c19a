#include "studies/output/map_images.hpp"

#include <algorithm>
#include <ostream>

#include "verification/measures/transfer.hpp"

namespace fluxlab::report {
namespace {

using Pixels = std::vector<std::vector<double>>;

/// Gnuplot cannot draw an image one cell wide.
verification::Solution fit_to_screen(const verification::Solution& solution) {
  const Cells cells = solution.mesh.cells();
  if (std::min(cells.x, cells.y) == 1)
    return verification::projected(solution, {std::max(cells.x, 2), std::max(cells.y, 2)}, {});
  const auto reduced = [](int count) { return count / ((count + 1399) / 1400); };
  const Cells target = {reduced(cells.x), reduced(cells.y)};
  return target == cells
             ? solution
             : verification::restricted({solution.mesh, solution.row}, target, Sampling::averages);
}

/// By central differences, and one-sided ones at the edges.
Pixels gradient_sizes(const Pixels& values, const Mesh& mesh) {
  Pixels sizes = values;
  for (int j = 0; j < mesh.y.cells; ++j) {
    const int south = std::max(j - 1, 0);
    const int north = std::min(j + 1, mesh.y.cells - 1);
    for (int i = 0; i < mesh.x.cells; ++i) {
      const int west = std::max(i - 1, 0);
      const int east = std::min(i + 1, mesh.x.cells - 1);
      sizes[j][i] = std::hypot((values[j][east] - values[j][west]) / ((east - west) * mesh.x.spacing()),
                               (values[north][i] - values[south][i]) / ((north - south) * mesh.y.spacing()));
    }
  }
  return sizes;
}

std::pair<Mesh, Pixels> pixels_of(const MapPanel& panel) {
  const auto image = fit_to_screen(panel.solution);
  Pixels pixels(image.mesh.y.cells);
  for (int j = 0; j < image.mesh.y.cells; ++j)
    pixels[j] = verification::component(image.row(j), panel.component);
  return {image.mesh, pixels};
}

/// Marching squares: adds the pieces of one contour between four cell centres, each followed by a gap.
void add_contour_pieces(std::vector<double>& points, const Pixels& values, const Mesh& mesh, int i, int j,
                        double level) {
  const std::array<std::array<int, 2>, 5> corners = {
      {{i, j}, {i + 1, j}, {i + 1, j + 1}, {i, j + 1}, {i, j}}};
  int crossings = 0;
  for (int side = 0; side < 4; ++side) {
    const auto [i0, j0] = corners[side];
    const auto [i1, j1] = corners[side + 1];
    if ((values[j0][i0] < level) == (values[j1][i1] < level)) continue;
    const double share = (level - values[j0][i0]) / (values[j1][i1] - values[j0][i0]);
    points.insert(points.end(), {std::lerp(mesh.x.centre(i0), mesh.x.centre(i1), share),
                                 std::lerp(mesh.y.centre(j0), mesh.y.centre(j1), share), level});
    if (++crossings % 2 == 0) points.insert(points.end(), 3, NAN);
  }
}

/// The levels stand in the middles of equal parts of `range`.
std::vector<double> contour_points(const Pixels& values, const Mesh& mesh, Interval range,
                                   int levels = contour_levels) {
  std::vector<double> points(3, NAN);
  for (int k = 0; k < levels; ++k) {
    const double level = std::lerp(range.first, range.second, (k + 0.5) / levels);
    for (int j = 0; j + 1 < mesh.y.cells; ++j) {
      for (int i = 0; i + 1 < mesh.x.cells; ++i) add_contour_pieces(points, values, mesh, i, j, level);
    }
  }
  return points;
}

void write_doubles(std::ostream& stream, const std::vector<double>& values) {
  stream.write(reinterpret_cast<const char*>(values.data()),
               static_cast<std::streamsize>(sizeof(double) * values.size()));
}

/// Returns the number of points.
std::int64_t write_relief(std::ostream& stream, const verification::Solution& relief) {
  constexpr int levels = 8;
  const auto [mesh, pixels] = pixels_of({"", relief});
  Extent heights;
  for (const auto& row : pixels) {
    for (const double value : row) heights.add(value);
  }
  const auto points = contour_points(pixels, mesh, heights.padded(0), levels);
  write_doubles(stream, points);
  return std::ssize(points) / 3;
}

}  // namespace

MapImages write_images(const Path& file, const std::vector<MapPanel>& panels, MapStyle::Kind kind) {
  using Kind = MapStyle::Kind;
  MapImages written;
  if (kind == Kind::schlieren) written.values.add(0);
  detail::write_stream(file, [&](std::ostream& stream) {
    for (const MapPanel& panel : panels) {
      auto [mesh, pixels] = pixels_of(panel);
      if (kind == Kind::schlieren) pixels = gradient_sizes(pixels, mesh);
      if (kind != Kind::contours) written.images.push_back({mesh, stream.tellp()});
      for (const auto& row : pixels) {
        for (const double value : row) written.values.add(value);
        written.has_gaps =
            written.has_gaps || std::ranges::any_of(row, [](double v) { return std::isnan(v); });
        if (kind != Kind::contours) write_doubles(stream, row);
      }
      if (kind == Kind::colour && panel.relief)
        written.images.back().relief_points = write_relief(stream, *panel.relief);
    }
    if (kind != Kind::contours) return;
    for (const MapPanel& panel : panels) {  // Only now is their common range known.
      const auto [mesh, pixels] = pixels_of(panel);
      const auto points = contour_points(pixels, mesh, written.values.padded(0));
      written.images.push_back({mesh, stream.tellp(), std::ssize(points) / 3});
      write_doubles(stream, points);
    }
  });
  return written;
}

}  // namespace fluxlab::report
