#pragma once

#include "studies/figures/line_plot.hpp"

namespace fluxlab::report {

/// The look of each label's curves, and the key that shows them. Widths are in widths of a digit.
class Legend {
 public:
  explicit Legend(const std::vector<LinePanel>& panels);

  /// What follows `with` in a plot command. Markers grow with the script's variable `scale`.
  [[nodiscard]] std::string look(const Curve& curve) const;
  /// None for a lone curve.
  [[nodiscard]] int lines(double width) const;
  /// An empty plot along the foot of the page, which shows only its key.
  [[nodiscard]] std::string script(double width, double share_of_height) const;

 private:
  std::vector<Curve> entries_;
};

}  // namespace fluxlab::report
