#include "studies/output/line_plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "studies/output/text.hpp"

namespace fluxlab::report {
namespace {

using Style = Curve::Style;

/// After Okabe and Ito's palette, which survives colour blindness; the markers differ too, for print.
constexpr std::array colours = {"#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00",
                                "#56B4E9", "#6A3D9A", "#7F7F00", "#8B4513"};
constexpr std::array markers = {6, 7, 4, 9, 12, 11, 2, 1};
/// Open markers are larger, so that they show around filled ones where two curves coincide.
constexpr std::array marker_sizes = {0.62, 0.4, 0.55, 0.5, 0.7, 0.5, 0.55, 0.65};

/// In inches.
constexpr double panel_width = 4.6;
constexpr double panel_height = 3.5;
constexpr double legend_line = 0.2;
constexpr double pixels_per_inch = 160;

class Legend {
 public:
  explicit Legend(const std::vector<LinePanel>& panels) {
    for (const LinePanel& panel : panels) {
      for (const Curve& curve : panel.curves) {
        if (std::ranges::find(entries_, curve.label, &Curve::label) == entries_.end())
          entries_.push_back({.label = curve.label, .style = curve.style});
      }
    }
  }

  [[nodiscard]] std::string look(const Curve& curve) const {
    int number = 0;
    for (const Curve& entry : entries_) {
      if (entry.label == curve.label) break;
      if ((entry.style == Style::guide) == (curve.style == Style::guide) && entry.style != Style::reference)
        ++number;
    }
    if (curve.style == Style::reference) return "lines lc 'black' lw 1";
    if (curve.style == Style::guide) return fmt::format("lines lc '#666666' lw 1 dt {}", 2 + number % 4);
    const std::string pen =
        fmt::format("lc '{}' dt {}", colours[number % colours.size()], 1 + number / colours.size() % 4);
    if (curve.style == Style::line) return fmt::format("lines {} lw 1.4", pen);
    return fmt::format("linespoints {} lw 1 pt {} ps {:.2f}*scale", pen, markers[number % markers.size()],
                       marker_sizes[number % markers.size()] * (curve.x.size() > 30 ? 0.6 : 1));
  }

  [[nodiscard]] int columns(double width) const {
    std::size_t longest = 0;
    for (const Curve& entry : entries_) longest = std::max(longest, entry.label.size());
    return std::max(1, static_cast<int>(width / (0.75 + 0.075 * static_cast<double>(longest))));
  }

  [[nodiscard]] int lines(double width) const {
    return entries_.size() < 2 ? 0
                               : (static_cast<int>(entries_.size()) + columns(width) - 1) / columns(width);
  }

  /// An empty plot that shows only its key.
  [[nodiscard]] std::string script(double width, double share_of_height) const {
    if (lines(width) == 0) return "";
    std::vector<std::string> plots;
    plots.reserve(entries_.size());
    for (const Curve& entry : entries_)
      plots.push_back(fmt::format("keyentry with {} title {}", look(entry), for_gnuplot(entry.label)));
    return fmt::format(
        "unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale\n"
        "set origin 0, 0; set size 1, {}; set margins 0, 0, 0, 0\n"
        "set key inside center center vertical maxrows {} Left reverse samplen 2.5 width 1\n"
        "plot [0:1][0:1] -1 notitle, {}\n",
        share_of_height, lines(width), fmt::join(plots, ", \\\n  "));
  }

 private:
  std::vector<Curve> entries_;
};

bool shows(const PlotAxis& axis, double value) {
  return std::isfinite(value) && (!axis.logarithmic || value > 0);
}

void drop_what_cannot_be_shown(std::vector<LinePanel>& panels) {
  for (LinePanel& panel : panels) {
    for (Curve& curve : panel.curves) {
      Curve kept{.label = curve.label, .style = curve.style};
      for (std::size_t i = 0; i < curve.x.size(); ++i) {
        if (!shows(panel.x, curve.x[i]) || !shows(panel.y, curve.y[i])) continue;
        kept.add(curve.x[i], curve.y[i]);
        if (!curve.x_spread.empty()) kept.x_spread.push_back(curve.x_spread[i]);
      }
      curve = std::move(kept);
    }
    std::erase_if(panel.curves, [](const Curve& curve) { return curve.x.empty(); });
  }
  std::erase_if(panels, [](const LinePanel& panel) { return panel.curves.empty(); });
}

/// The range of the visible data, with a margin that keeps them off the frame.
std::pair<double, double> fitted_range(const LinePanel& panel, bool vertical) {
  const PlotAxis& axis = vertical ? panel.y : panel.x;
  if (axis.range) return *axis.range;
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  for (const Curve& curve : panel.curves) {
    for (std::size_t i = 0; i < curve.x.size(); ++i) {
      if (vertical && panel.x.range &&
          (curve.x[i] < panel.x.range->first || curve.x[i] > panel.x.range->second))
        continue;
      low = std::min(low, vertical ? curve.y[i] : curve.x[i]);
      high = std::max(high, vertical ? curve.y[i] : curve.x[i]);
    }
  }
  if (low > high) return {0.1, 1};
  if (axis.logarithmic) {
    const double factor = std::max(1.15, std::pow(high / low, 0.05));
    return {low / factor, high * factor};
  }
  const double size = std::max(std::abs(low), std::abs(high));
  const double margin =
      high - low > 1e-9 * size ? 0.05 * (high - low) : 0.05 * size + (size < 1e-300 ? 1 : 0);
  return {low - margin, high + margin};
}

std::string power_of_ten(int exponent) {
  constexpr std::array raised = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string text = "10";
  for (const char c : std::to_string(exponent)) text += c == '-' ? "⁻" : raised[c - '0'];
  return text;
}

/// Powers of ten over a wide range, and round numbers over a narrow one.
std::vector<std::string> logarithmic_ticks(double low, double high) {
  const int first = static_cast<int>(std::floor(std::log10(low)));
  const int last = static_cast<int>(std::floor(std::log10(high)));
  const int stride = 1 + (last - first) / 9;
  const auto digits = high < 4 * low ? std::vector{1, 2, 3, 4, 5, 6, 7, 8} : std::vector{1, 2, 5};
  std::vector<std::string> ticks;
  for (int decade = first; decade <= last; ++decade) {
    if (high < 100 * low) {
      for (const int digit : digits) ticks.push_back(fmt::format("{}e{}", digit, decade));
    } else if (decade % stride == 0) {
      ticks.push_back(fmt::format("'{}' 1e{}", power_of_ten(decade), decade));
    }
  }
  return ticks;
}

std::string axis_script(const LinePanel& panel, bool vertical) {
  const PlotAxis& axis = vertical ? panel.y : panel.x;
  const auto [low, high] = fitted_range(panel, vertical);
  std::vector<std::string> ticks;
  ticks.reserve(axis.ticks.size());
  for (const auto& [at, label] : axis.ticks) ticks.push_back(fmt::format("{} {}", for_gnuplot(label), at));
  if (ticks.empty() && axis.logarithmic) ticks = logarithmic_ticks(low, high);
  return fmt::format("{1}set logscale {0}; set {0}range [{2:e}:{3:e}]; set {0}label {4}; set {0}tics {5}\n",
                     vertical ? 'y' : 'x', axis.logarithmic ? "" : "un", low, high, for_gnuplot(axis.label),
                     ticks.empty() ? fmt::format("{:e}", round_step((high - low) / (vertical ? 10 : 7)))
                                   : fmt::format("({})", fmt::join(ticks, ", ")));
}

/// Adds the curve to the data file as its next block, and returns how to plot it.
std::string plot_clause(const Curve& curve, const Legend& legend, const std::string& stem, int block,
                        std::string& data) {
  data += fmt::format("# {}\n", one_line(curve.label));
  for (std::size_t i = 0; i < curve.x.size(); ++i) {
    data += fmt::format("{:.10g} {:.10g}", curve.x[i], curve.y[i]);
    data += curve.x_spread.empty()
                ? "\n"
                : fmt::format(" {:.6g} {:.6g}\n", curve.x_spread[i].first, curve.x_spread[i].second);
  }
  data += "\n\n";
  const std::string source = fmt::format("'{}.dat' index {}", stem, block);
  const std::string look = legend.look(curve);
  const std::string line = fmt::format("{} using 1:2 with {}", source, look);
  return curve.x_spread.empty()
             ? line
             : fmt::format("{}, {} with xerrorbars{}", line, source, look.substr(look.find(' ')));
}

}  // namespace

bool draw_lines(const Path& folder, const std::string& stem, std::vector<LinePanel> panels, int columns,
                const std::string& title) {
  drop_what_cannot_be_shown(panels);
  if (panels.empty()) return false;
  const int count = static_cast<int>(panels.size());
  columns = std::min(columns, count);
  const int rows = (count + columns - 1) / columns;
  const double zoom = count == 1 ? 1.3 : 1;
  const Legend legend(panels);
  const double width = zoom * panel_width * columns;
  const double legend_height = legend.lines(width) > 0 ? legend_line * (legend.lines(width) + 0.8) : 0;
  const double height = zoom * panel_height * rows + legend_height;

  std::string data;
  std::string body =
      "set multiplot title " + for_gnuplot(title) +
      "\nunset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'\n"
      "set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two\n";
  int block = 0;
  for (int p = 0; p < count; ++p) {
    const int row = p / columns;
    std::vector<std::string> clauses;
    for (const Curve& curve : panels[p].curves)
      clauses.push_back(plot_clause(curve, legend, stem, block++, data));
    body += fmt::format(
        "set origin {:.4f}, {:.4f}; set size {:.4f}, {:.4f}\nset title {} offset 0, -0.5\n{}{}plot {}\n",
        static_cast<double>(p % columns) / columns, 1 - (row + 1) * zoom * panel_height / height,
        1.0 / columns, zoom * panel_height / height, for_gnuplot(panels[p].title),
        axis_script(panels[p], false), axis_script(panels[p], true), fmt::join(clauses, ", \\\n  "));
  }
  body += legend.script(width, legend_height / height) + "unset multiplot\n";

  detail::write_file(folder / (stem + ".dat"), data);
  const std::string png = fmt::format("size {:.0f}, {:.0f} font 'sans,9' fontscale 1.65 linewidth 1.7",
                                      width * pixels_per_inch, height * pixels_per_inch);
  const std::string pdf = fmt::format("size {:.2f}in, {:.2f}in font 'sans,9' fontscale 0.75", width, height);
  run_gnuplot(folder, stem,
              output_to("pngcairo", png, stem + ".png") + "scale = 2.6\n" + body +
                  output_to("pdfcairo", pdf, stem + ".pdf") + "scale = 1\n" + body,
              {stem + ".png", stem + ".pdf"});
  return true;
}

void animate_lines(const Path& folder, const std::string& stem, const std::vector<LinePanel>& frames) {
  LinePanel all = frames.front();
  for (const LinePanel& frame : frames)
    all.curves.insert(all.curves.end(), frame.curves.begin(), frame.curves.end());
  const Legend legend(frames);
  std::string data;
  std::string script = output_to("gif", "animate delay 20 size 900, 640 font 'sans,13'", stem + ".gif") +
                       "scale = 2; unset key\n" + axis_script(all, false) + axis_script(all, true);
  int block = 0;
  for (const LinePanel& frame : frames) {
    std::vector<std::string> clauses;
    clauses.reserve(frame.curves.size());
    for (const Curve& curve : frame.curves)
      clauses.push_back(plot_clause(curve, legend, stem, block++, data));
    script += fmt::format("set title {}\nplot {}\n", for_gnuplot(frame.title), fmt::join(clauses, ", "));
  }
  detail::write_file(folder / (stem + ".dat"), data);
  run_gnuplot(folder, stem, script, {stem + ".gif"});
}

}  // namespace fluxlab::report
