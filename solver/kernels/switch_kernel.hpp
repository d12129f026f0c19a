// Turns an indicator's formula into a mask of faces. The guards and the shores are written in the same way.
#pragma once

#include "solver/base/errors.hpp"
#include "solver/catalogue/registry.hpp"
#include "solver/kernels/batches.hpp"

namespace fluxlab {

/// What an indicator is given: the cells around a face. Cell 0 is left of it and cell 1 right of it, and they
/// run from 1 - radius to radius. Component 1 of a fluid is normal to the face.
template <class T, int radius>
class FaceCells {
 public:
  explicit FaceCells(const detail::FaceRun& run)
      : conserved_(run.conserved, run.model->key.size),
        primitive_(run.primitive, run.model->key.size),
        fields_(run.balanced ? run.fields : run.conserved, run.ground.fields),
        celerities_(run.primitive, 1),
        dx_(run.dx),
        speed_scale_(run.speed_scale) {
    celerities_.offsets = &run.celerity;
  }

  /// The number of unknowns.
  [[nodiscard]] int size() const { return conserved_.count; }
  [[nodiscard]] T conserved(int cell, int c) const { return value(conserved_, cell, c); }
  [[nodiscard]] T primitive(int cell, int c) const { return value(primitive_, cell, c); }
  [[nodiscard]] T field(int cell, int f) const { return value(fields_, cell, f); }
  [[nodiscard]] T celerity(int cell) const { return value(celerities_, cell, 0); }
  /// The least and the greatest of `f(cell)` over all the cells.
  [[nodiscard]] std::pair<T, T> range(const auto& f) const {
    std::pair<T, T> found = {f(radius), f(radius)};
#pragma GCC unroll 8
    for (int cell = 1 - radius; cell < radius; ++cell)
      found = {min(found.first, f(cell)), max(found.second, f(cell))};
    return found;
  }
  [[nodiscard]] double dx() const { return dx_; }
  [[nodiscard]] double speed_scale() const { return speed_scale_; }

  /// These two are for internal use.
  const FaceCells& at(int face) { return face_ = face, *this; }
  [[nodiscard]] bool was_misused() const { return misused_; }

 private:
  struct Lines {
    Lines(const detail::Stencil& stencil, int lines)
        : cells(&stencil), offsets(stencil.offsets.data()), count(lines) {}

    const detail::Stencil* cells;
    const std::ptrdiff_t* offsets;
    int count;
  };

  [[nodiscard]] T value(const Lines& lines, int cell, int c) const {
    const bool exists = cell > -radius && cell <= radius && c >= 0 && c < lines.count;
    misused_ |= !exists;
    return detail::read<T>((*lines.cells)[std::clamp(cell, 1 - radius, radius)] +
                           lines.offsets[exists ? c : 0] + face_);
  }

  Lines conserved_, primitive_, fields_, celerities_;
  double dx_;
  double speed_scale_;
  int face_ = 0;
  mutable bool misused_ = false;
};

namespace detail {

template <int radius, class Indicator>
[[gnu::flatten]] FaceMask faces_where_fires(const FaceRun& run, const Indicator& fires) {
  constexpr bool in_batches = requires {
    requires !AsksForDoubles<Indicator> && std::invocable<const Indicator&, FaceCells<Batch, radius>>;
  };
  FaceCells<std::conditional_t<in_batches, Batch, double>, radius> cells(run);
  FaceMask faces = 0;
  if constexpr (in_batches) {
    faces = faces_where(run, [&](int face) { return Mask(fires(cells.at(face))); });
  } else {
    for (int i = 0; i < run.count; ++i)
      faces |= FaceMask{static_cast<bool>(fires(cells.at(run.first + i)))} << i;
  }
  if (cells.was_misused()) run.buffer->misuse = Misuse::beyond_radius;
  return faces;
}

/// For an indicator that looks as far as the scheme's reconstruction does.
template <class Indicator>
FaceMask faces_where_fires(const FaceRun& run, int radius, const Indicator& fires) {
  static constexpr std::array by_radius = {&faces_where_fires<1, Indicator>, &faces_where_fires<2, Indicator>,
                                           &faces_where_fires<3, Indicator>,
                                           &faces_where_fires<max_radius, Indicator>};
  return by_radius[radius - 1](run, fires);
}

}  // namespace detail

/// Registers `Indicator`, a struct with `static constexpr int radius` and
/// `auto operator()(const FaceCells<T, radius>&) const`, which returns a condition.
template <class Indicator>
void add_switch(Registry& registry, SwitchInfo info) {
  using namespace detail;
  static_assert(Indicator::radius >= 1 && Indicator::radius <= max_radius, "the radius must be from 1 to 4");
  if (!takes_parameters<Indicator>(info.parameters.size()))
    throw InputError("the switch '" + info.name +
                     "' must have a member of type double for each of its parameters");
  const auto faces = [](const FaceRun& run, const Parameters& parameters) {
    return faces_where_fires<Indicator::radius>(run, make_formula<Indicator>(parameters));
  };
  registry.add(Switch{std::move(info), Indicator::radius, faces, lanes});
}

}  // namespace fluxlab
