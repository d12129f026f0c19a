// The points at which each cell samples a source. Where the source is rough, every scheme takes its mean.
#pragma once

#include <map>

#include "solver/engine/quadrature.hpp"
#include "solver/guards/positivity.hpp"

namespace fluxlab::detail {

class SourceNodes {
 public:
  /// Where the source is smooth, a cell takes Gauss's points if `averaged`, and else its centre.
  SourceNodes(const Setup& setup, const Mesh& mesh, bool averaged);

  /// Finds the rough cells at time t, or without one those that are rough at any time.
  void survey(const VariationOver& variation, std::optional<double> t);

  /// Those of a smooth cell, from its centre.
  [[nodiscard]] const std::vector<Node>& usual() const { return usual_; }
  /// Bit k is set if cell k from `first` has other nodes.
  [[nodiscard]] FaceMask special_among(CellIndex first, int count) const {
    FaceMask cells = 0;
    for (auto cell = special_.lower_bound(first);
         cell != special_.end() && cell->first < CellIndex{first.j, first.i + count}; ++cell)
      cells |= FaceMask{1} << (cell->first.i - first.i);
    return cells;
  }

  /// Calls visit(x, y, weight) for each node of the cell.
  template <class Visit>
  void each_node(int i, int j, const Visit& visit) const {
    const auto special = special_.find({j, i});
    const auto [x, y] = centre_of({j, i});
    for (const Node& node : special == special_.end() ? usual_ : special->second)
      visit(x + node.x, y + node.y, node.weight);
  }

 private:
  [[nodiscard]] std::array<double, 2> centre_of(CellIndex cell) const {
    return {mesh_.x.centre(cell.i), mesh_.dimensions == 2 ? mesh_.y.centre(cell.j) : 0};
  }
  void join_smooth_cells(const std::vector<CellIndex>& rough);

  Mesh mesh_;
  std::array<bool, 2> periodic_;
  bool averaged_;
  /// These are relative to the cell's centre.
  std::vector<Node> usual_;
  std::map<CellIndex, std::vector<Node>> special_;
};

}  // namespace fluxlab::detail
