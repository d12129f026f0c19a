#include "solver/sampling/quadrature.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

#include "solver/base/errors.hpp"
#include "solver/expressions/row_program.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

/// In radians or their like, across a panel: the first samples are then an eighth of a radian apart, and
/// Gauss's rule misses a wave's mean by 1e-8 of its height.
constexpr double plain_resolution = 0.5;
/// Of one interval and its parts. This bounds the work on data that oscillate within a panel. In 2-D the work
/// goes as its square, and 48 are enough for the two edges of a thin feature.
constexpr std::array most_halvings = {200, 48};

using Pair = std::array<double, 2>;

Unknowns mean_of_halves(const Unknowns& lower, const Unknowns& upper) { return 0.5 * (lower + upper); }

/// The end values come from just inside, so that a jump on the edge belongs to neither cell.
double inside(const Axis& axis, double half) {
  return half - std::min(half / 4, 1e-15 * (std::abs(axis.lower) + std::abs(axis.upper)));
}

/// Measured from the middle of the domain, so that a mirror only changes signs.
struct Box {
  Pair centre;
  Pair half;

  Box(const Mesh& mesh, int i, int j)
      : centre{(i - (mesh.x.cells - 1) / 2.0) * mesh.x.spacing(),
               (j - (mesh.y.cells - 1) / 2.0) * mesh.y.spacing()},
        half{mesh.x.spacing() / 2, mesh.y.spacing() / 2} {}

  [[nodiscard]] Region region(const Mesh& mesh, double t) const {
    Region covered{{Span(), Span(), Span{t, t}}, plain_resolution};
    for (int d = 0; d < mesh.dimensions; ++d) {
      const Axis& axis = mesh.axis(d);
      const double reach = inside(axis, half[d]);
      covered.spans[d] = {axis.from_middle(centre[d] - reach), axis.from_middle(centre[d] + reach)};
    }
    return covered;
  }
};

/// `smooth` only where Gauss's rule will do. On a coarse mesh a polynomial may vary too much for it.
Variation variation_in(const StateFunction& function, const Mesh& mesh, const Box& box, double t) {
  if (!function.program) return Variation::rough;
  const Region region = box.region(mesh, t);
  const Variation variation = function.program->variation(region);
  if (variation != Variation::smooth) return variation;
  const bool is_fine =
      mesh.dimensions == 2 && mesh.cell_count() >= std::int64_t{least_panels(2)} * least_panels(2);
  return is_fine && function.program->is_surely_smooth(region) ? Variation::smooth : Variation::rough;
}

/// Over one cell.
class Quadrature {
 public:
  Quadrature(const Equation& equation, const StateFunction& function, const Mesh& mesh, const Box& cell,
             double t)
      : equation_(equation), function_(function), mesh_(mesh), cell_(cell), t_(t), centre_(at(cell.centre)) {}

  Unknowns mean(Cells parts) try {
    const Variation variation = variation_in(function_, mesh_, cell_, t_);
    if (variation != Variation::rough) return variation == Variation::none ? centre_ : by_gauss();
    least_scales_ = equation_.natural_scales(centre_);
    Unknowns found = over_box(cell_, parts);
    if (!function_.hides_nothing_in && parts != Cells{1, 1}) found = whole_unless_refuted(found);
    const bool is_finite = std::ranges::all_of(found, [](double value) { return std::isfinite(value); });
    return is_finite && !noisy_ && !has_pole() ? found : centre_;
  } catch (const InputError&) {
    return centre_;
  }

 private:
  [[nodiscard]] Unknowns at(Pair offset) const {
    return equation_.to_conserved(function_(mesh_.x.from_middle(offset[0]),
                                            mesh_.dimensions == 2 ? mesh_.y.from_middle(offset[1]) : 0, t_));
  }

  [[nodiscard]] Unknowns by_gauss() const {
    return gauss_mean(gauss_nodes(cell_.centre, {2 * cell_.half[0], 2 * cell_.half[1]}, 2), centre_,
                      [&](Node node) {
                        return at({node.x, node.y});
                      });
  }

  [[nodiscard]] double magnitude(const Unknowns& value) const {
    double largest = 0;
    for (int c = 0; c < size_; ++c)
      largest = std::max(largest, std::abs(value[c]) / (least_scales_[c] + 1e-100));
    return largest;
  }

  Unknowns sample(Pair offset) {
    const Unknowns value = at(offset);
    if (const double size = magnitude(value); size > peak_)
      std::tie(peak_, peak_place_) = std::pair(size, offset);
    return value;
  }

  /// On the way from the greatest sample to the centre, a jump falls once, and a pole keeps falling.
  [[nodiscard]] bool has_pole() const {
    const auto size = [&](double share) {
      return magnitude(at({std::lerp(peak_place_[0], cell_.centre[0], share),
                           std::lerp(peak_place_[1], cell_.centre[1], share)}));
    };
    return peak_ > 4 && peak_ > 2 * size(1e-6) && size(1e-6) > 2 * size(1e-3);
  }

  /// Whether the data bend to and fro at uneven steps along the box's diagonal, as a random perturbation
  /// does. Its mean would take without end, and would lose it.
  [[nodiscard]] bool is_noise(const Box& box) const {
    constexpr int count = 24;
    Samples<Unknowns, count> path;
    for (int k = 0; k < count; ++k) {
      const double s = path.places[k] = 2 * (k + 0.1 + std::fmod(k * k * std::numbers::phi, 0.8)) / count - 1;
      path.values[k] = at({box.centre[0] + s * std::copysign(box.half[0], box.centre[0]),
                           box.centre[1] + s * std::copysign(box.half[1], box.centre[1])});
    }
    const auto& [s, value] = path;
    for (int c = 0; c < size_; ++c) {
      int turns = 0;
      double last = 0;
      for (int k = 1; k + 1 < count; ++k) {
        const double bend = value[k][c] - std::lerp(value[k - 1][c], value[k + 1][c],
                                                    (s[k] - s[k - 1]) / (s[k + 1] - s[k - 1]));
        if (std::abs(bend) <= 1e-9 * (least_scales_[c] + std::abs(value[k][c]))) continue;
        turns += std::exchange(last, bend) * bend < 0 ? 1 : 0;
      }
      if (turns > count / 3) return true;
    }
    return false;
  }

  /// Boole's rule, two orders better than Simpson's, is taken once the gap between the two is below the
  /// tolerance, relative to the values. Each half may have twice the gap, at half the weight.
  std::optional<Unknowns> settled_mean(const std::array<Unknowns, 5>& values, int halvings,
                                       int& budget) const {
    const auto& [first, left, middle, right, last] = values;
    const double tolerance = halvings == 0 ? tolerance_ : std::ldexp(tolerance_, halvings);
    Unknowns mean;
    bool settled = true;
    for (int c = 0; c < size_; ++c) {
      mean[c] = boole_mean([&](int k) { return values[k][c]; });
      const double outer = (first[c] - middle[c]) + (last[c] - middle[c]);
      const double inner = (left[c] - middle[c]) + (right[c] - middle[c]);
      const double size =
          std::max({least_scales_[c], std::abs(first[c]), std::abs(middle[c]), std::abs(last[c])});
      settled = settled && std::abs(4 * inner - outer) / 12 <= tolerance * size;
    }
    return settled || --budget < 0 ? std::optional(mean) : std::nullopt;
  }

  /// Outwards from the middle of the domain, so that mirrored cells spend their halvings alike.
  // NOLINTNEXTLINE(misc-no-recursion): once, for an interval across the middle
  Unknowns along(const auto& f, int direction, double centre, double half) {
    if (centre == 0)
      return mean_of_halves(along(f, direction, -half / 2, half / 2),
                            along(f, direction, half / 2, half / 2));
    const double outward = std::copysign(half, centre);
    const double end = std::copysign(inside(mesh_.axis(direction), half), centre);
    const Samples<Unknowns, 3> known = {{centre - outward, centre, centre + outward},
                                        {f(centre - end), f(centre), f(centre + end)}};
    int budget = most_halvings[mesh_.dimensions - 1];
    const auto rule = [&](const auto& samples, int halvings) {
      if (halvings == 2 && suspect_) noisy_ = is_noise(*std::exchange(suspect_, nullptr));
      if (noisy_) budget = 0;
      return settled_mean(samples.values, halvings, budget);
    };
    const Unknowns mean = close_in(f, known, rule, mean_of_halves);
    settled_ = settled_ && budget >= 0;
    return mean;
  }

  /// The diagonal swaps the two orders of nesting.
  Unknowns over_panel(const Box& box, bool is_finest = false) {
    if (noisy_) return centre_;
    suspect_ = is_finest ? &box : nullptr;
    const auto line = [&](int inner, double across) {
      return along(
          [&](double s) {
            return sample(inner == 0 ? Pair{s, across} : Pair{across, s});
          },
          inner, box.centre[inner], box.half[inner]);
    };
    if (mesh_.dimensions == 1) return line(0, 0);
    const auto nested = [&](int inner) {
      return along([&](double s) { return line(inner, s); }, 1 - inner, box.centre[1 - inner],
                   box.half[1 - inner]);
    };
    const double lead = std::abs(box.centre[0]) - std::abs(box.centre[1]);
    return lead == 0 ? mean_of_halves(nested(0), nested(1)) : nested(lead > 0 ? 0 : 1);
  }

  /// Where the panels find nothing new, the whole cell's value stands, as it would with bounds.
  Unknowns whole_unless_refuted(const Unknowns& of_panels) {
    const Unknowns whole = over_panel(cell_);
    const Unknowns scales = equation_.natural_scales(whole);
    for (int c = 0; c < size_; ++c) {
      if (!(std::abs(of_panels[c] - whole[c]) <= 10 * tolerance_ * scales[c])) return of_panels;
    }
    return whole;
  }

  /// Halves the box wherever a feature may hide. Opposite quarters meet first, as under any mirror.
  Unknowns over_box(const Box& box, Cells parts) {  // NOLINT(misc-no-recursion): the parts halve
    if (parts == Cells{1, 1} || noisy_) return over_panel(box, true);
    if (function_.hides_nothing_in && function_.hides_nothing_in(box.region(mesh_, t_))) {
      if (function_.program && variation_in(function_, mesh_, box, t_) == Variation::none)
        return sample(box.centre);
      settled_ = true;
      const Unknowns mean = over_panel(box);
      if (settled_) return mean;
    }
    const auto part = [&](Pair sides) {  // NOLINT(misc-no-recursion)
      Box smaller = box;
      for (int d = 0; d < 2; ++d) {
        if ((d == 0 ? parts.x : parts.y) > 1) smaller.centre[d] += sides[d] * (smaller.half[d] /= 2);
      }
      return over_box(smaller, {(parts.x + 1) / 2, (parts.y + 1) / 2});
    };
    const Unknowns rising = mean_of_halves(part({-1, -1}), part({1, 1}));
    if (parts.x == 1 || parts.y == 1) return rising;
    return mean_of_halves(rising, mean_of_halves(part({-1, 1}), part({1, -1})));
  }

  const Equation& equation_;
  const StateFunction& function_;
  const Mesh& mesh_;
  Box cell_;
  double t_;
  Unknowns centre_;
  int size_ = equation_.size();
  double tolerance_ = mesh_.dimensions == 1 ? 1e-12 : 1e-6;
  Unknowns least_scales_;
  bool settled_ = true;           ///< Each interval met the tolerance within its halvings.
  const Box* suspect_ = nullptr;  ///< The panel at hand, until it has been tested for noise.
  bool noisy_ = false;
  double peak_ = 0;
  Pair peak_place_ = {};
};

}  // namespace

std::vector<Node> gauss_nodes(std::array<double, 2> centre, std::array<double, 2> widths, int dimensions) {
  const auto at = [&](int k, int direction) {
    return centre[direction] + k * std::sqrt(0.15) * widths[direction];
  };
  const auto weight = [](int k) { return (k == 0 ? 8.0 : 5.0) / 18; };
  const int reach_y = dimensions - 1;
  std::vector<Node> nodes;
  nodes.reserve(9);
  for (int a = -1; a <= 1; ++a) {
    for (int b = -reach_y; b <= reach_y; ++b)
      nodes.push_back({at(a, 0), at(b, 1), weight(a) * (reach_y == 0 ? 1 : weight(b))});
  }
  return nodes;
}

Unknowns cell_average(const Equation& equation, const StateFunction& function, const Mesh& mesh, int i, int j,
                      double t, std::optional<Cells> parts) {
  const auto share = [&](const Axis& axis) { return (least_panels(mesh.dimensions) - 1) / axis.cells + 1; };
  return Quadrature(equation, function, mesh, Box(mesh, i, j), t)
      .mean(parts.value_or(Cells{share(mesh.x), mesh.dimensions == 2 ? share(mesh.y) : 1}));
}

Unknowns fluid_average(const Setup& setup, const Equation& equation, const StateFunction& function,
                       const Mesh& mesh, int i, int j, double t) {
  const RowProgram* solid = program_of_solid(setup);
  if (!setup.solid || (solid != nullptr && solid->variation(region_of(mesh, i, j, t)) == Variation::none &&
                       !is_solid(setup, mesh, i, j)))
    return cell_average(equation, function, mesh, i, j, t);
  StateFunction fluid = within_fluid(setup, function, {mesh.x.centre(i), mesh.y.centre(j)});
  // Data that are plain in the obstacle too need no fine panels.
  if (function.program && function.program->is_surely_smooth(region_of(mesh, i, j, t)))
    fluid = std::move(fluid).varying_as(function);
  return cell_average(equation, fluid, mesh, i, j, t);
}

Region region_of(const Mesh& mesh, int i, int j, double t) { return Box(mesh, i, j).region(mesh, t); }

bool is_plain(const StateFunction& function, const Mesh& mesh, int i, int j) {
  return variation_in(function, mesh, Box(mesh, i, j), 0) != Variation::rough;
}

}  // namespace fluxlab::detail
