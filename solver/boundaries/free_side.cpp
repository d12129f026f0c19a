#include "solver/boundaries/free_side.hpp"

#include "solver/base/errors.hpp"
#include "solver/base/simd.hpp"
#include "solver/boundaries/incoming_waves.hpp"
#include "solver/catalogue/carried_fields.hpp"
#include "solver/sampling/sampling.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

/// The share of the friction outside that the surface's slope balances, while the rest slows the outflow. It
/// was fitted to floods over level ground, on wider domains.
constexpr double slope_share = 0.85;

}  // namespace

FreeSide::FreeSide(const Setup& setup, const Border& border, Range along, int depth, Sampling sampling)
    : setup_(setup),
      equation_(setup.equation),
      border_(border),
      along_(along),
      depth_(depth),
      riemann_(setup.equation, border.side),
      lines_(along.size()) {
  const Outside outside = along.size() > 0 ? outside_of(setup, border.side) : Outside::unknown;
  for (int k = 0; k < along.size() && outside != Outside::unknown; ++k)
    lines_[k] = line_of(along.begin + k, outside, sampling);
}

/// Whether the bed falls outwards under a flow that friction governs, or under a dry channel.
bool FreeSide::is_outfall(const Line& line, const Unknowns& fields) const {
  const auto bed = equation_.bed();
  if (!bed || !(line.fields[0][*bed] < fields[*bed])) return false;
  const int d = border_.direction();
  if (equation_.is_dry(line.ghosts[0])) return equation_.source({{1, 1, 1}, fields})[1 + d] != 0;
  if (equation_.is_dry(line.edge)) return false;
  const double weight = equation_.product({line.edge, fields}, {line.edge, line.fields[0]}, d)[1 + d];
  const double friction = equation_.source({line.edge, fields})[1 + d] * border_.normal().spacing();
  return -border_.outward() * friction > 0.1 * std::abs(weight);
}

FreeSide::Line FreeSide::line_of(int position, Outside outside, Sampling sampling) const try {
  const bool moves = outside == Outside::moving;
  const auto bed = setup_.fields && !carries_fields(*equation_.family) ? equation_.bed() : std::nullopt;
  Line line{.is_served = true,
            .is_held = !moves,
            .is_steady = !moves || setup_.steady ||
                         (!bed && is_hydrostatic(setup_, border_.side, border_.place(position)))};
  if (!line.is_steady && !bed) return {};

  const StateFunction data = checked(equation_, moves && setup_.steady ? setup_.steady : setup_.initial, "");
  const auto sample = [&](int layer) {
    const auto [i, j] = border_.cell(position, layer);
    const LocalState cell{sample_fluid_cell(setup_, data, border_.mesh, i, j, 0, sampling),
                          sample_fields(setup_, border_.mesh, i, j, sampling, true)};
    // Without a bed, a run that starts wet is not ready for dry ghosts.
    if (is_solid(cell.conserved) ||
        !std::isfinite(cell.fields[0] + cell.fields[1] + cell.fields[2] + cell.fields[3]) ||
        (!bed && layer >= 0 && equation_.is_dry(cell.conserved) && !equation_.is_dry(line.edge)))
      throw InputError("the data end here");
    return cell;
  };
  const LocalState edge = sample(-1);
  line.edge = edge.conserved;
  LocalState ghost;
  for (int layer = 0; layer < depth_; ++layer) {
    try {
      ghost = sample(layer);
    } catch (const InputError&) {
      if (layer == 0) throw;  // The outer ghosts of a coarse mesh may lie above the top of an atmosphere.
    }
    line.ghosts[layer] = ghost.conserved;
    line.fields[layer] = ghost.fields;
  }
  // The edge cell of a coarse mesh may hold a part of some wave, which a uniform outside does not have.
  if (depth_ > 1 && line.ghosts[0] == line.ghosts[1] && line.fields[0] == edge.fields)
    line.edge = line.ghosts[0];
  // A river's depth then settles where friction balances the slope, whatever its discharge.
  if (is_outfall(line, edge.fields)) line.is_held = false;
  line.is_rough = line.is_held && bed && largest_in(equation_.source({{1, 1, 1}, line.fields[0]})) != 0 &&
                  !(equation_.is_dry(line.ghosts[0]) && line.fields[0][*bed] > edge.fields[*bed]);
  find_offsets(line, edge.fields);
  return line;
} catch (const std::exception&) {
  return {};
}

/// `fields` are the edge cell's.
void FreeSide::find_offsets(Line& line, const Unknowns& fields) const {
  const int bed = equation_.bed().value_or(0);
  const Unknowns base = equation_.to_primitive(line.edge);
  for (int layer = 0; layer < depth_; ++layer) {
    Unknowns& offset = line.offsets[layer];
    offset = equation_.to_primitive(line.ghosts[layer]) - base;
    if (line.is_steady) continue;
    // Either the surface or the depth goes on as it is, whichever does so more nearly in the data.
    const double rise = line.fields[layer][bed] - fields[bed];
    const bool is_dry = equation_.is_dry(line.ghosts[layer]);
    const bool is_level = is_dry ? rise > 0 && !(setup_.source && base[0] == 0)
                                 : std::abs(offset[0] + rise) <= std::abs(offset[0]);
    offset = {base[0] == 0 && !is_dry ? offset[0] : is_level ? -rise : 0};
  }
}

/// The outward fall of the surface that balances friction, beyond that of the data.
double FreeSide::friction_slope(const Line& line, const Unknowns& state) const {
  if (!line.is_rough || !equation_.admissible(state)) return 0;
  const int d = border_.direction();
  Unknowns higher = line.fields[0];
  ++higher[equation_.bed().value_or(0)];
  const auto slope_at = [&](const Unknowns& U) {
    if (equation_.is_dry(U)) return 0.0;
    return equation_.source({U, line.fields[0]})[1 + d] /
           equation_.product({U, line.fields[0]}, {U, higher}, d)[1 + d];
  };
  return -border_.outward() * (slope_at(state) - slope_at(line.edge));
}

Unknowns FreeSide::state_on_side(int position, const Unknowns& edge, double lift) const {
  const Line& line = line_at(position);
  if (!line.is_held || !equation_.admissible(edge)) return edge;
  const Unknowns lifted = line.edge + lift * (line.edge - line.ghosts[0]);
  Unknowns state = riemann_.state(edge, equation_.admissible(lifted) ? lifted : line.edge);
  // Friction over a domain's length outside keeps up a head. Within that head, nothing holds the side.
  double kept = friction_slope(line, edge) * border_.normal().length() / (edge[0] - state[0]);
  // Under gravity along the side, the data settle by the scheme's truncation error, outside as
  // they do inside.
  if (const double drop = setup_.gravity[1 - border_.direction()] * border_.tangent().spacing(); drop != 0) {
    kept = std::pow(drop / std::pow(equation_.celerity(edge), 2), 2) /
           relative_size(state - edge, equation_.natural_scales(edge));
  }
  for (int c = 0; c < equation_.size() && kept > 0; ++c)
    state[c] = std::lerp(state[c], edge[c], std::min(kept, 1.0));
  return state;
}

Unknowns FreeSide::ghost_of(const Line& line, int layer, const Unknowns& on_side, double slope) const {
  if (line.is_held && equation_.is_dry(line.ghosts[layer]) && !(line.is_rough && line.edge[0] == 0))
    return {};
  if (largest_in(line.offsets[layer]) == 0 && slope == 0) return on_side;
  const double depth = on_side[0];
  // A denser gas weighs more. With the data's own gradient it would sink, and draw in more without end.
  const bool weighs = !line.is_held && setup_.gravity[border_.direction()] != 0;
  Unknowns primitive =
      equation_.to_primitive(on_side) + (weighs ? depth / line.edge[0] : 1) * line.offsets[layer];
  const double fall = (slope > 0 ? slope_share : 1) * slope * (layer + 1) * border_.normal().spacing();
  if (slope != 0) primitive[0] -= std::clamp(fall, -depth / 2, depth / 2);
  if (equation_.has_dry_land() && primitive[0] <= 0) return {};
  // Deeper water carries the same discharge. With the same velocity, an inflow would feed itself.
  if (!line.is_steady && primitive[0] > depth) primitive[1 + border_.direction()] *= depth / primitive[0];
  const Unknowns ghost = equation_.to_conserved(primitive);
  return equation_.admissible(ghost) ? ghost : on_side;
}

/// The mass that has left a column still weighs on it, as if the outside had risen. What has left within
/// the time 2H/c, where H is the density's scale height, has c²/2gH of that weight less.
double FreeSide::lift_of(const Line& line, const Unknowns& edge, double risen_mass) const {
  if (risen_mass == 0) return 0;
  const int d = border_.direction();
  const double lift = risen_mass / (line.edge[0] * border_.normal().spacing());
  const double c = equation_.celerity(line.edge);
  const double thinning = std::max(1 - line.ghosts[0][0] / line.edge[0], 0.0);
  const double recent = minmod(c * thinning * lift / 2, border_.outward() * edge[1 + d] / edge[0]);
  return lift - c * recent / std::abs(setup_.gravity[d] * border_.normal().spacing());
}

void FreeSide::fill(Field& field, int position, double risen_mass) const {
  const Line& line = line_at(position);
  const Unknowns edge = border_.get(field, position, -1);
  const bool is_undisturbed = line.is_steady && edge == line.edge && risen_mass == 0;
  const Unknowns on_side =
      is_undisturbed ? edge : state_on_side(position, edge, lift_of(line, edge, risen_mass));
  const double slope = friction_slope(line, edge);
  for (int layer = 0; layer < depth_; ++layer)
    border_.set(field, position, layer,
                is_undisturbed ? line.ghosts[layer] : ghost_of(line, layer, on_side, slope));
}

}  // namespace fluxlab::detail
