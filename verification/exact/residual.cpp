// The equation in differential form, at places where a claimed solution is smooth.
#include "verification/exact/candidate_tests.hpp"

namespace fluxlab::verification {
namespace {

/// Of the extent, in each of x, y and t.
constexpr double difference_step = 1.0 / 256;
constexpr double unit_rounding = 2e-16;
constexpr int places = 400;

/// U_t + F_x + G_y - S, with any products, by fourth-order differences, in the candidate's units.
struct Residual {
  Unknowns value;
  double largest_term = 0;
  double noise = 0;

  Residual(const Candidate& candidate, const Place& place, double share)
      : value(plus({}, -1, candidate.scaled_rates(place))) {
    const LocalState middle = candidate.local(place);
    for (const int axis : {0, 1, 2}) {
      if (axis == 1 && candidate.dimensions == 1) continue;
      const double step = share * candidate.extent[axis].width();
      const double factor = (axis == 2 ? 1 : candidate.speed()) / step;
      const auto add_slope = [&](const auto& term) {
        const auto at = [&](int k) {
          Place moved = place;
          moved[axis] += k * step;
          return term(moved);
        };
        const Unknowns change = plus(plus(at(-2), -1, at(2)), 8, plus(at(1), -1, at(-1)));
        value = plus(value, factor / 12, change);
        largest_term = std::max(largest_term, factor / 12 * largest_of(change));
        noise += unit_rounding * factor;
      };
      add_slope([&](const Place& at) {
        const Unknowns state = candidate.conserved(at);
        return axis == 2 ? candidate.scaled(state) : candidate.scaled_flux(state, axis);
      });
      if (axis < 2 && candidate.has_products())
        add_slope(
            [&](const Place& at) { return candidate.scaled_product(middle, candidate.local(at), axis); });
    }
  }
};

/// Point k of a sequence that fills the extent evenly, less a margin for the differences.
Place place_number(const Candidate& candidate, int k) {
  constexpr std::array strides = {0.8191725134, 0.6710436067,
                                  0.5497004779};  // The inverse powers of x⁴ = x + 1.
  constexpr double margin = 5 * difference_step;
  Place place;
  for (int axis = 0; axis < 3; ++axis) {
    const double share = margin + (1 - 2 * margin) * std::fmod(0.5 + k * strides[axis], 1.0);
    place[axis] = candidate.extent[axis].lower + share * candidate.extent[axis].width();
  }
  return place;
}

bool reaches_solid(const Candidate& candidate, const Place& place) {
  for (int k = 0; k < 18; ++k) {
    Place moved = place;
    moved[k / 9] += (k % 9 - 4) * difference_step * candidate.extent[k / 9].width();
    if (candidate.is_solid(moved)) return true;
  }
  return false;
}

}  // namespace

double drift_where_smooth(const Candidate& candidate) {
  double sum = 0;
  double doubt = 0;
  for (int k = 0; k < places; ++k) {
    if (reaches_solid(candidate, place_number(candidate, k))) continue;
    const Residual fine(candidate, place_number(candidate, k), difference_step);
    if (!(largest_of(fine.value) < tolerated_defect * fine.largest_term)) continue;  // A jump is near.
    const Residual coarse(candidate, place_number(candidate, k), 2 * difference_step);
    sum += largest_of(fine.value);
    // Where the solution is smooth, the fine differences are off by a fifteenth of the gap.
    doubt += largest_of(plus(coarse.value, -1, fine.value)) / 2 + 2 * fine.noise;
  }
  return sum > doubt ? candidate.extent[2].width() * sum / places : 0;
}

}  // namespace fluxlab::verification
