#include "solver/sources/source_switches.hpp"

namespace fluxlab::detail {
namespace {

/// A variable that passes through zero counts as this share of its natural scale.
constexpr double least_size = 0.05;
constexpr int most_halvings_for_a_bend = 60;
constexpr int most_switches_in_a_stage = 4;
constexpr int most_bisections = 200;

Unknowns allowed_errors(const Unknowns& cell, const Equation& equation, const Scales& scales) {
  const Unknowns natural = equation.size() == 1 ? scales.conserved : equation.natural_scales(cell);
  Unknowns allowed;
  for (int c = 0; c < equation.size(); ++c) {
    const double least = least_size * (natural[c] > 0 ? natural[c] : scales.conserved[c]);
    allowed[c] = source_error_allowed * std::max(std::abs(cell[c]), least);
  }
  return allowed;
}

/// The line along which the source alone would move a cell.
struct Path {
  const RateOfState& source;
  Unknowns start;
  Unknowns rate;
  Unknowns allowed;
  std::array<bool, Unknowns::capacity> held = {};

  [[nodiscard]] Unknowns rate_after(double time) const {
    Unknowns later = source(start + time * rate);
    for (int c = 0; c < Unknowns::capacity; ++c) later[c] = held[c] ? 0 : later[c];
    return later;
  }

  /// Between two rates, in allowed errors for unit time. It is not a number if either is not.
  [[nodiscard]] double gap(const Unknowns& a, const Unknowns& b) const {
    double sum = 0;
    for (int c = 0; c < Unknowns::capacity; ++c) {
      if (a[c] != b[c]) sum += std::abs(a[c] - b[c]) / allowed[c];
    }
    return sum;
  }

  /// Along the step, a smooth source is nearly linear in the state, and its stiffness bounds that part.
  [[nodiscard]] bool is_followed_over(double dt) const {
    const Unknowns last = rate_after(dt);
    if (dt * gap(last, rate) <= 1) return true;
    return dt * gap(last, 2 * rate_after(dt / 2) - rate) <= 1;
  }

  /// A switch is a thirty-second of the path that holds half of the source's change.
  [[nodiscard]] std::optional<double> time_past_switch(double dt) const {
    std::array times = {0.0, dt};
    std::array rates = {rate, rate_after(dt)};
    const double whole = gap(rates[0], rates[1]);
    for (int k = 0; k < most_bisections; ++k) {
      if (k == 5 && !(gap(rates[0], rates[1]) > whole / 2)) return std::nullopt;
      if (k > 5 && (times[1] - times[0]) * gap(rate, {}) < 0.01) break;
      const double middle = (times[0] + times[1]) / 2;
      const Unknowns there = rate_after(middle);
      const int end = gap(rates[0], there) > gap(there, rates[1]) ? 1 : 0;
      times[end] = middle;
      rates[end] = there;
    }
    return times[1];
  }

  /// Where the source turns round, as dry friction does at rest, that variable has arrived, and stays.
  void pass_switch(double time) {
    const Unknowns beyond = rate_after(time);
    start = start + time * rate;
    for (int c = 0; c < Unknowns::capacity; ++c) {
      held[c] = held[c] || (rate[c] != 0 && beyond[c] / rate[c] < 0);
      rate[c] = held[c] ? 0 : beyond[c];
    }
  }
};

}  // namespace

Crossing follow_source(const RateOfState& source, const Unknowns& cell, const Unknowns& rate, double dt,
                       const Equation& equation, const Scales& scales) {
  if (std::ranges::all_of(rate, [](double value) { return value == 0; })) return {};
  Path path{source, cell, rate, allowed_errors(cell, equation, scales)};
  Unknowns mean_rate;
  double left = dt;
  int switches = 0;
  int halvings = 0;
  for (; !path.is_followed_over(left); ++switches) {
    const auto time = switches < most_switches_in_a_stage ? path.time_past_switch(left) : std::nullopt;
    if (!time) {
      halvings = 1;
      while (halvings < most_halvings_for_a_bend && !path.is_followed_over(std::ldexp(left, -halvings)))
        ++halvings;
      break;
    }
    mean_rate = mean_rate + *time / dt * path.rate;
    path.pass_switch(*time);
    left -= *time;
  }
  return switches == 0 ? Crossing{halvings} : Crossing{halvings, mean_rate + left / dt * path.rate};
}

}  // namespace fluxlab::detail
