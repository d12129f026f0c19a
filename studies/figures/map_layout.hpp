// Where the panels of a map and their colour bar stand on a page.
#pragma once

#include "solver/base/mesh.hpp"
#include "studies/figures/axis_scale.hpp"
#include "studies/figures/gnuplot.hpp"

namespace fluxlab::report {

/// All lengths are in pixels.
struct MapLayout {
  static constexpr double per_inch = 180;
  static constexpr double digit = 14.5;
  static constexpr double line = 34;

  /// What is to be placed.
  struct Content {
    Mesh mesh;
    std::vector<std::string> titles;
    int places;
    int columns;
    std::optional<Interval> colours;  ///< The range of the colour bar, if there is one.
  };

  /// Each panel has its own axes, and the bar stands beside the first row.
  static MapLayout for_screen(const Content& content);
  /// The panels share their axes, and the bar lies under them.
  static MapLayout for_print(const Content& content, double inches);

  [[nodiscard]] Box frame(int index) const;
  [[nodiscard]] int places() const { return rows * columns; }
  /// The same, with so many rows.
  [[nodiscard]] MapLayout with_rows(int count) const;

  double width = 0;
  double height = 0;
  int rows = 1;
  int columns = 1;
  Box last_row = {};  ///< Its first frame.
  double pitch_x = 0;
  double pitch_y = 0;
  Box bar = {};
  std::array<double, 2> bar_label = {};
  int title_width = 0;  ///< In characters.
  bool is_for_print = false;
};

AxisScale scale_of(const std::string& name, const Axis& axis, double pixels);

}  // namespace fluxlab::report
