#include "solver/engine/draining.hpp"

#include "solver/kernels/cell_kernels.hpp"

namespace fluxlab::detail {

Draining::Draining(const Setup& setup, const Mesh& mesh, Range rows, const SolidMask& solid, int ghosts,
                   int threads)
    : setup_(setup),
      mesh_(mesh),
      rows_(rows),
      solid_(solid),
      shares_(mesh.x.cells, {rows.begin - ghosts, rows.end + ghosts}, 1, {1.0}, threads) {
  for (int direction = 0; direction < mesh.dimensions; ++direction)
    fluxes_.emplace_back(mesh.x.cells, Range{rows.begin, rows.end + direction}, setup.equation.size(),
                         Unknowns(), threads);
}

void Draining::take(const RowUpdate& row, CellIndex first, const Fluxes& fluxes, std::ptrdiff_t stride) {
  const bool planar = mesh_.dimensions == 2;
  // A face between two tiles is kept by the one after it.
  const auto keep = [&](int direction, int j, const double* H, int count) {
    for (int k = 0; k < setup_.equation.size(); ++k) {
      const int c = setup_.equation.along[direction].order[k];
      std::copy_n(H + k * stride, count, fluxes_[direction].row(j) + c * shares_.stride() + first.i);
    }
  };
  keep(0, first.j, fluxes.left, row.count + (first.i + row.count == mesh_.x.cells ? 1 : 0));
  if (planar) keep(1, first.j, fluxes.lower, row.count);
  if (planar && first.j + 1 == rows_.end) keep(1, rows_.end, fluxes.upper, row.count);

  const auto leaving = [](const double* lower, const double* upper) {
    return max(Batch::load(upper), 0.0) + max(-Batch::load(lower), 0.0);
  };
  for (int i = 0; i < row.count; i += lanes) {
    Batch outflow = row.dt_per_spacing[0] * leaving(fluxes.left + i, fluxes.left + i + 1);
    if (planar) outflow += row.dt_per_spacing[1] * leaving(fluxes.lower + i, fluxes.upper + i);
    Batch held = Batch::load(row.start + i);
    if (row.source != nullptr) held = max(held + row.dt * min(Batch::load(row.source + i), 0.0), 0.0);
    select(fluid_lanes(solid_, first.i + i, first.j, row.count - i) && outflow > held, held / outflow, 1.0)
        .store(shares_.row(first.j) + first.i + i);
  }
}

void Draining::wrap() {
  const int columns = mesh_.x.cells;
  for (int j = rows_.begin; j < rows_.end && setup_.periodic(0); ++j) {
    shares_.row(j)[-1] = shares_.row(j)[columns - 1];
    shares_.row(j)[columns] = shares_.row(j)[0];
  }
  if (mesh_.dimensions == 1 || !setup_.periodic(1) || rows_.size() < mesh_.y.cells) return;
  std::copy_n(shares_.row(rows_.end - 1), columns, shares_.row(-1));
  std::copy_n(shares_.row(0), columns, shares_.row(rows_.end));
}

Batch Draining::loss(int i, int j) const {
  Batch rate = 0.0;
  for (int direction = 0; direction < mesh_.dimensions; ++direction) {
    const auto [lower, upper] = fluxes_of(direction, i, j);
    rate += (abs(Batch::load(lower)) + abs(Batch::load(upper))) / mesh_.axis(direction).spacing();
  }
  return rate;
}

Mask Draining::correct(int i, int j, Components& rates) const {
  const Batch own = Batch::load(shares_.row(j) + i);
  Components withheld;
  bool any_withheld = false;
  for (int direction = 0; direction < mesh_.dimensions; ++direction) {
    const auto neighbour = [&](int k) {
      return Batch::load(shares_.row(j + k * direction) + i + (direction == 0 ? k : 0));
    };
    if (all(min(own, min(neighbour(-1), neighbour(1))) == 1.0)) continue;
    const auto [lower, upper] = fluxes_of(direction, i, j);
    const auto cut = [](const double* H, const Batch& left, const Batch& right) {
      const Batch mass = Batch::load(H);
      return 1.0 - select(mass > 0.0, left, select(mass < 0.0, right, 1.0));
    };
    const Batch lower_cut = cut(lower, neighbour(-1), own);
    const Batch upper_cut = cut(upper, own, neighbour(1));
    for (int c = 0; c < setup_.equation.size(); ++c) {
      const std::ptrdiff_t line = c * shares_.stride();
      const Batch net = (1 / mesh_.axis(direction).spacing()) *
                        (upper_cut * Batch::load(upper + line) - lower_cut * Batch::load(lower + line));
      withheld[c] = any_withheld ? withheld[c] + net : net;
    }
    any_withheld = true;
  }
  for (int c = 0; c < setup_.equation.size() && any_withheld; ++c) rates[c] += withheld[c];
  return own < 1.0;
}

}  // namespace fluxlab::detail
