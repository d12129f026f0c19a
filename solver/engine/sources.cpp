#include "solver/engine/sources.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"

namespace fluxlab::detail {
namespace {

/// Of a variable's size: how far a step may carry it past a switch of the source.
constexpr double overshoot_allowed = 3e-4;
/// A variable that passes through zero counts as this share of its natural scale.
constexpr double least_size = 0.05;
constexpr int most_halvings_for_a_switch = 60;

/// Cell averages above second order need the rates' averages. At second order a source that depends on the
/// state is better left at the centre, where that state holds: u/r has no mean at r = 0 if u is held fixed.
bool takes_averages(const Setup& setup, const Scheme& scheme, const WrittenSource* written) {
  const Span anywhere = {-1e300, 1e300};
  const bool of_position_alone = written != nullptr && !written->uses_state && !setup.manufactured &&
                                 written->variation({{anywhere, anywhere, std::nullopt}}) != Variation::none;
  return !scheme.reconstruction().point_values && (scheme.reconstruction().order > 2 || of_position_alone);
}

void add(Unknowns& sum, double factor, const Unknowns& term) {
  for (int c = 0; c < Unknowns::capacity; ++c) sum[c] += factor * term[c];
}

/// f'(0) to fourth order, from both sides or from ahead only.
Unknowns derivative(const std::function<Unknowns(double)>& f, double h, bool one_sided) {
  using Term = std::pair<double, double>;
  static constexpr std::array<Term, 4> central = {{{-1, -8}, {1, 8}, {-2, 1}, {2, -1}}};
  static constexpr std::array<Term, 5> ahead = {{{0, -25}, {1, 48}, {2, -36}, {3, 16}, {4, -3}}};
  Unknowns sum;
  for (const auto& [node, weight] : one_sided ? std::span<const Term>(ahead) : std::span<const Term>(central))
    add(sum, weight, f(node * h));
  for (double& value : sum) value /= 12 * h;
  return sum;
}

}  // namespace

/// The line along which the source alone would move a cell.
struct Sources::Path {
  int i;
  int j;
  double t;
  Unknowns start;
  Unknowns rate;
  Unknowns allowed = {};
  std::array<bool, Unknowns::capacity> held = {};

  [[nodiscard]] Unknowns after(double time) const {
    Unknowns state = start;
    add(state, time, rate);
    return state;
  }
};

Sources::Sources(const Setup& setup, const Mesh& mesh, Range rows, const Scheme& scheme, const Scales& scales,
                 Field rates)
    : setup_(setup),
      mesh_(mesh),
      rows_(rows),
      scales_(scales),
      written_(setup.source.target<WrittenSource>()),
      nodes_(setup, mesh, takes_averages(setup, scheme, written_)),
      rates_(std::move(rates)) {
  if (written_ != nullptr && !written_->has_moving_features && !setup.manufactured)
    nodes_.survey(written_->variation, std::nullopt);
}

Variation Sources::variation_in(Span time, double resolution) const {
  return written_ != nullptr ? written_->variation({{std::nullopt, std::nullopt, time}, resolution})
                             : Variation::none;
}

Unknowns Sources::given(double x, double y, double t, const Unknowns& conserved) const {
  return setup_.source ? setup_.source(x, y, t, setup_.equation.to_primitive(conserved)) : Unknowns();
}

/// U_t + F_x + G_y, less the other sources. Steps of Δx/32 stay inside the cell, and leave an error of
/// 3e-8 (k Δx)⁴, far below that of a fifth-order scheme until both are lost in rounding.
Unknowns Sources::manufactured(double x, double y, double t) const {
  const Equation& equation = setup_.equation;
  const auto state = [&](double dx, double dy, double dt) {
    return equation.to_conserved(setup_.manufactured.all(x + dx, y + dy, t + dt));
  };
  const double dx = mesh_.x.spacing() / 32;
  const double dy = mesh_.dimensions == 2 ? mesh_.y.spacing() / 32 : dx;
  const double dt =
      std::min(std::min(dx, dy) / scales_.speed, setup_.t_end > 0 ? setup_.t_end / 3200 : HUGE_VAL);
  Unknowns rate = derivative([&](double d) { return equation.flux(state(d, 0, 0), 0); }, dx, false);
  if (mesh_.dimensions == 2)
    add(rate, 1, derivative([&](double d) { return equation.flux(state(0, d, 0), 1); }, dy, false));
  add(rate, 1, derivative([&](double d) { return state(0, 0, d); }, dt, t < 2 * dt));
  if (setup_.gravity != std::array<double, 2>{})
    add(rate, -1, equation.model->point.gravity(equation.along[0], state(0, 0, 0), setup_.gravity));
  return rate;
}

Unknowns Sources::in_cell(int i, int j, double t, const Unknowns& conserved) const {
  Unknowns rate;
  Unknowns exact;
  Unknowns own;
  nodes_.each_node(i, j, [&](double at_x, double at_y, double share) {
    add(own, share, given(at_x, at_y, t, conserved));
    if (!setup_.manufactured) return;
    add(rate, share, manufactured(at_x, at_y, t));
    if (setup_.source)
      add(exact, share, setup_.equation.to_conserved(setup_.manufactured.all(at_x, at_y, t)));
  });
  // The given source is taken off as it is put on, so that it leaves no error of its own.
  if (setup_.manufactured && setup_.source)
    nodes_.each_node(
        i, j, [&](double at_x, double at_y, double share) { add(own, -share, given(at_x, at_y, t, exact)); });
  add(rate, 1, own);
  return rate;
}

const Field& Sources::rates(const Field& state, double t) {
  if (rates_are_final_) return rates_;
  if (written_ != nullptr && written_->has_moving_features && !setup_.manufactured)
    nodes_.survey(written_->variation, t);
  for (int j = rows_.begin; j < rows_.end; ++j) {
    for (int i = 0; i < mesh_.x.cells; ++i) {
      const Unknowns rate = in_cell(i, j, t, state.get(i, j));
      if (!std::ranges::all_of(rate, [](double value) { return std::isfinite(value); })) {
        throw InputError(
            fmt::format("the source is not finite at x = {:.6g}, t = {:.6g}, where {}", mesh_.x.centre(i), t,
                        setup_.equation.describe(setup_.equation.to_primitive(state.get(i, j)))));
      }
      rates_.set(i, j, rate);
    }
  }
  rates_are_final_ =
      written_ != nullptr && !written_->uses_state && !written_->uses_time && !setup_.manufactured;
  return rates_;
}

Unknowns Sources::allowed_overshoots(const Unknowns& cell) const {
  const Equation& equation = setup_.equation;
  const Unknowns natural = equation.size() == 1 ? scales_.conserved : equation.natural_scales(cell);
  Unknowns allowed;
  for (int c = 0; c < equation.size(); ++c) {
    const double least = least_size * (natural[c] > 0 ? natural[c] : scales_.conserved[c]);
    allowed[c] = overshoot_allowed * std::max(std::abs(cell[c]), least);
  }
  return allowed;
}

/// Along the step, a smooth source is nearly linear in the state, and `stiffness` bounds that part.
bool Sources::follows(const Path& path, double dt) const {
  const auto change_after = [&](double time) {
    Unknowns change = in_cell(path.i, path.j, path.t, path.after(time));
    for (int c = 0; c < Unknowns::capacity; ++c) change[c] = path.held[c] ? 0 : change[c] - path.rate[c];
    return change;
  };
  const auto is_slight = [&](const Unknowns& change) {
    return std::ranges::equal(change, path.allowed,
                              [&](double a, double most) { return dt * std::abs(a) <= most; });
  };
  Unknowns change = change_after(dt);
  if (is_slight(change)) return true;
  add(change, -2, change_after(dt / 2));
  return is_slight(change);
}

/// Where the source stops or turns round just ahead, as dry friction does at rest, the state has arrived.
/// Stepping to and fro across that switch would take ever so many steps.
bool Sources::hold_at_switch(Path& path) const {
  double time = HUGE_VAL;
  for (int c = 0; c < setup_.equation.size(); ++c)
    time = std::min(time, path.allowed[c] / std::abs(path.rate[c]));
  const Unknowns ahead = in_cell(path.i, path.j, path.t, path.after(time));
  for (int c = 0; c < setup_.equation.size(); ++c) {
    path.held[c] = path.rate[c] != 0 && ahead[c] / path.rate[c] <= 0;
    if (path.held[c]) path.rate[c] = 0;
  }
  return std::ranges::count(path.held, true) > 0;
}

Sources::Switches Sources::heed_switches(const Field& state, double t, double dt) {
  Switches found;
  for (int j = rows_.begin; j < rows_.end && uses_state() && !setup_.manufactured; ++j) {
    // Each row starts afresh, so that the count does not depend on the ranks.
    int halvings = 0;
    for (int i = 0; i < mesh_.x.cells; ++i) {
      Path path{i, j, t, state.get(i, j), rates_.get(i, j)};
      if (path.rate == Unknowns()) continue;
      path.allowed = allowed_overshoots(path.start);
      if (follows(path, dt)) continue;
      if (hold_at_switch(path)) {
        rates_.set(i, j, path.rate);
        ++found.held_cells;
      }
      while (halvings < most_halvings_for_a_switch && !follows(path, std::ldexp(dt, -halvings))) ++halvings;
    }
    found.halvings = std::max(found.halvings, halvings);
  }
  return found;
}

/// The larger of the diagonal of the source's Jacobian and of its pairs √|J_ab J_ba|, which units leave
/// alone.
double Sources::stiffness(const Field& state, double t) const {
  const int size = uses_state() ? setup_.equation.size() : 0;
  double fastest = 0;
  for (int j = rows_.begin; j < rows_.end && size > 0; ++j) {
    const double y = mesh_.dimensions == 2 ? mesh_.y.centre(j) : 0;
    for (int i = 0; i < mesh_.x.cells; ++i) {
      const Unknowns cell = state.get(i, j);
      const Unknowns rate = given(mesh_.x.centre(i), y, t, cell);
      LinearSystem::Square columns;
      for (int a = 0; a < size; ++a) {
        Unknowns nudged = cell;
        const double step = 1e-7 * (cell[a] != 0 ? std::abs(cell[a]) : scales_.conserved[a]);
        nudged[a] += step;
        if (!setup_.equation.admissible(nudged) || nudged[a] == cell[a]) continue;
        add(columns[a], 1 / step, given(mesh_.x.centre(i), y, t, nudged));
        add(columns[a], -1 / step, rate);
        for (int b = 0; b <= a; ++b)
          fastest = std::max(fastest, std::sqrt(std::abs(columns[a][b] * columns[b][a])));
      }
    }
  }
  return fastest;
}

}  // namespace fluxlab::detail
