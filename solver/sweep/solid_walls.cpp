#include "solver/sweep/solid_walls.hpp"

#include <bit>
#include <utility>

namespace fluxlab::detail {
namespace {

/// Where a walk along a line of cells ends, if it turns round at each wall.
struct Walk {
  int end;
  unsigned mirrors = 0;  ///< Bit 0 for the wall below, and bit 1 for that above.

  /// A wall among the ghosts beyond `real` is the image of one that faces the other way.
  Walk(int start, int goal, Range real, const auto& is_solid) : end(start) {
    int heading = goal > start ? 1 : -1;
    for (int steps = std::abs(goal - start); steps > 0; --steps) {
      if (is_solid(end + heading)) {
        mirrors ^= (heading < 0) == real.contains(end + heading) ? 1U : 2U;
        heading = -heading;
      } else {
        end += heading;
      }
    }
  }
};

/// How many rows of a stencil lie on each side of the face's own, at one place across it.
int rows_beside(int across, Reach reach) {
  return std::max(across, 1 - across) <= reach.across ? reach.along : 0;
}

/// A cell of the stencil of the face that has the cell `right` on its right, or above it.
CellIndex cell_at(int direction, CellIndex right, int across, int along) {
  return direction == 0 ? CellIndex{right.j + along, right.i + across - 1}
                        : CellIndex{right.j + across - 1, right.i + along};
}

/// For so many unknowns, and then for `even_lines` that no mirror changes.
std::array<std::vector<double>, 16> signs_of(const SolidMask& mask, int unknowns,
                                             std::size_t even_lines = 0) {
  std::array<std::vector<double>, 16> signs;
  for (unsigned mirrors = 0; mirrors < signs.size(); ++mirrors) {
    signs[mirrors].assign(unknowns + even_lines, 1);
    for (int side = 0; side < 4; ++side) {
      for (int c = 0; c < unknowns && (mirrors >> side & 1U) != 0; ++c)
        signs[mirrors][c] *= mask.wall_signs(side)[c];
    }
  }
  return signs;
}

/// The cells along an axis, with their periodic copies.
Range real_cells(const SweepPlan& plan, int direction) {
  const int margin = plan.setup.periodic(direction) ? max_radius : 0;
  return {-margin, plan.mesh.axis(direction).cells + margin};
}

RowUpdate part_of(RowUpdate row, Range cells) {
  for (const double** line :
       {&row.from, &row.start, &row.base, &row.source, &row.steady, &row.outflow, &row.fields, &row.thin,
        &row.lower_flux.front(), &row.lower_flux.back(), &row.upper_flux.front(), &row.upper_flux.back(),
        &row.products.front(), &row.products.back()}) {
    if (*line != nullptr) *line += cells.begin;
  }
  row.into += cells.begin;
  row.count = cells.size();
  return row;
}

}  // namespace

SolidWalls::Copy::Copy(const SolidWalls& walls, std::ptrdiff_t stride, Signs signs)
    : depth_(walls.depth_),
      along_(walls.reach_.along),
      stride_(stride),
      signs_(std::move(signs)),
      row_length_(stride * std::ssize(signs_[0])) {}

void SolidWalls::Copy::redirect(Stencil& cells, const FaceRun& run, std::span<const Image> images,
                                Reach reach) {
  if (cells[0] == nullptr || row_length_ == 0) return;
  values_.resize(row_length_ * 2 * depth_ * (2 * along_ + 1));
  const Stencil given = cells;
  const auto original = [&](Place place) { return given[place.across] + given.along(place.along); };
  for (int across = 1 - depth_; across <= depth_; ++across) {
    if (given[across] == nullptr) continue;
    for (int along = -rows_beside(across, reach); along <= rows_beside(across, reach); ++along) {
      // A kernel may begin a vector at any face.
      for (std::ptrdiff_t at = run.first; at < row_length_; at += stride_)
        std::copy_n(original({across, along}) + at, run.count + line_length - 1, row({across, along}) + at);
    }
    cells[across] = row({across, 0});
  }
  for (int along = -reach.along; along <= reach.along; ++along) cells.along(along) = along * row_length_;
  for (const auto& [face, place, source, mirrors] : images) {
    if (given[place.across] == nullptr || std::abs(place.along) > reach.along) continue;
    const double* const from = original(source) + face;
    double* const into = row(place) + face;
    for (std::ptrdiff_t c = 0; c < std::ssize(signs_[0]); ++c)
      into[c * stride_] = signs_[mirrors][c] * from[c * stride_];
  }
}

Unknowns SolidWalls::Copy::get(int face, int across, int unknowns) {
  Unknowns values;
  for (int c = 0; c < unknowns; ++c) values[c] = row({across, 0})[c * stride_ + face];
  return values;
}

void SolidWalls::Copy::set(int face, int across, const Unknowns& values, int first_line, int lines) {
  for (int c = 0; c < lines; ++c) row({across, 0})[(first_line + c) * stride_ + face] = values[c];
}

SolidWalls::SolidWalls(const SweepPlan& plan, bool has_celerities, Reach reach)
    : equation_(&plan.setup.equation),
      has_celerities_(has_celerities),
      mask_(&plan.solid),
      depth_(plan.scheme.depth()),
      reach_(reach),
      real_cells_{real_cells(plan, 0), real_cells(plan, 1)},
      conserved_(*this, padded_length(plan.mesh.x.cells), signs_of(plan.solid, plan.setup.equation.size())),
      primitive_(*this, padded_length(plan.widest_row()),
                 signs_of(plan.solid, plan.setup.equation.size(), has_celerities ? 1 : 0)),
      later_(conserved_),
      steady_(conserved_),
      fields_(*this, padded_length(plan.mesh.x.cells),
              signs_of(plan.solid, 0, std::max<std::size_t>(plan.setup.equation.family->fields.size(), 1))),
      marks_(*this, padded_length(plan.mesh.x.cells), signs_of(plan.solid, 0, plan.scheme.switches().size())),
      updated_(plan.mesh.x.cells, {0, 1}, plan.setup.equation.size(), {}) {
  for (int side = 0; side < 4; ++side) weights_.emplace_back(plan.setup, plan.mesh, side);
}

FaceMask SolidWalls::solid_at(const FaceRun& run, CellIndex origin, Place place) const {
  const auto [j, i] = cell_at(run.coefficients->direction, origin, place.across, place.along);
  return mask_->from(i + run.first, j) & first_faces(run.count);
}

SolidWalls::Faces SolidWalls::faces_of(const FaceRun& run, CellIndex origin) const {
  Faces faces{.buried = solid_at(run, origin, {0, 0}) & solid_at(run, origin, {1, 0})};
  for (int across = 1 - depth_; across <= depth_; ++across) {
    for (int along = -rows_beside(across, reach_); along <= rows_beside(across, reach_); ++along)
      faces.near |= solid_at(run, origin, {across, along});
  }
  return faces;
}

/// Across the face first, and then along it. So the stencil of a wall is its own mirror image even at a
/// corner, and nothing leaks through.
void SolidWalls::find_images(int direction, CellIndex right, int face) {
  const auto is_solid = [&](int across, int along) {
    const auto [j, i] = cell_at(direction, right, across, along);
    return mask_->covers(i, j);
  };
  const auto real_places = [&](int axis, int shift) {
    const int origin = (axis == 0 ? right.i : right.j) - shift;
    return Range{real_cells_[axis].begin - origin, real_cells_[axis].end - origin};
  };
  const int fluid_side = is_solid(0, 0) ? 1 : 0;
  for (int across = 1 - depth_; across <= depth_; ++across) {
    const Walk first(fluid_side, across, real_places(direction, 1), [&](int k) { return is_solid(k, 0); });
    for (int along = -rows_beside(across, reach_); along <= rows_beside(across, reach_); ++along) {
      const Walk second(0, along, real_places(1 - direction, 0),
                        [&](int k) { return is_solid(first.end, k); });
      if (first.end == across && second.end == along) continue;
      const unsigned mirrors =
          direction == 0 ? first.mirrors | second.mirrors << 2U : second.mirrors | first.mirrors << 2U;
      images_.push_back({face, {across, along}, {first.end, second.end}, mirrors});
    }
  }
}

/// To the images beyond the first wall on that side of a face, as Boundaries does on a side of the domain.
void SolidWalls::add_weight(CellIndex right, int face, int side) {
  const int direction = side / 2;
  const int outward = side % 2 == 0 ? -1 : 1;
  const Range stencil = {1 - depth_, 1 + depth_};
  const auto is_fluid = [&](int across) {
    const auto [j, i] = cell_at(direction, right, across, 0);
    return !mask_->covers(i, j);
  };
  const auto is_real = [&](int across) {
    return real_cells_[direction].contains((direction == 0 ? right.i : right.j) + across - 1);
  };
  int first = is_fluid(0) ? 0 : 1;
  while (stencil.contains(first) && is_fluid(first)) first += outward;
  if (!stencil.contains(first)) return;
  for (int k = 1; k <= depth_; ++k) {
    if (!is_real(first - k * outward) || !is_fluid(first - k * outward)) return;
  }
  const int size = equation_->size();
  const auto weigh = [&](Copy& copy, int across, double& load) {
    const Unknowns image = weights_[side].added_to(copy.get(face, across, size), load);
    copy.set(face, across, image, 0, size);
    return image;
  };
  std::array<double, 3> loads = {};
  for (int across = first; stencil.contains(across); across += outward) {
    const Unknowns image = weigh(conserved_, across, loads[0]);
    if (mirrored_.steady[0] != nullptr) weigh(steady_, across, loads[1]);
    if (mirrored_.later[0] != nullptr && (across == 0 || across == 1)) weigh(later_, across, loads[2]);
    primitive_.set(face, across, equation_->to_primitive(image), 0, size);
    if (has_celerities_) primitive_.set(face, across, {equation_->celerity(image)}, size, 1);
  }
}

void SolidWalls::close_walls(const FaceRun& run, CellIndex origin) const {
  const int direction = run.coefficients->direction;
  for (int side = 2 * direction; side < 2 * direction + 2 && weights_[side].acts(); ++side) {
    double* const fluxes = (side % 2 == 0 ? run.right_flux : run.flux) + run.first;
    each_bit(solid_at(run, origin, {side % 2, 0}) & ~solid_at(run, origin, {1 - side % 2, 0}), [&](int face) {
      close_wall(mask_->wall_signs(side), equation_->size(), fluxes + face, run.field_stride);
    });
  }
}

FaceRun& SolidWalls::mirrored(const FaceRun& run, CellIndex origin, Faces faces) {
  const auto each_open_face = [&](const auto& visit) {
    each_bit(faces.near & ~faces.buried, [&](int k) {
      visit(CellIndex{origin.j, origin.i + run.first + k}, run.first + k);
    });
  };
  images_.clear();
  each_open_face([&](CellIndex right, int face) { find_images(run.coefficients->direction, right, face); });
  mirrored_ = run;
  mirrored_.row_key = -1;
  conserved_.redirect(mirrored_.conserved, run, images_, reach_);
  primitive_.redirect(mirrored_.primitive, run, images_, reach_);
  steady_.redirect(mirrored_.steady, run, images_, {});
  fields_.redirect(mirrored_.fields, run, images_, {});
  for (const auto& [copy, pair] :
       {std::pair(&later_, &mirrored_.later), std::pair(&marks_, &mirrored_.marks)}) {
    Stencil cells;
    std::tie(cells[0], cells[1]) = std::pair(pair->front(), pair->back());
    copy->redirect(cells, run, images_, {});
    *pair = {cells[0], cells[1]};
  }
  for (const int side : {2 * run.coefficients->direction, 2 * run.coefficients->direction + 1}) {
    if (weights_[side].acts())
      each_open_face([&](CellIndex right, int face) { add_weight(right, face, side); });
  }
  return mirrored_;
}

void SolidWalls::on_fluid(const RowUpdate& row, CellIndex first,
                          const std::function<void(const RowUpdate&)>& kernel) {
  const auto& stretches = mask_->fluid_in(first.j);
  for (auto fluid = std::ranges::upper_bound(stretches, first.i, {}, &Range::end);
       fluid != stretches.end() && fluid->begin < first.i + row.count; ++fluid) {
    const Range cells = {std::max(fluid->begin - first.i, 0), std::min(fluid->end - first.i, row.count)};
    if (cells.size() == row.count) return kernel(row);
    // The kernel writes whole vectors, which would reach into the cells beyond.
    RowUpdate part = part_of(row, cells);
    double* const into = std::exchange(part.into, updated_.row(0));
    kernel(part);
    for (int c = 0; c < row.equation->size(); ++c)
      std::copy_n(part.into + c * row.field_stride, part.count, into + c * row.field_stride);
  }
}

}  // namespace fluxlab::detail
