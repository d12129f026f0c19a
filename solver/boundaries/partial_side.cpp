#include "solver/boundaries/partial_side.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "solver/base/errors.hpp"
#include "solver/base/simd.hpp"
#include "solver/sampling/sampling.hpp"

namespace fluxlab::detail {

PartialSide::PartialSide(const Setup& setup, const Border& border, Range along, int depth, Sampling sampling)
    : equation_(setup.equation), border_(border), along_(along), depth_(depth), lines_(along.size()) {
  const auto bed = equation_.bed();
  for (int position = along.begin; position < along.end; ++position) {
    const auto bed_in = [&](int layer) {
      const auto [i, j] = border.cell(position, layer);
      return bed ? sample_fields(setup, border.mesh, i, j, sampling)[*bed] : 0;
    };
    Line& line = lines_[position - along.begin];
    for (int& k = line.fluid_cells; k < std::min(reach, border.normal().cells); ++k) {
      if (setup.solid && std::apply(setup.solid, border.centre(position, -1 - k))) break;
      line.inner_bed[k] = bed_in(-1 - k);
    }
    if (line.fluid_cells == 0) continue;
    line.place = border.point(border.place(position));
    line.side_bed = bed ? setup.fields_at(line.place)[*bed] : 0;
    for (int layer = 0; layer < depth; ++layer) line.ghost_bed[layer] = bed_in(layer);
  }
}

void PartialSide::give(int position, const BoundaryCondition& condition, double t) {
  Line& line = lines_[position - along_.begin];
  line.given.clear();
  if (condition.kind != BoundaryCondition::Kind::part) return;
  line.given = condition.given;
  line.values = condition.state(line.place[0], line.place[1], t);
}

bool PartialSide::Line::is_like(const Line& other) const {
  const auto same = [](const auto& a, const auto& b) {
    return a.component == b.component && a.conserved == b.conserved;
  };
  return values == other.values && std::ranges::equal(given, other.given, same) &&
         std::tie(fluid_cells, inner_bed, side_bed, ghost_bed) ==
             std::tie(other.fluid_cells, other.inner_bed, other.side_bed, other.ghost_bed);
}

/// Of the primitive variables, with the surface in place of a depth, over one cell.
Unknowns PartialSide::outward_slope(const Line& line, const Cells& cells, const IncomingWaves& waves) const {
  if (line.fluid_cells < reach ||
      std::ranges::any_of(cells, [&](const Unknowns& cell) { return equation_.is_dry(cell); }))
    return {};
  Cells levels;
  for (int k = 0; k < reach; ++k) {
    levels[k] = equation_.to_primitive(cells[k]);
    levels[k][0] += line.inner_bed[k] - line.inner_bed[0];
  }
  Unknowns slope;
  for (int c = 0; c < equation_.size(); ++c)
    slope[c] = minmod(levels[0][c] - levels[1][c], levels[1][c] - levels[2][c]);
  const double bed_slope = line.inner_bed[0] - line.inner_bed[1];
  slope[0] -= bed_slope;
  slope = waves.without_loose_waves(cells[0], slope);
  slope[0] += bed_slope;
  return slope;
}

/// The state some cells further out, where the bed is higher by `rise`. Empty if the slope is too steep to be
/// that of a smooth flow.
std::optional<Unknowns> PartialSide::carried(const Unknowns& state, const Unknowns& slope, double cells,
                                             double rise) const {
  const bool is_level = largest_in(slope) == 0;
  if (equation_.is_dry(state) || (is_level && rise == 0)) return state;
  Unknowns primitive = equation_.to_primitive(state);
  for (int c = 0; c < equation_.size(); ++c) primitive[c] += cells * slope[c] - (c == 0 ? rise : 0);
  if (equation_.has_dry_land() && primitive[0] <= 0 && (is_level || rise > 0)) return Unknowns();
  const Unknowns conserved = equation_.to_conserved(primitive);
  return equation_.admissible(conserved) ? std::optional(conserved) : std::nullopt;
}

/// Ghosts that continue a state on the side, which lies over `bed`.
std::optional<PartialSide::Ghosts> PartialSide::line_through(const Line& line, const Unknowns& state,
                                                             double bed, const Unknowns& slope,
                                                             const SideState& on_side) const {
  Ghosts ghosts{{}, on_side};
  for (int layer = 0; layer < depth_; ++layer) {
    const auto ghost = carried(state, slope, layer + 0.5, line.ghost_bed[layer] - bed);
    if (!ghost) return std::nullopt;
    ghosts.layers[layer] = *ghost;
  }
  return ghosts;
}

std::optional<PartialSide::Ghosts> PartialSide::ghosts_along(const Line& line, const Unknowns& inside,
                                                             const Unknowns& slope,
                                                             const IncomingWaves& waves) const {
  const double rise = line.side_bed - line.inner_bed[0];
  const auto within = carried(inside, slope, 0.5, rise);
  if (!within) return std::nullopt;
  const SideState on_side = waves.state_beside(*within);
  const Unknowns inner = equation_.to_primitive(inside);
  // The side's own bed stands above the water. The ghosts' beds may not, and dry ghosts would drain it.
  if (equation_.is_dry(on_side.conserved) && equation_.is_dry(*within) && !equation_.is_dry(inside)) {
    Unknowns still = inner;
    std::fill_n(still.begin() + 1, equation_.dimensions, 0.0);
    return line_through(line, equation_.to_conserved(still), line.inner_bed[0], {}, on_side);
  }
  // A critical depth is a singular point of the profile, so no slope continues it.
  if (on_side.event == SideEvent::critical) return Ghosts::all_like(on_side);
  // The slope must also suit the last half cell, or a front that enters would overshoot the given values.
  Unknowns limited = equation_.to_primitive(on_side.conserved);
  for (int c = 0; c < equation_.size(); ++c)
    limited[c] = minmod(slope[c], 2 * ((limited[c] - inner[c]) + (c == 0 ? rise : 0)));
  return line_through(line, on_side.conserved, line.side_bed, limited, on_side);
}

PartialSide::Ghosts PartialSide::ghosts_of(const Line& line, const Cells& cells) const {
  if (line.fluid_cells == 0 || !equation_.admissible(cells[0])) return Ghosts::all_like({cells[0]});
  const IncomingWaves waves(equation_, border_.side, line.given, line.values);
  for (const Unknowns& slope : {outward_slope(line, cells, waves), Unknowns()}) {
    if (const auto found = ghosts_along(line, cells[0], slope, waves)) return *found;
  }
  return Ghosts::all_like(waves.state_beside(cells[0]));
}

void PartialSide::for_each(const Field& field, Range positions, const auto& visit) const {
  // The flow is uniform along much of many a side.
  const Line* last_line = nullptr;
  Cells last_cells;
  Ghosts ghosts;
  for (int position = positions.begin; position < positions.end; ++position) {
    const Line& line = lines_[std::clamp(position - along_.begin, 0, along_.size() - 1)];
    if (line.given.empty()) continue;
    Cells cells;
    for (int k = 0; k < std::max(line.fluid_cells, 1); ++k) cells[k] = border_.get(field, position, -1 - k);
    // By the bits, since the sign of a zero must not depend on where a thread's share begins.
    using Bits = std::array<std::uint64_t, sizeof(Cells) / sizeof(double)>;
    if (last_line == nullptr || std::bit_cast<Bits>(cells) != std::bit_cast<Bits>(last_cells) ||
        !line.is_like(*last_line))
      ghosts = ghosts_of(line, cells);
    last_line = &line;
    last_cells = cells;
    visit(position, ghosts);
  }
}

void PartialSide::fill(Field& field, Range positions) {
  for_each(field, positions, [&](int position, const Ghosts& ghosts) {
    for (int layer = 0; layer < depth_; ++layer) border_.set(field, position, layer, ghosts.layers[layer]);
    if (along_.contains(position)) lines_[position - along_.begin].on_side = ghosts.on_side.conserved;
  });
}

/// The missing mass has the velocity and the pressure of the state on the side.
std::optional<Unknowns> PartialSide::correction(int position, double mass_flux) const {
  const Line& line = lines_[position - along_.begin];
  const int momentum = 1 + border_.direction();
  const auto is_discharge = [&](const auto& given) { return given.conserved && given.component == momentum; };
  if (!equation_.has_density() || std::ranges::none_of(line.given, is_discharge)) return std::nullopt;
  if (equation_.is_dry(line.on_side)) return Unknowns{-mass_flux};
  Unknowns denser = equation_.to_primitive(line.on_side);
  denser[0] *= 2;
  const Unknowns gain = equation_.to_conserved(denser) - line.on_side;
  return (line.on_side[momentum] - mass_flux) / gain[0] * gain;
}

void PartialSide::survey(const Field& field, Range positions, Speeds& speeds,
                         SideCounts::value_type& events) const {
  for_each(field, positions, [&](int /*position*/, const Ghosts& ghosts) {
    if (const auto event = ghosts.on_side.event) events[static_cast<int>(*event)] = 1;
    raise_speeds(speeds, equation_, ghosts.layers[0]);
  });
}

StateFunction checked_part(const Setup& setup, const Border& border, const BoundaryCondition& condition) {
  return [&setup, border, condition](double x, double y, double t) {
    const Equation& equation = setup.equation;
    const Unknowns values = condition.state(x, y, t);
    if (t != 0 || equation.has_dry_land()) return values;
    const double inside = border.normal().centre(border.index(-1));
    Unknowns state = border.direction() == 0 ? setup.initial(inside, y, 0) : setup.initial(x, inside, 0);
    if (!equation.admissible(equation.to_conserved(state))) return values;  // The initial data's own fault.
    for (std::size_t k = 0; k < condition.given.size(); ++k) {
      if (!condition.given[k].conserved) state[condition.given[k].component] = values[k];
    }
    if (equation.admissible(equation.to_conserved(state))) return values;
    throw InputError(fmt::format("the values at the {} boundary and the initial state beside it make {}: {}",
                                 side_names[border.side], equation.describe(state),
                                 equation.objection_to(state)));
  };
}

}  // namespace fluxlab::detail
