#include "verification/measures/norms.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "verification/measures/tensor.hpp"
#include "verification/measures/water_levels.hpp"

namespace fluxlab::verification {
namespace {

using Tensor = xt::xtensor<double, 2>;

/// Running norms of each component of a difference.
class Accumulator {
 public:
  void add(const Row& computed, const Row& truth, const Tensor& weights) {
    const Tensor gap = xt::abs(as_tensor(computed) - as_tensor(truth));
    const Tensor weighted_gap = weights * gap;
    sum_ += xt::sum(weighted_gap, {0});
    squares_ += xt::sum(weighted_gap * gap, {0});
    largest_ = xt::maximum(largest_, xt::amax(gap, {0}));
    cells_ += xt::sum(weights)();
  }

  [[nodiscard]] Norms norms(int c) const {
    return {sum_[c] / cells_, std::sqrt(squares_[c] / cells_), largest_[c]};
  }

 private:
  using PerComponent = xt::xtensor<double, 1>;
  PerComponent sum_ = xt::zeros<double>({Unknowns::capacity});
  PerComponent squares_ = sum_;
  PerComponent largest_ = sum_;
  double cells_ = 0;
};

/// Takes the places that are solid in either row out of both. Returns the weights of the others, as a column.
Tensor drop_solid(Row& computed, Row& truth, const Grid* grid, int j) {
  std::vector<double> weights;
  for (int i = 0; i < std::ssize(computed); ++i) {
    if (is_solid(computed[i]) || is_solid(truth[i])) continue;
    for (Row* row : {&computed, &truth}) (*row)[weights.size()] = (*row)[i];
    weights.push_back(grid != nullptr ? grid->x.weight(i) * grid->y.weight(j) : 1);
  }
  for (Row* row : {&computed, &truth}) row->resize(weights.size());
  return xt::adapt(weights, std::array<std::size_t, 2>{weights.size(), 1});
}

/// |R| |L| scales: what the rounding of each unknown can bring into the others.
Unknowns mixed_by_waves(Unknowns scales, const LinearSystem& system) {
  for (const auto* matrix : {&system.left, &system.right}) {
    const Unknowns before = std::exchange(scales, {});
    for (int row = 0; row < Unknowns::capacity; ++row) {
      for (int c = 0; c < Unknowns::capacity; ++c) scales[row] += std::abs((*matrix)[row][c]) * before[c];
    }
  }
  return scales;
}

/// Whether a primitive variable is its conserved partner over the density, as a velocity is.
bool is_per_mass(const Equation& equation, int c) {
  if (!equation.has_density() || equation.roles[c] == Variable::positive) return false;
  Unknowns state = Unknowns::filled(3);
  state[0] = 2;
  return equation.to_conserved(state)[c] == 6;
}

/// Where the truth is a vacuum or dry it has no velocity, and takes the computed one.
Unknowns true_primitive(const Unknowns& truth, const Unknowns& computed, const Equation& equation,
                        double dry) {
  if (!equation.has_density() || truth[0] > dry) return equation.to_primitive(truth);
  Unknowns primitive{std::max(0.0, truth[0])};
  for (int c = 1; c < equation.size(); ++c)
    primitive[c] = equation.roles[c] == Variable::positive && !equation.has_dry_land() ? 0 : computed[c];
  return primitive;
}

}  // namespace

std::vector<std::string> error_variables(const Equation& equation) {
  auto names = equation.primitive_names;
  for (const std::string& name : equation.conserved_names) {
    if (std::ranges::count(names, name) == 0) names.push_back(name);
  }
  return names;
}

std::vector<VariableError> errors(const Solution& computed, const Solution& truth, const Equation& equation,
                                  const Grid* grid) {
  Accumulator conserved;
  Accumulator primitive;
  Unknowns scales{};
  const double dry = dry_depth(truth, equation);
  for (int j = 0; j < computed.mesh.y.cells; ++j) {
    Row mine = computed.row(j);
    Row theirs = truth.row(j);
    const Tensor weights = drop_solid(mine, theirs, grid, j);
    if (mine.empty()) continue;
    conserved.add(mine, theirs, weights);
    for (std::size_t i = 0; i < mine.size(); ++i) {
      std::ranges::transform(scales, equation.natural_scales(theirs[i]), scales.begin(), std::ranges::max);
      mine[i] = equation.to_primitive(mine[i]);
      theirs[i] = true_primitive(theirs[i], mine[i], equation, dry);
    }
    primitive.add(mine, theirs, weights);
  }
  if (const LinearSystem* system = equation.linear_system()) scales = mixed_by_waves(scales, *system);
  std::vector<VariableError> result;
  for (const std::string& name : error_variables(equation)) {
    const bool is_primitive = std::ssize(result) < equation.size();
    const auto& names = is_primitive ? equation.primitive_names : equation.conserved_names;
    const auto c = static_cast<int>(std::ranges::find(names, name) - names.begin());
    const double scale = is_primitive && is_per_mass(equation, c) ? scales[c] / scales[0] : scales[c];
    const double rounding = 2e-13 * scale;  // About a thousand roundings.
    result.push_back({name, (is_primitive ? primitive : conserved).norms(c), rounding, scale});
  }
  return result;
}

double combined_error(const std::vector<VariableError>& errors, const Equation& equation) {
  double combined = 0;
  for (int c = 0; c < equation.size(); ++c) {
    if (equation.is_potential(c)) continue;
    const std::string& name = equation.conserved_names[c];
    combined = std::hypot(combined, std::ranges::find(errors, name, &VariableError::variable)->error.l1);
  }
  return combined;
}

Unknowns totals(const Solution& solution) {
  std::array<long double, Unknowns::capacity>
      sums{};  // So that the sum's own rounding stays below any drift.
  for (int j = 0; j < solution.mesh.y.cells; ++j) {
    for (const Unknowns& cell : solution.row(j)) {
      if (is_solid(cell)) continue;
      for (int c = 0; c < Unknowns::capacity; ++c) sums[c] += cell[c];
    }
  }
  Unknowns result{};
  for (int c = 0; c < Unknowns::capacity; ++c)
    result[c] = static_cast<double>(sums[c]) * solution.mesh.cell_volume();
  return result;
}

double total_variation(const std::vector<double>& values) {
  double sum = 0;
  for (std::size_t i = 1; i < values.size(); ++i) sum += std::abs(values[i] - values[i - 1]);
  return sum;
}

double observed_order(double coarse_error, double fine_error, double mesh_ratio) {
  return std::log(coarse_error / fine_error) / std::log(mesh_ratio);
}

std::optional<double> order_from_differences(double first, double second, std::array<double, 3> cells) {
  // With errors c n^-p, the ratio of the differences rises with p.
  const auto ratio = [&](double p) {
    return -std::expm1(p * std::log(cells[1] / cells[0])) / std::expm1(p * std::log(cells[1] / cells[2]));
  };
  double low = -10;
  double high = 20;  // Bisection from these never lands on 0, where the ratio is 0/0.
  if (!(first / second > ratio(low) && first / second < ratio(high))) return std::nullopt;
  while (high - low > 1e-10) (ratio((low + high) / 2) < first / second ? low : high) = (low + high) / 2;
  return low;
}

}  // namespace fluxlab::verification
