// The points at which each cell samples a source. Where the source is rough, every scheme takes its mean.
#pragma once

#include <map>

#include "solver/expressions/row_program.hpp"
#include "solver/guards/positivity.hpp"
#include "solver/sampling/quadrature.hpp"

namespace fluxlab::detail {

class SourceNodes {
 public:
  /// The setup must outlive this. Where the source is smooth, a cell takes Gauss's points if `averaged`, and
  /// else its centre.
  SourceNodes(const Setup& setup, const Mesh& mesh, bool averaged);

  /// Finds the rough cells at time t, or without one those that are rough at any time.
  void survey(const RowProgram& source, std::optional<double> t);

  /// Those of a smooth cell, from its centre.
  [[nodiscard]] const std::vector<Node>& usual() const { return usual_; }
  /// Bit k is set if cell k from `first` has other nodes.
  [[nodiscard]] std::uint64_t special_among(CellIndex first, int count) const {
    std::uint64_t cells = 0;
    for (auto cell = special_.lower_bound(first);
         cell != special_.end() && cell->first < CellIndex{first.j, first.i + count}; ++cell)
      cells |= std::uint64_t{1} << (cell->first.i - first.i);
    return cells;
  }

  [[nodiscard]] const std::vector<Node>& of(CellIndex cell) const {
    const auto special = special_.find(cell);
    return special == special_.end() ? usual_ : special->second;
  }

 private:
  void join_smooth_cells(const std::vector<CellIndex>& rough);

  Mesh mesh_;
  const Setup* setup_;
  bool averaged_;
  /// These are relative to the cell's centre.
  std::vector<Node> usual_;
  std::map<CellIndex, std::vector<Node>> special_;
};

}  // namespace fluxlab::detail
