// What must not change a face's flux: the way that it faces, and each symmetry of its equation.
#include <fmt/format.h>

#include "verification/checks/equation_checks.hpp"
#include "verification/checks/equation_symmetries.hpp"
#include "verification/checks/face_checks.hpp"
#include "verification/checks/face_flux.hpp"

namespace fluxlab::verification {
namespace {

constexpr int pairs_per_equation = 156;

Unknowns negated(const Unknowns& values) { return plus({}, -1, values); }

bool alike(const Unknowns& a, const Unknowns& b) {
  return largest_magnitude(plus(a, -1, b)) <= 1e-13 * largest_magnitude(a);
}

void mirror_across(Worst& worst, FaceFlux& flux, const StatePair& pair) {
  const Unknowns signs = flux.equation().mirror_signs(flux.direction());
  const StatePair image = {times(signs, pair.right), times(signs, pair.left)};
  flux.compare(worst, pair, flux(pair), negated(times(signs, flux(image))), "the mirror image");
}

/// Also at a wall, unless the flow leaves it so fast that a vacuum opens.
void mirror_across_and_at_wall(Worst& worst, FaceFlux& flux, const StatePair& pair) {
  const Equation& equation = flux.equation();
  if (!equation.has_mirror()) return;
  mirror_across(worst, flux, pair);
  const StatePair wall = {pair.left, times(equation.mirror_signs(flux.direction()), pair.left)};
  if (equation.has_walls() && pair.left[1 + flux.direction()] > -sound_speed(equation, pair.left) &&
      !collides(equation, wall, flux.direction()))
    mirror_across(worst, flux, wall);
}

void mirror_in_diagonal(Worst& worst, FaceFlux& along_y, FaceFlux& along_x, const StatePair& pair) {
  const auto swapped = [&](const Unknowns& v) { return with_x_and_y_swapped(along_y.equation(), v); };
  const StatePair image = {swapped(pair.left), swapped(pair.right)};
  if (alike(along_y.physical(pair.left), swapped(along_x.physical(image.left))))
    along_y.compare(worst, pair, along_y(pair), swapped(along_x(image)), "the same face along x");
}

/// With unlike cells all round, so that the reconstruction has its say.
void mirror_stencils(Worst& worst, FaceFlux& flux) {
  const Equation& equation = flux.equation();
  const Unknowns signs = equation.mirror_signs(flux.direction());
  Random random(9);
  for (int sample = 0; sample < 40; ++sample) {
    Row cells(stencil_cells);
    Row image(stencil_cells);
    for (std::size_t i = 0; i < stencil_cells; ++i) {
      cells[i] = short_state(random, equation, 0.2, 0.3);
      image[stencil_cells - 1 - i] = times(signs, cells[i]);
    }
    const Unknowns found = flux.amid(cells);
    const Unknowns gap = plus(found, 1, times(signs, flux.amid(image)));
    // A fault of the flux is better shown by two states than by eight.
    if (!worst.against(1e-9).note.empty()) return;
    worst.include(largest_magnitude(gap) / std::max(1.0, largest_magnitude(found)), [&] {
      std::string text = fmt::format(
          "with the reconstruction, the flux of {} is {:.3g} off its mirror image's; {} along {}, amid",
          equation.conserved_names[largest_place(gap)], largest_magnitude(gap), label_of(equation),
          "xy"[flux.direction()]);
      for (const Unknowns& cell : cells) text += " " + state_text(equation, cell);
      return text;
    });
  }
}

/// What a run in the image's units would tell the kernels.
FaceContext context_in(const Symmetry& symmetry, const Equation& equation) {
  FaceContext context = {.dt = short_step.dt / symmetry.speed};
  if (symmetry.kind != Symmetry::Kind::units && symmetry.kind != Symmetry::Kind::extreme_units)
    return context;
  Scales& scales = context.scales;
  scales.speed = symmetry.speed;
  scales.primitive = symmetry.there(Unknowns::filled(1));
  for (int c = 0; c < equation.size(); ++c) scales.conserved[c] = 1 / symmetry.columns[c][c];
  const Unknowns state = generic_state(equation);
  for (int wave = 0; wave < equation.size() && equation.has_eigenvectors(); ++wave) {
    const Unknowns vector = eigenvector(equation, state, wave);
    scales.waves[0][wave] =
        std::abs(symmetry.image.to_waves(symmetry.there(state), times(scales.conserved, vector), 0)[wave] /
                 equation.to_waves(state, vector, 0)[wave]);
  }
  return context;
}

void compare_with_image(Worst& worst, const Scheme& scheme, FaceFlux& flux, const Symmetry& symmetry) {
  FaceFlux in_image(scheme, symmetry.image, 0, context_in(symmetry, flux.equation()));
  for (const StatePair& pair : random_pairs(flux.equation(), 0, pairs_per_equation / 4)) {
    const StatePair image = {symmetry.there(pair.left), symmetry.there(pair.right)};
    if (!is_allowed(symmetry.image, image)) continue;
    flux.compare(worst, pair, flux(pair), symmetry.flux_back(in_image(image)), symmetry.name);
  }
}

/// Under each symmetry of these kinds, with the trial's own reconstruction.
Measurement under(const Trial& trial, std::initializer_list<Symmetry::Kind> kinds, double limit) {
  Worst worst;
  for (const Equation& form : fullest_forms(trial)) {
    for (const Equation& equation : variants_of(form)) {
      FaceFlux flux(trial.scheme, equation);
      for (const Symmetry& symmetry : symmetries_of(equation)) {
        if (std::ranges::count(kinds, symmetry.kind) > 0)
          compare_with_image(worst, trial.scheme, flux, symmetry);
      }
    }
  }
  return worst.against(limit);
}

}  // namespace

Measurement consistency(const Trial& trial) {
  Worst worst;
  Random random(1);
  const auto on_constant_states = [&](FaceFlux& flux) {
    for (int sample = 0; sample < 40; ++sample) {
      const double speed = sample < 4 ? 0 : sample < 20 ? 1 : 5;  // At rest, subsonic and supersonic.
      const Unknowns state = short_state(random, flux.equation(), 0.9, speed);
      flux.compare(worst, {state, state}, flux({state, state}), flux.physical(state), "the equation");
    }
  };
  for_each_direction(trial, on_constant_states);
  for_each_variant(trial, on_constant_states);
  // Waves meet where a constant such as the field along x vanishes.
  for (const Equation& form : fullest_forms(trial)) {
    const auto zeroed = with_constants(form, [](const Constant& constant, double value) {
      return std::isfinite(constant.above) ? value : 0;
    });
    if (!zeroed || label_of(*zeroed) == label_of(form) || !is_sound(*zeroed)) continue;
    FaceFlux flux(flux_alone(trial.scheme), *zeroed);
    on_constant_states(flux);
  }
  return worst.against(1e-13);
}

Measurement mirror(const Trial& trial) {
  Worst worst;
  for_each_direction(flux_alone(trial), [&](FaceFlux& flux) {
    FaceFlux along_x(flux_alone(trial.scheme), flux.equation());
    for (const StatePair& pair : random_pairs(flux.equation(), flux.direction(), pairs_per_equation)) {
      mirror_across_and_at_wall(worst, flux, pair);
      if (flux.direction() == 1) mirror_in_diagonal(worst, flux, along_x, pair);
    }
  });
  for_each_direction(trial, [&](FaceFlux& flux) {
    if (flux.equation().has_mirror()) mirror_stencils(worst, flux);
  });
  return worst.against(1e-9);
}

Measurement collision(const Trial& trial) {
  Worst worst;
  for_each_variant(trial, [&](FaceFlux& flux) {
    const Equation& equation = flux.equation();
    if (!equation.has_mirror() || !equation.has_density()) return;
    for (const double mach : {1.1, 1.5, 2.1, 3.0, 6.0}) {
      for (const int choice : {0, 1}) {
        const StatePair pair = {flow_state(equation, mach, 0.5), flow_state(equation, -mach, 0.25, choice)};
        if (!is_allowed(equation, pair)) continue;
        mirror_across(worst, flux, pair);
        // Cut off at 0, crossed speeds leave an empty fan, which is its own mirror image.
        if (largest_magnitude(flux.dissipative_part(pair)) < 1e-12)
          worst.include(1, [&] {
            return "the flux is the mean of the two sides', with no dissipation; " + flux.describe(pair);
          });
      }
    }
  });
  return worst.against(1e-9);
}

Measurement rotation(const Trial& trial) {
  return under(flux_alone(trial), {Symmetry::Kind::reflection, Symmetry::Kind::quarter_turn}, 1e-9);
}

Measurement any_rotation(const Trial& trial) {
  return under(flux_alone(trial), {Symmetry::Kind::rotation}, 1e-9);
}
Measurement sliding(const Trial& trial) { return under(flux_alone(trial), {Symmetry::Kind::sliding}, 1e-9); }
Measurement units(const Trial& trial) { return under(flux_alone(trial), {Symmetry::Kind::units}, 1e-5); }
Measurement extreme_units(const Trial& trial) { return under(trial, {Symmetry::Kind::extreme_units}, 1e-9); }

}  // namespace fluxlab::verification
