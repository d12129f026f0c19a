#include "solver/stepping/cold_pressure.hpp"

#include <numbers>

#include "solver/guards/cold.hpp"
#include "solver/kernels/batches.hpp"
#include "solver/parallel/threads.hpp"

namespace fluxlab::detail {
namespace {

/// Of the celerity. With smaller jumps of velocity, the total energy gives the pressure to under 0.1 %.
constexpr double least_jump = 0.1;
/// Of the speed scale. Gas with a higher celerity is not cold, however coarse the mesh.
constexpr double most_celerity = 0.1;
/// Of the jumps of velocity: their second differences. Those at a captured shock or its foot are larger.
constexpr double most_roughness = 0.25;
/// Of the jump in pressure that a fan or a shock has with such a jump in velocity.
constexpr double most_pressure_jump = 0.2;
/// Around an extremum the velocity changes on both sides of a cell, and at the foot of a shock on one only.
constexpr double most_lopsided = 300;
/// In one stencil. Gas that has been torn apart has more, and is not resolved.
constexpr double most_density_ratio = 2;

int place_of_pressure(const Equation& equation) {
  return static_cast<int>(std::find(equation.roles.begin() + 1, equation.roles.end(), Variable::positive) -
                          equation.roles.begin());
}

/// The entropy of unit mass, where all but the density and the pressure are zero.
double specific_entropy(const Equation& equation, double density, double pressure) {
  Unknowns state{density};
  state[place_of_pressure(equation)] = pressure;
  return equation.entropy(equation.to_conserved(state)) / density;
}

double gamma_of(const Equation& equation, double pressure) {
  const double here = specific_entropy(equation, 1, pressure);
  return (here - specific_entropy(equation, 2, pressure)) /
         (specific_entropy(equation, 1, 2 * pressure) - here);
}

/// The monotonised central limiter.
double slope(double a, double b) {
  if ((a > 0) != (b > 0)) return 0;
  return std::copysign(std::min(std::abs(a + b) / 2, 2 * std::min(std::abs(a), std::abs(b))), a);
}

}  // namespace

bool ColdPressure::serves(const Setup& setup) {
  const Equation& equation = setup.equation;
  return equation.has_density() && equation.has_entropy() && !setup.is_balance_law() && !setup.steady &&
         place_of_pressure(equation) < equation.size() &&
         std::abs(gamma_of(equation, 1) - gamma_of(equation, 100)) < 1e-9;
}

ColdPressure::ColdPressure(const Setup& setup, const Mesh& mesh, Range rows, const SolidMask& solid,
                           const Scales& scales, int threads, Field work)
    : setup_(setup),
      equation_(setup.equation),
      mesh_(mesh),
      rows_(rows),
      solid_(solid),
      pressure_(place_of_pressure(equation_)),
      gamma_(gamma_of(equation_, 1)),
      speed_(scales.speed),
      least_roughness_(2 * std::numbers::pi * scales.speed / std::max(mesh.x.cells, mesh.y.cells)),
      primitives_(std::move(work)),
      found_(threads) {}

void ColdPressure::find_primitives(const Field& from, double t) {
  const int ghosts = mesh_.dimensions == 2 ? 2 : 0;
  const int threads = static_cast<int>(found_.size());
  in_parallel(threads, [&](int thread) {
    const Range mine = Range{0, rows_.size() + 2 * ghosts}.part(thread, threads);
    for (int j = rows_.begin - ghosts + mine.begin; j < rows_.begin - ghosts + mine.end; ++j) {
      equation_.model->stages.primitives(equation_.along[0], from.row(j) - line_length, from.stride(),
                                         primitives_.row(j) - line_length, from.stride(),
                                         line_length + mesh_.x.cells + 2);
    }
  });
  for (int side = 0; side < 2 * mesh_.dimensions; ++side) give_ghost_pressures(side, t);
}

/// Ghosts that hold averages are too hot, as initial cells are.
void ColdPressure::give_ghost_pressures(int side, double t) {
  const BoundaryCondition& condition = setup_.sides[side].front();
  if (condition.kind != BoundaryCondition::Kind::state || condition.where) return;
  if (side >= 2 && !rows_.contains(side == 2 ? 0 : mesh_.y.cells - 1)) return;
  const Range along = side < 2 ? rows_ : Range{0, mesh_.x.cells};
  for (int k = 2 * along.begin; k < 2 * along.end; ++k) {
    const int across = side % 2 == 0 ? -1 - k % 2 : mesh_.axis(side / 2).cells + k % 2;
    const auto [i, j] = side < 2 ? std::pair(across, k / 2) : std::pair(k / 2, across);
    if (solid_.covers(i, j)) continue;
    primitives_.row(j)[pressure_ * primitives_.stride() + i] =
        condition.state(mesh_.x.centre(i), mesh_.dimensions == 2 ? mesh_.y.centre(j) : 0, t)[pressure_];
  }
}

/// Those of a batch that could be cold and smooth. This spares most cells the full test.
std::uint64_t ColdPressure::strained_cells(int i, int j) const {
  const auto at = [&](int c, int d, int k) {
    return Batch::load(primitives_.row(j + d * k) + c * primitives_.stride() + i + (1 - d) * k);
  };
  Batch jump = 0.0;
  for (int d = 0; d < mesh_.dimensions; ++d) {
    for (int c = 1; c <= mesh_.dimensions; ++c) {
      for (int k = -2; k < 2; ++k) jump = max(jump, abs(at(c, d, k + 1) - at(c, d, k)));
    }
  }
  return true_lanes(jump * jump * at(0, 0, 0) > least_jump * least_jump * gamma_ * at(pressure_, 0, 0));
}

ColdPressure::Line ColdPressure::line(int c, int direction, int i, int j) const {
  Line values;
  for (int k = -2; k <= 2; ++k)
    values[k + 2] = primitives_.row(j + direction * k)[c * primitives_.stride() + i + (1 - direction) * k];
  // The ghosts of an open side would put a kink in the velocity, which is no shock.
  const int index = direction == 0 ? i : j;
  for (int end = 0; end < 2 && c != 0 && c != pressure_; ++end) {
    const int inside = end == 0 ? index : mesh_.axis(direction).cells - 1 - index;
    if (inside > 1 || !std::ranges::all_of(setup_.sides[2 * direction + end], &BoundaryCondition::is_open))
      continue;
    const int out = 2 * end - 1;
    for (int k = inside + 1; k <= 2; ++k)
      values[2 + out * k] = 2 * values[2 + out * (k - 1)] - values[2 + out * (k - 2)];
  }
  return values;
}

bool ColdPressure::is_cold_and_smooth(const Field& from, int i, int j) const {
  double jump = 0;
  double roughness = 0;
  for (int d = 0; d < mesh_.dimensions; ++d) {
    for (int c = 1; c <= mesh_.dimensions; ++c) {
      const Line u = line(c, d, i, j);
      const std::array du = {u[1] - u[0], u[2] - u[1], u[3] - u[2], u[4] - u[3]};
      for (const double change : du) jump = std::max(jump, std::abs(change));
      const double bend =
          std::max(std::abs((du[0] + du[2]) - 2 * du[1]), std::abs((du[1] + du[3]) - 2 * du[2]));
      const double calmer = std::min(std::abs(du[0]) + std::abs(du[1]), std::abs(du[2]) + std::abs(du[3]));
      if (bend > std::min(least_roughness_, most_lopsided * calmer)) roughness = std::max(roughness, bend);
    }
  }
  const double* const cell = primitives_.row(j) + i;
  const double sound_squared = gamma_ * cell[pressure_ * primitives_.stride()] / cell[0];
  if (!(roughness < most_roughness * jump)) return false;
  for (int d = 0; d < mesh_.dimensions; ++d) {
    Line p = line(pressure_, d, i, j);
    // A field's pressure drives waves too, and is its energy.
    for (int k = 0; k < 5 && pressure_beside_fields(equation_); ++k) {
      const Unknowns there = from.get(i + (1 - d) * (k - 2), j + d * (k - 2));
      p[k] = there[pressure_] - equation_.kinetic_energy(there);
    }
    const auto [thinnest, densest] = std::ranges::minmax(line(0, d, i, j));
    if (densest > most_density_ratio * thinnest) return false;
    const double in_wave = thinnest * jump * (std::sqrt(sound_squared) + jump);
    for (int k = 0; k < 5; ++k) {
      if (solid_.covers(i + (1 - d) * (k - 2), j + d * (k - 2))) return false;
      if (k > 0 && std::abs(p[k] - p[k - 1]) > most_pressure_jump * in_wave) return false;
    }
  }
  return equation_.celerity(from.get(i, j)) < std::min(jump / least_jump, most_celerity * speed_);
}

/// The stage's own formula, with upwind differences of second order.
double ColdPressure::pressure_after(const StageTask& task, int i, int j) const {
  const auto pressure_of = [&](const Unknowns& cell) { return equation_.to_primitive(cell)[pressure_]; };
  double fall = 0;
  for (int d = 0; d < mesh_.dimensions; ++d) {
    const Line u = line(1 + d, d, i, j);
    Line p = line(pressure_, d, i, j);
    if (u[2] < 0) std::ranges::reverse(p);
    const double upwind =
        (p[2] - p[1]) + (slope(p[2] - p[1], p[3] - p[2]) - slope(p[1] - p[0], p[2] - p[1])) / 2;
    fall += (std::abs(u[2]) * upwind + gamma_ * p[2] * (u[3] - u[1]) / 2) / mesh_.axis(d).spacing();
  }
  if (task.source != nullptr) {
    const double moment = task.dt / 64;
    std::array ends = {task.from->get(i, j), task.from->get(i, j)};
    const Unknowns rates = task.source->get(i, j);
    for (int c = 0; c < equation_.size(); ++c) {
      ends[0][c] -= moment * rates[c];
      ends[1][c] += moment * rates[c];
    }
    fall -= (pressure_of(ends[1]) - pressure_of(ends[0])) / (2 * moment);
  }
  const double base = pressure_of(task.base->get(i, j));
  const double start = task.from_base ? base : primitives_.row(j)[pressure_ * primitives_.stride() + i];
  return base + task.weight * ((start - base) - task.dt * fall);
}

std::int64_t ColdPressure::find(const StageTask& task, double t) {
  find_primitives(*task.from, t);
  const int threads = static_cast<int>(found_.size());
  const bool by_rows = mesh_.dimensions == 2;
  in_parallel(threads, [&](int thread) {
    found_[thread].clear();
    const Range rows = by_rows ? rows_.part(thread, threads) : rows_;
    const Range columns = Range{0, mesh_.x.cells}.part(by_rows ? 0 : thread, by_rows ? 1 : threads);
    for (int j = rows.begin; j < rows.end; ++j) {
      for (int first = columns.begin; first < columns.end; first += lanes) {
        for (FaceMask rest = strained_cells(first, j) & first_faces(columns.end - first); rest != 0;
             rest &= rest - 1) {
          const int i = first + std::countr_zero(rest);
          if (is_cold_and_smooth(*task.from, i, j))
            found_[thread].push_back({{j, i}, pressure_after(task, i, j)});
        }
      }
    }
  });
  std::int64_t count = 0;
  for (const auto& cells : found_) count += std::ssize(cells);
  return count;
}

std::int64_t ColdPressure::start(Field& initial) {
  const std::int64_t count = find({.from = &initial, .base = &initial}, 0);
  for (auto& cells : found_) {
    for (auto& [place, pressure] : cells) {
      const double y = mesh_.dimensions == 2 ? mesh_.y.centre(place.j) : 0;
      pressure = setup_.initial(mesh_.x.centre(place.i), y, 0)[pressure_];
    }
  }
  std::vector<Fault> none;
  impose(initial, none);
  return count;
}

void ColdPressure::impose(Field& into, std::vector<Fault>& faults) const {
  in_parallel(static_cast<int>(found_.size()), [&](int thread) {
    for (const auto& [place, pressure] : found_[thread]) {
      Unknowns cell = into.get(place.i, place.j);
      Unknowns primitive = equation_.to_primitive(cell);
      primitive[pressure_] = pressure;
      cell[pressure_] = equation_.to_conserved(primitive)[pressure_];
      if (equation_.admissible(cell)) into.set(place.i, place.j, cell);
    }
  });
  std::erase_if(faults, [&](const Fault& fault) {
    return !fault.at_face && equation_.admissible(into.get(fault.cell.i, fault.cell.j));
  });
}

}  // namespace fluxlab::detail
