#pragma once

#include "studies/figures/line_plot.hpp"

namespace fluxlab::report {

/// The look of each label's curves, and the key that shows them. Widths are in widths of a digit.
class Legend {
 public:
  /// In print, curves differ in their dashes too, since it may be grey.
  explicit Legend(const std::vector<LinePanel>& panels, bool is_for_print = false);

  /// What follows `with` in a plot command. Markers grow with the script's variable `scale`. `visible`
  /// counts the points that the panel shows.
  [[nodiscard]] std::string look(const Curve& curve, std::ptrdiff_t visible = 0) const;
  /// None for a lone curve.
  [[nodiscard]] int lines(double width) const;
  /// An empty plot in this part of the page, which shows only its key.
  [[nodiscard]] std::string script(double width, const Box& shares) const;

 private:
  std::vector<Curve> entries_;
  bool is_for_print_;
};

}  // namespace fluxlab::report
