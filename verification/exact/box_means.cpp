#include "verification/exact/box_means.hpp"

#include <cmath>

namespace fluxlab::verification {
namespace {

using Line = std::function<Mean(double)>;
using FivePoints = std::array<Mean, 5>;

Mean boole(const Mean* points) {
  constexpr std::array weights = {7.0 / 90, 32.0 / 90, 12.0 / 90, 32.0 / 90, 7.0 / 90};
  // About the middle value, so that constant data come back to the bit.
  Mean mean{points[2].value};
  for (int k = 0; k < 5; ++k) {
    for (int c = 0; c < Unknowns::capacity; ++c)
      mean.value[c] += weights[k] * (points[k].value[c] - points[2].value[c]);
    mean.error += weights[k] * points[k].error;
    mean.jump = std::max(mean.jump, points[k].jump);
  }
  return mean;
}

Mean joined(const Mean& a, const Mean& b) {
  return {plus(a.value, 0.5, plus(b.value, -1, a.value)), (a.error + b.error) / 2, std::max(a.jump, b.jump)};
}

// NOLINTBEGIN(misc-no-recursion): the halvings and the three coordinates bound the depth
Mean refined(const Line& f, detail::Span span, const Mean* known, const Effort& effort, int halvings) {
  std::array<Mean, 9> points;
  for (int k = 0; k < 9; ++k) points[k] = k % 2 == 0 ? known[k / 2] : f(span.lower + span.width() * k / 8);
  Mean fine = joined(boole(points.data()), boole(&points[4]));
  const double gap = largest_of(plus(fine.value, -1, boole(known).value));
  const bool settled = gap <= effort.tolerance + 2 * fine.error;
  if (settled && halvings >= effort.least_halvings) {
    fine.error += gap;
    return fine;
  }
  if (halvings >= effort.most_halvings) {
    const double rise = largest_of(plus(points[8].value, -1, points[0].value));
    return {fine.value, fine.error + std::max(gap, rise / 8), std::max(fine.jump, rise)};
  }
  return joined(refined(f, {span.lower, span.middle()}, points.data(), effort, halvings + 1),
                refined(f, {span.middle(), span.upper}, &points[4], effort, halvings + 1));
}

Mean mean_from(std::size_t axis, const Box& box, Place place, const std::function<Unknowns(const Place&)>& f,
               const Effort& effort) {
  for (; axis < box.size() && box[axis].width() == 0; ++axis) place[axis] = box[axis].lower;
  if (axis == box.size()) return {f(place)};
  const Line line = [&](double position) {
    place[axis] = position;
    return mean_from(axis + 1, box, place, f, effort);
  };
  FivePoints points;
  for (int k = 0; k < 5; ++k) points[k] = line(box[axis].lower + box[axis].width() * k / 4);
  return refined(line, box[axis], points.data(), effort, 0);
}
// NOLINTEND(misc-no-recursion)

}  // namespace

Mean mean_over(const Box& box, const std::function<Unknowns(const Place&)>& f, const Effort& effort) {
  return mean_from(0, box, {}, f, effort);
}

}  // namespace fluxlab::verification
