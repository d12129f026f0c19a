#include "verification/exact/candidate.hpp"

#include <fmt/format.h>

#include <numbers>

#include "solver/base/errors.hpp"
#include "solver/boundaries/cleaning.hpp"

namespace fluxlab::verification {
namespace {

constexpr double sliver = 1e-13;

detail::Span inside(const Axis& axis) {
  const double inset = sliver * (std::abs(axis.lower) + std::abs(axis.upper));
  return {axis.lower + inset, axis.upper - std::numbers::sqrt2 * inset};
}

Box extent_of(const Mesh& mesh, double t_end, int dimensions) {
  const double middle = mesh.dimensions == 2 ? inside(mesh.y).middle() : 0;
  return {inside(mesh.x),
          dimensions == 2 ? inside(mesh.y) : detail::Span{middle, middle},
          {sliver * t_end, t_end}};
}

}  // namespace

double sample_in(detail::Span span, int k, int count) {
  return span.lower + span.width() * (k + std::fmod((k + 1) * std::numbers::phi, 1)) / count;
}

Candidate::Candidate(const Problem& given, StateFunction solution, double t_end, int varying)
    : problem(given),
      equation(given.equation),
      dimensions(varying),
      extent(extent_of(given.mesh, t_end, varying)),
      solution_(std::move(solution)) {
  for (int k = 0; k < 2 * equation.dimensions; ++k) wall_signs[k] = fluxlab::wall_signs(given, k);
  constexpr int times = 4;
  const int side = dimensions == 2 ? 48 : 1024;
  Unknowns least = Unknowns::filled(HUGE_VAL);
  Unknowns most = Unknowns::filled(-HUGE_VAL);
  for (int k = 0; k < times * side * (dimensions == 2 ? side : 1); ++k) {
    const Place place = {sample_in(extent[0], k / times % side, side),
                         sample_in(extent[1], k / times / side, side),
                         sample_in(extent[2], k % times, times)};
    if (is_solid(place)) continue;
    const Unknowns state = conserved(place);
    if (!equation.admissible(state)) continue;
    std::ranges::transform(scales_, equation.natural_scales(state), scales_.begin(), std::ranges::max);
    std::ranges::transform(least, state, least.begin(), std::ranges::min);
    std::ranges::transform(most, state, most.begin(), std::ranges::max);
    for (int direction = 0; direction < dimensions; ++direction)
      speed_ = std::max(speed_, equation.largest_speed(state, direction));
  }
  std::ranges::replace(scales_, 0.0, largest_of(scales_) > 0 ? largest_of(scales_) : 1);
  if (speed_ == 0) speed_ = t_end > 0 ? extent[0].width() / t_end : 1;
  amplitude_ = most[0] >= least[0] ? largest_of(scaled(plus(most, -1, least))) : 0;
}

Unknowns Candidate::conserved(const Place& place) const {
  try {
    return equation.to_conserved(solution_(place[0], place[1], place[2]));
  } catch (const InputError&) {  // A lone point, such as the centre of a vortex, may be 0/0.
    return equation.to_conserved(solution_(place[0] + sliver * extent[0].width(), place[1], place[2]));
  }
}

LocalState Candidate::local(const Place& place) const {
  return {conserved(place), problem.fields_at(place[0], place[1])};
}

Unknowns Candidate::scaled(Unknowns conserved) const {
  std::ranges::transform(conserved, scales_, conserved.begin(), std::divides());
  return conserved;
}

bool Candidate::has_rates() const {
  return problem.source || problem.gravity != std::array<double, 2>{} ||
         (equation.has_source() && problem.is_balance_law());
}

Unknowns Candidate::scaled_rates(const Place& place) const {
  const Unknowns state = conserved(place);
  Unknowns rates = problem.source ? problem.source(place[0], place[1], place[2], equation.to_primitive(state))
                                  : Unknowns();
  if (problem.gravity != std::array<double, 2>{})
    rates = plus(rates, 1, equation.model->point.gravity(equation.along[0], state, problem.gravity));
  if (equation.has_source())
    rates = plus(rates, 1, equation.source({state, problem.fields_at(place[0], place[1])}));
  return scaled(rates);
}

Unknowns Candidate::scaled_product(LocalState a, LocalState b, int direction) const {
  if (equation.is_dry(a.conserved) && equation.is_dry(b.conserved)) return {};
  if (const auto bed = equation.bed()) {
    // A bank pushes on the water only as far up as the water reaches.
    for (const auto& [bank, water] : {std::pair(&a, &b), std::pair(&b, &a)}) {
      if (equation.is_dry(bank->conserved))
        bank->fields[*bed] = std::min(bank->fields[*bed], water->fields[*bed] + water->conserved[0]);
    }
  }
  // An equation's formulas need not hold on dry land, so a film of its neighbour stands in.
  constexpr double film = 1e-30;
  if (equation.is_dry(a.conserved)) a.conserved = plus({}, film, b.conserved);
  if (equation.is_dry(b.conserved)) b.conserved = plus({}, film, a.conserved);
  return plus({}, 1 / speed_, scaled(equation.product(a, b, direction)));
}

Unknowns Candidate::scaled_flux(const Unknowns& conserved, int direction) const {
  if (equation.has_density() && !(conserved[0] > 0)) return {};
  return plus({}, 1 / speed_, scaled(equation.flux(conserved, direction)));
}

std::string Candidate::words_for(const Place& place, bool with_time) const {
  const auto plain = [&](int axis) {
    return std::abs(place[axis]) < 1e3 * sliver * extent[axis].width() ? 0 : place[axis];
  };
  return fmt::format("x = {:.3g}{}{}", plain(0), dimensions == 2 ? fmt::format(", y = {:.3g}", plain(1)) : "",
                     with_time ? fmt::format(", t = {:.3g}", plain(2)) : "");
}

const std::string& Candidate::worst_variable(const Unknowns& scaled) const {
  const auto* const worst = std::ranges::max_element(scaled.data(), scaled.data() + equation.size(), {},
                                                     [](double value) { return std::abs(value); });
  return equation.conserved_names[worst - scaled.data()];
}

}  // namespace fluxlab::verification
