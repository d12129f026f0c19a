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

/// Whether some unknown makes most of its change in one interval. Rules of all widths can then agree, and be
/// wrong.
bool has_jump(const std::array<LocalState, 9>& points) {
  for (int c = 0; c < Unknowns::capacity; ++c) {
    double variation = 0;
    double largest = 0;
    for (int k = 0; k < 8; ++k) {
      const double change = std::abs(points[k + 1].conserved[c] - points[k].conserved[c]);
      variation += change;
      largest = std::max(largest, change);
    }
    if (largest > std::max(variation / 2, 1e-9 * largest_of(points[4].conserved))) return true;
  }
  return false;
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

Mean mean_from(std::size_t axis, const Box& box, Place place, const std::function<Mean(const Place&)>& f,
               const Effort& effort) {
  for (; axis < box.size() && box[axis].width() == 0; ++axis) place[axis] = box[axis].lower;
  if (axis == box.size()) return f(place);
  const Line line = [&](double position) {
    place[axis] = position;
    return mean_from(axis + 1, box, place, f, effort);
  };
  FivePoints points;
  for (int k = 0; k < 5; ++k) points[k] = line(box[axis].lower + box[axis].width() * k / 4);
  return refined(line, box[axis], points.data(), effort, 0);
}

/// `known` holds the states at five even steps across the span.
Mean along_path(const PathIntegral& integral, const std::function<LocalState(double)>& state,
                detail::Span span, const LocalState* known, int halvings) {
  std::array<LocalState, 9> points;
  for (int k = 0; k < 9; ++k)
    points[k] = k % 2 == 0 ? known[k / 2] : state(span.lower + span.width() * k / 8);
  std::array<Unknowns, 4> sums;
  for (int level = 0; level < 4; ++level) {
    for (int k = 0, stride = 1 << level; k < 8; k += stride)
      sums[level] = plus(sums[level], 1, integral.between(points[k], points[k + stride]));
  }
  const double plain_gap = largest_of(plus(sums[0], -1, sums[1]));
  for (const auto& [count, factor] : {std::pair(3, 3.0), std::pair(2, 15.0)}) {
    for (int level = 0; level < count; ++level)
      sums[level] = plus(sums[level], 1 / factor, plus(sums[level], -1, sums[level + 1]));
  }
  const double gap = largest_of(plus(sums[0], -1, sums[1]));
  const Effort& effort = integral.effort;
  const bool adds_nothing = !integral.jumps_may_hide_terms && largest_of(sums[0]) <= effort.tolerance;
  const bool settled = gap <= effort.tolerance && (adds_nothing || !has_jump(points));
  // At a kink the two rules can agree by chance, so their gap is not all of the error.
  if (settled && halvings >= effort.least_halvings)
    return {sums[0], std::max(gap, std::min(plain_gap, effort.tolerance))};
  if (halvings >= effort.most_halvings) return {sums[0], std::max({gap, plain_gap, effort.tolerance})};
  const Mean lower = along_path(integral, state, {span.lower, span.middle()}, points.data(), halvings + 1);
  const Mean upper = along_path(integral, state, {span.middle(), span.upper}, &points[4], halvings + 1);
  return {plus(lower.value, 1, upper.value), lower.error + upper.error};
}
// NOLINTEND(misc-no-recursion)

}  // namespace

Mean mean_over(const Box& box, const std::function<Unknowns(const Place&)>& f, const Effort& effort) {
  return mean_from(
      0, box, {}, [&](const Place& place) { return Mean{f(place)}; }, effort);
}

Mean mean_over(const Box& box, int axis, const PathIntegral& integral, const Effort& effort) {
  const detail::Span span = box[axis];
  const auto across = [&](Place place) {
    const auto state = [&](double position) {
      place[axis] = position;
      return integral.state(place);
    };
    std::array<LocalState, 5> points;
    for (int k = 0; k < 5; ++k) points[k] = state(span.lower + span.width() * k / 4);
    return along_path(integral, state, span, points.data(), 0);
  };
  Box side = box;
  side[axis].upper = span.lower;
  return mean_from(0, side, {}, across, effort);
}

}  // namespace fluxlab::verification
