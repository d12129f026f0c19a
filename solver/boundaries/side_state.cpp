#include "solver/boundaries/side_state.hpp"

#include <numeric>

#include "solver/boundaries/incoming_waves.hpp"

namespace fluxlab::detail {
namespace {

/// Eigenvectors at the mean state split a jump of this relative size to within a small part of its cube.
/// In 2-D, oblique waves reflect more than that, and exact fans would take as long as the rest of the step.
constexpr std::array weak_by_dimensions = {0.05, 0.4};
/// Of the jump in the flux: how far a captured shock's cells may lie from its Hugoniot curve.
constexpr double largest_defect = 0.2;

}  // namespace

SideRiemann::SideRiemann(const Equation& equation, int side)
    : equation_(equation),
      direction_(side / 2),
      outward_(side % 2 == 0 ? -1 : 1),
      mirror_(side % 2 == 0 ? equation.mirror_signs(side / 2) : Unknowns::filled(1)) {}

/// A lower side is posed as its mirror image where there is one, so that mirrored sides round alike.
Unknowns SideRiemann::exact(const Unknowns& inside, const Unknowns& outside) const {
  const Coefficients& along = equation_.along[direction_];
  std::array<Unknowns, 2> posed;
  for (const int k : {0, 1}) {
    const Unknowns primitive = mirrored(equation_.to_primitive(k == 0 ? inside : outside), mirror_);
    for (int c = 0; c < equation_.size(); ++c) posed[k][c] = primitive[along.order[c]];
  }
  for (const int k : {0, 1}) {  // A fan takes no depth of zero.
    if (equation_.has_dry_land() && posed[k][0] == 0) posed[k][0] = 1e-12 * posed[1 - k][0];
  }
  const int left = outward_ > 0 || equation_.has_mirror() ? 0 : 1;
  const Unknowns found = equation_.model->point.riemann(along, posed[left], posed[1 - left])(0);
  Unknowns primitive;
  for (int c = 0; c < equation_.size(); ++c) primitive[along.order[c]] = mirror_[along.order[c]] * found[c];
  const Unknowns conserved = equation_.to_conserved(primitive);
  return equation_.admissible(conserved) ? conserved : inside;
}

Unknowns SideRiemann::with_incoming(const Unknowns& inside, const Unknowns& primitive, Unknowns waves,
                                    const Unknowns& speeds) const {
  const int size = equation_.size();
  for (int k = 0; k < size; ++k) {
    // To hold the cleaning waves would hold the normal field, and make a divergence of all that leaves.
    const bool cleans = equation_.cleaning && std::abs(k - size / 2) == 1;
    if (cleans || !(outward_ * speeds[k] < 0)) waves[k] = 0;
  }
  const Unknowns state = inside + equation_.from_waves(primitive, waves, direction_);
  return equation_.admissible(state) ? state : inside;
}

/// One step of Newton's method towards the Hugoniot curve of a shock that leaves. Empty for other waves.
std::optional<Unknowns> SideRiemann::behind_shock(const Unknowns& inside, const Unknowns& outside) const {
  const Unknowns jump = inside - outside;
  const Unknowns flux = equation_.flux(inside, direction_) - equation_.flux(outside, direction_);
  const Unknowns scales = equation_.natural_scales(inside) + equation_.natural_scales(outside);
  const auto dot = [&](const Unknowns& a, const Unknowns& b) {
    Unknowns terms;
    for (int c = 0; c < equation_.size(); ++c) {
      const int stored = equation_.along[direction_].order[c];
      if (scales[stored] > 0) terms[c] = a[stored] / scales[stored] * (b[stored] / scales[stored]);
    }
    return std::accumulate(terms.begin(), terms.end(), 0.0);
  };
  const double speed = dot(flux, jump) / dot(jump, jump);
  const Unknowns defect = flux - speed * jump;
  const Unknowns speeds = equation_.speeds(inside, direction_);
  const int fastest = outward_ > 0 ? equation_.size() - 1 : 0;
  if (!(outward_ * speed > 0 && dot(defect, defect) < largest_defect * largest_defect * dot(flux, flux) &&
        outward_ * (speeds[fastest] - equation_.speeds(outside, direction_)[fastest]) > 0))
    return std::nullopt;
  const Unknowns primitive = equation_.to_primitive(inside);
  Unknowns waves = equation_.to_waves(primitive, defect, direction_);
  for (int k = 0; k < equation_.size(); ++k) waves[k] /= speed - speeds[k];
  return with_incoming(inside, primitive, waves, speeds);
}

Unknowns SideRiemann::state(const Unknowns& inside, const Unknowns& outside) const {
  const int last = equation_.size() - 1;
  const Unknowns speeds = equation_.speeds(inside, direction_);
  if (outward_ * speeds[outward_ > 0 ? 0 : last] > 0) return inside;
  const bool has_fan = equation_.model->point.riemann != nullptr;
  if (equation_.is_dry(inside) || equation_.is_dry(outside) || !equation_.has_eigenvectors())
    return has_fan && inside != outside ? exact(inside, outside) : outside;

  const Unknowns others = equation_.speeds(outside, direction_);
  const std::array primitives = {equation_.to_primitive(inside), equation_.to_primitive(outside)};
  const double fastest = std::max(-others[0], others[last]);
  const double weak = weak_by_dimensions[equation_.dimensions - 1];
  Unknowns mean;
  bool is_weak = true;
  for (int c = 0; c <= last; ++c) {
    mean[c] = (primitives[0][c] + primitives[1][c]) / 2;
    is_weak = is_weak && std::abs(speeds[c] - others[c]) <= weak * fastest &&
              (equation_.roles[c] != Variable::positive ||
               std::abs(primitives[0][c] - primitives[1][c]) <= weak * mean[c]);
  }
  if (!is_weak && has_fan) return exact(inside, outside);
  if (const auto shocked = is_weak ? std::nullopt : behind_shock(inside, outside)) return *shocked;
  return with_incoming(inside, mean, equation_.to_waves(mean, outside - inside, direction_), speeds + others);
}

Unknowns SideRiemann::flux_of(const Unknowns& inside, const Unknowns& on_side, const Unknowns& fields) const {
  const Unknowns own = equation_.flux(on_side, direction_);
  if (equation_.is_dry(inside) || equation_.is_dry(on_side)) return own;
  return own + equation_.product({inside, fields}, {on_side, fields}, direction_);
}

Unknowns SideRiemann::flux(const Unknowns& inside, const Unknowns& outside, const Unknowns& fields) const {
  if (inside == outside) return equation_.flux(inside, direction_);
  if (equation_.model->point.riemann != nullptr) return flux_of(inside, exact(inside, outside), fields);
  double in = equation_.along[direction_].cleaning_speed;
  double out = in;
  for (const Unknowns& either : {inside, outside}) {
    for (const double speed : equation_.speeds(either, direction_)) {
      in = std::max(in, -outward_ * speed);
      out = std::max(out, outward_ * speed);
    }
  }
  const Unknowns own = equation_.flux(inside, direction_);
  const Unknowns change = flux_of(inside, outside, fields) - own - outward_ * out * (outside - inside);
  return in > 0 ? own + in / (in + out) * change : own;
}

}  // namespace fluxlab::detail
