#include "solver/engine/sources.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"

namespace fluxlab::detail {
namespace {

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

Sources::Sources(const Setup& setup, const Mesh& mesh, Range rows, const Scheme& scheme, const Scales& scales,
                 Field rates)
    : setup_(setup),
      mesh_(mesh),
      rows_(rows),
      scales_(scales),
      averaged_(!scheme.reconstruction().point_values && scheme.reconstruction().order > 2),
      rates_(std::move(rates)) {}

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
  const bool planar = mesh_.dimensions == 2;
  const double x = mesh_.x.centre(i);
  const double y = planar ? mesh_.y.centre(j) : 0;
  // Three-point Gauss quadrature, or the centre alone.
  const auto node = [](int k, const Axis& axis) { return k * std::sqrt(0.15) * axis.spacing(); };
  const auto weight = [](int k, int reach) { return reach == 0 ? 1 : (k == 0 ? 8.0 : 5.0) / 18; };
  const int reach_x = averaged_ ? 1 : 0;
  const int reach_y = planar ? reach_x : 0;
  Unknowns rate;
  Unknowns exact;
  Unknowns own;
  const auto each_node = [&](const auto& visit) {
    for (int a = -reach_x; a <= reach_x; ++a) {
      for (int b = -reach_y; b <= reach_y; ++b)
        visit(x + node(a, mesh_.x), y + node(b, mesh_.y), weight(a, reach_x) * weight(b, reach_y));
    }
  };
  each_node([&](double at_x, double at_y, double share) {
    add(own, share, given(at_x, at_y, t, conserved));
    if (!setup_.manufactured) return;
    add(rate, share, manufactured(at_x, at_y, t));
    if (setup_.source)
      add(exact, share, setup_.equation.to_conserved(setup_.manufactured.all(at_x, at_y, t)));
  });
  // The given source is taken off as it is put on, so that it leaves no error of its own.
  if (setup_.manufactured && setup_.source)
    each_node([&](double at_x, double at_y, double share) { add(own, -share, given(at_x, at_y, t, exact)); });
  add(rate, 1, own);
  return rate;
}

const Field& Sources::rates(const Field& state, double t) {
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
  return rates_;
}

/// The larger of the diagonal of the source's Jacobian and of its pairs √|J_ab J_ba|, which units leave
/// alone.
double Sources::stiffness(const Field& state, double t) const {
  const int size = setup_.source ? setup_.equation.size() : 0;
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
