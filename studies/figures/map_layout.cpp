#include "studies/figures/map_layout.hpp"

#include <algorithm>
#include <cmath>

#include "studies/figures/print_size.hpp"
#include "studies/text/text.hpp"
#include "studies/text/wording.hpp"

namespace fluxlab::report {
namespace {

constexpr double bar_thickness = 24;

/// True, but for a strip too thin to be read so.
double aspect_of(const Mesh& mesh) { return std::clamp(mesh.x.length() / mesh.y.length(), 1.0 / 16, 16.0); }

double lines_of_titles(const MapLayout::Content& content, int width) {
  std::size_t lines = 0;
  for (const std::string& title : content.titles) lines = std::max(lines, wrapped(title, width).size());
  return static_cast<double>(lines);
}

}  // namespace

AxisScale scale_of(const std::string& name, const Axis& axis, double pixels) {
  return {name, {with_symbols(name)}, {axis.lower, axis.upper}, pixels / MapLayout::digit};
}

MapLayout MapLayout::for_screen(const Content& content) {
  const double aspect = aspect_of(content.mesh);
  const double longer =
      std::min(1300.0, (content.places > 6 ? 540 : 760) * std::pow(std::max(aspect, 1 / aspect), 0.25));
  const double across = std::round(longer * std::min(aspect, 1.0));
  const double up = std::round(longer / std::max(aspect, 1.0));
  const double left = 75 + digit * std::max(4, scale_of("y", content.mesh.y, up).widest_tick());
  const double right = std::max(25.0, digit * scale_of("x", content.mesh.x, across).widest_tick() / 2);
  constexpr double below = 95;

  MapLayout page{.rows = (content.places - 1) / content.columns + 1, .columns = content.columns};
  // A lone panel leaves room for a long title.
  page.pitch_x = std::max(left + across + right, page.columns == 1 ? 1000.0 : 400.0);
  page.title_width = static_cast<int>((page.pitch_x - (left - right)) / digit);
  const double above = 21 + line * std::max(1.0, lines_of_titles(content, page.title_width));
  page.pitch_y = below + up + above;
  const double slack = (page.pitch_x - left - across - right) / 2;
  page.last_row = {slack + left, below, slack + left + across, below + up};
  page.width = page.columns * page.pitch_x;
  page.height = page.rows * page.pitch_y;
  if (!content.colours) return page;
  const double bar_length = std::max(up, 150.0);  // Beside a thin strip, the bar reaches below it.
  page.bar = {page.width - slack, page.height - above - bar_length, page.width - slack + bar_thickness,
              page.height - above};
  const int widest = AxisScale("cb", {}, *content.colours, bar_length / digit).widest_tick();
  page.width += bar_thickness + digit * (widest + 2) + 1.8 * line;
  page.bar_label = {page.width - slack - line, page.bar.bottom + bar_length / 2};
  return page;
}

MapLayout MapLayout::for_print(const Content& content, double inches) {
  const double aspect = aspect_of(content.mesh);
  const double tallest = tallest_print * per_inch;
  const double below = 2.3 * line + (content.colours ? bar_thickness + 2.4 * line : 0);
  // A narrower panel would show no detail.
  const double narrowest = std::max(95.0, 180 * aspect);

  MapLayout page{.width = inches * per_inch, .is_for_print = true};
  double left = 0;
  double across = page.width;
  double gap = 0;
  double above = 0;
  for (page.columns = content.columns;; page.columns = even_share(content.columns, page.columns - 1)) {
    // The ticks and the size depend on each other. The last pass has those of nearly the final size.
    for (int pass = 0; pass < 3; ++pass) {
      left = 1.3 * line + digit * (scale_of("y", content.mesh.y, across / aspect).widest_tick() + 1);
      gap = digit * (scale_of("x", content.mesh.x, across).widest_tick() + 0.5);
      across = std::max(digit, (page.width - left + gap / 2) / page.columns - gap);
      page.title_width = static_cast<int>((across + gap) / digit);
      above = 16 + line * lines_of_titles(content, std::max(page.title_width, 1));
      across = std::min(across, aspect * (tallest - below - above));
    }
    if (page.columns == 1 || (page.width - left + gap / 2) / page.columns - gap >= narrowest) break;
  }
  const double room = (page.width - left + gap / 2) / page.columns - gap;
  const int rows = (content.places - 1) / page.columns + 1;
  // Somewhat smaller panels are better than a further page.
  const double on_one_page = aspect * ((tallest - below) / rows - above);
  if (on_one_page >= 0.6 * across) across = std::min(across, on_one_page);

  page.pitch_x = room + gap;
  page.pitch_y = across / aspect + above;
  page.rows = even_share(rows, static_cast<int>((tallest - below + 1) / page.pitch_y));
  page.height = below + page.rows * page.pitch_y;
  left += (room - across) / 2;
  page.last_row = {left, below, left + across, below + across / aspect};
  const double bar_length = std::min(page.width - 8 * digit, 3.2 * per_inch);
  page.bar = {(page.width - bar_length) / 2, 2.2 * line, (page.width + bar_length) / 2,
              2.2 * line + 0.75 * bar_thickness};
  page.bar_label = {page.width / 2, 0.55 * line};
  return page;
}

Box MapLayout::frame(int index) const {
  const int rows_below = rows - 1 - index / columns;
  const double x = index % columns * pitch_x;
  const double y = rows_below * pitch_y;
  return {last_row.left + x, last_row.bottom + y, last_row.right + x, last_row.top + y};
}

MapLayout MapLayout::with_rows(int count) const {
  MapLayout page = *this;
  page.rows = count;
  page.height += (count - rows) * pitch_y;
  return page;
}

}  // namespace fluxlab::report
