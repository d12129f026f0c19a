#include "solver/boundaries/incoming_waves.hpp"

#include <algorithm>
#include <bitset>
#include <limits>
#include <utility>

namespace fluxlab::detail {
namespace {

/// Of the largest speed. A slower wave stands.
constexpr double standing_speed = 1e-5;
/// A wave that enters this fast, as a share of the largest speed, keeps none of its slope.
constexpr double loose_speed = 1e-3;
/// Of a state's scales: the step of a central difference, and the least effect that one can tell from none.
constexpr double difference_step = 1e-6;
constexpr double least_effect = 1e-6;
/// A smaller effect is rounding, through which a jump of the density alone would make sound.
constexpr double difference_noise = 1e-8;
/// Newton's method doubles the digits, so a step this short is the last.
constexpr double last_step = 1e-8;
constexpr double settled = 1e-12;
/// Of a positive variable, in one step along a wave. The steps suffice to rise from a film to any depth.
constexpr double largest_change = 0.3;
constexpr int most_steps = 300;
constexpr int most_passes = 8;
/// Of the density before a fan.
constexpr double vacuum = 1e-15;
/// Dry land has no waves, so water enters it as it would enter a film of this depth.
constexpr double film_depth = 1e-12;

/// While other waves are still to come, the rate at which one wave meets the data is only estimated. Where
/// Newton's steps fail to close in, this takes the rate that the last one showed.
struct Secant {
  double before = 0;
  double taken = 0;
  double rate = 1;

  double step_for(double wanted) {
    if (taken != 0 && std::abs(wanted) > 0.1 * std::abs(before) && (before - wanted) / taken > 0)
      rate = std::clamp((before - wanted) / taken, 1e-4, 1e4);
    before = wanted;
    return wanted / rate;
  }
};

using Order = std::array<int, Unknowns::capacity>;

/// The most inward wave first. Waves of one speed keep their order, so that opposite sides round alike.
Order inward_order(const Unknowns& speeds, int size) {
  Order order{};
  for (int wave = 0; wave < size; ++wave) {
    int place = wave;
    for (; place > 0 && speeds[order[place - 1]] < speeds[wave]; --place) order[place] = order[place - 1];
    order[place] = wave;
  }
  return order;
}

}  // namespace

double largest_in(const Unknowns& values) {
  return std::abs(std::ranges::max(values, {}, [](double value) { return std::abs(value); }));
}

double relative_size(const Unknowns& change, const Unknowns& scales) {
  double largest = 0;
  for (int c = 0; c < Unknowns::capacity; ++c) {
    if (change[c] != 0) largest = std::max(largest, std::abs(change[c]) / scales[c]);
  }
  return largest;
}

/// The waves that carry the data, and how much of each makes up the shortfall, to first order.
struct IncomingWaves::Split {
  std::bitset<Unknowns::capacity> carries;
  Unknowns amounts;  ///< In units of `eigenvector`.

  /// Gaussian elimination, which takes each wave in turn if it changes the data in a new way.
  Split(std::array<Unknowns, Unknowns::capacity>& effects, Unknowns shortfall, const Order& order, int size) {
    std::bitset<Unknowns::capacity> used;
    Order pivots{};
    for (int k = 0; k < size; ++k) {
      const Unknowns column = effects[order[k]];
      int& pivot = pivots[order[k]];
      double largest = least_effect;
      for (int row = 0; row < size; ++row) {
        if (used[row] || !(std::abs(column[row]) > largest)) continue;
        largest = std::abs(column[pivot = row]);
        carries[order[k]] = true;
      }
      if (!carries[order[k]]) continue;
      used[pivot] = true;
      const auto eliminate = [&](Unknowns& other) {
        const double kept = other[pivot] / column[pivot];
        other = other - kept * column;
        other[pivot] = kept;
      };
      for (int later = k + 1; later < size; ++later) eliminate(effects[order[later]]);
      eliminate(shortfall);
    }
    for (int wave = 0; wave < size; ++wave) amounts[wave] = carries[wave] ? shortfall[pivots[wave]] : 0;
  }
};

IncomingWaves::IncomingWaves(const Equation& equation, int side,
                             const std::vector<BoundaryCondition::Given>& given, const Unknowns& values)
    : equation_(equation), direction_(side / 2), inward_(side % 2 == 0 ? 1 : -1) {
  // In the formulas' order, so that x and y round alike.
  for (int c = 0; c < equation.size(); ++c) {
    const int component = equation.along[direction_].order[c];
    const auto found = std::ranges::find(given, component, &BoundaryCondition::Given::component);
    if (found == given.end()) continue;
    const bool is_both = equation.primitive_names[component] == equation.conserved_names[component];
    data_[count_++] = {{component, found->conserved || is_both}, values[found - given.begin()]};
    has_primitive_data_ = has_primitive_data_ || !(found->conserved || is_both);
  }
}

Unknowns IncomingWaves::inward_speeds(const Unknowns& state) const {
  return inward_ * equation_.speeds(state, direction_);
}

/// None is zero. The unknowns of a linear system may be zero anywhere, and so have no sizes of their own.
Unknowns IncomingWaves::scales_at(const Unknowns& state, const Unknowns& least) const {
  Unknowns scales = equation_.natural_scales(state);
  for (int c = 0; c < equation_.size(); ++c) scales[c] = std::max(scales[c], least[c]);
  double largest = largest_in(scales);
  const bool is_linear = equation_.linear_system() != nullptr;
  for (int d = 0; d < count_ && (is_linear || largest == 0); ++d)
    largest = std::max(largest, std::abs(data_[d].value));
  if (equation_.has_density() && equation_.dimensions == 2)
    scales[1] = scales[2] = std::max(scales[1], scales[2]);
  for (double& scale : scales) {
    if (is_linear || !(scale > 1e-100 * largest)) scale = largest > 0 ? largest : 1;
  }
  return scales;
}

/// Its size is one in these scales.
Unknowns IncomingWaves::eigenvector(const Unknowns& primitive, int wave, const Unknowns& scales) const {
  Unknowns unit;
  unit[wave] = 1;
  const Unknowns vector = equation_.from_waves(primitive, unit, direction_);
  return 1 / relative_size(vector, scales) * vector;
}

Unknowns IncomingWaves::values_at(const Unknowns& state) const {
  const Unknowns primitive = has_primitive_data_ ? equation_.to_primitive(state) : state;
  Unknowns values;
  for (int d = 0; d < count_; ++d) values[d] = (data_[d].conserved ? state : primitive)[data_[d].component];
  return values;
}

Unknowns IncomingWaves::shortfall_at(const Unknowns& state) const {
  Unknowns shortfall = values_at(state);
  for (int d = 0; d < count_; ++d) shortfall[d] = data_[d].value - shortfall[d];
  return shortfall;
}

IncomingWaves::Split IncomingWaves::split_at(const Unknowns& state, const Unknowns& scales) const {
  const int size = equation_.size();
  const Unknowns primitive = equation_.to_primitive(state);
  std::array<Unknowns, Unknowns::capacity> effects;
  for (int wave = 0; wave < size; ++wave) {
    const Unknowns vector = eigenvector(primitive, wave, scales);
    if (has_primitive_data_) {
      effects[wave] =
          values_at(state + difference_step * vector) - values_at(state - difference_step * vector);
    }
    for (int d = 0; d < count_; ++d)
      effects[wave][d] =
          data_[d].conserved ? vector[data_[d].component] : effects[wave][d] / (2 * difference_step);
  }
  // Each datum is measured against the most that any wave does to it.
  Unknowns shortfall = shortfall_at(state);
  for (int d = 0; d < count_; ++d) {
    double most = std::numeric_limits<double>::min();
    for (int wave = 0; wave < size; ++wave) most = std::max(most, std::abs(effects[wave][d]));
    for (int wave = 0; wave < size; ++wave) {
      double& effect = effects[wave][d];
      effect = std::abs(effect) > difference_noise * most ? effect / most : 0;
    }
    shortfall[d] /= most;
  }
  return {effects, shortfall, inward_order(inward_speeds(state), size), size};
}

/// How the wave's inward speed grows along its eigenvector. Zero if it is linearly degenerate.
double IncomingWaves::steepening(const Unknowns& state, int wave) const {
  if (equation_.model->contacts[wave] || equation_.linear_system() != nullptr) return 0;
  const Unknowns vector = eigenvector(equation_.to_primitive(state), wave, scales_at(state));
  const Unknowns after = inward_speeds(state + difference_step * vector);
  const Unknowns before = inward_speeds(state - difference_step * vector);
  const double rate = (after[wave] - before[wave]) / (2 * difference_step);
  return std::abs(rate) > 0.01 * least_effect * largest_in(after) ? rate : 0;
}

/// How much of a change one step may make. Zero if no part of it leads to an admissible state.
double IncomingWaves::safe_share(const Unknowns& state, const Unknowns& change) const {
  double share = 1;
  for (int c = 0; c < equation_.size(); ++c) {
    if (equation_.roles[c] == Variable::positive)
      share = std::min(share, largest_change * std::abs(state[c] / change[c]));
  }
  // A step goes at most half of the way to the edge of the admissible states.
  for (int halving = 0; halving < 60; ++halving, share /= 2) {
    if (equation_.admissible(state + 2 * share * change) && equation_.admissible(state + share * change))
      return share;
  }
  return 0;
}

/// Over a long step the eigenvector turns, so it is taken in the middle of the step that can be made.
Unknowns IncomingWaves::change_along(const Unknowns& state, int wave, double amount,
                                     const Unknowns& scales) const {
  const Unknowns first = eigenvector(equation_.to_primitive(state), wave, scales);
  const Unknowns change = amount * first;
  if (std::abs(amount) < 1e-3) return change;
  const Unknowns middle = state + safe_share(state, change) / 2 * change;
  const Unknowns turned = eigenvector(equation_.to_primitive(middle), wave, scales);
  const bool is_continuous = relative_size(turned - first, scales) < 1;
  return is_continuous ? amount * turned : change;
}

/// Newton's method along a wave that enters or stands. A fan that would straddle the side ends where it is
/// sonic, or else in a vacuum.
std::optional<SideEvent> IncomingWaves::follow(Unknowns& state, int wave, const Unknowns& scales) const {
  const Unknowns start = state;
  Unknowns speeds = inward_speeds(state);
  const bool enters = speeds[wave] > standing_speed * largest_in(speeds);
  Secant secant;
  for (int step = 0; step < most_steps; ++step) {
    const Unknowns now = scales_at(state, scales);
    const double wanted = split_at(state, now).amounts[wave];
    if (wanted == 0) return std::nullopt;
    const double amount = count_ > 1 ? secant.step_for(wanted) : wanted;
    const Unknowns change = change_along(state, wave, amount, now);
    double share = safe_share(state, change);
    if (share == 0) break;
    const double speed = speeds[wave];
    const double sonic = standing_speed * largest_in(speeds);
    speeds = inward_speeds(state + share * change);
    for (int cut = 0; enters && speeds[wave] < 0 && cut < 60; ++cut) {
      share *= (speed - sonic / 2) / (speed - speeds[wave]);
      speeds = inward_speeds(state + share * change);
    }
    state = state + share * change;
    secant.taken = share * amount;
    if (std::abs(wanted) < (share == 1 ? last_step : 0.1 * settled)) return std::nullopt;
    const bool is_empty = equation_.has_density() && state[0] < vacuum * start[0];
    if (!is_empty && !(enters && speeds[wave] < sonic)) continue;
    if (steepening(start, wave) != 0) return SideEvent::choked;
    break;
  }
  state = start;
  return SideEvent::unmet;
}

/// Follows the shocks of a wave that leaves, from a weak one to the one that stands. Each step is Newton's on
/// the Rankine-Hugoniot conditions, whose Jacobian is diagonal in the waves.
std::optional<Unknowns> IncomingWaves::behind_standing_shock(const Unknowns& ahead, int wave) const {
  const Unknowns scales = scales_at(ahead);
  const Unknowns own = inward_speeds(ahead);
  const double rise = std::max(-2 * own[wave], 10 * standing_speed * largest_in(own));
  const Unknowns kick =
      rise / steepening(ahead, wave) * eigenvector(equation_.to_primitive(ahead), wave, scales);
  Unknowns state = ahead + safe_share(ahead, kick) * kick;
  if (rise < 0.001 * largest_in(own) && inward_speeds(state)[wave] > 0) return state;
  double speed = inward_ * (own[wave] + inward_speeds(state)[wave]) / 2;
  const Unknowns flux_ahead = equation_.flux(ahead, direction_);
  const Unknowns fields = equation_.standard_fields();
  for (int step = 0; step < most_steps; ++step) {
    const Unknowns primitive = equation_.to_primitive(state);
    const Unknowns speeds = equation_.speeds(state, direction_);
    const Unknowns jump = state - ahead;
    const Unknowns flux_jump = equation_.flux(state, direction_) - flux_ahead +
                               equation_.product({ahead, fields}, {state, fields}, direction_);
    const auto change_for = [&](const Unknowns& defect) {
      Unknowns waves = equation_.to_waves(primitive, defect, direction_);
      for (int k = 0; k < equation_.size(); ++k) waves[k] /= waves[k] == 0 ? 1 : speed - speeds[k];
      return equation_.from_waves(primitive, waves, direction_);
    };
    const double slowing = -speed * safe_share(state, change_for(speed * jump));
    const Unknowns change = change_for(flux_jump - (speed + slowing) * jump);
    const double share = safe_share(state, change);
    if (share == 0) break;
    state = state + share * change;
    speed += share * slowing;
    if (relative_size(change, scales_at(state)) > last_step) continue;
    if (inward_speeds(state)[wave] > 0 && std::abs(speed) < last_step * largest_in(own)) return state;
    break;
  }
  return std::nullopt;
}

/// A wave that leaves can still enter as a shock, if the data ask for a stronger one than the shock that
/// stands.
std::optional<SideEvent> IncomingWaves::send_in(Unknowns& state, int wave, const Unknowns& scales) const {
  const Unknowns speeds = inward_speeds(state);
  const double sonic = standing_speed * largest_in(speeds);
  if (speeds[wave] > sonic) return follow(state, wave, scales);
  if (steepening(state, wave) == 0)
    return speeds[wave] >= -sonic ? follow(state, wave, scales) : SideEvent::released;
  const auto behind = behind_standing_shock(state, wave);
  if (!behind || !(split_at(*behind, scales_at(*behind)).amounts[wave] * steepening(*behind, wave) > 0))
    return SideEvent::released;
  state = *behind;
  return follow(state, wave, scales);
}

/// A wave that is not linearly degenerate, and that enters and carries no value.
std::optional<int> IncomingWaves::loose_sound(const Unknowns& state, const Split& split) const {
  const Unknowns speeds = inward_speeds(state);
  for (int wave = 0; wave < equation_.size(); ++wave) {
    if (!split.carries[wave] && speeds[wave] > loose_speed * largest_in(speeds) &&
        steepening(state, wave) != 0)
      return wave;
  }
  return std::nullopt;
}

/// The state with the same data in which that wave stands, by Newton's method. Of all that carry a discharge
/// it needs the least head, so it is what a reservoir delivers.
std::optional<Unknowns> IncomingWaves::made_critical(Unknowns state, int wave) const {
  for (int step = 0; step < most_steps; ++step) {
    const Unknowns scales = scales_at(state);
    const Unknowns primitive = equation_.to_primitive(state);
    const auto with_data = [&](Unknowns near) {
      const Unknowns amounts = split_at(near, scales).amounts;
      for (int k = 0; k < equation_.size(); ++k) near = near + amounts[k] * eigenvector(primitive, k, scales);
      return near;
    };
    state = with_data(state);
    if (!equation_.admissible(state)) break;
    const Unknowns here = with_data(state);
    const Unknowns beside = with_data(state + difference_step * eigenvector(primitive, wave, scales));
    const double speed = inward_speeds(here)[wave];
    const Unknowns change = speed / (speed - inward_speeds(beside)[wave]) * (beside - here);
    const double share = safe_share(here, change);
    if (share == 0) break;
    state = here + share * change;
    if (relative_size(change, scales) < last_step) return state;
  }
  return std::nullopt;
}

/// The waves are met in their order, from the inside outwards, as far as the first that leaves.
SideState IncomingWaves::wave_by_wave(Unknowns state) const {
  const int size = equation_.size();
  const Unknowns scales = scales_at(state);
  const Order order = inward_order(inward_speeds(state), size);
  std::bitset<Unknowns::capacity> idle;
  for (int k = 0; k < most_passes * size; ++k) {
    const int wave = order[k % size];
    if (idle[wave]) continue;
    if (const auto event = send_in(state, wave, scales)) return {state, event};
    const Split rest = split_at(state, scales_at(state, scales));
    if (std::cmp_less(rest.carries.count(), count_)) continue;
    idle = ~rest.carries;
    if (largest_in(rest.amounts) > settled) continue;
    const auto loose = loose_sound(state, rest);
    if (!loose) return {state};
    // A gas has a sonic state for each entropy, so nothing singles one out.
    const auto critical = equation_.has_dry_land() ? made_critical(state, *loose) : std::nullopt;
    return critical ? SideState{*critical, SideEvent::critical}
                    : SideState{state, SideEvent::underdetermined};
  }
  return {state, SideEvent::unmet};
}

SideState IncomingWaves::state_beside(const Unknowns& inside) const {
  if (!equation_.has_dry_land() || inside[0] > film_depth) return wave_by_wave(inside);
  if (largest_in(shortfall_at(inside)) == 0) return {inside};
  const SideState wetted = wave_by_wave(equation_.to_conserved(Unknowns{film_depth}));
  return wetted.conserved[0] > 2 * film_depth ? wetted : SideState{inside, wetted.event};
}

Unknowns IncomingWaves::without_loose_waves(const Unknowns& state, Unknowns slope) const {
  if (largest_in(slope) == 0) return slope;
  constexpr double part = 1.0 / 64;
  const Unknowns primitive = equation_.to_primitive(state);
  const Unknowns speeds = inward_speeds(state);
  const Split split = split_at(state, scales_at(state));
  Unknowns waves = equation_.to_waves(
      primitive,
      equation_.to_conserved(primitive + part * slope) - equation_.to_conserved(primitive - part * slope),
      direction_);
  // The share grows gradually with the speed, so that rounding cannot switch it in a fluid at rest.
  for (int wave = 0; wave < equation_.size(); ++wave) {
    const double loose = std::clamp(speeds[wave] / (loose_speed * largest_in(speeds)), 0.0, 1.0);
    waves[wave] *= split.carries[wave] || !(loose > 0) ? 0 : loose / 2;
  }
  if (largest_in(waves) == 0) return slope;
  const Unknowns change = equation_.from_waves(primitive, waves, direction_);
  return slope -
         0.5 / part * (equation_.to_primitive(state + change) - equation_.to_primitive(state - change));
}

Unknowns completed_state(const Equation& equation, int side, const BoundaryCondition& condition,
                         const Unknowns& inside, const Unknowns& values) {
  if (!condition.state) return inside;
  if (condition.kind == BoundaryCondition::Kind::state) return equation.to_conserved(values);
  return IncomingWaves(equation, side, condition.given, values).state_beside(inside).conserved;
}

}  // namespace fluxlab::detail
