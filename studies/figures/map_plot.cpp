#include "studies/figures/map_plot.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "studies/figures/map_images.hpp"
#include "studies/text/text.hpp"
#include "studies/text/wording.hpp"

namespace fluxlab::report {
namespace {

using Kind = MapStyle::Kind;

/// Viridis (van der Walt and Smith, CC0), which is perceptually uniform.
constexpr std::string_view viridis =
    "set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 "
    "'#5ec962', 7 '#addc30', 8 '#fde725')\n";
/// Darkens early, so that weak waves show beside shocks.
constexpr std::string_view shadows =
    "shade(s) = exp(-10*s); set palette functions shade(gray), shade(gray), shade(gray)\n";

/// In pixels.
constexpr double digit_pixels = 14.5;
constexpr double line_pixels = 34;
constexpr double below = 95;
constexpr double bar_width = 24;
constexpr double map_pixels_per_inch = 180;

/// At true aspect, but for a strip too thin to be read so.
Box panel_size(const Mesh& mesh, int panels) {
  const double aspect = std::clamp(mesh.x.length() / mesh.y.length(), 1.0 / 16, 16.0);
  const double longer =
      std::min(1300.0, (panels > 6 ? 540 : 760) * std::pow(std::max(aspect, 1 / aspect), 0.25));
  return {0, 0, std::round(longer * std::min(aspect, 1.0)), std::round(longer / std::max(aspect, 1.0))};
}

AxisScale scale_of(const std::string& name, const Axis& axis, double pixels) {
  return {name, {with_symbols(name)}, {axis.lower, axis.upper}, pixels / digit_pixels};
}

/// Panels in rows, with one colour bar. Making it writes their images.
class MapPage {
 public:
  MapPage(const Path& folder, const std::string& stem, const std::vector<MapPanel>& panels,
          const std::string& quantity, int places, int columns, const MapStyle& style)
      : file_(stem + ".bin"),
        style_(style),
        images_(write_images(folder / file_, panels, style.kind)),
        columns_(columns),
        rows_((places + columns - 1) / columns),
        panel_(panel_size(panels.front().solution.mesh, places)),
        x_(scale_of("x", panels.front().solution.mesh.x, panel_.width())),
        y_(scale_of("y", panels.front().solution.mesh.y, panel_.height())),
        colour_(
            "cb",
            {style.kind == Kind::schlieren ? "|∇" + with_symbols(quantity) + "|" : with_symbols(quantity)},
            images_.values.padded(0), bar_height() / digit_pixels) {
    for (const MapPanel& panel : panels)
      title_lines_ = std::max(title_lines_, static_cast<int>(title_of(panel).size()));
  }

  [[nodiscard]] double width() const { return columns_ * cell_width() + bar_room(); }
  [[nodiscard]] double height() const { return rows_ * cell_height(); }

  [[nodiscard]] std::vector<std::string> title_of(const MapPanel& panel) const {
    return wrapped(with_labels(panel.title),
                   static_cast<int>((cell_width() - (left() - right())) / digit_pixels));
  }

  /// The axes, and the colour bar beside the first row.
  [[nodiscard]] std::string settings() const {
    const double bar_left = width() - bar_room() - slack();
    const double bar_bottom = height() - above() - bar_height();
    return fmt::format(
        "{}unset key; set tics out nomirror scale 0.6\n{}{}{}set xlabel {}; set ylabel {}\n"
        "set colorbox user origin screen {:.5f}, {:.5f} size screen {:.5f}, {:.5f}\n"
        "set label 1 {} at screen {:.5f}, {:.5f} center rotate by 90\n",
        style_.kind == Kind::schlieren ? shadows : viridis, x_.script(), y_.script(), colour_.script(),
        for_gnuplot(x_.label()), for_gnuplot(y_.label()), bar_left / width(), bar_bottom / height(),
        bar_width / width(), bar_height() / height(), for_gnuplot(shortened(colour_.label(), 40)),
        (bar_left + bar_room() - line_pixels) / width(), (bar_bottom + bar_height() / 2) / height());
  }

  [[nodiscard]] std::string place(int index) const {
    const int row = index / columns_;
    const double x = slack() + index % columns_ * cell_width() + left();
    const double y = (rows_ - 1 - row) * cell_height() + below;
    return place_plot({x, y, x + panel_.width(), y + panel_.height()}, width(), height());
  }

  [[nodiscard]] std::string plot(int index) const {
    const auto& [mesh, offset, points, relief_points, solid_offset, solid_boxes] = images_.images[index];
    const std::string source = fmt::format("{} binary skip={}", for_gnuplot(file_), offset);
    const std::string solid = solid_boxes > 0 ? obstacle(solid_offset, solid_boxes) : "";
    if (style_.kind == Kind::contours) {
      // The first clause draws nothing, but keeps the frame and the colour bar where there is no contour.
      return fmt::format(
          "plot NaN lc palette frac 0, {} record={} format='%3double' using {}:{}:{} with lines lw 1.5 lc "
          "palette{}\n",
          source, points, x_.column(1), y_.column(2), colour_.column(3), solid);
    }
    const std::string relief = fmt::format(
        ", {} binary skip={} record={} format='%3double' using {}:{} with lines lw 1.5 lc '#70000000'",
        for_gnuplot(file_), offset + std::int64_t{sizeof(double)} * mesh.cell_count(), relief_points,
        x_.column(1), y_.column(2));
    const std::string land = fmt::format(
        "set object 1 rectangle from graph 0, 0 to graph 1, 1 back fc '{}' fs solid noborder\n", land_colour);
    return fmt::format(
        "{}plot {} array=({}, {}) format='%double' origin=({}, {}) dx={} dy={} using {} with image{}\n",
        images_.has_gaps ? land : "", source, mesh.x.cells, mesh.y.cells, x_.position(mesh.x.centre(0)),
        y_.position(mesh.y.centre(0)), x_.distance(mesh.x.spacing()), y_.distance(mesh.y.spacing()),
        colour_.column(1), (relief_points > 0 ? relief : "") + solid);
  }

 private:
  /// A further clause of a plot, in a colour that neither palette has.
  [[nodiscard]] std::string obstacle(std::int64_t offset, std::int64_t boxes) const {
    return fmt::format(
        ", \\\n  {0} binary skip={1} record={2} format='%4double' using {3}:{5}:{3}:{4}:{5}:{6} with "
        "boxxyerror "
        "lc '#5a5048' fs solid",
        for_gnuplot(file_), offset, boxes, x_.column(1), x_.column(2), y_.column(3), y_.column(4));
  }

  [[nodiscard]] double left() const { return 75 + digit_pixels * std::max(4, y_.widest_tick()); }
  [[nodiscard]] double right() const { return std::max(25.0, digit_pixels * x_.widest_tick() / 2); }
  [[nodiscard]] double above() const { return 21 + line_pixels * title_lines_; }
  /// A lone panel leaves room for a long title.
  [[nodiscard]] double cell_width() const {
    return std::max(left() + panel_.width() + right(), columns_ == 1 ? 1000.0 : 400.0);
  }
  [[nodiscard]] double cell_height() const { return below + panel_.height() + above(); }
  [[nodiscard]] double slack() const { return (cell_width() - left() - panel_.width() - right()) / 2; }
  /// Beside a thin strip, the bar reaches below it.
  [[nodiscard]] double bar_height() const { return std::max(panel_.height(), 150.0); }
  [[nodiscard]] double bar_room() const {
    return bar_width + digit_pixels * (colour_.widest_tick() + 2) + 1.8 * line_pixels;
  }

  std::string file_;
  MapStyle style_;
  MapImages images_;
  int columns_;
  int rows_;
  Box panel_;
  AxisScale x_;
  AxisScale y_;
  AxisScale colour_;
  int title_lines_ = 1;
};

}  // namespace

void draw_maps(const Path& folder, const std::string& stem, const std::vector<MapPanel>& panels,
               const std::string& quantity, int columns, const MapStyle& style) {
  const int count = static_cast<int>(panels.size());
  const MapPage page(folder, stem, panels, quantity, count, columns_for(count, columns), style);
  std::string body = "set colorbox\n" + page.settings() + "set multiplot\n";
  for (int p = 0; p < count; ++p) {
    body += fmt::format("{}set title {} offset 0, -0.5\n{}unset colorbox; unset label 1\n", page.place(p),
                        lines_for_gnuplot(page.title_of(panels[p])), page.plot(p));
  }
  body += "unset multiplot\n";
  std::vector outputs = {stem + ".png"};
  const std::string png = fmt::format("size {:.0f}, {:.0f} font 'sans,17'", page.width(), page.height());
  std::string script = output_to("pngcairo", png, outputs.back()) + body;
  if (style.pdf) {
    outputs.push_back(stem + ".pdf");
    const std::string pdf =
        fmt::format("size {:.2f}in, {:.2f}in font 'sans,9' fontscale 0.75 linewidth 0.7",
                    page.width() / map_pixels_per_inch, page.height() / map_pixels_per_inch);
    script += output_to("pdfcairo", pdf, outputs.back()) + body;
  }
  run_gnuplot(folder, stem, script, outputs);
}

void animate_maps(const Path& folder, const std::string& stem, const std::vector<MapPanel>& frames,
                  const std::string& quantity) {
  const MapPage page(folder, stem, frames, quantity, 1, 1, {});
  const std::string options =
      fmt::format("animate delay 20 size {:.0f}, {:.0f} font 'sans,14'", page.width(), page.height());
  std::string script = output_to("gif", options, stem + ".gif") + page.settings() +
                       "set palette maxcolors 128\n" + page.place(0);
  for (int f = 0; f < std::ssize(frames); ++f)
    script +=
        fmt::format("set title {} offset 0, -0.5\n{}", lines_for_gif(page.title_of(frames[f])), page.plot(f));
  run_gnuplot(folder, stem, script, {stem + ".gif"});
}

}  // namespace fluxlab::report
