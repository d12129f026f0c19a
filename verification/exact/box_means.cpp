#include "verification/exact/box_means.hpp"

#include <cmath>

#include "solver/sampling/quadrature.hpp"

namespace fluxlab::verification {
namespace {

using Line = std::function<Mean(double)>;

/// Five samples across the span.
template <class F>
auto first_samples(const F& f, detail::Span span) {
  detail::Samples<decltype(f(0.0)), 5> samples;
  for (int k = 0; k < 5; ++k) samples.values[k] = f(samples.places[k] = span.lower + span.width() * k / 4);
  return samples;
}

/// Of five points, `stride` apart.
Mean boole(const Mean* points, std::ptrdiff_t stride) {
  Mean mean{.error = detail::boole_mean([&](int k) { return points[k * stride].error; })};
  for (int c = 0; c < Unknowns::capacity; ++c)
    mean.value[c] = detail::boole_mean([&](int k) { return points[k * stride].value[c]; });
  for (int k = 0; k < 5; ++k) mean.jump = std::max(mean.jump, points[k * stride].jump);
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

std::optional<Mean> settled_mean(const std::array<Mean, 9>& points, int halvings, const Effort& effort) {
  Mean fine = joined(boole(points.data(), 1), boole(&points[4], 1));
  const double gap = largest_of(plus(fine.value, -1, boole(points.data(), 2).value));
  const bool settled = gap <= effort.tolerance + 2 * fine.error;
  if (settled && halvings >= effort.least_halvings) {
    fine.error += gap;
    return fine;
  }
  if (halvings < effort.most_halvings) return std::nullopt;
  const double rise = largest_of(plus(points[8].value, -1, points[0].value));
  return Mean{fine.value, fine.error + std::max(gap, rise / 8), std::max(fine.jump, rise)};
}

// NOLINTNEXTLINE(misc-no-recursion): once for each coordinate
Mean mean_from(std::size_t axis, const Box& box, Place place, const std::function<Mean(const Place&)>& f,
               const Effort& effort) {
  for (; axis < box.size() && box[axis].width() == 0; ++axis) place[axis] = box[axis].lower;
  if (axis == box.size()) return f(place);
  const Line line = [&](double position) {
    place[axis] = position;
    return mean_from(axis + 1, box, place, f, effort);
  };
  const auto rule = [&](const auto& samples, int halvings) {
    return settled_mean(samples.values, halvings, effort);
  };
  return detail::close_in(line, first_samples(line, box[axis]), rule, joined);
}

std::optional<Mean> settled_integral(const std::array<LocalState, 9>& points, int halvings,
                                     const PathIntegral& integral) {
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
    return Mean{sums[0], std::max(gap, std::min(plain_gap, effort.tolerance))};
  if (halvings < effort.most_halvings) return std::nullopt;
  return Mean{sums[0], std::max({gap, plain_gap, effort.tolerance})};
}

Mean added(const Mean& a, const Mean& b) { return {plus(a.value, 1, b.value), a.error + b.error}; }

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
    const auto rule = [&](const auto& samples, int halvings) {
      return settled_integral(samples.values, halvings, integral);
    };
    return detail::close_in(state, first_samples(state, span), rule, added);
  };
  Box side = box;
  side[axis].upper = span.lower;
  return mean_from(0, side, {}, across, effort);
}

}  // namespace fluxlab::verification
