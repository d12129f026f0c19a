#include "solver/guards/positivity.hpp"

namespace fluxlab::detail {
namespace {

/// The cell, and the ghosts that stand for it across periodic edges.
std::vector<CellIndex> with_images(CellIndex cell, const Mesh& mesh, std::array<bool, 2> periodic) {
  std::vector images = {cell};
  if (periodic[0] && cell.i == 0) images.push_back({cell.j, mesh.x.cells});
  if (periodic[0] && cell.i == mesh.x.cells - 1) images.push_back({cell.j, -1});
  if (mesh.dimensions == 2 && periodic[1]) {
    if (cell.j == 0) images.push_back({mesh.y.cells, cell.i});
    if (cell.j == mesh.y.cells - 1) images.push_back({-1, cell.i});
  }
  return images;
}

/// The rows that share a face with any of the sorted cells.
std::vector<Range> rows_touching(const std::vector<CellIndex>& cells) {
  std::vector<Range> ranges;
  for (const CellIndex cell : cells) {
    if (ranges.empty() || ranges.back().end < cell.j - 1) ranges.push_back({cell.j - 1, 0});
    ranges.back().end = cell.j + 2;
  }
  return ranges;
}

}  // namespace

FaceMask faces_of_cells(const FaceRun& run, CellIndex first, std::span<const CellIndex> cells) {
  const int direction = run.coefficients->direction;
  FaceMask faces = 0;
  for (auto cell = std::ranges::lower_bound(cells, first.j - direction, {}, &CellIndex::j);
       cell != cells.end() && cell->j <= first.j; ++cell) {
    const int face = cell->i - first.i - run.first;
    faces |= first_faces(face + 2 - direction) & ~first_faces(face);
  }
  return faces & first_faces(run.count);
}

Fault rejected_state(const FaceRun& run, int face, CellIndex right) {
  const int side = ((run.buffer->replaced[0] >> face) & 1U) != 0 ? 0 : 1;
  (run.coefficients->direction == 0 ? right.i : right.j) -= 1 - side;
  return {right, true, run.buffer->rejected[side][face]};
}

Repair repair_stage(std::vector<Fault> faults, const Mesh& mesh, std::array<bool, 2> periodic,
                    const RedoStage& redo) {
  Repair repair;
  std::vector<CellIndex> marked;
  while (!faults.empty()) {
    std::vector<CellIndex> fresh;
    for (const Fault& fault : faults) {
      if (std::ranges::binary_search(marked, fault.cell)) return {repair.cells, fault};
      std::ranges::copy(with_images(fault.cell, mesh, periodic), std::back_inserter(fresh));
    }
    repair.cells += std::ssize(faults);
    std::ranges::sort(fresh);
    const auto middle = marked.insert(marked.end(), fresh.begin(), fresh.end());
    std::ranges::inplace_merge(marked, middle);
    faults = redo(rows_touching(fresh), marked);
  }
  return repair;
}

}  // namespace fluxlab::detail
