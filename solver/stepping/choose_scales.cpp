#include "solver/stepping/survey.hpp"

#include <utility>

#include "solver/boundaries/given_states.hpp"

namespace fluxlab::detail {
namespace {

void raise(Unknowns& largest, const Unknowns& values) {
  for (int c = 0; c < Unknowns::capacity; ++c) largest[c] = std::max(largest[c], std::abs(values[c]));
}

/// The largest magnitudes in the data.
struct Extremes {
  Unknowns conserved, primitive, flux;
  double wave_speed = 0;
};

/// x and y components get one scale, or else a run would lose its diagonal symmetry.
void match_directions(Unknowns& scales, const Equation& equation) {
  const Unknowns own = scales;
  for (int c = 0; c < equation.size(); ++c) scales[c] = std::max(own[c], own[equation.along[1].order[c]]);
}

bool has_wall(const Setup& setup) { return setup.solid || setup.has(BoundaryCondition::Kind::wall); }

/// A wall turns each wave into its twin. With unlike scales WENO would weigh them apart, and the wall would
/// leak.
void match_twins(std::array<Unknowns, 2>& waves, int size) {
  for (Unknowns& scales : waves) {
    for (int k = 0; k < size; ++k) scales[k] = std::max(scales[k], scales[size - 1 - k]);
  }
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
                      const std::function<void(const Visit&)>& data, bool has_films, Team& team) {
  const Equation& equation = setup.equation;
  const double crossing = setup.t_end > 0 ? mesh.x.length() / setup.t_end : 1;
  Scales scales{largest.wave_speed > 0 ? largest.wave_speed : crossing, largest.conserved, largest.primitive};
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
  // In a film, a small change of discharge is a huge wave.
  const auto deep_data = [&](const Visit& visit) {
    data([&](const Unknowns& state) {
      if (state[0] > scales.conserved[0] / 10) visit(state);
    });
  };
  if (const auto& cleaning = equation.cleaning) {
    for (Unknowns* part : {&scales.conserved, &scales.primitive})
      (*part)[cleaning->potential] = (*part)[cleaning->field[0]];
  }
  if (equation.has_eigenvectors()) find_wave_scales(scales, equation, has_films ? deep_data : data, team);
  // Where the normal field vanishes, a mirror may leave a wave as it is, so in 2-D symmetry needs this too.
  if (equation.cleaning || (equation.family->solenoidal && has_wall(setup)))
    match_twins(scales.waves, equation.size());
  for (Unknowns* part : {&scales.conserved, &scales.primitive, scales.waves.data(), &scales.waves[1]})
    fill_zeros(*part);
  return scales;
}

}  // namespace

Scales choose_scales(const Setup& setup, const Mesh& mesh, const Field& field, Team& team) {
  const Equation& equation = setup.equation;
  const auto data = [&](const Visit& visit) {
    visit_given_states(setup, mesh, field, team.rows(mesh), visit);
  };
  const auto own_rule = equation.model->point.units;
  Extremes largest;
  data([&](const Unknowns& state) {
    raise(largest.conserved, state);
    raise(largest.primitive, equation.to_primitive(state));
    for (int direction = 0; direction < equation.dimensions && own_rule == nullptr; ++direction) {
      raise(largest.flux, equation.flux(state, direction));
      largest.wave_speed = std::max(largest.wave_speed, equation.largest_speed(state, direction));
    }
  });
  for (Unknowns* part : {&largest.conserved, &largest.primitive, &largest.flux}) team.maximise(*part);
  team.maximise({&largest.wave_speed, 1});
  return own_rule != nullptr
             ? own_rule(equation.along[0], largest.primitive)
             : general_scales(setup, mesh, largest, data, may_have_dry_cells(setup, mesh, field, team), team);
}

}  // namespace fluxlab::detail
