#include "verification/checks/face_flux.hpp"

#include <fmt/format.h>

#include "verification/checks/equation_checks.hpp"

namespace fluxlab::verification {
namespace {

Row any_cells(const Scheme& scheme, const Equation& equation) {
  Random random(7);
  return Row(2UL * std::max(scheme.reconstruction().radius, scheme.flux().reach.across),
             equation.to_conserved(short_state(random, equation, 0.1, 0.1)));
}

}  // namespace

FaceFlux::FaceFlux(const Scheme& scheme, const Equation& equation, int direction, const FaceContext& context)
    : equation_(equation),
      direction_(direction),
      cells_(any_cells(scheme, equation)),
      probe_(scheme, equation, direction, cells_, context) {}

Unknowns FaceFlux::amid(const Row& cells) {
  for (std::size_t i = 0; i < cells_.size(); ++i)
    cells_[i] = equation_.to_conserved(cells[i + (stencil_cells - cells_.size()) / 2]);
  probe_.set_cells(cells_);
  return probe_.fluxes()[0];
}

Unknowns FaceFlux::between_conserved(const Unknowns& left, const Unknowns& right) {
  for (std::size_t i = 0; i < cells_.size(); ++i) cells_[i] = 2 * i < cells_.size() ? left : right;
  probe_.set_cells(cells_);
  return probe_.fluxes()[0];
}

Unknowns FaceFlux::operator()(const StatePair& pair) {
  return between_conserved(equation_.to_conserved(pair.left), equation_.to_conserved(pair.right));
}

Unknowns FaceFlux::physical(const Unknowns& primitive) const {
  return equation_.flux(equation_.to_conserved(primitive), direction_);
}

std::string FaceFlux::describe(const StatePair& pair) const {
  return fmt::format("{} along {}, left = {}, right = {}", label_of(equation_), "xy"[direction_],
                     state_text(equation_, pair.left), state_text(equation_, pair.right));
}

void FaceFlux::compare(Worst& worst, const StatePair& pair, const Unknowns& found, const Unknowns& expected,
                       std::string_view source) const {
  const Unknowns gap = plus(found, -1, expected);
  const double scale = std::max(1.0, largest_magnitude(physical(pair.left)));
  worst.include(largest_magnitude(gap) / scale, [&] {
    const int c = largest_place(gap);
    std::string wave;
    if (equation_.has_eigenvectors() && equation_.size() > 1 && std::isfinite(gap[c])) {
      const Unknowns middle = plus(pair.left, 0.5, plus(pair.right, -1, pair.left));
      wave = ", a gap mostly in the wave " +
             wave_name(equation_, largest_place(equation_.to_waves(middle, gap, direction_)));
    }
    return fmt::format("the flux of {} is {:.10g}, and {} gives {:.10g}{}; {}", equation_.conserved_names[c],
                       found[c], source, expected[c], wave, describe(pair));
  });
}

Scheme flux_alone(const Scheme& scheme) { return Scheme(scheme.flux_name() + "/constant"); }

bool reads_step(const Scheme& scheme) {
  bool reads = false;
  for_each_direction(flux_alone(scheme), [&](FaceFlux& flux) {
    for (const StatePair& pair : random_pairs(flux.equation(), flux.direction(), 4)) {
      flux.set_step(short_step.dt);
      const Unknowns first = flux(pair);
      flux.set_step(short_step.dt / 2);
      reads = reads || flux(pair) != first;
    }
  });
  return reads;
}

std::vector<Equation> served_equations(const Scheme& scheme) {
  std::vector<Equation> equations = sample_equations();
  std::erase_if(equations, [&](const Equation& equation) {
    return !scheme.flux().supports(equation) || !(is_built_in(equation) || is_sound(equation));
  });
  return equations;
}

void for_each_direction(const Scheme& scheme, const std::function<void(FaceFlux&)>& visit) {
  for (const Equation& equation : served_equations(scheme)) {
    for (int direction = 0; direction < equation.dimensions; ++direction) {
      FaceFlux flux(scheme, equation, direction);
      visit(flux);
    }
  }
}

void for_each_gas(const Scheme& scheme, const std::function<void(FaceFlux&)>& visit) {
  if (!scheme.flux().supports(Equation::euler(2))) return;
  for (const double gamma : sample_gammas) {
    FaceFlux flux(flux_alone(scheme), Equation::euler(2, gamma));
    visit(flux);
  }
}

std::vector<StatePair> random_pairs(const Equation& equation, int direction, int count) {
  constexpr std::array spreads = {0.02, 0.3, 0.8};
  constexpr std::array drifts = {0.0, 0.0, 0.5, -0.5, 1.0, -1.0, 1.25, -1.25, 2.0, -2.0, 4.0, -4.0, 0.0};
  Random random(8);
  std::vector<StatePair> pairs;
  for (int k = 0; k < count; ++k) {
    const double spread = spreads[k % spreads.size()];
    const double speed = equation.has_density() ? spread : 2 * spread;
    const auto draw = [&] {
      const Unknowns still = short_state(random, equation, spread, speed);
      Unknowns moving = still;
      if (equation.has_density()) moving[1 + direction] += drifts[k % drifts.size()];
      return equation.admissible(equation.to_conserved(moving)) ? moving : still;
    };
    pairs.push_back({draw(), draw()});
  }
  return pairs;
}

}  // namespace fluxlab::verification
