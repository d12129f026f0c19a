#include "studies/output/map_plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ostream>

#include "studies/output/text.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::report {
namespace {

/// Viridis (van der Walt and Smith, CC0), which is perceptually uniform.
constexpr std::string_view palette =
    "set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 "
    "'#5ec962', 7 '#addc30', 8 '#fde725')\n";

/// Sizes in pixels.
struct Layout {
  static constexpr double left = 130;
  static constexpr double below = 95;
  static constexpr double above = 55;
  static constexpr double right = 25;
  static constexpr double colour_bar = 180;

  int columns;
  int rows;
  double panel_width = 0;
  double panel_height = 0;

  Layout(const Mesh& mesh, int panels, int most_columns)
      : columns(std::min(most_columns, panels)), rows((panels + columns - 1) / columns) {
    // A strip thinner than this could not be read at true aspect.
    const double aspect = std::clamp(mesh.x.length() / mesh.y.length(), 1.0 / 16, 16.0);
    const double longer = std::min(1300.0, 760 * std::pow(std::max(aspect, 1 / aspect), 0.25));
    panel_width = std::round(longer * std::min(aspect, 1.0));
    panel_height = std::round(longer / std::max(aspect, 1.0));
  }

  /// A lone panel leaves room for a long title.
  [[nodiscard]] double cell_width() const {
    return std::max(left + panel_width + right, columns == 1 ? 1000.0 : 400.0);
  }
  [[nodiscard]] double slack() const { return (cell_width() - left - panel_width - right) / 2; }
  [[nodiscard]] double width() const { return columns * cell_width() + colour_bar; }
  [[nodiscard]] double height() const { return rows * (below + panel_height + above); }

  [[nodiscard]] std::string margins(int panel) const {
    const int row = panel / columns;
    const double x = slack() + panel % columns * cell_width() + left;
    const double y = (rows - 1 - row) * (below + panel_height + above) + below;
    return fmt::format(
        "set lmargin at screen {:.5f}; set rmargin at screen {:.5f}; set bmargin at screen {:.5f}; set "
        "tmargin at screen {:.5f}\n",
        x / width(), (x + panel_width) / width(), y / height(), (y + panel_height) / height());
  }
};

/// A step that leaves room for each label.
double tick_step(double length, double pixels) { return round_step(length * 100 / std::max(pixels, 100.0)); }

/// Averaged down to about the pixels that there are. Gnuplot cannot draw an image one cell wide.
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

struct Scripts {
  std::string common;
  std::vector<std::string> panels;
};

/// Writes all panels to `stem`.bin, as single-precision rows one after another.
Scripts write_images(const Path& folder, const std::string& stem, const std::vector<MapPanel>& panels,
                     const Layout& layout, const std::string& quantity) {
  Scripts scripts;
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  detail::write_stream(folder / (stem + ".bin"), [&](std::ostream& file) {
    for (const MapPanel& panel : panels) {
      const auto image = fit_to_screen(panel.solution);
      const Mesh& mesh = image.mesh;
      scripts.panels.push_back(
          fmt::format("set title {} offset 0, -0.5\nplot '{}.bin' binary skip={} array=({}, {}) "
                      "format='%float' origin=({:e}, {:e}) dx={:e} dy={:e} with image\n",
                      for_gnuplot(panel.title), stem, static_cast<std::int64_t>(file.tellp()), mesh.x.cells,
                      mesh.y.cells, mesh.x.centre(0), mesh.y.centre(0), mesh.x.spacing(), mesh.y.spacing()));
      for (int j = 0; j < mesh.y.cells; ++j) {
        const auto values = verification::component(image.row(j), 0);
        const std::vector<float> pixels(values.begin(), values.end());
        low = std::min(low, std::ranges::min(values));
        high = std::max(high, std::ranges::max(values));
        file.write(reinterpret_cast<const char*>(pixels.data()),
                   static_cast<std::streamsize>(sizeof(float) * pixels.size()));
      }
    }
  });
  if (high - low <= 3e-7 * std::abs(high) + 1e-30) {  // Flat, to single precision.
    low -= 0.05 * std::abs(low) + 0.05;
    high += 0.05 * std::abs(high) + 0.05;
  }
  const Mesh& mesh = panels.front().solution.mesh;
  scripts.common = fmt::format(
      "{}unset key; set tics out nomirror scale 0.6; set format cb '%.7g'\nset xlabel 'x'; set ylabel 'y' "
      "offset 1, 0; set cblabel {} offset 1.5, 0\n"
      "set xrange [{:e}:{:e}]; set yrange [{:e}:{:e}]; set cbrange [{:.9e}:{:.9e}]\nset xtics {:e}; set "
      "ytics {:e}\n"
      "set colorbox user origin screen {:.5f}, {:.5f} size screen {:.5f}, {:.5f}\n",
      palette, for_gnuplot(quantity), mesh.x.lower, mesh.x.upper, mesh.y.lower, mesh.y.upper, low, high,
      tick_step(mesh.x.length(), layout.panel_width), tick_step(mesh.y.length(), layout.panel_height),
      1 - (Layout::colour_bar + layout.slack()) / layout.width(),
      1 - (Layout::above + layout.panel_height) / layout.height(), 24 / layout.width(),
      layout.panel_height / layout.height());
  return scripts;
}

}  // namespace

void draw_maps(const Path& folder, const std::string& stem, const std::vector<MapPanel>& panels,
               const std::string& quantity, int columns) {
  const Layout layout(panels.front().solution.mesh, static_cast<int>(panels.size()), columns);
  const Scripts scripts = write_images(folder, stem, panels, layout, quantity);
  std::string script =
      output_to("pngcairo",
                fmt::format("size {:.0f}, {:.0f} font 'sans,17'", layout.width(), layout.height()),
                stem + ".png") +
      scripts.common + "set multiplot\n";
  for (int p = 0; p < std::ssize(panels); ++p)
    script += layout.margins(p) + scripts.panels[p] + "unset colorbox\n";
  run_gnuplot(folder, stem, script + "unset multiplot\n", {stem + ".png"});
}

void animate_maps(const Path& folder, const std::string& stem, const std::vector<MapPanel>& frames,
                  const std::string& quantity) {
  const Layout layout(frames.front().solution.mesh, 1, 1);
  const Scripts scripts = write_images(folder, stem, frames, layout, quantity);
  const std::string options =
      fmt::format("animate delay 20 size {:.0f}, {:.0f} font 'sans,14'", layout.width(), layout.height());
  run_gnuplot(folder, stem,
              fmt::format("{}{}set palette maxcolors 128\n{}{}", output_to("gif", options, stem + ".gif"),
                          scripts.common, layout.margins(0), fmt::join(scripts.panels, "")),
              {stem + ".gif"});
}

}  // namespace fluxlab::report
