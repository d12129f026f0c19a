#include "solver/boundaries/solid_mask.hpp"

#include "solver/boundaries/cleaning.hpp"
#include "solver/boundaries/outside.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

int wrapped(int index, int count) { return (index % count + count) % count; }

}  // namespace

SolidMask::SolidMask(const Setup& setup, const Mesh& mesh, Range rows)
    : setup_(&setup),
      mesh_(mesh),
      rows_(rows),
      held_{rows.begin - max_radius, rows.end + max_radius},
      bits_in_row_(std::size_t{word_bits} * (mesh.x.cells / word_bits + 3)) {
  if (!setup.solid) {
    fluid_ = {{{0, mesh.x.cells}}};
    return;
  }
  wall_signs_ = solid_wall_signs(setup, mesh);
  bits_.resize(held_.size() * bits_in_row_ / word_bits);
  for (int j = held_.begin; j < held_.end; ++j) {
    for (int i = 0; i < mesh.x.cells; ++i) set(i, j, is_solid(setup, mesh, i, wrapped(j, mesh.y.cells)));
  }
  mark_ghosts(0);
  for (int j = rows.begin; j < rows.end; ++j) {
    std::vector<Range>& stretches = fluid_.emplace_back();
    for (int i = 0; i < mesh.x.cells; ++i) {
      if (covers(i, j)) continue;
      if (stretches.empty() || stretches.back().end < i) stretches.push_back({i, i});
      ++stretches.back().end;
    }
  }
  walls_move_ = std::ranges::any_of(setup.sides, [](const Side& side) {
    return std::ranges::any_of(side, &BoundaryCondition::varies_in_time) &&
           std::ranges::count(side, BoundaryCondition::Kind::wall, &BoundaryCondition::kind) > 0;
  });
}

void SolidMask::move_to(double t) {
  if (walls_move_) mark_ghosts(t);
}

void SolidMask::set(int i, int j, bool solid) {
  const std::size_t place = place_of(i, j);
  const std::uint64_t bit = std::uint64_t{1} << place % word_bits;
  std::uint64_t& word = bits_[place / word_bits];
  word = solid ? word | bit : word & ~bit;
}

/// In the order in which Boundaries fills them.
void SolidMask::mark_ghosts(double t) {
  const Range inside = {std::max(held_.begin, 0), std::min(held_.end, mesh_.y.cells)};
  const Range rows = setup_->periodic(1) ? held_ : inside;
  for (int layer = 0; layer < max_radius; ++layer) {
    for (int j = rows.begin; j < rows.end; ++j) {
      for (const int side : {0, 1}) mark_ghost(side, layer, j, t);
    }
  }
  for (int layer = 0; layer < max_radius; ++layer) {
    for (int i = -max_radius; i < mesh_.x.cells + max_radius; ++i) {
      if (rows.begin - layer > held_.begin) mark_ghost(2, layer, i, t);
      if (rows.end + layer < held_.end) mark_ghost(3, layer, i, t);
    }
  }
}

void SolidMask::mark_ghost(int side, int layer, int position, double t) {
  const int direction = side / 2;
  const bool upper = side % 2 == 1;
  const Axis& normal = mesh_.axis(direction);
  const Axis& tangent = mesh_.axis(1 - direction);
  const double along = tangent.centre(direction == 0 ? wrapped(position, tangent.cells)
                                                     : std::clamp(position, 0, tangent.cells - 1));
  const auto kind = setup_->sides[side][condition_at(*setup_, side, along, t)].kind;
  const int inward = upper ? -1 : 1;
  const int nearest = upper ? normal.cells - 1 : 0;
  const int ghost = nearest - inward * (layer + 1);
  int source = nearest;
  if (kind == BoundaryCondition::Kind::wall) source = nearest + inward * layer;
  if (kind == BoundaryCondition::Kind::periodic) source = ghost + inward * normal.cells;
  if (direction == 0) {
    set(ghost, position, covers(source, position));
  } else {
    set(position, ghost, covers(position, source));
  }
}

}  // namespace fluxlab::detail
