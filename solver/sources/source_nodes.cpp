#include "solver/sources/source_nodes.hpp"

#include <deque>

#include "solver/boundaries/border.hpp"

namespace fluxlab::detail {
namespace {

/// Rough cells share this many pieces, within the bounds that follow.
constexpr std::size_t pieces_in_all = 40'000;
constexpr std::size_t fewest_pieces = 16;
constexpr std::size_t most_pieces = 4000;
/// Of a cell. No piece is cut thinner.
constexpr double thinnest_piece = 1e-12;

using Box = std::array<Span, 2>;
using VariationIn = std::function<Variation(const Box&)>;

Box box_of(const Mesh& mesh, Range columns, Range rows) {
  return {span_of(mesh.x, columns), mesh.dimensions == 2 ? span_of(mesh.y, rows) : Span()};
}

/// Adds those of a block of cells.
// NOLINTNEXTLINE(misc-no-recursion): each call halves the block
void find_rough_cells(const Mesh& mesh, Range columns, Range rows, const VariationIn& variation,
                      std::vector<CellIndex>& rough) {
  if (variation(box_of(mesh, columns, rows)) != Variation::rough) return;
  if (columns.size() == 1 && rows.size() == 1) return rough.push_back({rows.begin, columns.begin});
  const bool is_wide = columns.size() > rows.size();
  for (const int half : {0, 1})
    find_rough_cells(mesh, is_wide ? columns.part(half, 2) : columns, is_wide ? rows : rows.part(half, 2),
                     variation, rough);
}

/// Across a straight edge, if the box has one, since pieces can then close in on it. Else across the longer
/// side.
int direction_to_cut(const Box& box, const Box& cell, const VariationIn& variation) {
  if (cell[1].width() == 0) return 0;
  std::array<bool, 2> rough_along{};
  for (int direction = 0; direction < 2; ++direction) {
    Box line = box;
    line[1 - direction] = {box[1 - direction].middle(), box[1 - direction].middle()};
    rough_along[direction] = variation(line) == Variation::rough;
  }
  const auto share = [&](int direction) { return box[direction].width() / cell[direction].width(); };
  if (rough_along[0] != rough_along[1] && share(rough_along[0] ? 0 : 1) > thinnest_piece)
    return rough_along[0] ? 0 : 1;
  return share(0) >= share(1) ? 0 : 1;
}

/// Cuts the cell, the largest rough pieces first, until each piece is smooth or the allowance is spent.
std::vector<Node> closing_in(const Box& cell, std::size_t allowance, const VariationIn& variation) {
  const int dimensions = cell[1].width() > 0 ? 2 : 1;
  std::vector<Node> nodes;
  std::deque<std::pair<Box, double>> pieces = {{cell, 1.0}};
  for (std::size_t count = 1; !pieces.empty(); pieces.pop_front()) {
    const auto [box, share] = pieces.front();
    const Variation found = variation(box);
    const std::array centre = {box[0].middle() - cell[0].middle(), box[1].middle() - cell[1].middle()};
    if (found == Variation::rough && count < allowance && share > thinnest_piece) {
      const int direction = direction_to_cut(box, cell, variation);
      for (double Span::*end : {&Span::upper, &Span::lower}) {
        pieces.emplace_back(box, share / 2);
        pieces.back().first[direction].*end = box[direction].middle();
      }
      ++count;
    } else if (found == Variation::smooth) {
      for (const Node& node : gauss_nodes(centre, {box[0].width(), box[1].width()}, dimensions))
        nodes.push_back({node.x, node.y, share * node.weight});
    } else {
      nodes.push_back({centre[0], centre[1], share});
    }
  }
  return nodes;
}

/// h S'/24 at the face that lies half of `width` away, from points within the cell.
void add_slope_term(std::vector<Node>& nodes, int direction, double width) {
  constexpr double reach = 0.499;
  for (const auto& [place, weight] : {std::pair(reach, 3.0), {0.0, -4.0}, {-reach, 1.0}})
    nodes.push_back({direction == 0 ? place * width : 0, direction == 0 ? 0 : place * width, weight / 24});
}

}  // namespace

SourceNodes::SourceNodes(const Setup& setup, const Mesh& mesh, bool averaged)
    : mesh_(mesh),
      setup_(&setup),
      averaged_(averaged),
      usual_(averaged ? gauss_nodes({}, {mesh.x.spacing(), mesh.y.spacing()}, mesh.dimensions)
                      : std::vector<Node>{{0, 0, 1}}) {}

void SourceNodes::survey(const RowProgram& source, std::optional<double> t) {
  const VariationIn in_box = [&](const Box& box) {
    return source.variation({{box[0], box[1], t ? std::optional(Span{*t, *t}) : std::nullopt}});
  };
  special_.clear();
  std::vector<CellIndex> rough;
  find_rough_cells(mesh_, {0, mesh_.x.cells}, {0, mesh_.y.cells}, in_box, rough);
  std::ranges::sort(rough);
  for (const CellIndex cell : rough) {
    special_[cell] = closing_in(box_of(mesh_, {cell.i, cell.i + 1}, {cell.j, cell.j + 1}),
                                std::clamp(pieces_in_all / rough.size(), fewest_pieces, most_pieces), in_box);
  }
  if (!averaged_) join_smooth_cells(rough);
}

/// A mean is the centre value plus a difference of the terms h S'/24 at the faces. Between smooth cells those
/// cancel in the total. At the face of a rough cell, its smooth neighbour must supply the term.
void SourceNodes::join_smooth_cells(const std::vector<CellIndex>& rough) {
  for (const CellIndex cell : rough) {
    for (int side = 0; side < 2 * mesh_.dimensions; ++side) {
      const auto neighbour = neighbour_of(*setup_, mesh_, cell, side);
      if (!neighbour || std::ranges::binary_search(rough, *neighbour)) continue;
      std::vector<Node>& nodes = special_.try_emplace(*neighbour, usual_).first->second;
      add_slope_term(nodes, side / 2, (side % 2 == 0 ? 1 : -1) * mesh_.axis(side / 2).spacing());
    }
  }
}

}  // namespace fluxlab::detail
