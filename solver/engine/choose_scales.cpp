#include "solver/engine/choose_scales.hpp"

#include <utility>

#include "solver/base/errors.hpp"

namespace fluxlab::detail {
namespace {

/// Velocities that differ by this many sound speeds make a flow cold. The paper's examples stay under 3.
constexpr double cold_mach_number = 30;
/// The same where the velocity varies gradually, so that no shock heats the gas as it is strained.
constexpr double strained_mach_number = 5;
/// Densities that differ by more than this make it nearly dry. The paper's examples stay under 14.
constexpr double dry_density_ratio = 200;

using Visit = std::function<void(const Unknowns& conserved)>;

void visit_side(const Setup& setup, const Mesh& mesh, int side, const BoundaryCondition& condition,
                const Visit& visit) {
  constexpr int samples = 32;
  const Axis& normal = mesh.axis(side / 2);
  const Axis& tangent = mesh.axis(1 - side / 2);
  const Axis along{tangent.lower, tangent.upper, mesh.dimensions == 2 ? samples : 1};
  const double across = normal.centre(side % 2 == 0 ? -1 : normal.cells);
  // Times that crowd towards the start, and so do not keep step with any period.
  for (int step = 0; step <= (condition.varies_in_time ? samples : 0); ++step) {
    const double t = setup.t_end * std::pow(1.0 * step / samples, 1.5);
    for (int k = 0; k < along.cells; ++k) {
      const double position = mesh.dimensions == 2 ? along.centre(k) : 0;
      const auto [x, y] = side < 2 ? std::pair(across, position) : std::pair(position, across);
      try {
        if (condition.where && !condition.where(x, y, t)) continue;
        const Unknowns state = setup.equation.to_conserved(condition.state.all(x, y, t));
        if (setup.equation.admissible(state)) visit(state);
      } catch (const InputError&) {
        continue;  // The run reports it if it gets there.
      }
    }
  }
}

void visit_data(const Setup& setup, const Mesh& mesh, const Field& field, Range rows, const Visit& visit) {
  std::optional<Unknowns> last;
  for (int j = rows.begin; j < rows.end; ++j) {
    for (int i = 0; i < mesh.x.cells; ++i) {
      const Unknowns cell = field.get(i, j);
      if (cell != last) visit(cell);
      last = cell;
    }
  }
  for (int side = 0; side < 2 * mesh.dimensions; ++side) {
    for (const BoundaryCondition& condition : setup.sides[side]) {
      if (condition.kind == BoundaryCondition::Kind::state) visit_side(setup, mesh, side, condition, visit);
    }
  }
}

void raise(Unknowns& largest, const Unknowns& values) {
  for (int c = 0; c < Unknowns::capacity; ++c) largest[c] = std::max(largest[c], std::abs(values[c]));
}

/// The largest magnitudes in the data.
struct Extremes {
  Unknowns conserved, primitive, flux;
  /// The largest wave speed and 1/c, then the greatest of u, -u, v and -v, then 1/ρ.
  Unknowns speeds = {0, 0, -HUGE_VAL, -HUGE_VAL, -HUGE_VAL, -HUGE_VAL};

  void include(const Equation& equation, const Unknowns& state) {
    const Unknowns own = equation.to_primitive(state);
    raise(conserved, state);
    raise(primitive, own);
    for (int direction = 0; direction < equation.dimensions; ++direction) {
      if (equation.model->point.units == nullptr) {
        raise(flux, equation.flux(state, direction));
        speeds[0] = std::max(speeds[0], equation.largest_speed(state, direction));
      }
      speeds[2 + 2 * direction] = std::max(speeds[2 + 2 * direction], own[1 + direction]);
      speeds[3 + 2 * direction] = std::max(speeds[3 + 2 * direction], -own[1 + direction]);
    }
    if (equation.has_density()) speeds[6] = std::max(speeds[6], 1 / own[0]);
    if (const double c = equation.celerity(state); c > 0) speeds[1] = std::max(speeds[1], 1 / c);
  }

  [[nodiscard]] double density_ratio() const { return primitive[0] * speeds[6]; }
  [[nodiscard]] double mach_number() const {
    return std::max(speeds[2] + speeds[3], speeds[4] + speeds[5]) * speeds[1];
  }
};

/// Whether a twentieth of the cells have a velocity well inside its range.
bool varies_gradually(const Equation& equation, const Mesh& mesh, const Field& field,
                      const Extremes& extremes, Team& team) {
  double inside = 0;
  for (int j = team.rows(mesh).begin; j < team.rows(mesh).end; ++j) {
    for (int i = 0; i < mesh.x.cells; ++i) {
      const Unknowns own = equation.to_primitive(field.get(i, j));
      bool between = false;
      for (int direction = 0; direction < mesh.dimensions; ++direction) {
        const double high = extremes.speeds[2 + 2 * direction];
        const double low = -extremes.speeds[3 + 2 * direction];
        const double margin = std::min(own[1 + direction] - low, high - own[1 + direction]);
        between = between || margin * extremes.speeds[1] > strained_mach_number / 10;
      }
      inside += between ? 1 : 0;
    }
  }
  return 20 * team.sum(inside) > static_cast<double>(mesh.cell_count());
}

/// x and y components get one scale, or else a run would lose its diagonal symmetry.
void match_directions(Unknowns& scales, const Equation& equation) {
  const Unknowns own = scales;
  for (int c = 0; c < equation.size(); ++c) scales[c] = std::max(own[c], own[equation.along[1].order[c]]);
}

/// A variable that is zero everywhere, and that nothing is seen to drive, takes the largest scale.
void fill_zeros(Unknowns& scales) {
  const double largest = std::ranges::max(scales);
  std::ranges::replace(scales, 0.0, largest > 0 ? largest : 1);
}

/// Each wave's scale is the most that a change of one variable, by its own scale, makes of it.
void find_wave_scales(Scales& scales, const Equation& equation, const std::function<void(const Visit&)>& data,
                      Team& team) {
  scales.waves = {};
  bool seen = false;
  data([&](const Unknowns& state) {
    if (std::exchange(seen, true) && equation.linear_system() != nullptr) return;
    const Unknowns primitive = equation.to_primitive(state);
    for (int direction = 0; direction < equation.dimensions; ++direction) {
      for (int c = 0; c < equation.size(); ++c) {
        Unknowns change;
        change[c] = scales.conserved[c];
        raise(scales.waves[direction], equation.to_waves(primitive, change, direction));
      }
    }
  });
  for (Unknowns& waves : scales.waves) team.maximise(waves);
}

/// A variable's scale is its own size, or in a system what its flux brings in while the fastest wave passes.
Scales general_scales(const Setup& setup, const Mesh& mesh, const Extremes& largest,
                      const std::function<void(const Visit&)>& data, Team& team) {
  const Equation& equation = setup.equation;
  const double crossing = setup.t_end > 0 ? mesh.x.length() / setup.t_end : 1;
  Scales scales{largest.speeds[0] > 0 ? largest.speeds[0] : crossing, largest.conserved, largest.primitive};
  for (int c = 0; c < equation.size(); ++c) {
    if (equation.roles[c] == Variable::positive || equation.size() == 1) continue;
    scales.conserved[c] = std::max(scales.conserved[c], largest.flux[c] / scales.speed);
    if (equation.has_density() && c <= equation.dimensions)
      scales.conserved[c] = largest.conserved[0] * scales.speed;
    const bool specific =
        equation.has_density() && equation.primitive_names[c] != equation.conserved_names[c];
    scales.primitive[c] =
        std::max(scales.primitive[c], scales.conserved[c] / (specific ? largest.conserved[0] : 1));
  }
  match_directions(scales.conserved, equation);
  match_directions(scales.primitive, equation);
  if (equation.has_eigenvectors()) find_wave_scales(scales, equation, data, team);
  for (Unknowns* part : {&scales.conserved, &scales.primitive, scales.waves.data(), &scales.waves[1]})
    fill_zeros(*part);
  return scales;
}

}  // namespace

Scales choose_scales(const Setup& setup, const Mesh& mesh, const Field& field, Team& team) {
  const Equation& equation = setup.equation;
  const auto data = [&](const Visit& visit) { visit_data(setup, mesh, field, team.rows(mesh), visit); };
  Extremes largest;
  data([&](const Unknowns& state) { largest.include(equation, state); });
  for (Unknowns* part : {&largest.conserved, &largest.primitive, &largest.flux, &largest.speeds})
    team.maximise(*part);

  const auto own_rule = equation.model->point.units;
  Scales scales = own_rule != nullptr ? own_rule(equation.along[0], largest.primitive)
                                      : general_scales(setup, mesh, largest, data, team);
  scales.cold = equation.has_density() &&
                (largest.mach_number() > cold_mach_number || largest.density_ratio() > dry_density_ratio ||
                 (largest.mach_number() > strained_mach_number &&
                  varies_gradually(equation, mesh, field, largest, team)));
  scales.chosen = true;
  return scales;
}

}  // namespace fluxlab::detail
