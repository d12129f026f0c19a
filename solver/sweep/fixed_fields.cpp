#include "solver/sweep/fixed_fields.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "solver/sampling/sampling.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {

using Kind = BoundaryCondition::Kind;

FixedFields::FixedFields(const Setup& setup, const Settings& settings, Range rows)
    : setup_(setup),
      mesh_(settings.mesh(setup)),
      sampling_(settings.sampling),
      rows_(rows),
      depth_(settings.scheme.depth()),
      cells_(mesh_.x.cells, mesh_.dimensions == 2 ? Range{rows.begin - depth_, rows.end + depth_} : rows,
             std::max(1, static_cast<int>(setup.equation.family->fields.size())),
             setup.equation.standard_fields()) {
  const int ghosts = mesh_.dimensions == 2 ? depth_ : 0;
  for (int j = rows.begin - ghosts; j < rows.end + ghosts && setup.fields; ++j) {
    const int row = setup.wrapped(mesh_, 1, j);
    if (!Range{0, mesh_.y.cells}.contains(row)) continue;
    for (int i = 0; const FieldValues& sampled : sample_fields_in_row(setup, mesh_, row, sampling_)) {
      Unknowns values;
      std::ranges::copy(sampled, values.begin());
      if (!is_solid(setup, mesh_, i, row)) cells_.set(i, j, checked(values, i));
      ++i;
    }
  }
}

Unknowns FixedFields::checked(const Unknowns& values, int i) const {
  for (std::size_t f = 0; const FixedField& field : setup_.equation.family->fields) {
    if (!std::isfinite(values[f++]))
      throw InputError(
          fmt::format("the field {} is not finite at x = {:.6g}", field.name, mesh_.x.centre(i)));
  }
  return values;
}

void FixedFields::fill_ghosts(const Boundaries& boundaries, int side, int position, Kind kind) {
  const Border border{mesh_, side};
  const int cells = border.normal().cells;
  for (int layer = 0; layer < depth_; ++layer) {
    int source = border.source_of(layer, kind);
    // A mesh that is narrower than the stencil is mirrored or repeated more than once.
    while (source >= 0 || source < -cells)
      source = source >= 0 ? border.source_of(source, kind) : -1 - 2 * cells - source;
    const auto [i, j] = border.cell(position, layer);
    const auto [from_i, from_j] = border.cell(position, source);
    const bool given = kind == Kind::state || kind == Kind::part;
    cells_.set(i, j,
               kind == Kind::free ? boundaries.fields_beyond(side, position, layer)
               : given            ? checked(sample_fields(setup_, mesh_, i, j, sampling_), i)
                                  : cells_.get(from_i, from_j));
  }
}

bool FixedFields::fill_ghosts(const Boundaries& boundaries) {
  bool changed = false;
  for (int side = 0; side < 2 * mesh_.dimensions && setup_.fields; ++side) {
    const std::vector<Kind>& kinds = boundaries.kinds_along(side);
    if (kinds == kinds_[side]) continue;
    for (int k = 0; k < std::ssize(kinds); ++k)
      fill_ghosts(boundaries, side, side < 2 ? rows_.begin + k : k, kinds[k]);
    kinds_[side] = kinds;
    changed = true;
  }
  return changed;
}

FixedFields::Extent FixedFields::extent(const SolidMask& solid, bool with_ghosts, Team& team) const {
  Extent found{Unknowns::filled(-HUGE_VAL), Unknowns::filled(-HUGE_VAL)};
  const int ghosts = with_ghosts ? depth_ : 0;
  const int ghost_rows = mesh_.dimensions == 2 ? ghosts : 0;
  for (int j = rows_.begin - ghost_rows; j < rows_.end + ghost_rows; ++j) {
    const int margin = rows_.contains(j) ? ghosts : 0;
    for (int i = -margin; i < mesh_.x.cells + margin; ++i) {
      if (solid.covers(i, j)) continue;
      for (int f = 0; f < std::ssize(setup_.equation.family->fields); ++f) {
        const double value = cells_.row(j)[f * cells_.stride() + i];
        found.least[f] = std::max(found.least[f], -value);
        found.greatest[f] = std::max(found.greatest[f], value);
      }
    }
  }
  team.maximise(found.least);
  team.maximise(found.greatest);
  return {-1 * found.least, found.greatest};
}

}  // namespace fluxlab::detail
