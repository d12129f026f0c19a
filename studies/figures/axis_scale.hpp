// Where an axis's ticks stand and what they read, for data of any size and at any distance from zero.
#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <vector>

namespace fluxlab::report {

using Interval = std::pair<double, double>;
using Ticks = std::vector<std::pair<double, std::string>>;

struct PlotAxis {
  std::string label;
  bool logarithmic = false;
  std::optional<Interval> range = {};
  Ticks ticks = {};  ///< Round numbers if empty.
};

/// The least and greatest of some values, of which only the finite ones count.
struct Extent {
  double low = HUGE_VAL;
  double high = -HUGE_VAL;

  void add(double value);
  /// With `margin` times its length added at each end. Values that differ by rounding alone count as equal.
  [[nodiscard]] Interval padded(double margin, bool logarithmic = false) const;
};

class AxisScale {
 public:
  /// `name` is gnuplot's: x, y or cb, which stands upright unless it `lies_flat`. `room` is the axis's
  /// length, in widths of a digit. Labels that would overlap are left out, and long ones are measured from a
  /// round number, which the axis's label then names.
  AxisScale(std::string name, PlotAxis axis, Interval range, double room, bool lies_flat = false);

  [[nodiscard]] const std::string& label() const { return axis_.label; }
  [[nodiscard]] bool labels_are_shifted() const { return labels_are_shifted_; }
  [[nodiscard]] const Ticks& ticks() const { return axis_.ticks; }
  /// In characters.
  [[nodiscard]] int widest_tick() const;
  /// From 0 at the lower end to 1 at the upper.
  [[nodiscard]] double share(double value) const;

  /// Gnuplot loses digits, so far, tiny and huge values reach it shifted and scaled. These give a value, a
  /// distance and a column of a data file in its terms.
  [[nodiscard]] std::string position(double value) const;
  [[nodiscard]] std::string distance(double length) const;
  [[nodiscard]] std::string column(int number) const;
  /// Sets the range and the ticks.
  [[nodiscard]] std::string script(bool with_labels = true) const;

 private:
  /// The room that a tick's label needs along the axis.
  [[nodiscard]] double footprint(int characters) const;
  [[nodiscard]] Ticks spaced_ticks(double from) const;
  [[nodiscard]] Ticks without_overlaps(Ticks ticks) const;
  void choose_linear_ticks();

  std::string name_;
  PlotAxis axis_;
  Interval range_;
  double room_;
  bool is_horizontal_;
  double origin_ = 0;
  double unit_ = 1;
  bool labels_are_shifted_ = false;
};

}  // namespace fluxlab::report
