#include "studies/figures/inset.hpp"

#include <algorithm>

namespace fluxlab::report {
namespace {

constexpr double least_size = 0.44;
constexpr double least_magnification = 1.5;
/// What an inset's labels take of its box.
constexpr double label_width = 0.17;
constexpr double label_height = 0.09;
constexpr double gap = 0.02;

/// Whether the segment's bounding box meets the place, once the panel is squeezed to make the headroom.
bool meets(const Box& segment, const InsetPlace& place) {
  const double squeeze = 1 + place.headroom;
  return segment.right > place.box.left - gap && segment.left < place.box.right + gap &&
         segment.top / squeeze > place.box.bottom - gap && segment.bottom / squeeze < place.box.top + gap;
}

std::vector<Box> segments(const std::vector<Curve>& curves, const AxisScale& x, const AxisScale& y) {
  std::vector<Box> boxes;
  for (const Curve& curve : curves) {
    for (std::size_t i = 1; i < curve.x.size(); ++i) {
      const Interval across = std::minmax({x.share(curve.x[i - 1]), x.share(curve.x[i])});
      const Interval up = std::minmax({y.share(curve.y[i - 1]), y.share(curve.y[i])});
      boxes.push_back({across.first, up.first, across.second, up.second});
    }
  }
  return boxes;
}

}  // namespace

std::optional<InsetPlace> place_inset(const std::vector<Curve>& curves, const AxisScale& x,
                                      const AxisScale& y, const Box& detail) {
  std::vector<Box> taken = segments(curves, x, y);
  taken.push_back(detail);
  const auto distance = [&](const InsetPlace& place) {
    return std::abs(place.box.left + place.box.right - detail.left - detail.right);
  };
  constexpr int positions = 8;
  const double inset_width = std::max(least_size, least_magnification * detail.width() + label_width);
  for (const double headroom : {0.0, 0.1, 0.2, 0.35, 0.5}) {
    const double inset_height =
        std::max(least_size, least_magnification * detail.height() / (1 + headroom) + label_height);
    const double highest = 1 - gap - inset_height;
    if (highest < gap || inset_width > 1 - 2 * gap) continue;
    std::vector<InsetPlace> clear;
    for (int k = 0; k <= positions; ++k) {
      const double left = gap + (1 - 2 * gap - inset_width) * k / positions;
      for (const double bottom : {highest, gap}) {
        const InsetPlace place{{left, bottom, left + inset_width, bottom + inset_height}, headroom};
        if (std::ranges::none_of(taken, [&](const Box& box) { return meets(box, place); }))
          clear.push_back(place);
      }
    }
    if (!clear.empty()) return std::ranges::min(clear, {}, distance);
  }
  return std::nullopt;
}

}  // namespace fluxlab::report
