#include "solver/guards/positivity.hpp"

namespace fluxlab::detail {
namespace {

const Scheme& first_order() {
  static const Scheme scheme("rusanov/constant");
  return scheme;
}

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

/// Calls visit(face) for each face of the sorted cells, in a row of faces that starts at the cell `first`.
void each_face_of(std::span<const CellIndex> cells, CellIndex first, int direction, const auto& visit) {
  for (auto cell = std::ranges::lower_bound(cells, first.j - direction, {}, &CellIndex::j);
       cell != cells.end() && cell->j <= first.j; ++cell) {
    visit(cell->i - first.i);
    if (direction == 0) visit(cell->i + 1 - first.i);
  }
}

}  // namespace

FaceMask faces_of_cells(const FaceRun& run, CellIndex first, std::span<const CellIndex> cells) {
  FaceMask faces = 0;
  each_face_of(cells, {first.j, first.i + run.first}, run.coefficients->direction, [&](int face) {
    if (face >= 0 && face < run.count) faces |= FaceMask{1} << face;
  });
  return faces;
}

Fault rejected_state(const FaceRun& run, int face, CellIndex right) {
  const int side = ((run.buffer->replaced[0] >> face) & 1U) != 0 ? 0 : 1;
  (run.coefficients->direction == 0 ? right.i : right.j) -= 1 - side;
  return {right, true, run.buffer->rejected[side][face]};
}

FirstOrderFluxes::FirstOrderFluxes(const Equation& equation)
    : reconstruct_(first_order().reconstruction_kernel(equation)),
      flux_(first_order().flux_kernel(equation)) {}

void FirstOrderFluxes::replace(FaceRun run, CellIndex first, Range faces, std::span<const CellIndex> cells,
                               double* spare) const {
  double* const flux = run.flux;
  run.flux = spare;
  run.count = 1;
  const auto replace_at = [&](int face) {
    if (!faces.contains(face)) return;
    run.first = face;
    reconstruct_(run);
    flux_(run);
    for (int c = 0; c < run.model->key.size; ++c) {
      const std::ptrdiff_t at = run.primitive.offsets[c] + face;
      flux[at] = run.right_flux[at] = spare[at];
    }
  };
  each_face_of(cells, first, run.coefficients->direction, replace_at);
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
