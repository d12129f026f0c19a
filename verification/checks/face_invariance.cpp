// What must not change a face's flux: the way that it faces, the units, and the frame along it.
#include <fmt/format.h>

#include "verification/checks/face_checks.hpp"
#include "verification/checks/face_flux.hpp"

namespace fluxlab::verification {
namespace {

constexpr int pairs_per_equation = 156;

Unknowns negated(const Unknowns& values) { return plus({}, -1, values); }

Unknowns with_x_and_y_swapped(const Equation& equation, const Unknowns& values) {
  Unknowns swapped;
  for (int c = 0; c < equation.size(); ++c) swapped[equation.along[1].order[c]] = values[c];
  return swapped;
}

bool alike(const Unknowns& a, const Unknowns& b) {
  return largest_magnitude(plus(a, -1, b)) <= 1e-13 * largest_magnitude(a);
}

void mirror_across(Worst& worst, FaceFlux& flux, const StatePair& pair) {
  const Unknowns signs = flux.equation().mirror_signs(flux.direction());
  const StatePair image = {times(signs, pair.right), times(signs, pair.left)};
  flux.compare(worst, pair, flux(pair), negated(times(signs, flux(image))), "the mirror image");
}

/// Only where the equation has this symmetry: Burgers' has not.
void mirror_along(Worst& worst, FaceFlux& flux, const StatePair& pair) {
  const Unknowns signs = flux.equation().mirror_signs(1 - flux.direction());
  const StatePair image = {times(signs, pair.left), times(signs, pair.right)};
  if (signs != flux.equation().mirror_signs(flux.direction()) &&
      alike(flux.physical(image.left), times(signs, flux.physical(pair.left))))
    flux.compare(worst, pair, flux(pair), times(signs, flux(image)), "the reversed tangential velocity");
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

/// The factors are powers of two, so a flux that has no units of its own gives the same digits.
void change_units(Worst& worst, const Scheme& scheme, double density, double speed, double length) {
  const Equation gas = Equation::euler(2);
  const double momentum = density * speed;
  const Unknowns waves = {density, density, momentum, density};
  const Scales scales = {.speed = speed,
                         .conserved = {density, momentum, momentum, momentum * speed},
                         .primitive = {density, speed, speed, momentum * speed},
                         .waves = {waves, waves}};
  FaceFlux flux(scheme, gas);
  FaceFlux scaled(scheme, gas, 0, {scales, length, short_step.dt * length / speed});
  const std::string source = fmt::format(
      "the same with densities times {}, speeds times {} and lengths times {}", density, speed, length);
  for (const StatePair& pair : random_pairs(gas, 0, pairs_per_equation)) {
    Row cells(stencil_cells);
    for (std::size_t i = 0; i < stencil_cells; ++i) cells[i] = 2 * i < stencil_cells ? pair.left : pair.right;
    const Unknowns found = flux.amid(cells);
    for (Unknowns& cell : cells) cell = times(scales.primitive, cell);
    Unknowns expected = scaled.amid(cells);
    for (int c = 0; c < gas.size(); ++c) expected[c] /= scales.conserved[c] * speed;
    flux.compare(worst, pair, found, expected, source);
  }
}

Measurement in_other_units(const Scheme& scheme, double density, double speed, double limit) {
  Worst worst;
  if (!scheme.flux().supports(Equation::euler(2))) return {};
  for (const double d : {density, 1 / density}) {
    for (const double s : {speed, 1 / speed}) change_units(worst, scheme, d, s, d);
  }
  return worst.against(limit);
}

/// Closes in on the part of [low, high] over which `f` changes least like the other parts.
std::array<double, 2> roughest_place(const std::function<Unknowns(double)>& f, double low, double high) {
  constexpr int parts = 4;
  std::array<Unknowns, parts + 1> values = {f(low), {}, {}, {}, f(high)};
  while (high - low > 1e-10) {
    const double width = (high - low) / parts;
    for (int k = 1; k < parts; ++k) values[k] = f(low + k * width);
    const Unknowns whole = plus(values[parts], -1, values[0]);
    Unknowns oddness;
    for (int k = 0; k < parts; ++k)
      oddness[k] = largest_magnitude(plus(plus(values[k + 1], -1, values[k]), -1.0 / parts, whole));
    const int part = largest_place(oddness);
    low += part * width;
    high = low + width;
    values = {values[part], {}, {}, {}, values[part + 1]};
  }
  return {low, high};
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
  for_each_direction(trial.scheme, on_constant_states);
  for_each_gas(trial.scheme, on_constant_states);
  return worst.against(1e-13);
}

Measurement mirror(const Trial& trial) {
  Worst worst;
  const Scheme alone = flux_alone(trial.scheme);
  for_each_direction(alone, [&](FaceFlux& flux) {
    const Equation& equation = flux.equation();
    FaceFlux along_x(alone, equation);
    for (const StatePair& pair : random_pairs(equation, flux.direction(), pairs_per_equation)) {
      if (equation.has_mirror()) mirror_across(worst, flux, pair);
      if (equation.has_mirror() && equation.dimensions == 2) mirror_along(worst, flux, pair);
      if (flux.direction() == 1) mirror_in_diagonal(worst, flux, along_x, pair);
      // At a wall, unless the flow leaves it so fast that a vacuum opens.
      if (equation.has_walls() && pair.left[1 + flux.direction()] > -1)
        mirror_across(worst, flux, {pair.left, times(equation.mirror_signs(flux.direction()), pair.left)});
    }
  });
  for_each_direction(trial.scheme, [&](FaceFlux& flux) {
    if (flux.equation().has_mirror()) mirror_stencils(worst, flux);
  });
  return worst.against(1e-9);
}

Measurement units(const Trial& trial) { return in_other_units(flux_alone(trial.scheme), 16, 4, 1e-5); }

Measurement extreme_units(const Trial& trial) { return in_other_units(trial.scheme, 0x1p40, 0x1p20, 1e-9); }

Measurement sliding(const Trial& trial) {
  Worst worst;
  for_each_gas(trial.scheme, [&](FaceFlux& flux) {
    constexpr double v = 2;
    for (const StatePair& pair : random_pairs(flux.equation(), 0, pairs_per_equation)) {
      const Unknowns F = flux({plus(pair.left, -v, {0, 0, 1}), plus(pair.right, -v, {0, 0, 1})});
      flux.compare(worst, pair, flux(pair), {F[0], F[1], F[2] + v * F[0], F[3] + v * (F[2] + v * F[0] / 2)},
                   "a frame that slides along the face at v = 2");
    }
  });
  return worst.against(1e-9);
}

Measurement continuity(const Trial& trial) {
  Worst worst;
  for_each_gas(trial.scheme, [&](FaceFlux& flux) {
    for (const StatePair& pair : random_pairs(flux.equation(), 0, 3)) {
      const auto moving = [&](double u) -> StatePair {
        return {plus(pair.left, u, {0, 1}), plus(pair.right, u, {0, 1})};
      };
      constexpr double stretch = 0.3;
      for (int k = -10; k < 10; ++k) {
        const auto [low, high] =
            roughest_place([&](double u) { return flux(moving(u)); }, k * stretch, (k + 1) * stretch);
        flux.compare(worst, moving(low), flux(moving(low)), flux(moving(high)), "a flow faster by 1e-10");
      }
    }
  });
  return worst.against(1e-7);
}

}  // namespace fluxlab::verification
