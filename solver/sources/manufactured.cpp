#include "solver/sources/manufactured.hpp"

#include "solver/kernels/residual_kernel.hpp"

namespace fluxlab::detail {
namespace {

/// f'(0) to fourth order, from both sides or from ahead only.
Unknowns difference(const std::function<Unknowns(double)>& f, double step, bool one_sided) {
  using State = Vec<double, Unknowns::capacity>;
  const auto at = [&](double distance) {
    const Unknowns values = f(distance);
    return generate<Unknowns::capacity>([&](int c) { return values[c]; });
  };
  const State slope = one_sided ? (1 / (12 * step)) * (48.0 * at(step) - 25.0 * at(0) - 36.0 * at(2 * step) +
                                                       16.0 * at(3 * step) - 3.0 * at(4 * step))
                                : central_slope(at, step);
  Unknowns result;
  for (int c = 0; c < Unknowns::capacity; ++c) result[c] = slope[c];
  return result;
}

/// Steps of Δx/32 stay inside the cell, and leave an error of 3e-8 (k Δx)⁴, far below that of a fifth-order
/// scheme until both are lost in rounding.
std::array<double, 3> steps_for(const Setup& setup, const Mesh& mesh, const Scales& scales) {
  const double dx = mesh.x.spacing() / 32;
  const double dy = mesh.dimensions == 2 ? mesh.y.spacing() / 32 : dx;
  return {dx, dy, std::min(std::min(dx, dy) / scales.speed, setup.t_end > 0 ? setup.t_end / 3200 : HUGE_VAL)};
}

}  // namespace

Derivatives::Derivatives(const StateFunction& function, const std::vector<Variable::Role>& roles,
                         int dimensions, std::array<double, 3> steps)
    : function_(function), roles_(roles), dimensions_(dimensions), steps_(steps) {
  if (function.program) evaluator_.emplace(function.program->with_derivatives());
}

std::array<const double*, 4> Derivatives::at(const RunPoints& points) {
  const std::uint64_t done = evaluator_ ? by_chain_rule(*evaluator_, points) : 0;
  each_bit(points.wanted & ~done, [&](int k) { by_differences(points, k); });
  return {found_[0][0].data(), found_[1][0].data(), found_[2][0].data(), found_[3][0].data()};
}

std::uint64_t Derivatives::by_chain_rule(RunEvaluator& evaluator, const RunPoints& points) {
  evaluator.move_to(points);
  const int size = static_cast<int>(roles_.size());
  std::uint64_t done = ~std::uint64_t{0};
  for (int c = 0; c < size; ++c) {
    std::array<const double*, 4> results{};
    for (int kind = 0; kind < 4; ++kind) results[kind] = evaluator.result(kind * size + c).data();
    const double floor = roles_[c] == Variable::positive ? 0 : -HUGE_VAL;
    for (int k = 0, count = points.count; k < count; k += lanes) {
      Batch sum = 0.0;
      for (int kind = 0; kind < 4; ++kind) {
        const Batch value = Batch::load(results[kind] + k);
        value.store(&found_[kind][c][k]);
        sum += abs(value);
      }
      if (const Mask good = sum < HUGE_VAL && Batch::load(results[0] + k) > floor; !all(good))
        done &= ~(false_lanes(good) << k);
    }
  }
  return done;
}

void Derivatives::by_differences(const RunPoints& points, int k) {
  const std::array place = {points.x[k], points.y_at(k), points.t};
  const auto keep = [&](int kind, const Unknowns& values) {
    for (std::size_t c = 0; c < roles_.size(); ++c) found_[kind][c][k] = values[c];
  };
  keep(0, function_(place[0], place[1], place[2]));
  for (int axis = 0; axis < 3; ++axis) {
    if (axis == 1 && dimensions_ == 1) continue;
    const auto along = [&](double distance) {
      std::array there = place;
      there[axis] += distance;
      return function_(there[0], there[1], there[2]);
    };
    keep(1 + axis, difference(along, steps_[axis], axis == 2 && points.t < 2 * steps_[2]));
  }
}

ManufacturedSource::ManufacturedSource(const Setup& setup, const Mesh& mesh, const Scales& scales)
    : setup_(setup),
      steps_(steps_for(setup, mesh, scales)),
      flow_(setup.manufactured, setup.equation.roles, mesh.dimensions, steps_) {
  const std::vector roles(setup.equation.family->fields.size(), Variable::plain);
  if (setup.fields) fields_.emplace(setup.fields, roles, mesh.dimensions, steps_);
  for (int f = 0; f < FixedField::most; ++f) standard_fields_[0][f].fill(setup.equation.standard_fields()[f]);
}

void ManufacturedSource::find(const RunPoints& points, RunStates& rates, RunStates& conserved) {
  std::array<const double*, 4> fields{};
  if (setup_.is_balance_law()) {
    const double* const zero = standard_fields_[1][0].data();
    fields =
        fields_ ? fields_->at(points) : decltype(fields){standard_fields_[0][0].data(), zero, zero, zero};
  }
  setup_.equation.model->stages.residuals({&setup_.equation, flow_.at(points), fields, steps_, setup_.gravity,
                                           points.count, conserved[0].data(), rates[0].data()});
}

}  // namespace fluxlab::detail
