#include "solver/engine/guard.hpp"

#include <algorithm>
#include <cstring>

namespace fluxlab::detail {
namespace {

/// The cell, and the ghosts that stand for it across periodic edges.
std::vector<CellIndex> with_images(CellIndex cell, const Setup& setup, const Mesh& mesh) {
  std::vector images = {cell};
  if (setup.periodic(0) && cell.i == 0) images.push_back({cell.j, mesh.x.cells});
  if (setup.periodic(0) && cell.i == mesh.x.cells - 1) images.push_back({cell.j, -1});
  if (mesh.dimensions == 2 && setup.periodic(1)) {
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

std::vector<Fault> share_faults(const std::vector<Fault>& mine, Team& team) {
  std::vector<Fault> all;
  for (const std::string& bytes :
       team.gather({reinterpret_cast<const char*>(mine.data()), mine.size() * sizeof(Fault)})) {
    for (std::size_t at = 0; at < bytes.size(); at += sizeof(Fault)) {
      std::memcpy(&all.emplace_back(), bytes.data() + at, sizeof(Fault));
    }
  }
  // Face states first: they are the cause of any bad cells beside them.
  std::ranges::stable_sort(all, {}, [](const Fault& fault) { return std::pair(!fault.at_face, fault.cell); });
  return all;
}

Repair repair_stage(std::vector<Fault> faults, StageTask task, Subdomain& subdomain, const Setup& setup,
                    const Mesh& mesh, Team& team) {
  Repair repair;
  std::vector<CellIndex> marked;
  while (!faults.empty()) {
    std::vector<CellIndex> fresh;
    for (const Fault& fault : faults) {
      if (std::ranges::binary_search(marked, fault.cell)) return {repair.cells, fault};
      std::ranges::copy(with_images(fault.cell, setup, mesh), std::back_inserter(fresh));
    }
    repair.cells += std::ssize(faults);
    std::ranges::sort(fresh);
    const auto middle = marked.insert(marked.end(), fresh.begin(), fresh.end());
    std::ranges::inplace_merge(marked, middle);

    task.first_order = marked;
    faults.clear();
    for (const Range rows : rows_touching(fresh)) {
      std::ranges::copy(subdomain.sweep_again(rows, task).faults, std::back_inserter(faults));
    }
    faults = share_faults(faults, team);
  }
  return repair;
}

}  // namespace fluxlab::detail
