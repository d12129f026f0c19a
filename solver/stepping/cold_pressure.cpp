#include "solver/stepping/cold_pressure.hpp"

#include <numbers>
#include <numeric>

#include "solver/guards/cold.hpp"
#include "solver/parallel/threads.hpp"
#include "solver/sampling/solids.hpp"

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

/// From the entropy of unit mass, where all but the density and the pressure are zero.
double gamma_of(const Equation& equation, double pressure) {
  const auto entropy = [&](double density, double p) {
    Unknowns state{density};
    state[place_of_pressure(equation).value_or(0)] = p;
    return equation.entropy(equation.to_conserved(state)) / density;
  };
  return (entropy(1, pressure) - entropy(2, pressure)) / (entropy(1, 2 * pressure) - entropy(1, pressure));
}

/// The monotonised central limiter.
Batch slope(const Batch& a, const Batch& b) {
  const Batch size = min(0.5 * abs(a + b), 2.0 * min(abs(a), abs(b)));
  return select(a * b > 0.0, times_sign(size, a), 0.0);
}

}  // namespace

bool ColdPressure::serves(const Setup& setup) {
  const Equation& equation = setup.equation;
  return place_of_pressure(equation) && equation.has_entropy() && !setup.is_balance_law() &&
         (!setup.steady || setup.steady_is_found) &&
         std::abs(gamma_of(equation, 1) - gamma_of(equation, 100)) < 1e-9;
}

ColdPressure::ColdPressure(const Setup& setup, const Mesh& mesh, Range rows, const SolidMask& solid,
                           const Scales& scales, int threads, Field work)
    : setup_(setup),
      equation_(setup.equation),
      mesh_(mesh),
      rows_(rows),
      solid_(solid),
      pressure_(place_of_pressure(equation_).value_or(0)),
      gamma_(gamma_of(equation_, 1)),
      speed_(scales.speed),
      least_roughness_(2 * std::numbers::pi * scales.speed / std::max(mesh.x.cells, mesh.y.cells)),
      primitives_(std::move(work)),
      has_fields_(pressure_beside_fields(equation_)),
      threads_(std::min(threads, rows.size())),
      spare_rows_(mesh.x.cells, {0, threads_}, equation_.size(), {}),
      pressures_(mesh.x.cells, rows, 1, {}),
      found_(rows.size()) {}

void ColdPressure::find_primitives(const Field& from, double t) {
  const int ghosts = mesh_.dimensions == 2 ? 2 : 0;
  in_parallel(threads_, {rows_.begin - ghosts, rows_.end + ghosts}, [&](int j, int /*thread*/) {
    equation_.model->stages.primitives(equation_.along[0], from.row(j) - line_length, from.stride(),
                                       primitives_.row(j) - line_length, from.stride(),
                                       line_length + mesh_.x.cells + 2);
  });
  for (int side = 0; side < 2 * mesh_.dimensions; ++side) mend_ghosts(side, t);
}

void ColdPressure::mend_ghosts(int side, double t) {
  if (side >= 2 && !rows_.contains(side == 2 ? 0 : mesh_.y.cells - 1)) return;
  const BoundaryCondition& first = setup_.sides[side].front();
  const bool is_given = first.kind == BoundaryCondition::Kind::state && !first.where;
  const bool is_open = std::ranges::all_of(setup_.sides[side], &BoundaryCondition::is_open);
  const std::ptrdiff_t stride = primitives_.stride();
  const std::ptrdiff_t inward = (side % 2 == 0 ? 1 : -1) * (side < 2 ? 1 : stride * equation_.size());
  const Range along = side < 2 ? rows_ : Range{0, mesh_.x.cells};
  for (int k = 2 * along.begin; k < 2 * along.end; ++k) {  // Two layers, the nearer first.
    const int across = side % 2 == 0 ? -1 - k % 2 : mesh_.axis(side / 2).cells + k % 2;
    const auto [i, j] = side < 2 ? std::pair(across, k / 2) : std::pair(k / 2, across);
    double* const ghost = primitives_.row(j) + i;
    // Ghosts that hold averages are too hot, as initial cells are.
    if (is_given && !solid_.covers(i, j))
      ghost[pressure_ * stride] = first.state(mesh_.centre(i, j), t)[pressure_];
    // Those of an open side would put a kink in the velocity, which is no shock.
    for (int c = 1; is_open && c <= mesh_.dimensions; ++c)
      ghost[c * stride] = 2 * ghost[c * stride + inward] - ghost[c * stride + 2 * inward];
  }
}

const double* ColdPressure::pressures_in(const Field& field, int j, int thread) {
  equation_.model->stages.primitives(equation_.along[0], field.row(j), field.stride(),
                                     spare_rows_.row(thread), spare_rows_.stride(), mesh_.x.cells);
  return spare_rows_.row(thread) + pressure_ * spare_rows_.stride();
}

ColdPressure::Line ColdPressure::line(int c, int direction, int i, int j) const {
  const double* const cell = primitives_.row(j) + c * primitives_.stride() + i;
  const std::ptrdiff_t step = direction == 0 ? 1 : primitives_.stride() * equation_.size();
  return generate<5>([&](int k) { return Batch::load(cell + (k - 2) * step); });
}

[[gnu::flatten]] std::uint64_t ColdPressure::cold_and_smooth(const Field& from, int i, int j) const {
  const Batch sound_squared = gamma_ * line(pressure_, 0, i, j)[2] / line(0, 0, i, j)[2];
  Mask cold = sound_squared < most_celerity * speed_ * most_celerity * speed_;
  if (!any(cold)) return 0;
  Batch jump = 0.0;
  Batch roughness = 0.0;
  for (int d = 0; d < mesh_.dimensions; ++d) {
    for (int c = 1; c <= mesh_.dimensions; ++c) {
      const Line u = line(c, d, i, j);
      const auto du = generate<4>([&](int k) { return u[k + 1] - u[k]; });
      jump = max(max(jump, max(abs(du[0]), abs(du[1]))), max(abs(du[2]), abs(du[3])));
      const Batch bend = max(abs((du[0] + du[2]) - 2.0 * du[1]), abs((du[1] + du[3]) - 2.0 * du[2]));
      const Batch calmer = min(abs(du[0]) + abs(du[1]), abs(du[2]) + abs(du[3]));
      roughness = max(roughness, select(bend > min(most_lopsided * calmer, least_roughness_), bend, 0.0));
    }
  }
  cold = cold && roughness < most_roughness * jump && least_jump * least_jump * sound_squared < jump * jump;
  if (!any(cold)) return 0;
  const Batch per_density = most_pressure_jump * jump * (sqrt(sound_squared) + jump);
  std::uint64_t solids = 0;
  for (int d = 0; d < mesh_.dimensions; ++d) {
    const Line rho = line(0, d, i, j);
    const Line p = line(pressure_, d, i, j);
    const Batch thinnest = min(min(min(rho[0], rho[1]), min(rho[3], rho[4])), rho[2]);
    cold =
        cold && max(max(max(rho[0], rho[1]), max(rho[3], rho[4])), rho[2]) <= most_density_ratio * thinnest;
    for (int k = 0; k < 4; ++k) cold = cold && abs(p[k + 1] - p[k]) <= thinnest * per_density;
    for (int k = -2; k <= 2; ++k) solids |= solid_.from(i + (1 - d) * k, j + d * k);
  }
  std::uint64_t cells = true_lanes(cold) & ~solids & first_faces(std::min(lanes, mesh_.x.cells - i));
  each_bit(has_fields_ ? cells : 0, [&](int k) {
    if (!is_calm_beside_fields(from, i + k, j, jump.lane(k), per_density.lane(k)))
      cells ^= std::uint64_t{1} << k;
  });
  return cells;
}

/// A field's pressure drives waves too, and is its energy.
bool ColdPressure::is_calm_beside_fields(const Field& from, int i, int j, double jump,
                                         double most_change) const {
  const Unknowns cell = from.get(i, j);
  if (!(equation_.celerity(cell) < std::min(jump / least_jump, most_celerity * speed_))) return false;
  for (int d = 0; d < mesh_.dimensions; ++d) {
    double before = 0;
    for (int k = -2; k <= 2; ++k) {
      const Unknowns there = from.get(i + (1 - d) * k, j + d * k);
      const double energy = there[pressure_] - equation_.kinetic_energy(there);
      if (k > -2 && std::abs(energy - before) > cell[0] * most_change) return false;
      before = energy;
    }
  }
  return true;
}

/// -p_t, from upwind differences of second order.
[[gnu::flatten]] Batch ColdPressure::fall_of_pressure(const StageTask& task, int i, int j,
                                                      std::uint64_t cells) const {
  Batch fall = 0.0;
  for (int d = 0; d < mesh_.dimensions; ++d) {
    const Line u = line(1 + d, d, i, j);
    const Line in_order = line(pressure_, d, i, j);
    const auto p = generate<4>([&](int k) { return select(u[2] < 0.0, in_order[4 - k], in_order[k]); });
    const Batch upwind =
        (p[2] - p[1]) + 0.5 * (slope(p[2] - p[1], p[3] - p[2]) - slope(p[1] - p[0], p[2] - p[1]));
    fall += (abs(u[2]) * upwind + 0.5 * gamma_ * p[2] * (u[3] - u[1])) * (1 / mesh_.axis(d).spacing());
  }
  if (task.source == nullptr) return fall;
  std::array<double, lanes> heating = {};
  each_bit(cells, [&](int k) {
    const double moment = task.dt / 64;
    const auto pressure_after = [&](double time) {
      return equation_.to_primitive(task.from->get(i + k, j) + time * task.source->get(i + k, j))[pressure_];
    };
    heating[k] = (pressure_after(moment) - pressure_after(-moment)) / (2 * moment);
  });
  return fall - Batch::load(heating.data());
}

std::int64_t ColdPressure::find(const StageTask& task, double t) {
  find_primitives(*task.from, t);
  in_parallel(threads_, rows_, [&](int j, int thread) {
    const double* const own = primitives_.row(j) + pressure_ * primitives_.stride();
    const double* bases = task.base == task.from ? own : nullptr;
    std::int64_t& count = found_[j - rows_.begin] = 0;
    for (int i = 0; i < mesh_.x.cells; i += lanes) {
      Batch next = 0.0;
      if (const std::uint64_t cells = cold_and_smooth(*task.from, i, j); cells != 0) {
        count += std::popcount(cells);
        if (bases == nullptr) bases = pressures_in(*task.base, j, thread);
        const Batch base = Batch::load(bases + i);
        const Batch start = task.from_base ? base : Batch::load(own + i);
        const Batch change = (start - base) - task.dt * fall_of_pressure(task, i, j, cells);
        next = select(lanes_of(cells), base + task.weight * change, 0.0);
      }
      next.store(pressures_.row(j) + i);
    }
  });
  return std::reduce(found_.begin(), found_.end());
}

std::int64_t ColdPressure::start(Field& initial) {
  const std::int64_t count = find({.from = &initial, .base = &initial}, 0);
  each_fluid_cell(setup_, mesh_, rows_, [&](int i, int j) {
    if (double& pressure = pressures_.row(j)[i]; pressure != 0)
      pressure = setup_.initial(mesh_.centre(i, j), 0)[pressure_];
  });
  std::vector<Fault> none;
  impose(initial, none);
  return count;
}

/// The old energy plays no part, so a second call changes no bit. A pressure that would be lost in rounding
/// is left out.
void ColdPressure::impose(Field& into, std::vector<Fault>& faults) {
  in_parallel(threads_, rows_, [&](int j, int thread) {
    if (found_[j - rows_.begin] == 0) return;
    const double* const pressures = pressures_.row(j);
    double* const energies = into.row(j) + pressure_ * into.stride();
    for (int i = 0; i < mesh_.x.cells; i += lanes) {
      const Batch energy = Batch::load(energies + i);
      const Mask is_taken =
          Batch::load(pressures + i) > 1e-14 * abs(energy) && Batch::load(into.row(j) + i) > 0.0;
      select(is_taken, 0.0, energy).store(energies + i);
    }
    const double* const without_energy = pressures_in(into, j, thread);
    for (int i = 0; i < mesh_.x.cells; i += lanes) {
      const Batch pressure = Batch::load(pressures + i);
      const Batch energy = Batch::load(energies + i);
      const Batch wanted = (pressure - Batch::load(without_energy + i)) * (1 / (gamma_ - 1));
      select(pressure > 0.0 && energy == 0.0, wanted, energy).store(energies + i);
    }
  });
  std::erase_if(faults, [&](const Fault& fault) {
    return !fault.at_face && equation_.admissible(into.get(fault.cell.i, fault.cell.j));
  });
}

}  // namespace fluxlab::detail
